package org.vwk.arithmetic;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.internal.Rounded;

/** One computed number: exact where it can be, and as a decimal and a double. Immutable. */
public final class Value {
  private final @Nullable Surd surd;
  private final @Nullable String formula;
  private final Rounded rounded;

  private Value(@Nullable Surd surd, @Nullable String formula, Rounded rounded) {
    this.surd = surd;
    this.formula = formula;
    this.rounded = rounded;
  }

  static Value exact(Surd value, int digits) {
    return new Value(value, null, Rounded.of(value, digits));
  }

  static Value inexact(Rounded rounded) {
    return new Value(null, null, rounded);
  }

  static Value symbolic(String formula) {
    return new Value(null, formula, new Rounded.Pair(BigDecimal.ZERO, Double.NaN));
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
    return rounded.decimal();
  }

  /** The value as a double, which is not rounded from the decimal; infinite on overflow. */
  public double toDouble() {
    requireNumber();
    return rounded.toDouble();
  }

  private void requireNumber() {
    if (isSymbolic()) {
      throw new RefusedException(
          "a result depends on symbols, and a number is needed here; put numbers in their place");
    }
  }

  /** The decimal as text, with an exponent such as {@code e-24} where it needs one. */
  public String decimalText() {
    requireNumber();
    return rounded.decimalText().replace('E', 'e');
  }

  /** The exact value where there is one, and otherwise the decimal. */
  @Override
  public String toString() {
    return exact().orElseGet(this::decimalText);
  }
}
