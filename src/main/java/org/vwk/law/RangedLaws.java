package org.vwk.law;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Origin;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.density.Formula;
import org.vwk.law.internal.density.FormulaShape;
import org.vwk.law.internal.density.Truncation;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Source;

/** The laws that are given on a range: truncations, densities and runs of whole numbers. */
final class RangedLaws {
  private RangedLaws() {}

  static AffineLaw truncated(AffineLaw law, Support range) {
    requireWidth("truncated", range);
    Optional<Truncation> kept = Truncation.of(law, range);
    if (kept.isEmpty()) {
      throw new RefusedException("truncated: the law has no mass between these ends");
    }
    List<?> arguments = List.of(law, range.endsAsText(", "));
    Origin.Maker again = (moved, parts) -> truncated(parts.get(0), withEnds(range, moved));
    return kept.get()
        .law()
        .wherePositive(range.width().orElse(Scalar.ONE))
        .written(Origin.call("truncated", arguments, range.ends(), List.of(law), again));
  }

  /**
   * The formula's own constants are not among the numbers of its origin, unless they are symbols.
   */
  static AffineLaw density(Formula formula, String written, Support range) {
    requireWidth("density", range);
    List<?> arguments = List.of(written, range.endsAsText(", "));
    List<Scalar> numbers = Lists.concat(range.ends(), formula.symbolicConstants());
    Origin.Maker again = (moved, none) -> density(formula, written, withEnds(range, moved));
    return FormulaShape.checked(new Density.Piece(formula, range))
        .wherePositive(range.width().orElse(Scalar.ONE))
        .written(Origin.call("density", arguments, numbers, List.of(), again));
  }

  /** Equal weights are those of betabinomial(n, 1, 1), whose recurrence has a closed form. */
  static Law wholeNumbers(Scalar first, Scalar last) {
    Scalar steps = last.subtract(first);
    if (Stream.of(first, last).anyMatch(end -> !end.isSymbolic() && !Scalars.isWhole(end))
        || steps.signum().orElse(1) < 0) {
      throw new RefusedException(
          "discrete: a range runs up from one whole number to another, as in 0..9");
    }
    if (steps.equals(Scalar.ZERO)) {
      return Laws.discrete(List.of(first));
    }
    AffineLaw counts = AffineLaw.of(Laws.betaBinomial(steps, Scalar.ONE, Scalar.ONE));
    List<String> span = List.of(first + ".." + last);
    Origin.Maker again = (ends, parts) -> wholeNumbers(ends.get(0), ends.get(1));
    return counts
        .image(Scalar.ONE, first)
        .written(Origin.call("discrete", span, List.of(first, last), List.of(counts), again));
  }

  private static void requireWidth(String name, Support range) {
    if (!range.hasWidth()) {
      throw new RefusedException(
          name
              + ": lower must be less than upper = "
              + Source.brief(range.upper().orElseThrow())
              + ", but is "
              + Source.brief(range.lower().orElseThrow()));
    }
  }

  private static Support withEnds(Support range, List<Scalar> ends) {
    return Support.interval(
        range.lower().map(old -> ends.get(0)),
        range.upper().map(old -> ends.get(range.ends().size() - 1)));
  }
}
