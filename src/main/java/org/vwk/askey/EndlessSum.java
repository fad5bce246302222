package org.vwk.askey;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.CoefficientLists;
import org.vwk.arithmetic.internal.symbolic.Calculus;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.formal.PowerSeries;
import org.vwk.askey.internal.formal.PowerSeriesArithmetic;
import org.vwk.askey.internal.formal.Scope;
import org.vwk.askey.internal.language.ParsedFormula;
import org.vwk.askey.internal.language.Vocabulary;
import org.vwk.syntax.internal.Expression;

/**
 * One {@code sum(n, from, inf, term)} as a power series. That a few terms are small shows nothing
 * about the next, so it reads off the term's form a lower bound on its order for every n, and stops
 * where that bound has passed the order wanted for good.
 */
final class EndlessSum {
  private static final int MOST_TERMS = 5000;
  private static final int MOST_BOUNDS = 100;

  private final ExactEvaluator evaluator;
  private final SymbolicArithmetic field;
  private final PowerSeriesArithmetic series;
  private final List<ParsedFormula> sum;
  private final Scope<PowerSeries> outer;

  /** The symbol that stands for the index while it is open. */
  private final String openIndex;

  /** A scope in which some names are open: symbols that stand for any of their values. */
  private record Within(Scope<PowerSeries> scope, Set<String> open) {}

  EndlessSum(ExactEvaluator evaluator, List<ParsedFormula> sum, Scope<PowerSeries> outer) {
    this.evaluator = evaluator;
    this.field = evaluator.field;
    this.series = evaluator.series;
    this.sum = sum;
    this.outer = outer;
    this.openIndex = evaluator.fresh(sum.get(0).variable(), outer);
  }

  PowerSeries value() {
    if (!evaluator.isFormal) {
      throw new UndecidedException(
          "cannot decide a sum to infinity, unless as a power series, as with --series t --order 8");
    }
    if (!sum.get(3).uses().lawUses().isEmpty()) {
      // The form of a term does not show the order of a law's moments, so they must be constants.
      evaluator.inLaw(outer);
    }
    String index = sum.get(0).variable();
    int from = evaluator.finite.count(evaluator.value(sum.get(1), outer), "the start of a sum");
    Calculus inIndex = new Calculus(field, openIndex);
    int end = from;
    for (Symbolic bound : orders(sum.get(3), open(index, new Within(outer, Set.of())))) {
      while (!staysAbove(inIndex, bound, end)) {
        if (++end - from > MOST_TERMS) {
          throw unknown();
        }
      }
    }
    PowerSeries total = PowerSeries.remainder(series.terms());
    for (int n = from; n < end; n++) {
      total = series.add(total, evaluator.value(sum.get(3), outer.withLocal(index, series.of(n))));
    }
    return total;
  }

  /** Whether bound(start + y), less the order wanted, has no negative coefficient in y. */
  private boolean staysAbove(Calculus inIndex, Symbolic bound, int start) {
    Symbolic shifted = field.add(field.symbol(openIndex), field.of(start));
    List<Symbolic> coefficients = inIndex.coefficients(bound).orElseThrow(EndlessSum::unknown);
    Symbolic excess =
        field.subtract(
            CoefficientLists.valueAt(field, coefficients, shifted), field.of(series.terms()));
    if (coefficients.size() < 2 && number(excess).signum() < 0) {
      throw unknown();
    }
    return inIndex.coefficients(excess).orElseThrow().stream()
        .allMatch(c -> number(c).signum() >= 0);
  }

  /** The order of the formula is at least the least of these. */
  private List<Symbolic> orders(ParsedFormula formula, Within within) {
    Optional<Symbolic> exact = order(formula, within);
    if (exact.isPresent()) {
      return List.of(exact.get());
    }
    List<ParsedFormula> parts = formula.parts();
    if (isClosed(formula, within)) {
      return List.of(field.of(evaluator.value(formula, within.scope()).low()));
    }
    if (formula.expression() instanceof Expression.Call call) {
      return ordersOfCall(call.name(), parts, within);
    }
    if (formula.expression() instanceof Expression.Power) {
      throw unknown();
    }
    List<Symbolic> bounds = new ArrayList<>(orders(parts.get(0), within));
    for (int i = 1; i < parts.size(); i++) {
      char operator = ((Expression.Chain) formula.expression()).steps().get(i - 1).operator();
      List<Symbolic> next =
          operator == '/'
              ? List.of(field.negate(order(parts.get(i), within).orElseThrow(EndlessSum::unknown)))
              : orders(parts.get(i), within);
      List<Symbolic> sofar = List.copyOf(bounds);
      if (operator == '*' || operator == '/') {
        bounds.clear();
        sofar.forEach(mine -> next.forEach(theirs -> bounds.add(field.add(mine, theirs))));
      } else {
        next.stream().filter(bound -> !sofar.contains(bound)).forEach(bounds::add);
      }
      if (bounds.size() > MOST_BOUNDS) {
        throw unknown();
      }
    }
    return bounds;
  }

  private List<Symbolic> ordersOfCall(String function, List<ParsedFormula> parts, Within within) {
    if (function.equals("sum")) {
      Calculus inIndex =
          new Calculus(field, evaluator.fresh(parts.get(0).variable(), within.scope()));
      return orders(parts.get(3), open(parts.get(0).variable(), within)).stream()
          .map(bound -> leastOver(inIndex, bound, parts, within))
          .toList();
    }
    if (function.equals("E")) {
      return orders(parts.get(0), open("x", within));
    }
    List<ParsedFormula> varying = parts.stream().filter(part -> varies(part, within)).toList();
    boolean isPolynomial =
        function.equals("P") || function.equals("psi") || Vocabulary.family(function).isPresent();
    int argument =
        isPolynomial
            ? 1
            : function.endsWith("hyper") || function.equals("hyp2f1") ? parts.size() - 1 : 0;
    boolean isEntire = argument > 0 || List.of("cos", "sin", "cosh", "sinh").contains(function);
    if (isEntire
        && varying.equals(List.of(parts.get(argument)))
        && isAtLeast(0, varying.get(0), within)) {
      return List.of(field.zero());
    }
    throw unknown();
  }

