package org.vwk.law.internal.named;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Origin;
import org.vwk.syntax.Scalar;

/**
 * A law that takes a fixed list of numbers: all that the language, the oracle and the tests know of
 * it. Each is declared beside its shape, and listed in {@link LawList}.
 */
public final class NamedLaw {
  private final Builder facts;
  private final Function<List<Scalar>, AffineLaw> factory;

  private NamedLaw(Builder facts, Function<List<Scalar>, AffineLaw> factory) {
    this.facts = facts;
    this.factory = factory;
  }

  public static Builder called(String name, Parameter... parameters) {
    return new Builder(name, List.of(parameters));
  }

  public String name() {
    return facts.name;
  }

  public List<Parameter> parameters() {
    return facts.parameters;
  }

  public List<String> parameterNames() {
    return parameters().stream().map(Parameter::name).toList();
  }

  /** The values of the last parameters, which may be left out. */
  public List<Scalar> defaults() {
    return facts.defaults;
  }

  /** Whether it is a classical weight under its textbook name. */
  public boolean isWeight() {
    return facts.textbook != null;
  }

  public Optional<Textbook> textbook() {
    return Optional.ofNullable(facts.textbook);
  }

  /** In the law language. */
  public String call(List<Scalar> arguments) {
    return arguments.equals(defaults()) ? name() : Origin.text(name(), arguments);
  }

  public AffineLaw of(Scalar... arguments) {
    return of(List.of(arguments));
  }

  /** Refuses numbers out of range; for symbols the ranges become conditions. */
  public AffineLaw of(List<Scalar> arguments) {
    List<Parameter> all = parameters();
    List<Scalar> positive = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      positive.addAll(all.get(i).require(name(), arguments.get(i)));
    }
    for (int less : facts.bounded) {
      positive.add(
          all.get(less)
              .requireBelow(
                  name(), arguments.get(less), all.get(facts.bound), arguments.get(facts.bound)));
    }
    return factory
        .apply(arguments)
        .wherePositive(positive.toArray(Scalar[]::new))
        .written(Origin.named(this, arguments));
  }

  /** Arguments for a test. Given n, the source answers a number from 0 to n − 1. */
  public List<Scalar> choose(IntUnaryOperator source) {
    Choices choices = new Choices(source);
    return facts.cases == null
        ? parameters().stream().map(each -> choices.of(each.role())).toList()
        : facts.cases.apply(choices);
  }

  /** Laws as text, whose arguments are exactly doubles. The published vectors hold them all. */
  public List<String> examples() {
    return calls(facts.examples);
  }

  /** Texts that must be refused. */
  public List<String> invalidExamples() {
    return calls(facts.invalidExamples);
  }

  private List<String> calls(List<String> arguments) {
    return Lists.map(arguments, each -> each.isEmpty() ? name() : name() + "(" + each + ")");
  }

  /** Whether other libraries call it that. */
  public boolean isKnownAs(String otherName) {
    return facts.otherNames.contains(otherName);
  }

  /** How it is written, with the names of its parameters. */
  public String usage() {
    return parameters().isEmpty() ? name() : Origin.text(name(), parameterNames());
  }

  /** Collects the description; {@link #is} ends it. */
  public static final class Builder {
    private final String name;
    private final List<Parameter> parameters;
    private List<Integer> bounded = List.of();
    private int bound;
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

    /** One parameter must be greater than some others. */
    public Builder above(String greater, String... lesser) {
      List<String> names = Lists.map(parameters, Parameter::name);
      bound = names.indexOf(greater);
      bounded = Lists.map(List.of(lesser), names::indexOf);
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
