package org.vwk.identify.internal.design;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.identify.Design;
import org.vwk.law.Law;
import org.vwk.volterra.internal.TensorPower;

/** The products of the inputs' polynomials, one for each term. */
public record TermBasis<T>(
    Arithmetic<T> field, VolterraTerms terms, List<InputPolynomials<T>> byInput) {
  /** Matched to a law for each input. */
  public static <T> TermBasis<T> of(Arithmetic<T> field, VolterraTerms terms, List<Law> laws) {
    return new TermBasis<>(
        field,
        terms,
        Lists.tabulate(
            laws.size(), i -> InputPolynomials.of(field, laws.get(i), terms.highestPower(i))));
  }

  /**
   * Whether the monic polynomials of all the laws have rational coefficients. It refuses symbols.
   */
  public static boolean isRational(VolterraTerms terms, List<Law> laws) {
    return IntStream.range(0, laws.size())
        .allMatch(i -> InputPolynomials.areRational(laws.get(i), terms.highestPower(i)));
  }

  /** That of the design, given that this is the matched one. */
  public TermBasis<T> as(Design design) {
    return new TermBasis<>(field, terms, byInput.stream().map(own -> own.as(design)).toList());
  }

  /** The mean square of each term under the laws. */
  public List<T> norms() {
    return products(UnaryOperator.identity());
  }

  /** The roots of the norms. */
  public List<T> lengths() {
    return products(field::sqrt);
  }

  private List<T> products(UnaryOperator<T> ofNorm) {
    List<List<T>> factors =
        byInput.stream().map(own -> own.norms().stream().map(ofNorm).toList()).toList();
    return TensorPower.products(field, terms.indices(), terms.perVariable(factors)::get);
  }

  /** For each input, the triangle that takes its polynomials to powers. */
  public List<List<List<T>>> inPowers() {
    return byInput.stream().map(InputPolynomials::inPowers).toList();
  }

  /** For each input, the triangle that takes its polynomials to the other's. */
  public List<List<List<T>>> in(TermBasis<T> other) {
    return Lists.tabulate(byInput.size(), i -> byInput.get(i).in(other.byInput.get(i)));
  }
}
