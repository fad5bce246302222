package org.vwk.arithmetic.internal;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The powers of 5 that turn binary numbers into decimals. Long lists of results share them. */
final class PowersOfFive {
  private static final int MOST_KEPT = 2048;

  /** Large powers are kept at multiples of this exponent. */
  private static final int STRIDE = 256;

  private static final Map<Long, Enclosure> KEPT = new ConcurrentHashMap<>();

  private PowersOfFive() {}

  static BigInteger exactly(int exponent) {
    return kept(exponent, 0).midpoint();
  }

  /** To at least that many bits, and exactly where a product of that length could be a tie. */
  static Enclosure of(int exponent, int bits) {
    if (exponent < Math.max(bits, STRIDE)) {
      return kept(exponent, 0);
    }
    int finer = (bits / 64 + 2) * 64;
    int rest = exponent % STRIDE;
    return Enclosures.rigorous(finer).multiply(kept(exponent - rest, finer), kept(rest, 0));
  }

  /** With 0 bits, the power is exact. */
  private static Enclosure kept(int exponent, int bits) {
    long key = (long) bits << Integer.SIZE | exponent;
    Enclosure power = KEPT.get(key);
    if (power == null) {
      BigInteger five = BigInteger.valueOf(5);
      power =
          bits == 0
              ? Enclosure.of(five.pow(exponent))
              : Enclosures.rigorous(bits).pow(Enclosure.of(five), exponent);
      if (KEPT.size() >= MOST_KEPT) {
        KEPT.clear();
      }
      KEPT.put(key, power);
    }
    return power;
  }
}
