package org.vwk.basis.internal;

import java.util.ArrayList;
import java.util.List;
import org.vwk.arithmetic.Arithmetic;

/**
 * What the error of each number is measured against, where that exceeds the number itself. A value
 * that happens to lie near zero is then judged fairly. For floating arithmetics.
 */
public final class ErrorScales {
  private ErrorScales() {}

  /** The standard deviation √β_1; at degree 0, where no scale needs it, 1. */
  public static <T> T sd(Arithmetic<T> field, List<T> beta) {
    return field.sqrt(beta.get(Math.min(1, beta.size() - 1)));
  }

  /** At odd order k, √(m_(k−1) m_(k+1)) where the list reaches that far. */
  public static <T> List<T> ofMoments(Arithmetic<T> field, List<T> moments) {
    List<T> scales = new ArrayList<>(moments);
    for (int k = 1; k + 1 < moments.size(); k += 2) {
      scales.set(k, geometricMean(field, moments.get(k - 1), moments.get(k + 1)));
    }
    return scales;
  }

  /** The geometric mean of a coefficient's neighbours; for the constant term, c_1 · sd. */
  public static <T> List<T> ofCoefficients(Arithmetic<T> field, List<T> coefficients, T sd) {
    List<T> scales = new ArrayList<>(coefficients);
    for (int j = 0; j + 1 < coefficients.size(); j++) {
      T next = coefficients.get(j + 1);
      scales.set(
          j,
          j == 0 ? field.multiply(next, sd) : geometricMean(field, coefficients.get(j - 1), next));
    }
    return scales;
  }

  /** √(ψ_0² + … + ψ_k²) for each k. */
  public static <T> List<T> ofValues(Arithmetic<T> field, List<T> orthonormal) {
    List<T> scales = new ArrayList<>();
    T sum = field.zero();
    for (T value : orthonormal) {
      sum = field.add(sum, field.square(value));
      scales.add(field.sqrt(sum));
    }
    return scales;
  }

  private static <T> T geometricMean(Arithmetic<T> field, T left, T right) {
    return field.sqrt(field.abs(field.multiply(left, right)));
  }
}
