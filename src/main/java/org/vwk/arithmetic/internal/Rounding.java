package org.vwk.arithmetic.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vwk.arithmetic.RefusedException;

/** Rounding to nearest, ties to even, in one step from the exact value. */
public final class Rounding {
  public static final double MAX_DECIMAL_EXPONENT = 3e8;

  private static final double LOG_OF_TWO = 0.3010299956639812;
  private static final int SMALLEST_EXPONENT = -1074;
  private static final int BEYOND_DOUBLES = 400;

  private Rounding() {}

  public static double toDouble(BigInteger numerator, BigInteger denominator) {
    if (numerator.signum() == 0) {
      return 0;
    }
    BigInteger size = numerator.abs();
    if (size.bitLength() <= 53 && denominator.bitLength() <= 53) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    // The quotient has 55 or 56 bits, and its last stands for any remainder.
    int unit = size.bitLength() - denominator.bitLength() - 55;
    BigInteger[] division =
        size.shiftLeft(Math.max(-unit, 0))
            .divideAndRemainder(denominator.shiftLeft(Math.max(unit, 0)));
    BigInteger sticky = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
    return numerator.signum() * toDouble(sticky, unit);
  }

  public static double toDouble(BigDecimal value) {
    long exponent = (long) value.precision() - value.scale();
    if (value.signum() != 0 && Math.abs(exponent) > BEYOND_DOUBLES) {
      return value.signum() * (exponent > 0 ? Double.POSITIVE_INFINITY : 0.0);
    }
    BigDecimal scaled = value.setScale(Math.max(value.scale(), 0));
    return toDouble(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()));
  }

  public static BigDecimal toDecimal(BigInteger numerator, BigInteger denominator, int digits) {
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
  public static BigDecimal toDecimal(BigDecimal value, int digits) {
    requireDigits(digits);
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal rounded = value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    return rounded.setScale(rounded.scale() + digits - rounded.precision());
  }

  public static int requireDigits(int digits) {
    if (digits < 1) {
      throw new RefusedException("digits must be at least 1, not " + digits);
    }
    return digits;
  }

  /** The double in at most that many digits, and in no more than it takes to read it back. */
  public static BigDecimal shortest(double value, int digits) {
    // Java 17's own text for a double is not always the shortest.
    BigDecimal shortest = new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
    BigDecimal stripped =
        shortest.precision() <= digits
            ? shortest
            : toDecimal(new BigDecimal(value), digits).stripTrailingZeros();
    int length = Math.min(Math.max(15, shortest.precision()), digits);
    boolean shortInteger =
        stripped.scale() < 0 && stripped.precision() - stripped.scale() <= length;
    return shortInteger ? stripped.setScale(0) : stripped;
  }

  /** The double that all the numbers inside round to, if there is one. */
  public static OptionalDouble toDouble(Enclosure value) {
    double below = toDouble(value.end(-1), value.exponent());
    return below == toDouble(value.end(1), value.exponent())
            && (value.hasSign() || value.isExactZero())
        ? OptionalDouble.of(below)
        : OptionalDouble.empty();
  }

  /** The decimal of that many digits that all the numbers inside round to, if there is one. */
  public static Optional<BigDecimal> toDecimal(Enclosure value, int digits) {
    if (!value.hasSign()) {
      return value.isExactZero() ? Optional.of(BigDecimal.ZERO) : Optional.empty();
    }
    Enclosures field = Enclosures.rigorous(Math.max(value.midpoint().bitLength(), 4 * digits) + 32);
    Enclosure size = field.abs(value);
    // Biased low, so that the lower end has at least that many digits before the point.
    long unit = size.lowerBits();
    double log = Math.log10(size.point(-1).toDouble(unit)) + (double) unit * LOG_OF_TWO - 1e-5;
    if (Math.abs(log) > MAX_DECIMAL_EXPONENT) {
      throw tooLarge();
    }
    int scale = digits - 1 - (int) Math.floor(log);
    Enclosure scaled = field.timesPowerOfTen(size, scale);
    BigInteger limit = PowersOfFive.exactly(digits).shiftLeft(digits);
    if (log - Math.floor(log) > 0.999
        && scaled.point(-1).compareMidpoint(Enclosure.of(limit)) >= 0) {
      scaled = field.timesPowerOfTen(size, --scale);
    }
    BigInteger whole = nearest(scaled.end(-1), scaled.exponent());
    if (!whole.equals(nearest(scaled.end(1), scaled.exponent()))) {
      return Optional.empty();
    }
    BigDecimal rounded =
        whole.equals(limit)
            ? new BigDecimal(whole.divide(BigInteger.TEN), scale - 1)
            : new BigDecimal(whole, scale);
    return Optional.of(value.midpoint().signum() < 0 ? rounded.negate() : rounded);
  }

  /** The refusal of a number that is too large or too small for any backend. */
  public static RefusedException tooLarge() {
    return new RefusedException("a number's size passes the limit of 1e±300000000");
  }

  private static double toDouble(BigInteger integer, long exponent) {
    int length = integer.bitLength();
    long last = Math.max(exponent + length - 53, SMALLEST_EXPONENT);
    double size =
        (double) nearest(integer.abs(), Math.max(exponent - last, -length - 2L)).longValue();
    return integer.signum() * Math.scalb(size, (int) Math.min(last, 5000));
  }

  /** The integer nearest to size · 2^exponent, for a size that is not negative. */
  private static BigInteger nearest(BigInteger size, long exponent) {
    int dropped = Math.toIntExact(-exponent);
    BigInteger floor = size.shiftRight(dropped);
    boolean up =
        dropped > 0
            && size.testBit(dropped - 1)
            && (floor.testBit(0) || size.getLowestSetBit() < dropped - 1);
    return up ? floor.add(BigInteger.ONE) : floor;
  }
}
