package org.vwk.law.internal.named;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vwk.syntax.Scalar;

/** What a classical weight has beyond its law. Each function takes the weight's arguments. */
public record Textbook(
    Function<List<Scalar>, Scalar> mass,
    @Nullable BiFunction<List<Scalar>, Integer, Scalar> leadingRatio,
    @Nullable Term term,
    IntUnaryOperator node) {
  /** Term k of the polynomial of degree n. */
  public interface Term {
    Scalar of(List<Scalar> arguments, Scalar n, Scalar k);
  }

  /** The integral of the weight function. */
  static Textbook ofMass(Function<List<Scalar>, Scalar> mass) {
    return new Textbook(mass, null, null, j -> 0);
  }

  /** The leading coefficient of degree k + 1 over that of k, where it is not the shape's own. */
  Textbook leading(BiFunction<List<Scalar>, Integer, Scalar> ratio) {
    return new Textbook(mass, ratio, term, node);
  }

  /**
   * The polynomials for any arguments: term k multiplies the product of x − node(j) for j below k.
   */
  Textbook sum(IntUnaryOperator nodes, Term terms) {
    return new Textbook(mass, leadingRatio, terms, nodes);
  }
}
