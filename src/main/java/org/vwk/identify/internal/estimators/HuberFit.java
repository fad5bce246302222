package org.vwk.identify.internal.estimators;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.identify.internal.columns.ColumnArithmetic;
import org.vwk.identify.internal.design.Regression;
import org.vwk.identify.internal.design.TermBasis;
import org.vwk.syntax.Scalar;

/**
 * Huber's estimator by reweighting, from least squares. Each pass takes the scale s = 1.4826 ·
 * median |r − median r| and the weights min(1, 1.345 s/|r|). The stopping rules are in units of the
 * output's standard deviation, so that its units do not matter.
 */
final class HuberFit<T, V> implements Solution<T> {

  static final int MAX_PASSES = 40;

  private static final Rational MAD_TO_SD = Rational.of(14_826, 10_000);
  private static final Rational THRESHOLD = Rational.of(1345, 1000);
  private static final Rational LEAST_STEP = Rational.of(1, 10_000_000_000L);
  private static final Rational LEAST_SCALE = Rational.of(1, 1_000_000_000_000L);

  private final Regression<T, V> regression;
  private final ColumnArithmetic.Robust<T, V> columns;
  private final Arithmetic<T> field;
  private final LeastSquaresFit<T, V> start;
  private final T outputSd;
  private List<T> coefficients;
  private int passes;
  private boolean converged;

  HuberFit(Regression<T, V> regression, Scalar ridge, Scalar outputVariance) {
    this.regression = regression;
    this.columns = regression.columns.robust();
    this.field = regression.field;
    this.outputSd = field.sqrt(outputVariance.in(field));
    this.start = new LeastSquaresFit<>(regression, ridge, null);
    this.coefficients = start.coefficients();
    while (!converged && passes < MAX_PASSES) {
      V residuals = residuals(regression, coefficients);
      Optional<T> threshold = threshold(residuals);
      if (threshold.isEmpty()) {
        converged = true;
        break;
      }
      columns.distance(residuals, field.zero(), threshold.get());
      columns.rootOfRatio(threshold.get(), residuals);
      List<T> next = new LeastSquaresFit<>(regression, ridge, residuals).coefficients();
      converged = isSmallStep(next);
      coefficients = next;
      passes++;
    }
  }

  /** The square of a scale of the residuals that outliers do not move: 1.4826 · median |r|. */
  static <T, V> T robustMeanSquare(Regression<T, V> regression, List<T> coefficients) {
    Arithmetic<T> field = regression.field;
    ColumnArithmetic.Robust<T, V> columns = regression.columns.robust();
    V residuals = residuals(regression, coefficients);
    columns.distance(residuals, field.zero(), field.zero());
    return field.square(
        field.multiply(field.of(MAD_TO_SD), columns.median(residuals, regression.rows)));
  }

  private static <T, V> V residuals(Regression<T, V> regression, List<T> coefficients) {
    ColumnArithmetic<T, V> columns = regression.columns;
    V whole = columns.zeros(regression.series.size());
    regression.means(
        "residuals",
        block -> {
          V part = columns.zeros(block.length);
          return () -> {
            block.residuals(coefficients, part);
            columns.robust().place(part, whole, block.start());
            return List.of();
          };
        });
    return whole;
  }

  /** 1.345 s; nothing where most rows are fitted exactly, and there is no scale to weigh by. */
  private Optional<T> threshold(V residuals) {
    V distances = columns.zeros(regression.series.size());
    columns.window(residuals, 0, distances);
    columns.distance(distances, columns.median(residuals, regression.rows), field.zero());
    T scale = field.multiply(field.of(MAD_TO_SD), columns.median(distances, regression.rows));
    return isAtMost(scale, field.multiply(field.of(LEAST_SCALE), outputSd))
        ? Optional.empty()
        : Optional.of(field.multiply(field.of(THRESHOLD), scale));
  }

  private boolean isSmallStep(List<T> next) {
    List<T> norms = regression.design.norms();
    List<T> steps = new ArrayList<>();
    List<T> sizes = new ArrayList<>();
    for (int i = 0; i < next.size(); i++) {
      steps.add(field.square(field.subtract(next.get(i), coefficients.get(i))));
      sizes.add(field.square(coefficients.get(i)));
    }
    // The variance under the root keeps it clear of zero, where an enclosure has no root.
    T tiny = field.square(field.multiply(field.of(LEAST_SCALE), outputSd));
    T size = field.sqrt(field.add(field.dot(sizes, norms), tiny));
    T allowed = field.multiply(field.of(LEAST_STEP), field.add(outputSd, size));
    return isAtMost(field.dot(steps, norms), field.square(allowed));
  }

  private boolean isAtMost(T value, T bound) {
    return field.signum(field.subtract(value, bound)) <= 0;
  }

  @Override
  public List<T> coefficients() {
    return coefficients;
  }

  @Override
  public Map<String, List<T>> particulars() {
    Map<String, List<T>> particulars = new LinkedHashMap<>(start.particulars());
    particulars.put(ResultNames.PASSES, List.of(field.of(passes)));
    particulars.put(ResultNames.CONVERGED, List.of(field.of(converged ? 1 : 0)));
    return particulars;
  }

  /** Huber's own: those of least squares, with K² mean(ψ²)/mean(ψ′)² for the noise's variance. */
  @Override
  public Optional<Variances<T>> variances(TermBasis<T> matched) {
    V residuals = residuals(regression, coefficients);
    return threshold(residuals)
        .flatMap(threshold -> noise(residuals, threshold))
        .map(noise -> start.variances(matched, noise));
  }

  private Optional<T> noise(V residuals, T threshold) {
    T limit = field.square(threshold);
    T clipped = field.zero();
    long inside = 0;
    BitSet rows = regression.rows;
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      T square = field.square(columns.entry(residuals, row));
      boolean small = isAtMost(square, limit);
      clipped = field.add(clipped, small ? square : limit);
      inside += small ? 1 : 0;
    }
    if (inside == 0) {
      return Optional.empty();
    }
    long count = regression.count;
    Rational correction =
        Rational.ONE.add(Rational.of(coefficients.size() * (count - inside), count * inside));
    T factor = field.of(correction.multiply(Rational.of(count, inside)).pow(2));
    return Optional.of(
        field.multiply(factor, start.unbiased(field.divide(clipped, field.of(count)))));
  }
}
