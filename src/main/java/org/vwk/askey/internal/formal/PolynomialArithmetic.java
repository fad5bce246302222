package org.vwk.askey.internal.formal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.CoefficientLists;

/**
 * Polynomials in one variable over any arithmetic. Short rational numbers stay exact beside their
 * rounded values, so that degrees and the ends of sums can be computed.
 *
 * @param products is told the number of products of coefficients, before they are taken
 */
public record PolynomialArithmetic<T>(Arithmetic<T> field, IntConsumer products)
    implements Arithmetic<PolynomialArithmetic.Element<T>> {
  private static final int LONGEST_EXACT = 2000;
  private static final int HIGHEST_DEGREE = 4000;

  /** At least one coefficient, by ascending power. */
  public record Element<T>(List<T> coefficients, @Nullable Rational exact) {}

  public Element<T> variable() {
    return new Element<>(List.of(field.zero(), field.one()), null);
  }

  public Element<T> constant(T value) {
    return new Element<>(List.of(value), null);
  }

  /** For what takes no polynomial. */
  public T number(Element<T> value) {
    if (value.coefficients().size() > 1) {
      throw new UndecidedException("cannot compute this: E[...] takes polynomials only");
    }
    return value.coefficients().get(0);
  }

  @Override
  public Element<T> of(Surd value) {
    return new Element<>(List.of(field.of(value)), value.asRational().orElse(null));
  }

  private @Nullable Rational exactly(
      Element<T> left, Element<T> right, BinaryOperator<Rational> join) {
    return asRational(left)
        .flatMap(mine -> asRational(right).map(theirs -> join.apply(mine, theirs)))
        .orElse(null);
  }

  @Override
  public Element<T> add(Element<T> left, Element<T> right) {
    if (left.coefficients().size() < right.coefficients().size()) {
      return add(right, left);
    }
    List<T> sum = new ArrayList<>(left.coefficients());
    for (int k = 0; k < right.coefficients().size(); k++) {
      sum.set(k, field.add(sum.get(k), right.coefficients().get(k)));
    }
    return new Element<>(sum, exactly(left, right, Rational::add));
  }

  @Override
  public Element<T> negate(Element<T> value) {
    return new Element<>(
        value.coefficients().stream().map(field::negate).toList(),
        value.exact() == null ? null : value.exact().negate());
  }

  @Override
  public Element<T> multiply(Element<T> left, Element<T> right) {
    return new Element<>(
        product(left.coefficients(), right.coefficients()),
        exactly(left, right, Rational::multiply));
  }

  private List<T> product(List<T> left, List<T> right) {
    if (left.size() + right.size() > HIGHEST_DEGREE + 2) {
      throw new UndecidedException("a polynomial passes the limit of degree " + HIGHEST_DEGREE);
    }
    products.accept(left.size() * right.size());
    return CoefficientLists.product(field, left, right);
  }

  @Override
  public Element<T> divide(Element<T> dividend, Element<T> divisor) {
    T below = number(divisor);
    Rational exact = exactly(dividend, divisor, Rational::divide);
    return new Element<>(
        dividend.coefficients().stream().map(c -> field.divide(c, below)).toList(), exact);
  }

  @Override
  public Element<T> sqrt(Element<T> value) {
    return constant(field.sqrt(number(value)));
  }

  @Override
  public Element<T> exp(Element<T> value) {
    return constant(field.exp(number(value)));
  }

  @Override
  public int signum(Element<T> value) {
    return value.exact() == null ? field.signum(number(value)) : value.exact().signum();
  }

  @Override
  public boolean isZero(Element<T> value) {
    return value.coefficients().size() == 1
        && (value.exact() == null ? field.isZero(number(value)) : value.exact().signum() == 0);
  }

  @Override
  public Optional<Rational> asRational(Element<T> value) {
    return Optional.ofNullable(value.exact())
        .filter(r -> r.numerator().bitLength() + r.denominator().bitLength() <= LONGEST_EXACT);
  }
}
