package org.vwk.arithmetic.internal;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * Lehmer's greatest common divisor. The JDK's removes one bit a pass; this removes nearly 60.
 *
 * <p>A pass multiplies the pair by an integer matrix of determinant ±1, and no such matrix changes
 * the divisor. So the leading bits that choose it affect only the speed.
 */
public final class Gcd {
  private static final int LIMB_BITS = 60;
  private static final long LIMB = (1L << LIMB_BITS) - 1;
  private static final int HALF_BITS = LIMB_BITS / 2;
  private static final long HALF = (1L << HALF_BITS) - 1;

  private Gcd() {}

  public static BigInteger of(BigInteger first, BigInteger second) {
    BigInteger x = first;
    BigInteger y = second;
    while (x.bitLength() > LIMB_BITS || y.bitLength() > LIMB_BITS) {
      BigInteger larger = x.abs().max(y.abs());
      BigInteger smaller = x.abs().min(y.abs());
      if (smaller.signum() == 0) {
        return larger;
      }
      if (smaller.bitCount() == 1) {
        int twos = Math.min(larger.getLowestSetBit(), smaller.getLowestSetBit());
        return BigInteger.ONE.shiftLeft(twos);
      }
      // One division ensures progress where the leading bits can make none.
      x = smaller;
      y = larger.mod(smaller);
      if (x.bitLength() > LIMB_BITS && y.signum() != 0) {
        int length = x.bitLength() / LIMB_BITS + 1;
        long[] limbsOfX = toLimbs(x, length);
        long[] limbsOfY = toLimbs(y, length);
        reduce(limbsOfX, limbsOfY);
        x = fromLimbs(limbsOfX);
        y = fromLimbs(limbsOfY);
      }
    }
    return BigInteger.valueOf(of(Math.abs(x.longValue()), Math.abs(y.longValue())));
  }

  /** Stein's binary algorithm, for arguments that are not negative. */
  public static long of(long first, long second) {
    if (first == 0 || second == 0) {
      return first | second;
    }
    long odd = first >> Long.numberOfTrailingZeros(first);
    long other = second;
    while (other != 0) {
      other >>= Long.numberOfTrailingZeros(other);
      long difference = Math.abs(other - odd);
      odd = Math.min(odd, other);
      other = difference;
    }
    return odd << Long.numberOfTrailingZeros(first | second);
  }

  /** Shortens the pair in place, until one is much longer than the other, or both are short. */
  private static void reduce(long[] x, long[] y) {
    int length = x.length;
    int previousBits = Integer.MAX_VALUE;
    while (true) {
      while ((x[length - 1] | y[length - 1]) == 0) {
        length--;
      }
      int bits = LIMB_BITS * (length - 1) + Integers.bitLength(x[length - 1] | y[length - 1]);
      if (bits <= LIMB_BITS || bits >= previousBits) {
        return;
      }
      previousBits = bits;
      Interruption.check();
      int high = bits - LIMB_BITS;
      int low = high - LIMB_BITS;
      Steps.ofLeading(limbAt(x, high), limbAt(x, low), limbAt(y, high), limbAt(y, low))
          .apply(x, y, length);
    }
  }

  /**
   * Steps of Euclid's algorithm, as the map from (x, y) to (ax + by, cx + dy). The entries of a row
   * never have the same sign.
   */
  private record Steps(long a, long b, long c, long d) {
    /** Two rounds of {@link #ofLimbs}, from 120 leading bits. The entries stay below 2^61. */
    static Steps ofLeading(long highX, long lowX, long highY, long lowY) {
      Steps first = ofLimbs(highX, highY);
      long topX = first.a * highX + first.b * highY;
      long topY = first.c * highX + first.d * highY;
      int shift = LIMB_BITS - 1 - Math.max(Integers.bitLength(topX | topY), HALF_BITS);
      if (shift < 0) {
        return first;
      }
      long x = (topX << shift) + leadingOfSum(first.a, lowX, first.b, lowY, shift);
      long y = (topY << shift) + leadingOfSum(first.c, lowX, first.d, lowY, shift);
      Steps second = ofLimbs(x, y);
      return new Steps(
          second.a * first.a + second.b * first.c,
          second.a * first.b + second.b * first.d,
          second.c * first.a + second.d * first.c,
          second.c * first.b + second.d * first.d);
    }

