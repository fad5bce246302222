package org.vwk.askey;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.askey.internal.formal.FiniteFunctions;
import org.vwk.askey.internal.formal.Scope;
import org.vwk.askey.internal.language.Inliner;
import org.vwk.askey.internal.language.ParsedFormula;
import org.vwk.askey.internal.language.Vocabulary;
import org.vwk.syntax.internal.Expression;

/**
 * Gives formulas their values, once the {@link Inliner} has been through them. It does what is
 * finite arithmetic, and leaves analysis and the law to a subclass.
 */
abstract class Evaluator<T> {
  final Arithmetic<T> values;
  final FiniteFunctions<T> finite;

  Evaluator(Arithmetic<T> values, FiniteFunctions<T> finite) {
    this.values = values;
    this.finite = finite;
  }

  /** Counts one step of work. */
  abstract void step();

  /** For an exponent that is no whole number. */
  abstract T power(T base, T exponent);

  /** Of gamma, exp, log, cos, sin and complex. */
  abstract T elementary(String function, List<T> arguments);

  /** Keeps symbols off the poles of gamma at this value, which is no whole number. */
  void assumeNoPole(T value) {}

  /** Of P and psi. */
  abstract T ofLaw(String function, int degree, T x, Scope<T> scope);

  /** Of E, diff, limit, integrate, functional, and a sum to infinity. */
  abstract T analytic(String function, List<ParsedFormula> parts, Scope<T> scope);

  /** Of a series in z that does not terminate, given its sums up to each power. */
  T endless(IntFunction<T> partialSum, Stream<T> parameters, T z) {
    throw new UndecidedException(
        "cannot decide this: the series does not terminate; give each index a range, as in --for"
            + " n=0..8, or expand it with --series");
  }

  T value(ParsedFormula formula, Scope<T> scope) {
    step();
    Expression expression = formula.expression();
    if (expression instanceof Expression.Literal literal) {
      return values.of(literal.value());
    }
    if (expression instanceof Expression.Name name) {
      T bound = scope.values().get(name.name());
      return bound != null ? bound : symbol(name.name());
    }
    if (expression instanceof Expression.Negation negation) {
      return values.negate(value(formula.part(negation.operand()), scope));
    }
    if (expression instanceof Expression.Chain chain) {
      T total = value(formula.part(chain.first()), scope);
      for (Expression.Step step : chain.steps()) {
        T left = total;
        T right = value(formula.part(step.operand()), scope);
        total = at(formula, step.position(), () -> step.apply(values, left, right));
      }
      return total;
    }
    String function = expression instanceof Expression.Call call ? call.name() : "^";
    return at(formula, expression.position(), () -> call(function, formula.parts(), scope));
  }

  T symbol(String name) {
    return values.symbol(name);
  }

  /** A refusal shows its place. What exists but has no exact form is not refused, but undecided. */
  T at(ParsedFormula formula, int position, Supplier<T> work) {
    return formula
        .source()
        .at(
            position,
            () -> {
              try {
                return work.get();
              } catch (NoExactAnswerException inexact) {
                throw new UndecidedException("cannot decide this exactly: " + inexact.reason());
              }
            });
  }

  private List<T> values(List<ParsedFormula> parts, Scope<T> scope) {
    return parts.stream().map(part -> value(part, scope)).toList();
  }

  private T call(String function, List<ParsedFormula> parts, Scope<T> scope) {
    return switch (function) {
      case "sum" ->
          parts.get(2).infinity() > 0
              ? analytic(function, parts, scope)
              : fold(function, parts, scope, values.zero(), values::add);
      case "product" -> fold(function, parts, scope, values.one(), values::multiply);
      case "E", "diff", "limit", "integrate", "functional" -> analytic(function, parts, scope);
      case "at" ->
          value(parts.get(0), scope.with(parts.get(1).variable(), value(parts.get(2), scope)));
      case "hyper" ->
          hyper(
              values(parts.get(0).parts(), scope),
              values(parts.get(1).parts(), scope),
              value(parts.get(2), scope));
      case "qhyper" -> qhyper(parts, scope);
      case "qpochhammer" ->
          finite.qpochhammer(
              values(parts.get(0).parts(), scope),
              value(parts.get(1), scope),
              finite.count(value(parts.get(2), scope), "the n of qpochhammer(a, q, n)"));
      default -> apply(function, values(parts, scope), scope);
    };
  }

  private T fold(
      String what, List<ParsedFormula> parts, Scope<T> scope, T empty, BinaryOperator<T> join) {
    int from = finite.count(value(parts.get(1), scope), "the start of a " + what);
    int to = finite.count(value(parts.get(2), scope), "the end of a " + what);
    T total = empty;
    for (int k = from; k <= to; k++) {
      total =
          join.apply(
              total, value(parts.get(3), scope.withLocal(parts.get(0).variable(), values.of(k))));
    }
    return total;
  }

  private T apply(String function, List<T> arguments, Scope<T> scope) {
    T first = arguments.get(0);
    T last = arguments.get(arguments.size() - 1);
    return switch (function) {
      case "^" ->
          finite
              .whole(last, "an exponent")
              .map(k -> values.pow(first, k))
              .orElseGet(() -> power(first, last));
      case "sqrt" -> power(first, values.of(Rational.of(1, 2)));
      case "abs" -> abs(first);
      case "min" -> finite.compare(first, last) <= 0 ? first : last;
      case "max" -> finite.compare(first, last) >= 0 ? first : last;
      case "delta" -> values.of(finite.compare(first, last) == 0 ? 1 : 0);
      case "floor" -> finite.floor(first);
      case "ceil" -> values.negate(finite.floor(values.negate(first)));
      case "factorial" -> factorial(first);
      case "double_factorial" -> finite.doubleFactorial(first);
      case "rising" -> rising(first, last);
      case "choose" -> choose(first, last);
      case "qbinomial" -> qbinomial(first, arguments.get(1), last);
      case "hyp2f1" -> hyper(arguments.subList(0, 2), arguments.subList(2, 3), last);
      case "tan" -> values.divide(elementary("sin", arguments), elementary("cos", arguments));
      case "cosh", "sinh" -> hyperbolic(function, elementary("exp", arguments));
      case "gamma", "exp", "log", "cos", "sin", "complex" -> elementary(function, arguments);
      default -> polynomial(function, arguments, scope);
    };
  }

