package org.vwk.paper.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Doubles for people to read, the same in every locale. */
public final class Digits {
  private Digits() {}

  /** To that many significant digits, with an exponent only where it is very large or small. */
  public static String of(double value, int significant) {
    if (!Double.isFinite(value) || value == 0) {
      return value == 0 ? "0" : Double.toString(value);
    }
    BigDecimal rounded =
        new BigDecimal(value)
            .round(new MathContext(significant, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    return Math.abs(value) >= 1e-6 && Math.abs(value) < 1e6
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }
}