    /** The steps whose remainders keep over 30 bits. Below 2^60, that holds entries under 2^30. */
    static Steps ofLimbs(long first, long second) {
      long x = first;
      long y = second;
      long a = 1;
      long b = 0;
      long c = 0;
      long d = 1;
      while (x > HALF && y > HALF) {
        long quotient = x / y;
        long remainder = x - quotient * y;
        long nextC = a - quotient * c;
        long nextD = b - quotient * d;
        x = y;
        y = remainder;
        a = c;
        b = d;
        c = nextC;
        d = nextD;
      }
      return new Steps(a, b, c, d);
    }

    /** About (ax + by)/2^(60 − shift), for limbs x and y, and factors under 2^30. */
    private static long leadingOfSum(long a, long x, long b, long y, int shift) {
      long sum = a * (x >> HALF_BITS) + b * (y >> HALF_BITS);
      return (sum + ((a * (x & HALF) + b * (y & HALF)) >> HALF_BITS)) >> (HALF_BITS - shift);
    }

    void apply(long[] x, long[] y, int length) {
      long carryX = 0;
      long carryY = 0;
      for (int i = 0; i < length; i++) {
        long limbX = x[i];
        long limbY = y[i];
        long sumX = carryX + (a * limbX & LIMB) + (b * limbY & LIMB);
        long sumY = carryY + (c * limbX & LIMB) + (d * limbY & LIMB);
        x[i] = sumX & LIMB;
        y[i] = sumY & LIMB;
        carryX = (sumX >> LIMB_BITS) + highLimb(a, limbX) + highLimb(b, limbY);
        carryY = (sumY >> LIMB_BITS) + highLimb(c, limbX) + highLimb(d, limbY);
      }
      takeAbsoluteValue(x, length, carryX);
      takeAbsoluteValue(y, length, carryY);
    }

    /** The floor of the product over 2^60. */
    private static long highLimb(long factor, long limb) {
      return Math.multiplyHigh(factor << 2, limb << 2);
    }
  }

  /** A last step too many leaves a negative number, whose carry is −1. */
  private static void takeAbsoluteValue(long[] limbs, int length, long carry) {
    long borrow = 0;
    for (int i = 0; carry != 0 && i < length; i++) {
      borrow -= limbs[i];
      limbs[i] = borrow & LIMB;
      borrow >>= LIMB_BITS;
    }
    if (carry != borrow) {
      throw new IllegalStateException("a step of the gcd made its numbers longer");
    }
  }

  /** The 60 bits from that position up, which is above −60 and at least 60 below the end. */
  private static long limbAt(long[] limbs, int position) {
    if (position < 0) {
      return limbs[0] << -position & LIMB;
    }
    int index = position / LIMB_BITS;
    int offset = position % LIMB_BITS;
    long upper = offset == 0 ? 0 : limbs[index + 1] << (LIMB_BITS - offset);
    return (limbs[index] >> offset | upper) & LIMB;
  }

  /** A limb starts at a byte or in the middle of one, so it lies within eight bytes. */
  private static long[] toLimbs(BigInteger value, int length) {
    byte[] given = value.toByteArray();
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (length + 1));
    bytes.put(bytes.capacity() - given.length, given);
    long[] limbs = new long[length];
    for (int i = 0; i < length; i++) {
      limbs[i] = bytes.getLong(offsetOf(i, bytes)) >> (i * LIMB_BITS % Byte.SIZE) & LIMB;
    }
    return limbs;
  }

  private static BigInteger fromLimbs(long[] limbs) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (limbs.length + 1));
    for (int i = 0; i < limbs.length; i++) {
      int shared = i * LIMB_BITS % Byte.SIZE;
      long below = shared == 0 ? 0 : limbs[i - 1] >> (LIMB_BITS - shared);
      bytes.putLong(offsetOf(i, bytes), limbs[i] << shared | below);
    }
    return new BigInteger(1, bytes.array());
  }

  private static int offsetOf(int limb, ByteBuffer bytes) {
    return bytes.capacity() - Long.BYTES - limb * LIMB_BITS / Byte.SIZE;
  }
}
