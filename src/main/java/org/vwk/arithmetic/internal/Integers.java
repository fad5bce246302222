package org.vwk.arithmetic.internal;

import java.math.BigInteger;
import java.util.List;
import org.vwk.arithmetic.Rational;

/** Integer operations that the JDK lacks, or does slowly. */
public final class Integers {
  private Integers() {}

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
    BigInteger content = BigInteger.ZERO;
    for (int i = 0; i < entries.length; i++) {
      Interruption.check();
      if (entries[i].signum() == 0) {
        continue;
      }
      if (content.signum() == 0) {
        content = entries[i].abs();
      }
      // The content so far nearly always divides the next entry, so one division serves twice.
      BigInteger[] division = entries[i].divideAndRemainder(content);
      if (division[1].signum() == 0) {
        entries[i] = division[0];
        continue;
      }
      BigInteger smaller = Gcd.of(content, division[1]);
      BigInteger excess = content.divide(smaller);
      for (int j = 0; j < i; j++) {
        entries[j] = entries[j].multiply(excess);
      }
      entries[i] = division[0].multiply(excess).add(division[1].divide(smaller));
      content = smaller;
    }
    return content.max(BigInteger.ONE);
  }
}
