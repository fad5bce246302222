package org.vwk.law.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vwk.law.internal.named.Parameters;
import org.vwk.law.internal.named.Textbook;
import org.vwk.syntax.Scalar;

/**
 * A law that takes a fixed list of numbers: all that the language, the oracle and the tests know of
 * it. Each is declared beside its shape, and listed in {@code LawList}.
 */
public final class NamedLaw {
  private final String name;
  private final List<Parameter> parameters;
  private final Function<List<Scalar>, AffineLaw> factory;
  private final List<List<Integer>> ascending;
  private final @Nullable Function<Choices, List<Scalar>> cases;
  private final List<String> examples;
  private final List<String> invalidExamples;
  private final List<String> otherNames;
  private final List<Scalar> defaults;
  private final @Nullable Textbook textbook;

  private NamedLaw(Builder builder, Function<List<Scalar>, AffineLaw> factory) {
    this.name = builder.name;
    this.parameters = builder.parameters;
    this.factory = factory;
    this.ascending = List.copyOf(builder.ascending);
    this.cases = builder.cases;
    this.examples = builder.examples;
    this.invalidExamples = builder.invalidExamples;
    this.otherNames = builder.otherNames;
    this.defaults = builder.defaults;
    this.textbook = builder.textbook;
  }

  public static Builder called(String name, Parameter... parameters) {
    return new Builder(name, List.of(parameters));
  }

  public String name() {
    return name;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  public List<String> parameterNames() {
    return parameters.stream().map(Parameter::name).toList();
  }

  /** The values of the last parameters, which may be left out. */
  public List<Scalar> defaults() {
    return defaults;
  }

  /** Whether it is a classical weight under its textbook name. */
  public boolean isWeight() {
    return textbook != null;
  }

  Optional<Textbook> textbook() {
    return Optional.ofNullable(textbook);
  }

  /** In the law language. */
  public String call(List<Scalar> arguments) {
    return arguments.equals(defaults) ? name : new Parameters(name).text(arguments.toArray());
  }

  public AffineLaw of(Scalar... arguments) {
    return of(List.of(arguments));
  }

  /** Refuses numbers out of range; for symbols the ranges become conditions. */
  public AffineLaw of(List<Scalar> arguments) {
    Parameters check = new Parameters(name);
    List<Scalar> positive = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      positive.addAll(parameters.get(i).require(check, arguments.get(i)));
    }
    for (List<Integer> pair : ascending) {
      Scalar less = arguments.get(pair.get(0));
      Scalar more = arguments.get(pair.get(1));
      check.below(
          parameters.get(pair.get(0)).name(), less, parameters.get(pair.get(1)).name(), more);
      positive.add(more.subtract(less));
    }
    return factory
        .apply(arguments)
        .wherePositive(positive.toArray(Scalar[]::new))
        .written(call(arguments), Origin.named(this, arguments));
  }

  /** Arguments for a test. Given n, the source answers a number from 0 to n − 1. */
  public List<Scalar> choose(IntUnaryOperator source) {
    Choices choices = new Choices(source);
    return cases == null
        ? parameters.stream().map(each -> choices.of(each.role())).toList()
        : cases.apply(choices);
  }

  /** Laws as text, whose arguments are exactly doubles. The published vectors hold them all. */
  public List<String> examples() {
    return calls(examples);
  }

  /** Texts that must be refused. */
  public List<String> invalidExamples() {
    return calls(invalidExamples);
  }

  private List<String> calls(List<String> arguments) {
    return arguments.stream().map(each -> each.isEmpty() ? name : name + "(" + each + ")").toList();
  }

  /** Whether other libraries call it that. */
  public boolean isKnownAs(String otherName) {
    return otherNames.contains(otherName);
  }

  /** How it is written, with the names of its parameters. */
  public String usage() {
    return parameters.isEmpty() ? name : new Parameters(name).text(parameterNames().toArray());
  }

  /** Collects the description; {@link #is} ends it. */
  public static final class Builder {
    private final String name;
    private final List<Parameter> parameters;
    private final List<List<Integer>> ascending = new ArrayList<>();
    private List<String> otherNames = List.of();
    private @Nullable Function<Choices, List<Scalar>> cases;
    private List<String> examples = List.of();
    private List<Scalar> defaults = List.of();
    private @Nullable Textbook textbook;
    private List<String> invalidExamples = List.of();

    private Builder(String name, List<Parameter> parameters) {
      this.name = name;
      this.parameters = parameters;
    }

    /** One parameter must be less than another. */
    public Builder below(String less, String more) {
      List<String> names = parameters.stream().map(Parameter::name).toList();
      ascending.add(List.of(names.indexOf(less), names.indexOf(more)));
      return this;
    }

    /** Test arguments, where the parameters' roles alone would not give good ones. */
    public Builder cases(Function<Choices, List<Scalar>> chosen) {
      cases = chosen;
      return this;
    }

    /** Each is a list of arguments. Add freely, but take none out: vectors' ids must last. */
    public Builder examples(String... arguments) {
      examples = List.of(arguments);
      return this;
    }

    public Builder invalid(String... arguments) {
      invalidExamples = List.of(arguments);
      return this;
    }

    /** Names in other libraries, in lower case. They are only hints, as parameters may differ. */
    public Builder knownAs(String... names) {
      otherNames = List.of(names);
      return this;
    }

    public Builder byDefault(Scalar... last) {
      defaults = List.of(last);
      return this;
    }

    public Builder weight(Textbook facts) {
      textbook = facts;
      return this;
    }

    /** The factory is given arguments that are in range. */
    public NamedLaw is(Function<List<Scalar>, AffineLaw> factory) {
      return new NamedLaw(this, factory);
    }
  }
}
