package org.vwk.arithmetic.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.vwk.arithmetic.Rational;

/**
 * A binary ball: the interval (midpoint ± radius) · 2^exponent. The radius is 0, for an exact
 * number, or at least 1, so that arithmetic on radii loses nothing to underflow.
 */
public record Enclosure(BigInteger midpoint, double radius, long exponent) {
  public static final Enclosure ZERO = of(BigInteger.ZERO);
  public static final Enclosure ONE = of(BigInteger.ONE);

  /** Stands for log₂ 0; far enough from the limits of a long to be added to. */
  public static final long NO_BITS = Long.MIN_VALUE / 8;

  /** Covers the roundings of the few operations in doubles that give a radius. */
  static final double SLACK = 1 + 0x1p-40;

  /** Exactly, however long it is. */
  public static Enclosure of(BigInteger integer) {
    return new Enclosure(integer, 0, 0);
  }

  /** Exactly. */
  public static Enclosure ofDouble(double value) {
    if (!Double.isFinite(value)) {
      throw new ImpreciseException("a number left the range of doubles");
    }
    int unit = Math.getExponent(value) - 52;
    long whole = (long) Math.scalb(value, -unit);
    int zeros = Long.numberOfTrailingZeros(whole);
    return whole == 0 ? ZERO : new Enclosure(BigInteger.valueOf(whole >> zeros), 0, unit + zeros);
  }

  public static Enclosure powerOfTwo(long exponent) {
    return new Enclosure(BigInteger.ONE, 0, exponent);
  }

  /** The interval ±2^exponent. */
  public static Enclosure error(long exponent) {
    return exponent <= NO_BITS / 4 ? ZERO : new Enclosure(BigInteger.ZERO, 1, exponent);
  }

  public boolean isExactZero() {
    return radius == 0 && midpoint.signum() == 0;
  }

  /** Not by {@code equals}: a record's first comparison adds 25 ms to a command's start. */
  boolean isExactOne() {
    return radius == 0 && exponent == 0 && midpoint.equals(BigInteger.ONE);
  }

  /** Whether zero lies outside, by a margin: the radius is at most half the midpoint. */
  public boolean hasSign() {
    return midpoint.signum() != 0 && accurateBits() >= 1;
  }

  /** No number inside exceeds 2 to this power in size. */
  public long upperBits() {
    return isExactZero() ? NO_BITS : Math.max(exponent + midpoint.bitLength(), radiusBits()) + 1;
  }

  /** Given {@link #hasSign}, no number inside is below 2 to this power in size. */
  public long lowerBits() {
    return exponent + midpoint.bitLength() - 2;
  }

  /** The radius is at most 2 to this power. */
  public long radiusBits() {
    return radius == 0 ? NO_BITS : exponent + Math.getExponent(radius) + 1;
  }

  /** The radius is at most the midpoint's size over 2 to this power. */
  public long accurateBits() {
    return exponent + midpoint.bitLength() - 1 - radiusBits();
  }

  public Enclosure negate() {
    return new Enclosure(midpoint.negate(), radius, exponent);
  }

  public Enclosure timesPowerOfTwo(long power) {
    return new Enclosure(midpoint, radius, exponent + power);
  }

  /** The interval less its midpoint. */
  public Enclosure spread() {
    return new Enclosure(BigInteger.ZERO, radius, exponent);
  }

  /** The interval ±m, for an m that no number inside exceeds in size: a term as an error. */
  public Enclosure plusOrMinus() {
    if (isExactZero()) {
      return ZERO;
    }
    int unit = Math.max(midpoint.bitLength(), Math.getExponent(radius)) - 28;
    double size = size(midpoint, 1, -unit) + scaled(radius, -unit);
    return new Enclosure(BigInteger.ZERO, SLACK * size + 1, exponent + unit);
  }

  /** The lower end for −1 and the upper for 1, in units of 2^exponent. */
  public BigInteger end(int side) {
    double reach = side * Math.ceil(radius);
    return midpoint.add(
        radius < 0x1p62 ? BigInteger.valueOf((long) reach) : new BigDecimal(reach).toBigInteger());
  }

  /** The lower end for −1, the midpoint for 0 and the upper end for 1, as an exact ball. */
  public Enclosure point(int side) {
    return radius == 0 ? this : new Enclosure(end(side), 0, exponent);
  }

  /** The lower end for −1, the midpoint for 0 and the upper end for 1. */
  public Rational rational(int side) {
    BigInteger end = end(side);
    if (end.signum() == 0) {
      return Rational.ZERO;
    }
    int power = Math.toIntExact(exponent);
    return power >= 0
        ? Rational.of(end.shiftLeft(power))
        : Rational.of(end, BigInteger.ONE.shiftLeft(-power));
  }

  /** The exact order of the two midpoints. */
  public int compareMidpoint(Enclosure other) {
    int sign = midpoint.signum();
    if (sign != other.midpoint.signum() || sign == 0) {
      return Integer.compare(sign, other.midpoint.signum());
    }
    long longer = lowerBits() - other.lowerBits();
    if (Math.abs(longer) > 1) {
      return sign * Long.signum(longer);
    }
    int gap = (int) (exponent - other.exponent);
    return midpoint
        .shiftLeft(Math.max(gap, 0))
        .compareTo(other.midpoint.shiftLeft(Math.max(-gap, 0)));
  }

  /** The midpoint over 2^unit, roughly. */
  public double toDouble(long unit) {
    return midpoint.signum() * size(midpoint, 1, exponent - unit);
  }

  /** log₂ of the midpoint's size, roughly. */
  public double log2() {
    int length = midpoint.bitLength();
    return exponent + length + StrictMath.log(size(midpoint, 1, -length)) / StrictMath.log(2);
  }

  /** |integer| · factor · 2^power, to a few units of a double's last place. */
  static double size(BigInteger integer, double factor, long power) {
    if (factor == 0) {
      return 0;
    }
    int low = Math.max(integer.bitLength() - 62, 0);
    return scaled(Math.abs((double) integer.shiftRight(low).longValue()) * factor, low + power);
  }

  /** {@link Math#scalb}, which is slow, for any power. */
  static double scaled(double value, long power) {
    return Math.abs(power) < 1000
        ? value * Double.longBitsToDouble((power + 1023) << 52)
        : Math.scalb(value, (int) Math.max(Math.min(power, 5000), -5000));
  }
}
