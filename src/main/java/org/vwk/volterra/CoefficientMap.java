package org.vwk.volterra;

import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.basis.Basis;
import org.vwk.law.Law;
import org.vwk.volterra.internal.TensorPower;

/**
 * The bijection between the monomial kernel h and the matched coordinates a of one Volterra
 * polynomial: Σ h<sub>β</sub> x<sup>β</sup> = Σ a<sub>α</sub> Ψ<sub>α</sub>. Immutable.
 *
 * @param <T> the type of the numbers
 */
public final class CoefficientMap<T> {
  private final Basis<T> basis;
  private final MultiIndices indices;
  private final TensorPower power;

  private CoefficientMap(Basis<T> basis, MultiIndices indices) {
    this.basis = basis;
    this.indices = indices;
    this.power = new TensorPower(indices);
  }

  public static <T> CoefficientMap<T> of(Arithmetic<T> arithmetic, Law law, MultiIndices indices) {
    return of(TensorBasis.of(arithmetic, law, indices));
  }

  public static <T> CoefficientMap<T> of(TensorBasis<T> tensor) {
    return new CoefficientMap<>(tensor.basis(), tensor.indices());
  }

  public List<T> toMonomial(List<T> matched) {
    return convert(basis.coefficients(), matched);
  }

  public List<T> toMatched(List<T> monomial) {
    return convert(basis.powers(), monomial);
  }

  /** Row k of the triangle gives the old polynomial k in the new basis. */
  List<T> convert(List<List<T>> triangle, List<T> coefficients) {
    indices.requireOneEach(coefficients);
    return power.transposeTimes(basis.arithmetic(), triangle, coefficients);
  }
}
