package org.vwk.arithmetic;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One computed number: exact where it can be, and as a decimal and a double. Immutable. */
public final class Value {
  private final @Nullable Surd surd;
  private final @Nullable String formula;
  private final BigDecimal decimal;
  private final double nearestDouble;

  private Value(@Nullable Surd surd, BigDecimal decimal, double nearestDouble) {
    this(surd, null, decimal, nearestDouble);
  }

  private Value(
      @Nullable Surd surd, @Nullable String formula, BigDecimal decimal, double nearestDouble) {
    this.surd = surd;
    this.formula = formula;
    this.decimal = decimal;
    this.nearestDouble = nearestDouble;
  }

  static Value exact(Surd value, int digits) {
    return new Value(value, value.toDecimal(digits), value.toDouble());
  }

  static Value inexact(BigDecimal decimal, double nearestDouble) {
    return new Value(null, decimal, nearestDouble);
  }

  static Value symbolic(String formula) {
    return new Value(null, formula, BigDecimal.ZERO, Double.NaN);
  }

  /** Whether it depends on symbols. Then it has only {@link #exact}, and refuses to be rounded. */
  public boolean isSymbolic() {
    return formula != null;
  }

  /** The exact value as an expression, such as {@code -1/2*sqrt(2)}, if the backend was exact. */
  public Optional<String> exact() {
    return formula == null ? surd().map(Surd::toString) : Optional.of(formula);
  }

  /** The exact value, if the backend was exact and the value is a number. */
  public Optional<Surd> surd() {
    return Optional.ofNullable(surd);
  }

  /** The value to the digits asked for. */
  public BigDecimal decimal() {
    requireNumber();
    return decimal;
  }

  /** The value as a double, which is not rounded from the decimal; infinite on overflow. */
  public double toDouble() {
    requireNumber();
    return nearestDouble;
  }

  private void requireNumber() {
    if (isSymbolic()) {
      throw new RefusedException(
          "a result depends on symbols, and a number is needed here; put numbers in their place");
    }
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
