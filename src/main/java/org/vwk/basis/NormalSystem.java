package org.vwk.basis;

import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.law.Law;

/**
 * Kunchenko's normal system H K = B, where H is the Hankel matrix of the moments and B<sub>i</sub>
 * = E[Y X<sup>i</sup>], with the triangular T that makes T H Tᵀ = I. Matrices are square lists of
 * rows. Immutable.
 *
 * @param <T> the type of the numbers
 */
public final class NormalSystem<T> {
  private final Basis<T> basis;
  private final Arithmetic<T> field;
  private final List<List<T>> transform;

  private NormalSystem(Basis<T> basis) {
    this.basis = basis;
    this.field = basis.arithmetic();
    this.transform = padded(basis.coefficients());
  }

  public static <T> NormalSystem<T> of(Arithmetic<T> arithmetic, Law law, int degree) {
    return new NormalSystem<>(Basis.of(arithmetic, law, degree));
  }

  /** H, with the moment m<sub>i+j</sub> in row i and column j. */
  public List<List<T>> hankel() {
    int size = transform.size();
    List<T> moments = basis.law().moments(field, 2 * basis.degree());
    return Lists.tabulate(size, i -> moments.subList(i, i + size));
  }

  /** T, whose row k holds the coefficients of ψ<sub>k</sub>. */
  public List<List<T>> transform() {
    return transform;
  }

  /** T⁻¹, which is the Cholesky factor of H. */
  public List<List<T>> inverseTransform() {
    return padded(basis.powers());
  }

  /** The matched coordinates a = T B of the projection of Y. */
  public List<T> matched(List<T> crossMoments) {
    if (crossMoments.size() != transform.size()) {
      throw new RefusedException(
          "B needs "
              + transform.size()
              + " entries at degree "
              + basis.degree()
              + ", not "
              + crossMoments.size());
    }
    return transform.stream().map(row -> field.dot(row, crossMoments)).toList();
  }

  /** The monomial coefficients K = Tᵀ T B, which solve H K = B. */
  public List<T> solve(List<T> crossMoments) {
    List<T> matched = matched(crossMoments);
    return Lists.tabulate(
        transform.size(), j -> field.dot(Lists.map(transform, row -> row.get(j)), matched));
  }

  private List<List<T>> padded(List<List<T>> triangle) {
    return Lists.map(triangle, row -> List.copyOf(NumberLists.padded(field, row, triangle.size())));
  }
}
