package org.vwk.arithmetic.internal;

import org.apache.commons.numbers.core.DD;

/** The number (high + low) · 2^exponent: a pair of doubles that cannot overflow or underflow. */
public record Wide(double high, double low, long exponent) {
  public Wide(DD significand, long exponent) {
    this(significand.hi(), significand.lo(), exponent);
  }

  /** The number over 2^unit, which must be within the range of doubles. */
  public DD inUnits(long unit) {
    return significand().scalb((int) (exponent - unit));
  }

  public DD significand() {
    return DD.ofSum(high, low);
  }
}
