package org.vwk.quadrature.internal.march;

import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.Rational;
import org.vwk.syntax.Scalar;

/**
 * The numbers that are fractions, and so may be rounding ties, in Chebyshev's four rules: those of
 * beta(a, b) with a and b each 1/2 or 3/2.
 *
 * <p>With N = n + (a + b − 1)/2 and φ = (i + (2a + 1)/4)π/N, node i is (1 − cos φ)/2. N times its
 * weight is 1, 1 − cos φ if a alone is 3/2, 1 + cos φ if b alone is, and 1 − cos 2φ if both are.
 * With fixed ends, N and φ are those of the inner nodes' law, and the weight's formula is the law's
 * own.
 */
public final class Cosines {
  private static final Rational HALF = Rational.of(1, 2);
  private static final List<Scalar> SHAPES = List.of(Scalar.of(1, 2), Scalar.of(3, 2));

  private Cosines() {}

  public static Optional<Rational> node(Pearson pearson, int index) {
    return cosine(angle(pearson, index)).map(c -> Rational.ONE.subtract(c).multiply(HALF));
  }

  public static Optional<Rational> weight(FixedEnds ends, int index) {
    Rational angle = angle(ends.inner(), index);
    Optional<Rational> dip =
        switch (2 * excess(ends.whole(), 0) + excess(ends.whole(), 1)) {
          case 0 -> Optional.of(Rational.ZERO);
          case 1 -> cosine(angle).map(Rational::negate);
          case 2 -> cosine(angle);
          default -> cosine(angle.add(angle));
        };
    return dip.map(c -> Rational.ONE.subtract(c).divide(span(ends.inner())));
  }

  /** Of Kronrod's extension, which is itself a Gauss, Radau or Lobatto rule, from 2 nodes up. */
  public static int kronrodDegree(Pearson pearson) {
    return 4 * pearson.degree() - 1 + excess(pearson, 0) + excess(pearson, 1);
  }

  public static boolean applies(Pearson pearson) {
    return pearson.shapes().size() == 2 && SHAPES.containsAll(pearson.shapes());
  }

  private static int excess(Pearson pearson, int shape) {
    return SHAPES.indexOf(pearson.shapes().get(shape));
  }

  private static Rational span(Pearson pearson) {
    return Rational.of(2L * pearson.degree() + excess(pearson, 0) + excess(pearson, 1), 2);
  }

  /** φ/π. */
  private static Rational angle(Pearson pearson, int index) {
    return Rational.of(2L * index + 1 + excess(pearson, 0), 2).divide(span(pearson));
  }

  /** Of that multiple of π, strictly between 0 and 2; by Niven's theorem no other is a fraction. */
  private static Optional<Rational> cosine(Rational angle) {
    Rational sixths = angle.multiply(Rational.of(6));
    return switch (sixths.isInteger() ? sixths.numerator().intValue() : 1) {
      case 2, 10 -> Optional.of(HALF);
      case 3, 9 -> Optional.of(Rational.ZERO);
      case 4, 8 -> Optional.of(HALF.negate());
      case 6 -> Optional.of(Rational.ONE.negate());
      default -> Optional.empty();
    };
  }
}