  /** A bound that is linear in the index of an inner sum is least at an end of that sum. */
  private Symbolic leastOver(
      Calculus inIndex, Symbolic bound, List<ParsedFormula> inner, Within within) {
    List<Symbolic> line = inIndex.coefficients(bound).orElseThrow(EndlessSum::unknown);
    if (line.size() < 2) {
      return bound;
    }
    ParsedFormula end = inner.get(number(line.get(1)).signum() > 0 ? 1 : 2);
    if (line.size() > 2 || end.infinity() != 0) {
      throw unknown();
    }
    return field.add(line.get(0), field.multiply(line.get(1), constant(end, within)));
  }

  /** The very order of the formula, wherever it is not zero, if its form shows that. */
  private Optional<Symbolic> order(ParsedFormula formula, Within within) {
    List<ParsedFormula> parts = formula.parts();
    if (!varies(formula, within)) {
      return Optional.of(field.zero());
    }
    if (isClosed(formula, within)) {
      PowerSeries value = evaluator.value(formula, within.scope());
      return Optional.of(field.of(value.low())).filter(low -> !value.coefficients().isEmpty());
    }
    if (formula.expression() instanceof Expression.Negation) {
      return order(parts.get(0), within);
    }
    if (formula.expression() instanceof Expression.Power && !varies(parts.get(1), within)) {
      return order(parts.get(0), within)
          .map(
              base ->
                  field.isZero(base) ? base : field.multiply(base, constant(parts.get(1), within)));
    }
    if (formula.expression() instanceof Expression.Chain chain) {
      return chain.isSum() ? orderOfSum(parts, within) : orderOfProduct(chain, parts, within);
    }
    if (formula.expression().isCall("sqrt")) {
      return order(parts.get(0), within).filter(field::isZero);
    }
    boolean startsWithOne =
        formula.expression().isCall("qpochhammer")
            && (!varies(parts.get(1), within)
                || (isAtLeast(0, parts.get(1), within) && isCount(parts.get(2), within)))
            && parts.get(0).parts().stream()
                .allMatch(a -> !varies(a, within) || isAtLeast(1, a, within));
    return startsWithOne
            || (formula.expression().isCall("exp") && isAtLeast(0, parts.get(0), within))
        ? Optional.of(field.zero())
        : Optional.empty();
  }

  /** Zero, where one term is a constant that no index can make zero, and the others are small. */
  private Optional<Symbolic> orderOfSum(List<ParsedFormula> terms, Within within) {
    List<ParsedFormula> large = terms.stream().filter(term -> !isAtLeast(1, term, within)).toList();
    return large.size() == 1
            && isClosed(large.get(0), within)
            && !varies(large.get(0), within)
            && !series.isZero(evaluator.value(large.get(0), within.scope()))
        ? Optional.of(field.zero())
        : Optional.empty();
  }

  private Optional<Symbolic> orderOfProduct(
      Expression.Chain chain, List<ParsedFormula> parts, Within within) {
    Optional<Symbolic> total = order(parts.get(0), within);
    for (int i = 1; i < parts.size() && total.isPresent(); i++) {
      Symbolic sofar = total.get();
      boolean divides = chain.steps().get(i - 1).operator() == '/';
      total =
          order(parts.get(i), within)
              .map(next -> field.add(sofar, divides ? field.negate(next) : next));
    }
    return total;
  }

  /** Whether it is the index itself, which starts from zero or above. */
  private boolean isCount(ParsedFormula formula, Within within) {
    return constant(formula, within).equals(field.symbol(openIndex))
        && number(series.real(evaluator.value(sum.get(1), outer))).signum() >= 0;
  }

  private boolean isAtLeast(int least, ParsedFormula formula, Within within) {
    return orders(formula, within).stream()
        .map(field::asRational)
        .allMatch(bound -> bound.isPresent() && bound.get().compareTo(Rational.of(least)) >= 0);
  }

  private Within open(String name, Within within) {
    Set<String> open = new HashSet<>(within.open());
    open.add(name);
    Scope<PowerSeries> scope = within.scope();
    return new Within(
        scope.withLocal(name, series.symbol(evaluator.fresh(name, scope))).deeper(), open);
  }

  /** Whether it has the series' variable in it. */
  private static boolean varies(ParsedFormula formula, Within within) {
    return formula.uses().free().stream()
        .map(within.scope().values()::get)
        .anyMatch(value -> value != null && !value.isConstant());
  }

  private static boolean isClosed(ParsedFormula formula, Within within) {
    return formula.uses().free().stream().noneMatch(within.open()::contains);
  }

  /** An exponent or an end, as a formula in the open names. */
  private Symbolic constant(ParsedFormula formula, Within within) {
    if (!isClosed(formula, within)
        && !formula.uses().functions().stream().allMatch("choose"::equals)) {
      throw unknown();
    }
    return series.real(evaluator.value(formula, within.scope()));
  }

  private Rational number(Symbolic value) {
    return field.asRational(value).orElseThrow(EndlessSum::unknown);
  }

  private static UndecidedException unknown() {
    return new UndecidedException(
        "cannot tell that the terms of this infinite sum have ever higher powers of the series'"
            + " variable; write each with a factor such as t^n");
  }
}
