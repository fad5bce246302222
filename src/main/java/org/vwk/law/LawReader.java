package org.vwk.law;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NearName;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.LawArguments;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.FormulaReader;
import org.vwk.law.internal.density.FormulaText;
import org.vwk.law.internal.named.LawList;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Parser;
import org.vwk.syntax.internal.ScalarReader;
import org.vwk.syntax.internal.Source;

/** Gives a syntax tree its meaning as a law. */
final class LawReader {
  /** Other libraries' names for what is no named law here. */
  private static final Map<String, String> OTHER_NAMES =
      Map.ofEntries(
          Map.entry("empirical", "sample(\"data.csv\", \"column\")"),
          Map.entry("truncnorm", "truncated(normal(loc, scale), loc + a*scale, loc + b*scale)"),
          Map.entry("truncatednormal", "truncated(normal(mean, sd), lower, upper)"),
          Map.entry("truncnormal", "truncated(normal(mean, sd), lower, upper)"),
          Map.entry("truncexpon", "truncated(exponential(1), 0, b)"),
          Map.entry("truncpareto", "truncated(pareto(b, 1), 1, c)"),
          Map.entry("truncweibull_min", "truncated(weibull(c, 1), a, b)"),
          Map.entry("truncateddistribution", "truncated(LAW, lower, upper)"),
          Map.entry("trunc", "truncated(LAW, lower, upper)"),
          Map.entry("weibull_max", "-weibull(shape, scale)"),
          Map.entry("weibullmax", "-weibull(shape, scale)"),
          Map.entry("gumbel_l", "-gumbel(-location, scale)"),
          Map.entry("randint", "discrete(0..9)"),
          Map.entry("userdefined", "discrete(point: weight, ...)"));

  private static final int MAX_AFFINE_STEPS = 100;

  private final Source source;
  private final ScalarReader numbers;

  private final boolean namingWeights;

  private LawReader(Source source, boolean namingWeights) {
    this.namingWeights = namingWeights;
    this.source = source;
    this.numbers = new ScalarReader(source);
  }

  static Law read(String text) {
    Source source = new Source(text);
    if (text.isBlank()) {
      throw new RefusedException("the law is empty; write one such as normal(0, 1)");
    }
    return new LawReader(source, false).law(Parser.expression(source));
  }

  private Law law(Expression expression) {
    if (expression instanceof Expression.Call call) {
      return source.at(call.position(), () -> call(new LawArguments(source, call)));
    }
    if (expression instanceof Expression.Negation negation) {
      return law(negation.operand()).times(Scalar.of(-1));
    }
    if (expression instanceof Expression.Chain chain && holdsLaw(chain)) {
      return affine(chain);
    }
    if (expression instanceof Expression.Chain chain && !namingWeights) {
      // Only now may a bare name be a weight: legendre*normal(0, 1) has a symbol for its factor.
      return new LawReader(source, true).law(chain);
    }
    if (expression instanceof Expression.Name name) {
      // Reports the law's parameters, or the near name.
      return call(
          new LawArguments(source, new Expression.Call(name.name(), List.of(), name.position())));
    }
    if (expression instanceof Expression.Chain chain && chain.first() instanceof Expression.Name) {
      return law(chain.first());
    }
    throw source.error(
        expression.position(),
        holdsLaw(expression)
            ? "a law can only be shifted and scaled, as in 2*beta(2, 3) - 1"
            : "expected a law, such as normal(0, 1)");
  }

  private Law affine(Expression.Chain chain) {
    if (chain.steps().size() > MAX_AFFINE_STEPS) {
      throw source.error(
          chain.position(), "a law passes the limit of " + MAX_AFFINE_STEPS + " shifts or factors");
    }
    List<Expression.Step> steps = chain.steps();
    int next = 0;
    Law law;
    if (holdsLaw(chain.first())) {
      law = law(chain.first());
    } else {
      Scalar before = numbers.read(chain.first());
      for (; !holdsLaw(steps.get(next).operand()); next++) {
        before = numbers.apply(before, steps.get(next), numbers.read(steps.get(next).operand()));
      }
      law = numberFirst(before, steps.get(next++));
    }
    for (Expression.Step step : steps.subList(next, steps.size())) {
      law = lawFirst(law, step);
    }
    return law;
  }

  private Law numberFirst(Scalar number, Expression.Step step) {
    Law law = law(step.operand());
    return source.at(
        step.position(),
        () ->
            switch (step.operator()) {
              case '+' -> law.plus(number);
              case '-' -> law.times(Scalar.of(-1)).plus(number);
              case '*' -> law.times(number);
              default ->
                  throw new RefusedException(
                      "cannot divide by a law: it can only be shifted and scaled");
            });
  }

  private Law lawFirst(Law law, Expression.Step step) {
    if (holdsLaw(step.operand())) {
      law(step.operand());
      throw source.error(
          step.position(),
          "two laws cannot be combined by '"
              + step.operator()
              + "'; to mix them, write mixture(1/2: LAW, 1/2: LAW)");
    }
    Scalar number = numbers.read(step.operand());
    return source.at(
        step.position(),
        () ->
            switch (step.operator()) {
              case '+' -> law.plus(number);
              case '-' -> law.plus(number.negate());
              case '*' -> law.times(number);
              default -> law.times(Scalar.ONE.divide(number));
            });
  }

