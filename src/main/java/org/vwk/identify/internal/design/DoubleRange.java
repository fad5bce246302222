package org.vwk.identify.internal.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.basis.Basis;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.identify.internal.columns.Conversions;
import org.vwk.identify.internal.samples.Samples;
import org.vwk.law.Law;
import org.vwk.law.internal.Scalars;
import org.vwk.syntax.Scalar;

/** Refuses what doubles would get wrong without a sign: underflow, and a diverging recurrence. */
public final class DoubleRange {
  /** The variances of the coefficients are squares, and must stay normal doubles. */
  private static final double MOST_DECADES = 130;

  private static final int ALWAYS_STABLE_DEGREE = 4;
  private static final int POINTS_TRIED = 12;
  private static final double TOLERANCE = 1e-9;

  private DoubleRange() {}

  public static void require(
      List<KnownRecurrence> bases, int degree, Scalar outputVariance, Samples output) {
    // No term has more factors than the degree.
    double decades =
        bases.stream()
            .flatMap(basis -> basis.roots().stream())
            .map(root -> Math.abs(StrictMath.log10(Scalars.nearest(root))))
            .sorted(Comparator.reverseOrder())
            .limit(degree)
            .reduce(0.0, Double::sum);
    if (output.distinctDoubles(2) > 1) {
      decades += Math.abs(StrictMath.log10(Scalars.nearest(outputVariance))) / 2;
    }
    if (decades > MOST_DECADES) {
      throw Conversions.outOfRange();
    }
  }

  /**
   * At a discrete law's own points the recurrence is unstable, so it is tried against the core's.
   */
  public static void requireStableValues(Law law, KnownRecurrence basis, Samples input) {
    if (basis.roots().size() > ALWAYS_STABLE_DEGREE) {
      compare(Basis.of(Arithmetics.doubles(), law, basis.roots().size())::valuesAt, basis, input);
    }
  }

  /** The same for a recurrence that has more digits than doubles, against double-double. */
  public static void requireStableValues(KnownRecurrence basis, Samples input) {
    if (basis.roots().size() > ALWAYS_STABLE_DEGREE) {
      WideArithmetic wide = WideArithmetic.COMPENSATED;
      Basis<Wide> precise = Basis.of(wide, basis.law(), basis.roots().size());
      compare(x -> precise.valuesAt(x).stream().map(wide::toDouble).toList(), basis, input);
    }
  }

  private static void compare(
      Function<Scalar, List<Double>> stable, KnownRecurrence basis, Samples input) {
    int degree = basis.roots().size();
    Arithmetic<Double> field = Arithmetics.doubles();
    double[] leading = new double[Math.min(input.size(), Samples.LEADING)];
    input.read(0, leading.length, leading, 0);
    double[] sorted = Arrays.stream(leading).sorted().distinct().toArray();

    ScaledRecurrence<Double> plain = InputPolynomials.of(field, basis.law(), degree).recurrence();
    int tries = Math.min(sorted.length, POINTS_TRIED);
    for (int i = 0; i < tries; i++) {
      double distance = sorted[i * (sorted.length - 1) / Math.max(tries - 1, 1)];
      Scalar x = Scalar.of(input.origin()).add(Conversions.scalar(field, distance));
      List<Double> expected = stable.apply(x);
      double error =
          plain.values(Scalars.nearest(x.subtract(basis.centre()))).get(degree)
              - expected.get(degree);
      if (Math.abs(error) > TOLERANCE * Math.sqrt(field.dot(expected, expected))) {
        throw Conversions.imprecise(
            "the recurrence diverges at this law's points by degree "
                + degree
                + "; lower the degree, or");
      }
    }
  }
}
