package org.vwk.askey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.symbolic.Calculus;
import org.vwk.arithmetic.internal.symbolic.Condition;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.formal.PowerSeries;
import org.vwk.askey.internal.formal.PowerSeriesArithmetic;
import org.vwk.askey.internal.formal.Scope;
import org.vwk.askey.internal.language.ParsedFormula;
import org.vwk.syntax.internal.Source;

/** One {@code limit(f, t, point, side)}. Without a side it is from those on which f exists. */
final class Limit {
  private static final String INFINITE = "this limit does not exist: it is infinite";

  private static final String ABSENT =
      "this limit does not exist: on the way there is no such law, a negative number under a root,"
          + " or a zero divisor";

  private final ExactEvaluator evaluator;
  private final SymbolicArithmetic field;
  private final PowerSeriesArithmetic series;
  private final List<ParsedFormula> parts;
  private final Scope<PowerSeries> scope;
  private final String inner;
  private final int infinity;

  /** Zero for a limit at infinity. */
  private final PowerSeries point;

  Limit(ExactEvaluator evaluator, List<ParsedFormula> parts, Scope<PowerSeries> scope) {
    this.evaluator = evaluator;
    this.field = evaluator.field;
    this.series = evaluator.series;
    this.parts = parts;
    this.scope = scope;
    this.inner = evaluator.fresh(parts.get(1).variable(), scope);
    this.infinity = parts.get(2).infinity();
    this.point = infinity == 0 ? evaluator.value(parts.get(2), scope) : series.zero();
  }

  PowerSeries value() {
    int side = evaluator.finite.count(evaluator.value(parts.get(3), scope), "the side of a limit");
    if (Math.abs(side) > 1 || (side != 0 && side == infinity)) {
      throw new RefusedException("the side of a limit is above or below, where there is room");
    }
    List<Integer> sides =
        infinity != 0 ? List.of(infinity) : side != 0 ? List.of(side) : List.of(1, -1);
    List<Condition> before = field.conditions();
    try {
      return evaluator.atoms.algebraicIn(inner, () -> algebraic(sides));
    } catch (UndecidedException notAlgebraic) {
      field.assumeOnly(before);
      try {
        return bySeries();
      } catch (UndecidedException noSeries) {
        throw notAlgebraic;
      }
    }
  }

  private PowerSeries algebraic(List<Integer> sides) {
    List<PowerSeries> limits = new ArrayList<>();
    @Nullable RefusedException absent = null;
    for (int side : sides) {
      List<Condition> before = field.conditions();
      Optional<PowerSeries> limit;
      try {
        limit = from(side);
      } catch (NoExactAnswerException inexact) {
        throw inexact;
      } catch (RefusedException refusal) {
        field.assumeOnly(before);
        absent = absent == null ? refusal : absent;
        continue;
      }
      limits.add(limit.orElseThrow(() -> new RefusedException(INFINITE)));
    }
    if (absent != null && limits.isEmpty()) {
      // A refusal with a place in the text says more, unless it names the inner variable.
      throw String.valueOf(absent.getMessage()).contains(inner) || !Source.hasPlace(absent)
          ? new RefusedException(ABSENT)
          : absent;
    }
    PowerSeries gap = series.subtract(limits.get(0), limits.get(limits.size() - 1));
    if (!gap.coefficients().isEmpty()) {
      throw new UndecidedException("cannot decide this: the limits from the two sides may differ");
    }
    return series.add(limits.get(0), gap);
  }

  /** The variable is ±s², or else the point ± 1/s², as s grows. Nothing, if it is infinite. */
  private Optional<PowerSeries> from(int side) {
    Symbolic s = field.symbol(inner);
    field.assumePositive(List.of(s));
    // With a square for the variable, its roots are rational, and no nested root arises.
    PowerSeries large = series.of(field.multiply(field.of(side), field.square(s)));
    PowerSeries value =
        at(infinity != 0 ? large : series.add(point, series.divide(series.one(), large)));
    if (!evaluator.atoms.cancelIn(value, inner)) {
      throw new UndecidedException("cannot take this limit: its gamma functions do not cancel");
    }
    Calculus calculus = new Calculus(field, inner);
    List<Optional<Symbolic>> limits = new ArrayList<>();
    PowerSeries limit =
        series.map(
            value,
            part -> {
              limits.add(calculus.leaveAtInfinity(part));
              return limits.get(limits.size() - 1).orElse(field.zero());
            });
    return limits.contains(Optional.<Symbolic>empty()) ? Optional.empty() : Optional.of(limit);
  }

  /** A Laurent series has the same limit from both sides. */
  private PowerSeries bySeries() {
    if (evaluator.isFormal || !scope.values().values().stream().allMatch(PowerSeries::isConstant)) {
      throw new UndecidedException("cannot take this limit inside a power series");
    }
    PowerSeries small = series.variable();
    PowerSeries near = infinity == 0 ? small : series.divide(series.of(infinity), small);
    PowerSeries value =
        series.toOrder(0, () -> at(series.add(point, near)), PowerSeries::precision);
    if (value.low() < 0) {
      throw evaluator.atoms.names().isEmpty()
              && value.parts().allMatch(Symbolic::isRationalInSymbols)
          ? new RefusedException(INFINITE)
          : new UndecidedException("cannot tell whether this limit is finite");
    }
    return series.of(series.coefficient(value, 0));
  }

  private PowerSeries at(PowerSeries variable) {
    return evaluator.value(parts.get(0), scope.deeper().with(parts.get(1).variable(), variable));
  }
}
