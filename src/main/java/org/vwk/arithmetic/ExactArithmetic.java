package org.vwk.arithmetic;

import java.util.Optional;
import org.vwk.arithmetic.internal.ExactBudget;

/** Rationals, and sums of their square roots. */
class ExactArithmetic implements Arithmetic<Surd> {
  static final class Budgeted extends ExactArithmetic implements ExactBudget {}

  @Override
  public Surd of(Surd value) {
    return value;
  }

  @Override
  public Surd add(Surd left, Surd right) {
    return left.add(right);
  }

  @Override
  public Surd negate(Surd value) {
    return value.negate();
  }

  @Override
  public Surd multiply(Surd left, Surd right) {
    return left.multiply(right);
  }

  @Override
  public Surd divide(Surd dividend, Surd divisor) {
    return dividend.divide(divisor);
  }

  @Override
  public Surd sqrt(Surd value) {
    return value.sqrt();
  }

  @Override
  public Surd exp(Surd value) {
    if (!value.isZero()) {
      throw new NoExactAnswerException("the exponential function gives transcendental numbers");
    }
    return Surd.ONE;
  }

  @Override
  public Surd pow(Surd base, int exponent) {
    return base.asRational()
        .map(rational -> Surd.of(rational.pow(exponent)))
        .orElseGet(() -> Arithmetic.super.pow(base, exponent));
  }

  @Override
  public int signum(Surd value) {
    return value.signum();
  }

  @Override
  public boolean isZero(Surd value) {
    return value.isZero();
  }

  @Override
  public Optional<Rational> asRational(Surd value) {
    return value.asRational();
  }
}
