package org.vwk.paper.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Value;
import org.vwk.basis.BasisComputations;
import org.vwk.basis.Form;
import org.vwk.law.Law;
import org.vwk.table.internal.Figure;
import org.vwk.table.internal.Figure.Axis;
import org.vwk.table.internal.Figure.Point;
import org.vwk.table.internal.Figure.Style;
import org.vwk.table.internal.Figure.Trace;

/** The error of the double backend's coefficients, beside that of Gram–Schmidt on raw moments. */
final class DoubleErrors {
  private static final int DEGREE = 30;

  /** A logarithmic axis has no place for an error of zero. */
  private static final double FLOOR = 1e-17;

  private DoubleErrors() {}

  static Figure figure() {
    List<Trace> traces = new ArrayList<>();
    for (Regime regime : List.of(Regime.EXPONENTIAL, Regime.UNIFORM, Regime.CONTAMINATED)) {
      Law law = regime.law();
      Computation basis = BasisComputations.polynomials(law, DEGREE, Form.ORTHONORMAL);
      List<List<Value>> truth = Backend.mp().withDigits(25).run(basis).rows("polynomials");
      List<double[]> ours =
          Backend.doubles().run(basis).rows("polynomials").stream()
              .map(DoubleErrors::doubles)
              .toList();
      double[] moments =
          doubles(
              Backend.exact().run(BasisComputations.moments(law, 2 * DEGREE)).values("moments"));
      int colour = traces.size() / 2;
      traces.add(new Trace("vwk, " + regime, Style.MARKED, colour, errors(ours, truth)));
      List<Point> naive = errors(gramSchmidt(moments), truth);
      traces.add(new Trace("Gram-Schmidt, " + regime, Style.DASHED, colour, naive));
    }
    return Figure.of(
        "Error in doubles, beside Gram-Schmidt on raw moments",
        Axis.whole("degree"),
        Axis.logarithmic("worst coefficient's error / largest coefficient"),
        traces);
  }

  private static double[] doubles(List<Value> values) {
    return values.stream().mapToDouble(Value::toDouble).toArray();
  }

  private static List<Point> errors(List<double[]> computed, List<List<Value>> truth) {
    List<Point> points = new ArrayList<>();
    for (int k = 1; k < computed.size(); k++) {
      double error = 0;
      double largest = 0;
      for (int power = 0; power <= k; power++) {
        BigDecimal right = truth.get(k).get(power).decimal();
        error =
            Math.max(
                error, new BigDecimal(computed.get(k)[power]).subtract(right).abs().doubleValue());
        largest = Math.max(largest, right.abs().doubleValue());
      }
      points.add(new Point(k, Math.max(error / largest, FLOOR)));
    }
    return points;
  }

  /**
   * The construction of the paper's first lemma, for as long as the squared norms stay positive.
   */
  private static List<double[]> gramSchmidt(double[] moments) {
    List<double[]> basis = new ArrayList<>();
    for (int k = 0; 2 * k < moments.length; k++) {
      double[] power = new double[k + 1];
      power[k] = 1;
      double[] rest = power.clone();
      for (double[] lower : basis) {
        double projection = inner(power, lower, moments);
        for (int i = 0; i < lower.length; i++) {
          rest[i] -= projection * lower[i];
        }
      }
      double norm = Math.sqrt(inner(rest, rest, moments));
      if (!Double.isFinite(norm) || norm == 0) {
        break;
      }
      basis.add(Arrays.stream(rest).map(c -> c / norm).toArray());
    }
    return basis;
  }

  private static double inner(double[] left, double[] right, double[] moments) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right.length; j++) {
        sum += left[i] * right[j] * moments[i + j];
      }
    }
    return sum;
  }
}
