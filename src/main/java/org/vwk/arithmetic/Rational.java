package org.vwk.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Gcd;
import org.vwk.arithmetic.internal.Rounding;

/**
 * An exact fraction in lowest terms, with a positive denominator. Immutable.
 *
 * <p>A numerator or denominator of more than 2<sup>22</sup> bits (1.26 million digits) is refused
 * with {@link NoExactAnswerException}.
 */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  private static final int MAX_BITS = 1 << 22;

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    requireSize(Math.max(numerator.bitLength(), denominator.bitLength()));
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  public static Rational of(BigInteger integer) {
    return new Rational(integer, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new RefusedException("division by zero");
    }
    BigInteger common = Gcd.of(numerator, denominator);
    BigInteger signed = denominator.signum() < 0 ? common.negate() : common;
    return new Rational(quotient(numerator, signed), quotient(denominator, signed));
  }

  public static Rational of(BigDecimal decimal) {
    if (decimal.signum() == 0) {
      return ZERO;
    }
    requireSize(3 * Math.abs((long) decimal.scale()));
    BigInteger power = BigInteger.TEN.pow(Math.abs(decimal.scale()));
    return decimal.scale() > 0
        ? of(decimal.unscaledValue(), power)
        : of(decimal.unscaledValue().multiply(power));
  }

  /** The double's own value: for 0.1 that is 3602879701896397/2<sup>55</sup>, and not 1/10. */
  public static Rational ofDouble(double value) {
    if (!Double.isFinite(value)) {
      throw new RefusedException(value + " is not a finite number");
    }
    return Enclosure.ofDouble(value).rational(0);
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  public Rational add(Rational other) {
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    if (isInteger() && other.isInteger()) {
      return of(numerator.add(other.numerator));
    }
    // Henrici's order of work: only the denominators' common part can cancel.
    BigInteger common = Gcd.of(denominator, other.denominator);
    BigInteger mine = quotient(denominator, common);
    BigInteger theirs = quotient(other.denominator, common);
    BigInteger sum = numerator.multiply(theirs).add(other.numerator.multiply(mine));
    BigInteger cancelled = Gcd.of(sum, common);
    return new Rational(
        quotient(sum, cancelled), mine.multiply(quotient(other.denominator, cancelled)));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    if (isInteger() && other.isInteger()) {
      return of(numerator.multiply(other.numerator));
    }
    BigInteger first = Gcd.of(numerator, other.denominator);
    BigInteger second = Gcd.of(other.numerator, denominator);
    return new Rational(
        quotient(numerator, first).multiply(quotient(other.numerator, second)),
        quotient(denominator, second).multiply(quotient(other.denominator, first)));
  }

  public Rational divide(Rational other) {
    return multiply(other.reciprocal());
  }

  public Rational reciprocal() {
    if (signum() == 0) {
      throw new RefusedException("division by zero");
    }
    return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational pow(int exponent) {
    long times = Math.abs((long) exponent);
    requireSize(times * (Math.max(numerator.abs().bitLength(), denominator.bitLength()) - 1));
    Rational base = exponent < 0 ? reciprocal() : this;
    // Only 0 and ±1 get here with a huge exponent, and then only its parity matters.
    int reduced = (int) (times > MAX_BITS ? 2 + times % 2 : times);
    return new Rational(base.numerator.pow(reduced), base.denominator.pow(reduced));
  }

  /** The greatest integer that is not larger. */
  public BigInteger floor() {
    return numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  /** The nearest double, ties to even; infinite on overflow. */
  public double toDouble() {
    return Rounding.toDouble(numerator, denominator);
  }

  /** The nearest decimal of that many significant digits, ties to even. */
  public BigDecimal toDecimal(int digits) {
    return Rounding.toDecimal(numerator, denominator, digits);
  }

  private static BigInteger quotient(BigInteger value, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE) ? value : value.divide(divisor);
  }

  private static void requireSize(long bits) {
    if (bits > MAX_BITS) {
      throw new NoExactAnswerException("a number would pass the limit of 1.26 million digits");
    }
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
