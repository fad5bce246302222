package org.vwk.arithmetic.internal;

import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Rational;

/**
 * Marks the exact arithmetic of a job that named no backend. Such a job turns to mp where exact
 * numbers would take many minutes, as those of a long sample do at high degree.
 */
public interface ExactBudget {
  /** A hundred operations on fractions of 60,000 digits; a gcd's cost is the square of the size. */
  double SQUARED_BITS = 4e12;

  /** Announces that many operations on fractions of that many bits. */
  static void expect(Arithmetic<?> field, double operations, double bits) {
    if (field instanceof ExactBudget && operations * bits * bits > SQUARED_BITS) {
      throw new NoExactAnswerException("its fractions grow too long; --backend exact insists");
    }
  }

  static int bitsOf(Rational value) {
    return Math.max(value.numerator().bitLength(), value.denominator().bitLength());
  }
}
