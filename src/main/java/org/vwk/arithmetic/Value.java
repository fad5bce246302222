package org.vwk.arithmetic;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One computed number: exact where it can be, and as a decimal and a double. Immutable. */
public final class Value {
  private final @Nullable Surd surd;
  private final BigDecimal decimal;
  private final double nearestDouble;

  private Value(@Nullable Surd surd, BigDecimal decimal, double nearestDouble) {
    this.surd = surd;
    this.decimal = decimal;
    this.nearestDouble = nearestDouble;
  }

  static Value exact(Surd value, int digits) {
    return new Value(value, value.toDecimal(digits), value.toDouble());
  }

  static Value inexact(BigDecimal decimal, double nearestDouble) {
    return new Value(null, decimal, nearestDouble);
  }

  /** The exact value as an expression, such as {@code -1/2*sqrt(2)}, if the backend was exact. */
  public Optional<String> exact() {
    return surd().map(Surd::toString);
  }

  /** The exact value, if the backend was exact. */
  public Optional<Surd> surd() {
    return Optional.ofNullable(surd);
  }

  /** The value to the digits asked for. */
  public BigDecimal decimal() {
    return decimal;
  }

  /** The value as a double, which is not rounded from the decimal; infinite on overflow. */
  public double toDouble() {
    return nearestDouble;
  }

  /** The decimal as text, with an exponent such as {@code e-24} where it needs one. */
  public String decimalText() {
    return decimal().toString().replace('E', 'e');
  }

  /** The exact value where there is one, and otherwise the decimal. */
  @Override
  public String toString() {
    return exact().orElseGet(this::decimalText);
  }
}
