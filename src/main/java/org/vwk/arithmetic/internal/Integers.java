package org.vwk.arithmetic.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.vwk.arithmetic.Rational;

/** Integer operations that the JDK lacks, or does slowly. */
public final class Integers {
  private Integers() {}

  /** Of a value that is not negative. */
  public static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  /** The floor of the square root, by Newton steps that double the precision. */
  public static BigInteger sqrt(BigInteger value) {
    if (value.bitLength() <= 52) {
      return BigInteger.valueOf((long) Math.sqrt((double) value.longValue()));
    }
    int half = value.bitLength() / 4 - 1;
    BigInteger guess = sqrt(value.shiftRight(2 * half)).add(BigInteger.ONE).shiftLeft(half);
    BigInteger root = guess.add(value.divide(guess)).shiftRight(1);
    while (root.pow(2).compareTo(value) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    return root;
  }

  public static BigInteger commonDenominator(List<Rational> values) {
    BigInteger common = BigInteger.ONE;
    for (Rational value : values) {
      common = common.multiply(value.denominator().divide(Gcd.of(common, value.denominator())));
    }
    return common;
  }

  /** The integers value · denominator, for a common denominator of the values. */
  public static BigInteger[] numerators(List<Rational> values, BigInteger denominator) {
    return values.stream()
        .map(value -> value.numerator().multiply(denominator.divide(value.denominator())))
        .toArray(BigInteger[]::new);
  }

  /** Divides the entries by their greatest common divisor, and returns it (1 if all are zero). */
  public static BigInteger removeContent(BigInteger[] entries) {
    List<BigInteger> leading =
        Arrays.stream(entries).filter(entry -> entry.signum() != 0).limit(2).toList();
    // The content is nearly always most of the first entries' gcd, so one long division for each
    // entry serves both to find it and to remove it.
    BigInteger guess = leading.stream().reduce(BigInteger.ZERO, Gcd::of).max(BigInteger.ONE);
    if (guess.equals(BigInteger.ONE)) {
      return guess;
    }
    Divisor divisor =
        new Divisor(guess, Arrays.stream(entries).mapToInt(BigInteger::bitLength).max().orElse(0));
    BigInteger content = guess;
    BigInteger[] remainders = new BigInteger[entries.length];
    for (int i = 0; i < entries.length; i++) {
      Interruption.check();
      BigInteger[] division = divisor.divide(entries[i]);
      entries[i] = division[0];
      remainders[i] = division[1];
      content = Gcd.of(content, division[1]);
    }
    BigInteger excess = guess.divide(content);
    for (int i = 0; i < entries.length && !content.equals(guess); i++) {
      Interruption.check();
      entries[i] = entries[i].multiply(excess).add(remainders[i].divide(content));
    }
    return content;
  }
}
