package org.vwk.volterra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.basis.internal.Routes;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.law.Law;
import org.vwk.law.internal.MomentTransforms;
import org.vwk.volterra.internal.TensorPower;

/**
 * The excess risk ‖f̂ − f‖² of estimating a signal f diagonally in the Wiener basis, that of the
 * normal law with the same mean and variance, at any order and memory. Immutable.
 *
 * @param <T> the type of the numbers
 */
public final class WienerPenalty<T> {
  private static final int MAX_DEGREE = 500;

  private final Arithmetic<T> field;

  private final MultiIndices indices;
  private final TensorPower power;

  /** Row k holds the matched coordinates of He_k. */
  private final List<List<T>> hermite;

  private final List<T> norms;

  private WienerPenalty(
      Arithmetic<T> field, Law law, MultiIndices indices, WienerEstimator estimator) {
    List<List<T>> rows = hermiteRows(field, law, indices.degree());
    List<T> oneLag =
        estimator == WienerEstimator.FIXED_NORM
            ? MomentTransforms.products(field, k -> field.of(k + 1L), indices.degree())
            : rows.stream().map(row -> field.dot(row, row)).toList();
    this.field = field;
    this.indices = indices;
    this.power = new TensorPower(indices);
    this.hermite = rows;
    this.norms =
        TensorBasis.products(field, indices, Collections.nCopies(indices.memory(), oneLag));
  }

  public static <T> WienerPenalty<T> of(
      Arithmetic<T> arithmetic, Law law, MultiIndices indices, WienerEstimator estimator) {
    if (indices.degree() > MAX_DEGREE) {
      throw new RefusedException(
          "the penalty is limited to degree "
              + MAX_DEGREE
              + ", and this signal has degree "
              + indices.degree());
    }
    return new WienerPenalty<>(arithmetic, law, indices, estimator);
  }

  /** The matched coordinates of the estimate f̂ from unlimited data: the paper's D f. */
  public List<T> estimate(List<T> signal) {
    indices.requireOneEach(signal);
    List<T> coefficients = new ArrayList<>(power.times(field, hermite, signal));
    for (int i = 0; i < coefficients.size(); i++) {
      coefficients.set(i, field.divide(coefficients.get(i), norms.get(i)));
    }
    return power.transposeTimes(field, hermite, coefficients);
  }

  /** The risk for a signal with these matched coordinates. */
  public T risk(List<T> signal) {
    List<T> estimate = estimate(signal);
    T risk = field.zero();
    for (int i = 0; i < signal.size(); i++) {
      risk = field.add(risk, field.square(field.subtract(estimate.get(i), signal.get(i))));
    }
    return risk;
  }

  /** He_(k+1) = z He_k − k He_(k−1), where the Jacobi matrix multiplies by z = (x − mean)/sd. */
  private static <T> List<List<T>> hermiteRows(Arithmetic<T> field, Law law, int degree) {
    ScaledRecurrence<T> jacobi =
        ScaledRecurrence.orthonormal(field, Routes.toDegree(field, law, degree));
    List<List<T>> rows = new ArrayList<>(List.of(List.of(field.one())));
    for (int k = 0; k < degree; k++) {
      T sd = jacobi.upper().get(1);
      List<T> next = new ArrayList<>(jacobi.multiplyByCentered(rows.get(k), field.zero()));
      next.replaceAll(coordinate -> field.divide(coordinate, sd));
      for (int j = 0; j < k; j++) {
        next.set(
            j, field.subtract(next.get(j), field.multiply(field.of(k), rows.get(k - 1).get(j))));
      }
      rows.add(next);
    }
    return rows;
  }
}
