package org.vwk.quadrature.internal.march;

import java.math.BigInteger;
import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Integers;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.arithmetic.internal.special.Functions;
import org.vwk.syntax.Scalar;

/**
 * The orthogonal polynomial of one degree, at least 2, of a law whose density solves Pearson's
 * equation (σρ)′ = τρ.
 *
 * @param shapes none for normal(0, 1), a for gamma(a, 1), and a and b for beta(a, b)
 */
public record Pearson(List<Scalar> shapes, int degree) {
  private static final double LEAST_LOG_SHAPE = -100;
  private static final double MOST_LOG_SHAPE = 12;

  /** Whether the shapes are from 1e-100 to 1e12, where pairs of doubles can follow the zeros. */
  public boolean isWithinReach() {
    WideArithmetic wide = WideArithmetic.COMPENSATED;
    return shapes.stream()
        .mapToDouble(shape -> wide.log10(shape.in(wide)))
        .allMatch(log -> log > LEAST_LOG_SHAPE - 1e-9 && log < MOST_LOG_SHAPE + 1e-9);
  }

  public boolean isSymmetricBeta() {
    return shapes.size() == 2 && shapes.get(0).equals(shapes.get(1));
  }

  /** That of 1 − X, for a beta law. */
  public Pearson reflected() {
    return new Pearson(List.of(shapes.get(1), shapes.get(0)), degree);
  }

  <T> Equation<T> in(Arithmetic<T> field) {
    return in(field, Scalar.ONE);
  }

  /** The equation, multiplied through by a positive number. */
  <T> Equation<T> in(Arithmetic<T> field, Scalar multiple) {
    boolean beta = shapes.size() == 2;
    Scalar sum = beta ? shapes.get(0).add(shapes.get(1)) : Scalar.ONE;
    Scalar rate = beta ? sum.add(Scalar.of(degree - 1L)) : sum;
    T one = multiple.in(field);
    return new Equation<>(
        field,
        shapes.isEmpty() ? one : field.zero(),
        shapes.isEmpty() ? field.zero() : one,
        beta ? field.negate(one) : field.zero(),
        shapes.isEmpty() ? field.zero() : shapes.get(0).multiply(multiple).in(field),
        sum.multiply(multiple).negate().in(field),
        rate.multiply(multiple).multiply(Scalar.of(degree)).in(field));
  }

  /** Times this the equation's coefficients are short whole numbers, if the shapes allow it. */
  Rational denominator() {
    BigInteger common =
        Integers.commonDenominator(shapes.stream().flatMap(s -> s.asRational().stream()).toList());
    return common.bitLength() <= Long.SIZE ? Rational.of(common) : Rational.ONE;
  }

  /** How far a point is from the nearest zero of σ, where the equation is singular. */
  double room(double x) {
    return shapes.isEmpty()
        ? Double.POSITIVE_INFINITY
        : shapes.size() == 1 ? x : Math.min(x, 1 - x);
  }

  /**
   * The C in the weight C/(σ y′²), for y as {@link Anchor} scales it: n!, n! (a)_n, or n! (a)_n
   * (b)_n/(a + b)_(n−1).
   */
  Enclosure weightConstant(Enclosures field) {
    Enclosure product = rising(field, Scalar.ONE, degree);
    for (Scalar shape : shapes) {
      product = field.multiply(product, rising(field, shape, degree));
    }
    return shapes.size() < 2
        ? product
        : field.divide(product, rising(field, shapes.get(0).add(shapes.get(1)), degree - 1));
  }

  /** The rising factorial; a long one by Stirling's series. */
  static Enclosure rising(Enclosures field, Scalar first, int factors) {
    Enclosures finer = field.finer(64);
    Enclosure start = first.in(finer);
    if (factors > 16 * field.bits()) {
      Enclosure end = finer.add(start, finer.of(factors));
      return field.exp(
          finer.subtract(Functions.logGamma(finer, end), Functions.logGamma(finer, start)));
    }
    return NumberLists.product(finer, factors, k -> finer.add(start, finer.of(k)));
  }
}
