package org.vwk.volterra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.basis.internal.Routes;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;

/**
 * The variances V<sub>α</sub> = noise² + E[Ψ<sub>α</sub>² (f − a<sub>α</sub> Ψ<sub>α</sub>)²] of √n
 * times the errors of the self-normalised matched estimator. They hold for independent rows; the
 * lag windows of one series overlap, which adds their autocovariances.
 */
public final class AsymptoticVariances {
  private static final int MAX_TERMS = 2000;
  private static final int MAX_DEGREE = 100;

  private AsymptoticVariances() {}

  /** One variance for each index. The law needs moments to four times the degree. */
  public static <T> List<T> of(
      Arithmetic<T> arithmetic, Law law, MultiIndices indices, List<T> signal, T noiseSd) {
    indices.requireOneEach(signal);
    int degree = indices.degree();
    if (indices.size() > MAX_TERMS || degree > MAX_DEGREE) {
      throw new RefusedException(
          "asymptotic variances are limited to " + MAX_TERMS + " terms and degree " + MAX_DEGREE);
    }
    Routes.requireDegree(law, degree);
    // The central limit theorem needs E[Ψ⁴] for the estimator's denominator.
    int order = 4 * degree;
    AffineLaw.of(law).requireMoment(order, "the asymptotic variance at degree " + degree);
    ScaledRecurrence<T> jacobi =
        ScaledRecurrence.orthonormal(arithmetic, Routes.toOrder(arithmetic, law, order));
    List<List<List<T>>> products = new ArrayList<>();
    for (int k = 0; k <= degree; k++) {
      products.add(productsWith(jacobi, k, Math.min(k, degree - 1)));
    }
    List<T> variances = new ArrayList<>();
    for (MultiIndex index : indices) {
      Map<MultiIndex, T> score = new LinkedHashMap<>();
      for (int i = 0; i < signal.size(); i++) {
        score.put(indices.get(i), signal.get(i));
      }
      score.remove(index);
      for (Map.Entry<Integer, Integer> factor : index.factors().entrySet()) {
        score = multiply(arithmetic, score, factor.getKey(), factor.getValue(), products);
      }
      variances.add(
          score.values().stream()
              .map(arithmetic::square)
              .reduce(arithmetic.square(noiseSd), arithmetic::add));
    }
    return List.copyOf(variances);
  }

  /** The coordinates of ψ_k ψ_j for j up to the last: the recurrence in j, started from ψ_k. */
  private static <T> List<List<T>> productsWith(ScaledRecurrence<T> jacobi, int k, int last) {
    Arithmetic<T> field = jacobi.field();
    List<T> unit = NumberLists.zeros(field, k);
    unit.add(field.one());
    return jacobi.products(jacobi, field.zero(), unit, last);
  }

  /** The series times ψ_exponent of one lag. */
  private static <T> Map<MultiIndex, T> multiply(
      Arithmetic<T> field,
      Map<MultiIndex, T> series,
      int lag,
      int exponent,
      List<List<List<T>>> products) {
    Map<MultiIndex, T> product = new LinkedHashMap<>();
    series.forEach(
        (index, coefficient) -> {
          Interruption.check();
          int other = index.exponent(lag);
          List<T> row = products.get(Math.max(exponent, other)).get(Math.min(exponent, other));
          for (int i = Math.abs(exponent - other); i < row.size(); i++) {
            product.merge(
                index.withExponent(lag, i), field.multiply(coefficient, row.get(i)), field::add);
          }
        });
    return product;
  }
}
