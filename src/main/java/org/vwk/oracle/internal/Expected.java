package org.vwk.oracle.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** The right answer under some conventions, and its scale. */
public record Expected(BigDecimal value, BigDecimal scale) {
  private static final MathContext ROUGH = MathContext.DECIMAL64;
  private static final BigDecimal SMALLEST_DOUBLE = new BigDecimal(Double.MIN_VALUE, ROUGH);
  private static final int DIGITS_OF_A_DOUBLE = 17;

  Expected times(BigDecimal factor, MathContext precision) {
    return new Expected(value.multiply(factor, precision), scale.multiply(factor.abs(), ROUGH));
  }

  /** The error on the scale; infinite where the scale is zero and the number is not right. */
  double errorOf(BigDecimal got) {
    return ratio(distance(got), scale);
  }

  /**
   * The error in units of the last place of a double: of the value, or of the scale if the value is
   * zero. Up to 17 digits stand for the double that they read as.
   */
  double ulpsOf(BigDecimal got) {
    double read = got.doubleValue();
    boolean isDouble = got.precision() <= DIGITS_OF_A_DOUBLE && Double.isFinite(read) && read != 0;
    BigDecimal size = value.signum() == 0 ? scale : value.abs();
    double nearest = size.doubleValue();
    BigDecimal ulp =
        Double.isFinite(nearest)
            ? new BigDecimal(Math.ulp(nearest), ROUGH)
            : size.multiply(new BigDecimal(Math.ulp(1.0)), ROUGH);
    return ratio(distance(isDouble ? new BigDecimal(read) : got), ulp);
  }

  /** Whether the number is a double that is as near as doubles get, in their subnormal range. */
  boolean underflowsTo(BigDecimal got) {
    double read = got.doubleValue();
    return Math.abs(read) < Double.MIN_NORMAL
        && (read != 0 || got.signum() == 0)
        && distance(new BigDecimal(read)).compareTo(SMALLEST_DOUBLE) <= 0;
  }

  /** Whether a double can hold the value, and the products on the way to it, with room to spare. */
  boolean suitsDoubles() {
    double size = scale.doubleValue();
    return Math.abs(value.doubleValue()) < 1e290
        && size < 1e290
        && (size > 1e-290 || scale.signum() == 0);
  }

  private BigDecimal distance(BigDecimal got) {
    return got.subtract(value, ROUGH).abs();
  }

  private static double ratio(BigDecimal error, BigDecimal unit) {
    if (error.signum() == 0) {
      return 0;
    }
    return unit.signum() == 0
        ? Double.POSITIVE_INFINITY
        : Math.max(error.divide(unit, ROUGH).doubleValue(), Double.MIN_VALUE);
  }
}
