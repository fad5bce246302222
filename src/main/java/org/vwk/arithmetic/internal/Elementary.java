package org.vwk.arithmetic.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToLongFunction;
import org.vwk.arithmetic.RefusedException;

/**
 * π, exp, log and sin on binary balls. Each sums a series whose rest is bounded by a term, at the
 * argument's midpoint, and then adds what the argument's radius can change.
 */
public final class Elementary {
  private static final int GUARD_BITS = 24;
  private static final int MAX_BITS_OF_AN_ANGLE = 1 << 20;

  /** At precisions that are powers of two, so that no result depends on earlier calls. */
  private static final Map<Integer, Enclosure> PI = new ConcurrentHashMap<>();

  private Elementary() {}

  public static Enclosure pi(Enclosures field) {
    int bits = 2 * Integer.highestOneBit(field.bits() + GUARD_BITS);
    return field.round(PI.computeIfAbsent(bits, b -> chudnovsky(Enclosures.rigorous(b))));
  }

  /** The Chudnovskys' series alternates, and its term k is below 2^(30 − 46k). */
  private static Enclosure chudnovsky(Enclosures field) {
    int terms = field.bits() / 46 + 2;
    Split split = Split.of(1, terms);
    Enclosure rest = field.divide(Enclosure.of(split.sum()), Enclosure.of(split.below()));
    Enclosure sum =
        field.add(field.add(field.of(13_591_409), rest), Enclosure.error(30 - 46L * terms));
    return field.divide(field.multiply(field.of(426_880), field.sqrt(field.of(10_005))), sum);
  }

  /** A stretch of that series is sum/below, and its terms fall by above/below in all. */
  private record Split(BigInteger above, BigInteger below, BigInteger sum) {
    static Split of(long from, long to) {
      Interruption.check();
      if (to - from == 1) {
        BigInteger above = BigInteger.valueOf(-(6 * from - 5) * (2 * from - 1) * (6 * from - 1));
        return new Split(
            above,
            BigInteger.valueOf(from).pow(3).multiply(BigInteger.valueOf(10_939_058_860_032_000L)),
            above.multiply(BigInteger.valueOf(545_140_134 * from + 13_591_409)));
      }
      Split left = of(from, (from + to) / 2);
      Split right = of((from + to) / 2, to);
      return new Split(
          left.above.multiply(right.above),
          left.below.multiply(right.below),
          left.sum.multiply(right.below).add(left.above.multiply(right.sum)));
    }
  }

  /** Taylor's series at a small fraction of the argument, squared back up. */
  static Enclosure exp(Enclosures field, Enclosure x) {
    if (x.isExactZero()) {
      return Enclosure.ONE;
    }
    if (x.hasSign() && x.lowerBits() > 29) {
      throw Rounding.tooLarge();
    }
    if (x.radiusBits() > 0) {
      throw new ImpreciseException("the argument of exp is not known to one decimal");
    }
    int bits = worth(field, -x.radiusBits());
    int halvings = halvings(x, bits);
    Enclosures finer = Enclosures.rigorous(bits + halvings + GUARD_BITS);
    Enclosure power = series(finer, x.point(0).timesPowerOfTwo(-halvings), k -> k);
    for (int i = 0; i < halvings; i++) {
      power = finer.square(power);
    }
    // For |r| ≤ 1, e^r − 1 is within r² of r.
    Enclosure change = finer.add(x.spread(), finer.square(x.spread()));
    return field.multiply(power, finer.add(Enclosure.ONE, change));
  }

  /** For any guess g, log x = g + 2 artanh((u − 1)/(u + 1)), where u = x/e^g. */
  public static Enclosure log(Enclosures field, Enclosure x) {
    if (field.signum(x) <= 0) {
      throw new RefusedException("logarithm of a number that is not positive");
    }
    Enclosures finer = Enclosures.rigorous(worth(field, x.accurateBits()) + 3 * GUARD_BITS);
    Enclosure middle = x.point(0);
    Enclosures whole = finer.finer(middle.midpoint().bitLength());
    Enclosure guess;
    if (whole.subtract(middle, Enclosure.ONE).upperBits() < -GUARD_BITS) {
      guess = Enclosure.ZERO;
    } else if (finer.bits() > 2000) {
      guess = log(Enclosures.rigorous(finer.bits() / 16), middle).point(0);
    } else {
      guess = Enclosure.ofDouble(middle.log2() * StrictMath.log(2));
    }
    Enclosure power = exp(finer, guess);
    Enclosure term = finer.divide(whole.subtract(middle, power), finer.add(middle, power));
    Enclosure square = finer.square(term);
    long negligible = (guess.isExactZero() ? term.upperBits() : 0) - finer.bits();
    Enclosure sum = Enclosure.ZERO;
    for (int k = 1; !term.isExactZero() && term.upperBits() > negligible; k += 2) {
      Interruption.check();
      sum = finer.add(sum, finer.divide(term, finer.of(k)));
      term = finer.multiply(term, square);
    }
    // The guess leaves a square far below 1/2, so the rest is under twice the next term.
    sum = finer.add(sum, term.plusOrMinus().timesPowerOfTwo(1));
    Enclosure atMiddle = finer.add(guess, sum.timesPowerOfTwo(1));
    return field.round(finer.add(atMiddle, finer.divide(x.spread(), x)));
  }