  private boolean holdsLaw(Expression expression) {
    if (expression instanceof Expression.Name name) {
      return namingWeights
          && LawList.find(name.name().toLowerCase(Locale.ROOT))
              .filter(law -> law.parameters().size() == law.defaults().size())
              .isPresent();
    }
    if (expression instanceof Expression.Call call) {
      String name = call.name().toLowerCase(Locale.ROOT);
      boolean mistypedRoot = NearName.among(name, List.of("sqrt")).isPresent();
      return !(mistypedRoot || ScalarReader.FUNCTIONS.contains(name))
          || LawList.find(name).isPresent();
    }
    if (expression instanceof Expression.Negation negation) {
      return holdsLaw(negation.operand());
    }
    if (expression instanceof Expression.Power power) {
      return holdsLaw(power.base());
    }
    return expression instanceof Expression.Chain chain
        && (holdsLaw(chain.first()) || chain.steps().stream().anyMatch(s -> holdsLaw(s.operand())));
  }

  private Law call(LawArguments arguments) {
    return switch (arguments.name()) {
      case "centered" -> law(arguments.bind(List.of("law"), 1).get(0)).centered();
      case "standardized" -> law(arguments.bind(List.of("law"), 1).get(0)).standardized();
      case "moments" -> Laws.moments(scalars(arguments.values(false)));
      case "sample" -> sample(arguments.bind(List.of("file", "column"), 1));
      case "mixture" ->
          Laws.mixture(
              scalars(arguments.keys("'weight: law'")),
              arguments.values(true).stream().map(this::law).toList());
      case "discrete" -> discrete(arguments);
      case "truncated" -> truncated(arguments.bind(List.of("law", "lower", "upper"), 3));
      case "density" -> density(arguments.bind(List.of("formula", "lower", "upper"), 3));
      default -> named(arguments);
    };
  }

  private Law discrete(LawArguments arguments) {
    if (arguments.hasKeys()) {
      return Laws.discrete(
          scalars(arguments.keys("'point: weight'")), scalars(arguments.values(true)));
    }
    List<Expression> points = arguments.values(false);
    return points.size() == 1 && points.get(0) instanceof Expression.Span span
        ? RangedLaws.wholeNumbers(numbers.read(span.from()), numbers.read(span.to()))
        : Laws.discrete(scalars(points));
  }

  private Law truncated(List<Expression> arguments) {
    return RangedLaws.truncated(AffineLaw.numeric(law(arguments.get(0))), range(arguments));
  }

  private Law density(List<Expression> arguments) {
    Support range = range(arguments);
    return RangedLaws.density(
        FormulaReader.read(source, arguments.get(0), Map.of()),
        FormulaText.of(arguments.get(0)),
        range);
  }

  /** Here pi is the constant, since the order of the ends decides what the law is. */
  private Support range(List<Expression> arguments) {
    ScalarReader reader = new ScalarReader(source, Map.of("pi", Scalar.PI));
    return Support.interval(end(reader, arguments.get(1), -1), end(reader, arguments.get(2), 1));
  }

  /** Nothing for the infinity of that sign. */
  private Optional<Scalar> end(ScalarReader reader, Expression end, int side) {
    Expression size = end instanceof Expression.Negation negation ? negation.operand() : end;
    if (!(size instanceof Expression.Name name
        && List.of("inf", "infinity").contains(name.name().toLowerCase(Locale.ROOT)))) {
      return Optional.of(reader.read(end));
    }
    if ((end instanceof Expression.Negation) != (side < 0)) {
      throw source.error(end.position(), "lower must be less than upper");
    }
    return Optional.empty();
  }

  private Law named(LawArguments arguments) {
    Optional<NamedLaw> law = LawList.find(arguments.name());
    if (law.isPresent()) {
      return law.get().of(arguments.numbersOf(law.get()));
    }
    Expression.Call call = arguments.call();
    String unknown = "unknown law '" + call.name() + "'; ";
    for (NamedLaw ours : LawList.all()) {
      if (ours.isKnownAs(arguments.name())) {
        throw source.error(
            call.position(),
            unknown + "did you mean '" + ours.name() + "'? It is written " + ours.usage());
      }
    }
    if (OTHER_NAMES.containsKey(arguments.name())) {
      throw source.error(
          call.position(), unknown + "here it is written " + OTHER_NAMES.get(arguments.name()));
    }
    List<String> names = Lists.concat(LawList.names(), List.of("centered", "standardized"));
    throw source.unknown(call.position(), "law", call.name(), names);
  }

  private Law sample(List<Expression> arguments) {
    if (!(arguments.get(0) instanceof Expression.Text name)) {
      throw source.error(
          arguments.get(0).position(),
          "the file's name goes in quotes, as in sample(\"data.csv\", \"u\")");
    }
    try {
      Path file = Path.of(name.text());
      return arguments.size() == 1
          ? Laws.sample(file)
          : Laws.sample(file, column(arguments.get(1)));
    } catch (InvalidPathException invalid) {
      throw source.error(
          name.position(), "this cannot be a file's name here: " + invalid.getReason());
    }
  }

  private String column(Expression expression) {
    if (expression instanceof Expression.Name name) {
      return name.name();
    }
    return expression instanceof Expression.Text text
        ? text.text()
        : numbers.read(expression).toString();
  }

  private List<Scalar> scalars(List<Expression> expressions) {
    return expressions.stream().map(numbers::read).toList();
  }
}
