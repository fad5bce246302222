package org.vwk.arithmetic.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A product of distinct factors, by their numbers, and perhaps of −1, whose number is 0. Their
 * signs multiply as these sets do: what occurs twice drops out.
 */
public record FactorSet(BigInteger bits) {
  static final FactorSet EMPTY = new FactorSet(BigInteger.ZERO);
  static final FactorSet MINUS = of(0);

  static FactorSet of(int factor) {
    return new FactorSet(BigInteger.ONE.shiftLeft(factor));
  }

  static FactorSet ofSign(int sign) {
    return sign < 0 ? MINUS : EMPTY;
  }

  /** The set that has the sign of a fraction in factors. */
  static FactorSet ofSign(Fraction factored) {
    return factored.powers().keySet().stream()
        .filter(factor -> factored.exponent(factor) % 2 != 0)
        .map(FactorSet::of)
        .reduce(ofSign(factored.constant().signum()), FactorSet::times);
  }

  FactorSet times(FactorSet other) {
    return new FactorSet(bits.xor(other.bits));
  }

  FactorSet intersection(FactorSet other) {
    return new FactorSet(bits.and(other.bits));
  }

  FactorSet unsigned() {
    return new FactorSet(bits.clearBit(0));
  }

  boolean hasMinus() {
    return bits.testBit(0);
  }

  /** Whether it is 1 or −1. */
  boolean isConstant() {
    return last() <= 0;
  }

  int last() {
    return bits.bitLength() - 1;
  }

  /** The factors other than −1, ascending. */
  List<Integer> factors() {
    List<Integer> factors = new ArrayList<>();
    for (BigInteger left = bits.clearBit(0); left.signum() > 0; ) {
      factors.add(left.getLowestSetBit());
      left = left.clearBit(left.getLowestSetBit());
    }
    return factors;
  }
}
