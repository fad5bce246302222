package org.vwk.arithmetic.internal.symbolic;

import java.util.Collections;
import java.util.SortedMap;
import org.vwk.arithmetic.Rational;

/**
 * The rational function constant · rest · ∏ factor^exponent. The denominator is always in factors,
 * so that cancelling needs trial division only, and products stay in factors too.
 *
 * @param rest primitive, with a positive leading coefficient
 * @param powers the exponents, none of them zero, by the factors' numbers
 */
record Fraction(Rational constant, Polynomial rest, SortedMap<Integer, Integer> powers) {
  static final Fraction ZERO = of(Rational.ZERO);
  static final Fraction ONE = of(Rational.ONE);

  static Fraction of(Rational constant) {
    return new Fraction(constant, Polynomial.ONE, Collections.emptySortedMap());
  }

  boolean isZero() {
    return constant.signum() == 0;
  }

  boolean isConstant() {
    return rest.isConstant() && powers.isEmpty();
  }

  /** For a factor that is not zero. */
  Fraction scale(Rational factor) {
    return new Fraction(constant.multiply(factor), rest, powers);
  }

  Fraction negate() {
    return new Fraction(constant.negate(), rest, powers);
  }

  int exponent(int factor) {
    return powers.getOrDefault(factor, 0);
  }
}