  T abs(T value) {
    return values.abs(value);
  }

  private T hyperbolic(String function, T exp) {
    T other = values.divide(values.of(function.equals("cosh") ? 1 : -1), exp);
    return values.divide(values.add(exp, other), values.of(2));
  }

  /** A polynomial of negative degree is zero, so that recurrences hold from n = 0. */
  private T polynomial(String function, List<T> arguments, Scope<T> scope) {
    int degree =
        finite
            .whole(arguments.get(0), "a degree")
            .orElseThrow(
                () -> new RefusedException(finite.notWhole(arguments.get(0), "the degree")));
    if (degree < 0) {
      return values.zero();
    }
    return Vocabulary.family(function)
        .map(family -> family(family, degree, arguments.subList(1, arguments.size())))
        .orElseGet(() -> ofLaw(function, degree, arguments.get(1), scope));
  }

  /** The arguments are x and the parameters. */
  T family(ClassicalFamily family, int degree, List<T> arguments) {
    return new HypergeometricSum<>(values, family, degree, arguments, this::elementary).sum();
  }

  private T factorial(T a) {
    Optional<Integer> k = finite.whole(a, "the argument of factorial");
    if (k.isPresent() && k.get() < 0) {
      throw new RefusedException("the factorial of " + k.get() + " does not exist");
    }
    return k.map(whole -> FiniteFunctions.rising(values, values.one(), whole))
        .orElseGet(() -> gamma(values.add(a, values.one())));
  }

  private T rising(T a, T k) {
    return finite
        .whole(k, "the k of rising(a, k)")
        .map(whole -> FiniteFunctions.rising(values, a, whole))
        .orElseGet(() -> values.divide(gamma(values.add(a, k)), gamma(a)));
  }

  private T choose(T a, T k) {
    String role = "the k of choose(a, k)";
    T rest = values.subtract(a, k);
    Optional<Integer> below = finite.whole(k, role);
    if (below.isEmpty()) {
      below = finite.whole(rest, role);
      // At a negative whole a, k is whole too, and has another value.
      below.ifPresent(whole -> assumeNoPole(values.add(a, values.one())));
    }
    return below
        .map(whole -> finite.choose(a, whole))
        .orElseGet(
            () -> values.divide(factorial(a), values.multiply(factorial(k), factorial(rest))));
  }

  private T qbinomial(T n, T k, T q) {
    int below = finite.count(k, "the k of qbinomial(n, k, q)");
    Optional<Integer> above = finite.whole(n, "the n of qbinomial(n, k, q)");
    if (below < 0 || above.filter(whole -> whole >= 0).isPresent()) {
      return finite.qbinomial(above.orElse(0), below, q);
    }
    T power = above.map(whole -> values.pow(q, whole)).orElseGet(() -> power(q, n));
    return values.divide(
        finite.qpochhammer(List.of(values.multiply(power, values.pow(q, 1 - below))), q, below),
        finite.qpochhammer(List.of(q), q, below));
  }

  private T gamma(T a) {
    return elementary("gamma", List.of(a));
  }

  private T hyper(List<T> upper, List<T> lower, T z) {
    IntFunction<T> partialSum = last -> finite.hyper(upper, lower, z, last);
    return upper.stream()
        .flatMap(a -> finite.whole(a, "a parameter of hyper").filter(k -> k <= 0).stream())
        .max(Integer::compare)
        .map(end -> partialSum.apply(-end))
        .orElseGet(() -> endless(partialSum, Stream.concat(upper.stream(), lower.stream()), z));
  }

  /** A parameter that is written q^(-n) ends the series, even where q is a series or 1. */
  private T qhyper(List<ParsedFormula> parts, Scope<T> scope) {
    List<T> upper = values(parts.get(0).parts(), scope);
    List<T> lower = values(parts.get(1).parts(), scope);
    T q = value(parts.get(2), scope);
    T z = value(parts.get(3), scope);
    IntFunction<T> partialSum = last -> finite.qhyper(upper, lower, q, z, last);
    return parts.get(0).parts().stream()
        .flatMap(a -> exponentOf(q, a, scope).stream())
        .filter(exponent -> exponent <= 0)
        .map(exponent -> -exponent)
        .min(Integer::compare)
        .or(() -> finite.endOf(upper, q))
        .map(partialSum::apply)
        .orElseGet(
            () ->
                endless(partialSum, Stream.of(upper, lower, List.of(q)).flatMap(List::stream), z));
  }

  /** The whole n, if the formula is written as q^n or as 1/q^(−n). */
  private Optional<Integer> exponentOf(T q, ParsedFormula formula, Scope<T> scope) {
    List<ParsedFormula> parts = formula.parts();
    if (formula.expression() instanceof Expression.Chain chain
        && parts.size() == 2
        && chain.steps().get(0).operator() == '/'
        && value(parts.get(0), scope).equals(values.one())) {
      return exponentOf(q, parts.get(1), scope).map(exponent -> -exponent);
    }
    return formula.expression() instanceof Expression.Power && value(parts.get(0), scope).equals(q)
        ? finite.whole(value(parts.get(1), scope), "an exponent")
        : Optional.empty();
  }
}
