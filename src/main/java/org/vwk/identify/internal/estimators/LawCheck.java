package org.vwk.identify.internal.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vwk.identify.internal.columns.DoubleColumns;
import org.vwk.identify.internal.design.InputPolynomials;
import org.vwk.identify.internal.design.KnownRecurrence;
import org.vwk.identify.internal.design.Stieltjes;
import org.vwk.identify.internal.samples.Passes;
import org.vwk.identify.internal.samples.Samples;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Scalars;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.internal.TermCount;

/** Tests whether an input comes from its stated law. It runs in doubles on every backend. */
final class LawCheck {
  private static final int HIGHEST_MOMENT_TESTED = 8;

  /** In standard deviations: room for data that were rounded. */
  private static final double NEAR_A_POINT = 0.02;

  private static final DoubleColumns COLUMNS = DoubleColumns.INSTANCE;

  private final Samples samples;
  private final int degree;
  private final Stieltjes<Double, double[]> sample;

  LawCheck(Samples samples, int degree, Passes passes) {
    this.samples = samples;
    this.degree = degree;
    this.sample = new Stieltjes<>(COLUMNS, samples, passes);
  }

  /**
   * How the sample contradicts the law, as a clause. Correlated samples count for fewer, down to a
   * tenth of their number.
   */
  Optional<String> contradiction(Law law, double autocorrelation) {
    int order = TermCount.highestPower(law, Math.min(2 * degree, HIGHEST_MOMENT_TESTED));
    while (order > 0 && !law.hasMoment(2 * order)) {
      order--;
    }
    if (order == 0) {
      return Optional.empty();
    }
    List<Double> means =
        sample.means(
            InputPolynomials.of(
                COLUMNS.field(), KnownRecurrence.inDoubles(law, order).law(), order),
            (x, p) ->
                p.stream()
                    .flatMap(v -> Stream.of(COLUMNS.dot(v, p.get(0)), COLUMNS.dot(v, v)))
                    .toList());
    double r = Math.abs(autocorrelation);
    double count = samples.size() * Math.max((1 - r) / (1 + r), 0.1);
    for (int k = 1; k <= order; k++) {
      if (Significance.holds(means.get(2 * k), means.get(2 * k + 1), count, order)) {
        return Optional.of(describe(law, k));
      }
    }
    return order < 2 * degree ? strayValue(law) : Optional.empty();
  }

  private String describe(Law law, int order) {
    if (order > 2) {
      return "its moment of order " + order + " is not the law's";
    }
    Scalar mean = sample.mean();
    double seen = Scalars.nearest(order == 1 ? mean : sample.variance(mean));
    double expected = Scalars.nearest(order == 1 ? law.mean() : law.variance());
    return "its "
        + (order == 1 ? "mean" : "variance")
        + " is "
        + FitDiagnosis.apart(seen, expected)
        + ", and the law's is "
        + FitDiagnosis.apart(expected, seen);
  }

  /** A law with few points has too few polynomials to test its moments by, so its points are. */
  private Optional<String> strayValue(Law law) {
    if (law.supportSize().orElse(Long.MAX_VALUE) > HIGHEST_MOMENT_TESTED) {
      return Optional.empty();
    }
    Scalar origin = Scalar.of(samples.origin());
    double[] points =
        AffineLaw.of(law).points().orElse(List.of()).stream()
            .mapToDouble(x -> Scalars.nearest(x.subtract(origin)))
            .toArray();
    if (points.length == 0) {
      return Optional.empty();
    }
    double near = NEAR_A_POINT * Math.sqrt(Scalars.nearest(law.variance()));
    return samples
        .blocks()
        .flatMapToDouble(Arrays::stream)
        .filter(value -> !isNear(value, points, near))
        .mapToObj(value -> FitDiagnosis.rounded(value + Scalars.nearest(origin), 10))
        .findFirst()
        .map(value -> "it has the value " + value + ", which the law never takes");
  }

  private static boolean isNear(double value, double[] points, double near) {
    for (double point : points) {
      if (Math.abs(point - value) <= near) {
        return true;
      }
    }
    return false;
  }
}
