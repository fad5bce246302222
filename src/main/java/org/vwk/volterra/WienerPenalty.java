package org.vwk.volterra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.basis.internal.Routes;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.law.Law;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.volterra.internal.TensorPower;

/**
 * The excess risk ‖f̂ − f‖² of estimating a signal f diagonally in the Wiener basis, that of the
 * normal law with the same mean and variance, at any order and memory. Immutable.
 *
 * @param <T> the type of the numbers
 */
public final class WienerPenalty<T> {
  static final int MAX_DEGREE = 500;

  private final Arithmetic<T> field;

  private final MultiIndices indices;
  private final TensorPower power;

  /** For each variable, row k holds the matched coordinates of He_k. */
  private final List<List<List<T>>> hermite;

  private final List<T> norms;

  private WienerPenalty(
      Arithmetic<T> field, List<Law> laws, MultiIndices indices, WienerEstimator estimator) {
    List<List<List<T>>> rows =
        indices.perVariable(laws, (law, degree) -> hermiteRows(field, law, degree));
    List<T> factorials =
        NumberLists.runningProducts(field, indices.degree(), k -> field.of(k + 1L));
    List<List<T>> squares =
        rows.stream()
            .map(
                own ->
                    estimator == WienerEstimator.FIXED_NORM
                        ? factorials
                        : own.stream().map(row -> field.dot(row, row)).toList())
            .toList();
    this.field = field;
    this.indices = indices;
    this.power = new TensorPower(indices);
    this.hermite = rows;
    this.norms = TensorPower.products(field, indices, squares::get);
  }

  public static <T> WienerPenalty<T> of(
      Arithmetic<T> arithmetic, Law law, MultiIndices indices, WienerEstimator estimator) {
    return of(arithmetic, Collections.nCopies(indices.memory(), law), indices, estimator);
  }

  /** With a law for each variable. */
  public static <T> WienerPenalty<T> of(
      Arithmetic<T> arithmetic, List<Law> laws, MultiIndices indices, WienerEstimator estimator) {
    if (indices.degree() > MAX_DEGREE) {
      throw new RefusedException(
          "the penalty is limited to degree "
              + MAX_DEGREE
              + ", and this signal has degree "
              + indices.degree());
    }
    return new WienerPenalty<>(arithmetic, laws, indices, estimator);
  }

  /** The matched coordinates of the estimate f̂ from unlimited data: the paper's D f. */
  public List<T> estimate(List<T> signal) {
    indices.requireOneEach(signal);
    List<T> coefficients = new ArrayList<>(power.times(field, hermite::get, signal));
    for (int i = 0; i < coefficients.size(); i++) {
      coefficients.set(i, field.divide(coefficients.get(i), norms.get(i)));
    }
    return power.transposeTimes(field, hermite::get, coefficients);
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

  /** In units of the sd, (x − mean) He_k = He_(k+1) + k He_(k−1). */
  private static <T> List<List<T>> hermiteRows(Arithmetic<T> field, Law law, int degree) {
    ScaledRecurrence<T> jacobi =
        ScaledRecurrence.orthonormal(field, Routes.toDegree(field, law, degree));
    T sd = jacobi.upper().get(Math.min(degree, 1));
    List<T> zeros = Collections.nCopies(degree + 1, field.zero());
    ScaledRecurrence<T> hermite =
        new ScaledRecurrence<>(
            field,
            new RecurrenceTerms<>(field.zero(), zeros, zeros),
            Collections.nCopies(degree + 1, sd),
            Lists.tabulate(degree, k -> field.multiply(field.of(k), sd)));
    return jacobi.products(hermite, field.zero(), List.of(field.one()), degree);
  }
}
