package org.vwk.arithmetic.internal.special;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Elementary;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.NumberLists;

/**
 * Γ, Euler's constant and ζ, from Euler and Maclaurin's sum. In all three the function summed has
 * derivatives of alternating sign, so the remainder is at most the first term that is left out.
 */
final class Stirling {
  private static final int GUARD_BITS = 40;
  private static final Enclosure HALF = Enclosure.powerOfTwo(-1);

  /** The tangent numbers 1, 2, 16, 272, …, as far as they have been needed. */
  private static volatile List<BigInteger> tangents = List.of();

  private Stirling() {}

  static Enclosure gamma(Enclosures field, Enclosure x) {
    Enclosures finer = field.finer(GUARD_BITS);
    if (field.signum(x) > 0) {
      boolean whole = x.radius() == 0 && x.exponent() + x.midpoint().getLowestSetBit() >= 0;
      if (whole && x.toDouble(0) <= FactorialTable.COUNT && field.bits() < FactorialTable.BITS) {
        return field.round(FactorialTable.TABLE.get((int) x.toDouble(0) - 1));
      }
      return field.exp(logGamma(finer, x));
    }
    Enclosure pi = Elementary.pi(finer.finer(GUARD_BITS));
    Enclosure sine = Elementary.sin(finer, finer.multiply(pi, x), 0);
    return field.divide(pi, finer.multiply(sine, gamma(finer, finer.subtract(Enclosure.ONE, x))));
  }

  /** For floating point, where each mass of a lattice law asks for several. Made on first use. */
  private static final class FactorialTable {
    static final int COUNT = 5001;
    static final int BITS = 200;
    static final List<Enclosure> TABLE =
        NumberLists.runningProducts(
            Enclosures.rigorous(BITS + GUARD_BITS),
            COUNT - 1,
            k -> Enclosure.of(BigInteger.valueOf(k + 1)));
  }

  /** log Γ(z) = (z − ½) log z − z + ½ log 2π + Σ B_2k/(2k (2k − 1) z^(2k−1)), at z = x + shift. */
  static Enclosure logGamma(Enclosures field, Enclosure x) {
    if (field.signum(x) <= 0) {
      throw new RefusedException("the logarithm of gamma needs a positive number");
    }
    Enclosures finer = field.finer(GUARD_BITS);
    int shift = (int) Math.max(start(finer) - x.toDouble(0), 0);
    Enclosure rising = NumberLists.product(finer, shift, k -> finer.add(x, finer.of(k)));
    Enclosure z = finer.add(x, finer.of(shift));
    Enclosure inverseSquare = finer.pow(z, -2);
    Enclosure series =
        bernoulliSum(
            finer,
            finer.divide(HALF, z),
            k ->
                finer.multiply(
                    inverseSquare,
                    finer.of(Rational.of(k * (2L * k - 1), (k + 1) * (2L * k + 1)))));
    Enclosure leading =
        finer.subtract(finer.multiply(finer.subtract(z, HALF), Elementary.log(finer, z)), z);
    Enclosure root = finer.sqrt(Elementary.pi(finer).timesPowerOfTwo(1));
    return field.add(finer.add(leading, series), Elementary.log(finer, finer.divide(root, rising)));
  }

  /** γ = H_n − log n − 1/(2n) + Σ B_2k/(2k n^2k). */
  static Enclosure euler(Enclosures field) {
    Enclosures finer = field.finer(GUARD_BITS);
    long n = start(finer);
    Enclosure series =
        bernoulliSum(
            finer,
            finer.of(Rational.of(1, 2 * n * n)),
            k -> finer.of(Rational.of(k, (k + 1) * n * n)));
    return field.subtract(
        finer.add(powerSum(finer, n, 1), series), Elementary.log(finer, finer.of(n)));
  }

  /** ζ(s) = Σ_(j≤n) j^−s − n^−s/2 + n^(1−s)/(s − 1) + Σ B_2k (s)_(2k−1)/((2k)! n^(s+2k−1)). */
  static Enclosure zeta(Enclosures field, int s) {
    Enclosures finer = field.finer(GUARD_BITS);
    // For a large s, few terms leave a remainder that is negligible from its first term on.
    long n = (long) Math.min((double) start(finer), 2 + Math.pow(2, (finer.bits() + 8.0) / s));
    Enclosure integral = finer.divide(finer.pow(finer.of(n), 1 - s), finer.of(s - 1));
    Enclosure series =
        bernoulliSum(
            finer,
            finer.multiply(integral, finer.of(Rational.of(s * (s - 1L), 2 * n * n))),
            k ->
                finer.divide(
                    finer.of(Rational.of((s + 2L * k - 1) * (s + 2L * k), n * n)),
                    finer.of((2L * k + 1) * (2L * k + 2))));
    return field.add(powerSum(finer, n, s), finer.add(integral, series));
  }

  /** From this point on the terms fall far enough before they rise. */
  private static long start(Enclosures field) {
    return field.bits() / 2 + 8L;
  }

  /** The sum of j^−s to j = n, of which the last counts half. */
  private static Enclosure powerSum(Enclosures field, long n, int s) {
    Enclosure sum = field.pow(field.of(n), -s).timesPowerOfTwo(-1);
    for (long j = n - 1; j > 0; j--) {
      Interruption.check();
      sum = field.add(sum, field.pow(field.of(j), -s));
    }
    return sum;
  }

  /** Σ B_2k c_k from k = 1, with its remainder, given c_1 and the ratios c_(k+1)/c_k. */
  private static Enclosure bernoulliSum(
      Enclosures field, Enclosure first, IntFunction<Enclosure> ratio) {
    Enclosure sum = Enclosure.ZERO;
    Enclosure factor = first;
    for (int k = 1; ; k++) {
      Interruption.check();
      Enclosure term = field.multiply(factor, bernoulli(field, k));
      if (term.upperBits() < -field.bits() || k > field.bits()) {
        return field.add(sum, term.plusOrMinus());
      }
      sum = field.add(sum, term);
      factor = field.multiply(factor, ratio.apply(k));
    }
  }

  /** B_2k = (−1)^(k−1) 2k T_k/(4^k (4^k − 1)). */
  private static Enclosure bernoulli(Enclosures field, int k) {
    List<BigInteger> known = tangents;
    if (known.size() < k) {
      known = tangentNumbers(k < 64 ? 64 : Math.max(k + k / 4, field.bits() / 11));
      tangents = known;
    }
    BigInteger top = known.get(k - 1).multiply(BigInteger.valueOf(k % 2 == 0 ? -2L * k : 2L * k));
    BigInteger bottom = BigInteger.ONE.shiftLeft(2 * k).subtract(BigInteger.ONE);
    return field.divide(Enclosure.of(top), Enclosure.of(bottom)).timesPowerOfTwo(-2L * k);
  }

  /** Knuth and Buckholtz's triangle, in place. */
  private static List<BigInteger> tangentNumbers(int count) {
    BigInteger[] numbers = new BigInteger[count];
    numbers[0] = BigInteger.ONE;
    for (int k = 1; k < count; k++) {
      numbers[k] = numbers[k - 1].multiply(BigInteger.valueOf(k));
    }
    for (int k = 1; k < count; k++) {
      Interruption.check();
      for (int j = k; j < count; j++) {
        numbers[j] =
            numbers[j - 1]
                .multiply(BigInteger.valueOf((long) j - k))
                .add(numbers[j].multiply(BigInteger.valueOf(j - k + 2L)));
      }
    }
    return List.of(numbers);
  }
}
