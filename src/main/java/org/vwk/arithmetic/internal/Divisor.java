package org.vwk.arithmetic.internal;

import java.math.BigInteger;

/**
 * Divides many long integers by one, with Barrett's reciprocal. The JDK multiplies several times as
 * fast as it divides. Not safe across threads.
 */
public final class Divisor {
  /** Below this length, of the divisor or of the quotient, the JDK's division is as quick. */
  private static final int LEAST_BITS = 512;

  private static final int GUARD_BITS = 32;

  private final BigInteger divisor;
  private final int longestDividend;

  /** The floor of 2^(longestDividend + 32) over the divisor, or zero until it is needed. */
  private BigInteger reciprocal = BigInteger.ZERO;

  /** For a positive divisor, and dividends of at most that many bits. */
  public Divisor(BigInteger divisor, int longestDividend) {
    this.divisor = divisor;
    this.longestDividend = longestDividend;
  }

  /**
   * A quotient q and the remainder dividend − q · divisor, which is smaller than the divisor, of
   * either sign, and so is zero just when the division is exact.
   */
  public BigInteger[] divide(BigInteger dividend) {
    int bits = divisor.bitLength();
    if (Math.min(bits, dividend.bitLength() - bits) < LEAST_BITS) {
      return dividend.divideAndRemainder(divisor);
    }
    if (reciprocal.signum() == 0) {
      reciprocal = BigInteger.ONE.shiftLeft(longestDividend + GUARD_BITS).divide(divisor);
    }
    int dropped = bits - GUARD_BITS;
    int spare = longestDividend - dividend.bitLength();
    BigInteger product = dividend.shiftRight(dropped).multiply(reciprocal.shiftRight(spare));
    // Rounded to nearest, since the estimate of an exact quotient may fall just below it.
    int excess = longestDividend + GUARD_BITS - spare - dropped;
    BigInteger quotient = product.shiftRight(excess - 1).add(BigInteger.ONE).shiftRight(1);
    return new BigInteger[] {quotient, dividend.subtract(quotient.multiply(divisor))};
  }
}