  /** The sine of x plus that many right angles: the cosine, for one. */
  public static Enclosure sin(Enclosures field, Enclosure x, int rightAngles) {
    if (x.radiusBits() > 0) {
      return Enclosure.error(0);
    }
    if (x.upperBits() > MAX_BITS_OF_AN_ANGLE) {
      throw new RefusedException("an angle passes the limit of 2^" + MAX_BITS_OF_AN_ANGLE);
    }
    int bits = worth(field, Math.max(x.accurateBits(), -x.radiusBits()));
    Enclosures wide = Enclosures.rigorous(bits + (int) Math.max(x.upperBits(), 0) + GUARD_BITS);
    Enclosure rightAngle = pi(wide).timesPowerOfTwo(-1);
    Enclosure turns = wide.add(wide.divide(x.point(0), rightAngle), Enclosure.powerOfTwo(-1));
    BigInteger count = turns.midpoint().shiftLeft((int) turns.exponent());
    Enclosure angle = wide.subtract(x.point(0), wide.multiply(Enclosure.of(count), rightAngle));
    int halvings = halvings(angle, bits) / 2;
    Enclosures finer = Enclosures.rigorous(bits + 2 * halvings + GUARD_BITS);
    Enclosure small = angle.timesPowerOfTwo(-halvings);
    Enclosure sine =
        finer.multiply(small, series(finer, finer.square(small), k -> -2L * k * (2L * k + 1)));
    Enclosure cosine = finer.sqrt(finer.subtract(Enclosure.ONE, finer.square(sine)));
    for (int i = 0; i < halvings; i++) {
      Enclosure product = finer.multiply(sine, cosine);
      cosine = finer.subtract(Enclosure.ONE, finer.square(sine).timesPowerOfTwo(1));
      sine = product.timesPowerOfTwo(1);
    }
    int quadrant = (count.intValue() + rightAngles) & 3;
    Enclosure value = quadrant % 2 == 0 ? sine : cosine;
    return field.round(finer.add(quadrant < 2 ? value : value.negate(), x.spread()));
  }

  /** Of a positive base, or of 0 for a positive exponent. */
  public static Enclosure power(Enclosures field, Enclosure base, Enclosure exponent) {
    if (base.isExactZero() && field.signum(exponent) > 0) {
      return base;
    }
    if (field.signum(base) <= 0) {
      throw new RefusedException("a power with that exponent needs a positive base");
    }
    Enclosures finer = field.finer(32);
    return exp(field, finer.multiply(exponent, log(finer, base)));
  }

  /** No more bits than the argument has, and a few. */
  private static int worth(Enclosures field, long accurateBits) {
    return (int) Math.min(field.bits(), Math.max(accurateBits, 0) + GUARD_BITS);
  }

  private static int halvings(Enclosure x, int bits) {
    return (int) Math.max(x.upperBits() + 2 + (int) Math.cbrt(2.0 * bits), 0);
  }

  /**
   * Σ x^k/(d(1) ⋯ d(k)), for |x| ≤ 1 and divisors whose sizes rise from 1. A block of terms takes
   * one long product; the others have a short integer for a factor.
   */
  private static Enclosure series(Enclosures field, Enclosure x, IntToLongFunction divisor) {
    int count = 0;
    for (double log = 0; log > -field.bits() - 2; ) {
      log += x.upperBits() + 1 - Integers.bitLength(Math.abs(divisor.applyAsLong(++count)));
    }
    int width = (int) Math.sqrt(count);
    List<Enclosure> powers = NumberLists.runningProducts(field, width, i -> x);
    Enclosure sum = Enclosure.ZERO;
    for (int start = (count - 1) / width * width; start >= 0; start -= width) {
      Interruption.check();
      Enclosure[] factors = new Enclosure[width + 1];
      factors[width] = sum;
      BigInteger product = BigInteger.ONE;
      for (int i = width; i > 0; i--) {
        product = product.multiply(BigInteger.valueOf(divisor.applyAsLong(start + i)));
        factors[i - 1] = Enclosure.of(product);
      }
      sum = field.divide(field.dot(powers, List.of(factors)), factors[0]);
    }
    // The first term left out is below 2^(−bits − 2), and the later ones at least halve.
    return x.isExactZero() ? Enclosure.ONE : field.add(sum, Enclosure.error(-field.bits() - 1));
  }
}
