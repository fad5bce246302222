package org.vwk.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounding to nearest, ties to even, in one step from the exact value. */
final class Rounding {
  private static final int SMALLEST_EXPONENT = -1074;
  private static final int BEYOND_DOUBLES = 400;

  private Rounding() {}

  static double toDouble(BigInteger numerator, BigInteger denominator) {
    if (numerator.signum() == 0) {
      return 0;
    }
    BigInteger size = numerator.abs();
    if (size.bitLength() <= 53 && denominator.bitLength() <= 53) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    // The quotient has 55 or 56 bits, or else ends two bits below the last subnormal one.
    int unit = Math.max(size.bitLength() - denominator.bitLength() - 55, SMALLEST_EXPONENT - 2);
    BigInteger[] division =
        size.shiftLeft(Math.max(-unit, 0))
            .divideAndRemainder(denominator.shiftLeft(Math.max(unit, 0)));
    long bits = division[0].longValue() | division[1].signum();
    int dropped = Math.max(division[0].bitLength() - 53, 2);
    long half = 1L << (dropped - 1);
    long kept = (bits + half - 1 + ((bits >> dropped) & 1)) >> dropped;
    return numerator.signum() * Math.scalb((double) kept, unit + dropped);
  }

  static double toDouble(BigDecimal value) {
    long exponent = (long) value.precision() - value.scale();
    if (value.signum() != 0 && Math.abs(exponent) > BEYOND_DOUBLES) {
      return value.signum() * (exponent > 0 ? Double.POSITIVE_INFINITY : 0.0);
    }
    BigDecimal scaled = value.setScale(Math.max(value.scale(), 0));
    return toDouble(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()));
  }

  static BigDecimal toDecimal(BigInteger numerator, BigInteger denominator, int digits) {
    int bits = numerator.bitLength() - denominator.bitLength();
    int scale = digits + 3 - (int) (bits * Math.log10(2));
    BigInteger power = BigInteger.TEN.pow(Math.abs(scale));
    BigInteger[] division =
        scale < 0
            ? numerator.divideAndRemainder(denominator.multiply(power))
            : numerator.multiply(power).divideAndRemainder(denominator);
    // A last digit of 1 stands for any remainder, so that a near tie is not taken for a tie.
    BigInteger sticky = BigInteger.valueOf(division[1].signum());
    return toDecimal(
        new BigDecimal(division[0].multiply(BigInteger.TEN).add(sticky), scale + 1), digits);
  }

  /** Exactly that many significant digits, trailing zeros included; zero is plain 0. */
  static BigDecimal toDecimal(BigDecimal value, int digits) {
    if (digits < 1) {
      throw new RefusedException("digits must be at least 1, not " + digits);
    }
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal rounded = value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    return rounded.setScale(rounded.scale() + digits - rounded.precision());
  }

  /** The double in at most that many digits, and in no more than it takes to read it back. */
  static BigDecimal shortest(double value, int digits) {
    BigDecimal exact = new BigDecimal(value);
    int length = Math.min(15, digits);
    while (length < digits && toDouble(toDecimal(exact, length)) != value) {
      length++;
    }
    BigDecimal stripped = toDecimal(exact, length).stripTrailingZeros();
    boolean shortInteger =
        stripped.scale() < 0 && stripped.precision() - stripped.scale() <= length;
    return shortInteger ? stripped.setScale(0) : stripped;
  }
}
