package org.vwk.volterra;

import java.util.Collections;
import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.basis.Basis;
import org.vwk.law.Law;
import org.vwk.volterra.internal.TensorPower;

/**
 * The products Ψ<sub>α</sub> = ∏ ψ<sub>α_r</sub>(x<sub>r</sub>), which are orthonormal when the
 * variables are independent draws from their laws. Immutable.
 *
 * @param <T> the type of the numbers
 */
public final class TensorBasis<T> {
  private final List<Basis<T>> bases;
  private final MultiIndices indices;

  private TensorBasis(List<Basis<T>> bases, MultiIndices indices) {
    this.bases = bases;
    this.indices = indices;
  }

  public static <T> TensorBasis<T> of(Arithmetic<T> arithmetic, Law law, MultiIndices indices) {
    return of(arithmetic, Collections.nCopies(indices.memory(), law), indices);
  }

  /** With a law for each variable. */
  public static <T> TensorBasis<T> of(
      Arithmetic<T> arithmetic, List<Law> laws, MultiIndices indices) {
    return new TensorBasis<>(
        indices.perVariable(laws, (law, degree) -> Basis.of(arithmetic, law, degree)), indices);
  }

  /** The orthonormal basis of the first variable, and with one law that of every lag. */
  public Basis<T> basis() {
    return basis(0);
  }

  public Basis<T> basis(int variable) {
    return bases.get(variable);
  }

  public MultiIndices indices() {
    return indices;
  }

  /**
   * Every Ψ<sub>α</sub> at a value of each variable: a window that starts with the present sample.
   */
  public List<T> valuesAt(List<T> window) {
    if (window.size() != indices.memory()) {
      throw new RefusedException(
          "a window of memory " + indices.memory() + " cannot have " + window.size() + " samples");
    }
    List<List<T>> values = Lists.tabulate(window.size(), i -> basis(i).valuesAt(window.get(i)));
    return TensorPower.products(basis().arithmetic(), indices, values::get);
  }
}
