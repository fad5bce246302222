package org.vwk.quadrature.internal.march;

import java.util.List;
import java.util.function.BinaryOperator;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.syntax.Scalar;

/**
 * Which ends of a gamma or beta law's support are nodes: one in Radau's rule, both in Lobatto's and
 * none in Gauss's. Let f be the product of z, if 0 is a node, and 1 − z, if 1 is. The density times
 * f is that of a law with shapes greater by 1, whose Gauss rule has the other nodes. Its weights
 * times E[f]/f are theirs.
 *
 * @param whole the law's shapes, and the number of all the nodes
 */
public record FixedEnds(Pearson whole, boolean atZero, boolean atOne) {
  /** The polynomial whose zeros are the other nodes. */
  public Pearson inner() {
    List<Scalar> shapes = whole.shapes();
    return new Pearson(
        Lists.tabulate(
            shapes.size(),
            i -> (i == 0 ? atZero : atOne) ? shapes.get(i).add(Scalar.ONE) : shapes.get(i)),
        whole.degree() - (atZero ? 1 : 0) - (atOne ? 1 : 0));
  }

  /** Those of 1 − Z, for a beta law. */
  public FixedEnds reflected() {
    return new FixedEnds(whole.reflected(), /* atZero= */ atOne, /* atOne= */ atZero);
  }

  /** From a zero of {@link #inner} and its Gauss weight to its weight in this rule. */
  public <T> BinaryOperator<T> innerWeight(Arithmetic<T> field) {
    if (!atZero && !atOne) {
      return (z, weight) -> weight;
    }
    T mean = meanOfFactor().in(field);
    return (z, weight) -> {
      T factor = atOne ? field.subtract(field.one(), z) : field.one();
      return field.divide(
          field.multiply(weight, mean), atZero ? field.multiply(z, factor) : factor);
    };
  }

  /**
   * With n other nodes, Radau's weight is n!/(a + 1)_n, for a beta law times (b)_n/(a + b)_n.
   * Lobatto's is E[1 − Z] times Radau's for beta(a, b + 1).
   */
  public <T> T weightAtZero(Arithmetic<T> field) {
    Pearson inner = inner();
    T a = whole.shapes().get(0).in(field);
    T b = isBeta() ? inner.shapes().get(1).in(field) : field.zero();
    T radau =
        NumberLists.product(
            field,
            inner.degree(),
            k -> {
              T ratio = field.divide(field.of(k + 1L), field.add(a, field.of(k + 1L)));
              T risen = field.add(b, field.of(k));
              return isBeta()
                  ? field.multiply(ratio, field.divide(risen, field.add(a, risen)))
                  : ratio;
            });
    return field.multiply(radau, new FixedEnds(whole, false, atOne).meanOfFactor().in(field));
  }

  /** E[f]: a, a/(a + b), b/(a + b), or ab/((a + b)(a + b + 1)). */
  private Scalar meanOfFactor() {
    List<Scalar> shapes = whole.shapes();
    Scalar sum = isBeta() ? shapes.get(0).add(shapes.get(1)) : Scalar.ONE;
    Scalar ofZero = atZero ? shapes.get(0).divide(sum) : Scalar.ONE;
    return atOne
        ? ofZero.multiply(shapes.get(1)).divide(atZero ? sum.add(Scalar.ONE) : sum)
        : ofZero;
  }

  private boolean isBeta() {
    return whole.shapes().size() == 2;
  }
}
