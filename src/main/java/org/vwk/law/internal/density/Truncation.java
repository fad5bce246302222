package org.vwk.law.internal.density;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Support;
import org.vwk.syntax.Scalar;

/**
 * A law conditioned on a range.
 *
 * @param probability that of the range, under the whole law
 */
public record Truncation(AffineLaw law, Scalar probability) {
  /** Nothing if the law has no mass in the range, whose ends belong to it. */
  public static Optional<Truncation> of(AffineLaw law, Support range) {
    Scalar scale = law.scale();
    UnaryOperator<Scalar> standard =
        x -> Scalars.product(Scalar.ONE.divide(scale), Scalars.sum(x, law.shift().negate()));
    Scalar assumed = scale.isSymbolic() ? scale : Scalar.ONE;
    boolean reversed = scale.signum().orElse(1) < 0;
    Support moved =
        Support.interval(
            (reversed ? range.upper() : range.lower()).map(standard),
            (reversed ? range.lower() : range.upper()).map(standard));
    Support support = law.shape().support();
    if (support.kind() != Support.Kind.UNKNOWN && support.within(moved).equals(support)) {
      return Optional.of(new Truncation(law.wherePositive(assumed), Scalar.ONE));
    }
    return law.shape()
        .truncated(moved)
        .map(
            part ->
                new Truncation(
                    part.law.image(scale, law.shift()).wherePositive(assumed), part.probability));
  }

  /** An end with symbols is taken to lie inside the support, and that becomes a condition. */
  public static Optional<Truncation> ofDensity(Density density, Support support, Support range) {
    if (density.pieces().size() > 1
        && (range.hasSymbols()
            || density.pieces().stream().anyMatch(piece -> piece.range().hasSymbols()))) {
      throw needsNumbers();
    }
    List<Density.Piece> kept = Density.within(density.pieces(), range);
    if (kept.isEmpty()) {
      return Optional.empty();
    }
    AffineLaw law = FormulaShape.law(kept);
    Support inner = support.within(range);
    List<Scalar> ends =
        Stream.of(support.lower(), inner.lower(), inner.upper(), support.upper())
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    Scalar[] gaps =
        IntStream.range(1, ends.size())
            .mapToObj(i -> ends.get(i).subtract(ends.get(i - 1)))
            .toArray(Scalar[]::new);
    Scalar total = law.shape().density().orElseThrow().total();
    return Optional.of(new Truncation(law.wherePositive(gaps), total.divide(density.total())));
  }

  public static RefusedException needsNumbers() {
    return new RefusedException(
        "truncated: symbols leave it open which part of this law is kept; put numbers in their place");
  }
}
