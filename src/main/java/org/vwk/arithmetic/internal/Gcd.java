package org.vwk.arithmetic.internal;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** Lehmer's greatest common divisor. The JDK's removes one bit a pass; this removes about 30. */
public final class Gcd {
  private static final long WORD = 0xffffffffL;
  private static final int LEADING_BITS = 62;

  private Gcd() {}

  public static BigInteger of(BigInteger first, BigInteger second) {
    BigInteger larger = first.abs().max(second.abs());
    BigInteger smaller = first.abs().min(second.abs());
    while (smaller.bitLength() > LEADING_BITS) {
      BigInteger remainder = larger.mod(smaller);
      if (remainder.signum() == 0) {
        return smaller;
      }
      int words = (smaller.bitLength() + 31) / 32;
      int[] x = toWords(smaller, words);
      int[] y = toWords(remainder, words);
      reduce(x, y);
      larger = fromWords(x);
      smaller = fromWords(y);
    }
    if (smaller.signum() == 0) {
      return larger;
    }
    BigInteger rest = larger.bitLength() > LEADING_BITS ? larger.mod(smaller) : larger;
    return BigInteger.valueOf(of(smaller.longValue(), rest.longValue()));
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

  /** Takes Euclid's steps on x ≥ y in place, for as long as the leading bits determine them. */
  private static void reduce(int[] x, int[] y) {
    int length = x.length;
    while (true) {
      while (x[length - 1] == 0) {
        length--;
      }
      if (length < 3) {
        return;
      }
      Interruption.check();
      int shift = Integer.numberOfLeadingZeros(x[length - 1]);
      long[] steps = euclidSteps(leading(x, length, shift), leading(y, length, shift));
      if (steps[1] == 0) {
        return;
      }
      long carryX = 0;
      long carryY = 0;
      for (int i = 0; i < length; i++) {
        long wordX = x[i] & WORD;
        long wordY = y[i] & WORD;
        carryX += steps[0] * wordX + steps[1] * wordY;
        carryY += steps[2] * wordX + steps[3] * wordY;
        x[i] = (int) carryX;
        y[i] = (int) carryY;
        carryX >>= 32;
        carryY >>= 32;
      }
    }
  }

  /** The 2×2 matrix of the steps on which both ends of the leading bits' range agree. */
  private static long[] euclidSteps(long leadingX, long leadingY) {
    long x = leadingX;
    long y = leadingY;
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (y + c > 0 && y + d > 0) {
      long quotient = (x + a) / (y + c);
      if (quotient != (x + b) / (y + d) || quotient > Integer.MAX_VALUE) {
        break;
      }
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      if (Math.max(Math.abs(nextC), Math.abs(nextD)) > Integer.MAX_VALUE) {
        break;
      }
      long nextY = x - quotient * y;
      a = c;
      b = d;
      c = nextC;
      d = nextD;
      x = y;
      y = nextY;
    }
    return new long[] {a, b, c, d};
  }

  private static long leading(int[] words, int length, int shift) {
    long top = ((words[length - 1] & WORD) << 32) | (words[length - 2] & WORD);
    return ((top << shift) | ((words[length - 3] & WORD) >>> (32 - shift))) >>> (64 - LEADING_BITS);
  }

  private static int[] toWords(BigInteger value, int length) {
    byte[] bytes = value.toByteArray();
    int[] words = new int[length];
    for (int i = 0; i < Math.min(bytes.length, 4 * length); i++) {
      words[i / 4] |= (bytes[bytes.length - 1 - i] & 0xff) << (8 * (i % 4));
    }
    return words;
  }

  private static BigInteger fromWords(int[] words) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * words.length);
    for (int i = words.length - 1; i >= 0; i--) {
      bytes.putInt(words[i]);
    }
    return new BigInteger(1, bytes.array());
  }
}
