package org.vwk.arithmetic.internal;

import java.util.List;
import org.vwk.arithmetic.Arithmetic;

/** Polynomials in one variable, as their coefficients from the constant up. */
public final class CoefficientLists {
  private CoefficientLists() {}

  /** By Horner's rule. */
  public static <T> T valueAt(Arithmetic<T> field, List<T> coefficients, T x) {
    Interruption.check();
    T sum = field.zero();
    for (int j = coefficients.size() - 1; j >= 0; j--) {
      sum = field.add(field.multiply(sum, x), coefficients.get(j));
    }
    return sum;
  }

  public static <T> List<T> derivative(Arithmetic<T> field, List<T> coefficients) {
    return Lists.tabulate(
        coefficients.size() - 1, j -> field.multiply(field.of(j + 1L), coefficients.get(j + 1)));
  }

  /** A list that may be changed. */
  public static <T> List<T> product(Arithmetic<T> field, List<T> left, List<T> right) {
    List<T> product = NumberLists.zeros(field, Math.max(left.size() + right.size() - 1, 0));
    for (int i = 0; i < left.size(); i++) {
      Interruption.check();
      NumberLists.addMultiple(field, product.subList(i, i + right.size()), left.get(i), right);
    }
    return product;
  }
}
