package org.vwk.arithmetic.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vwk.arithmetic.Surd;

/** A number as it is printed: a decimal, and a double. */
public interface Rounded {
  BigDecimal decimal();

  double toDouble();

  /** The decimal as {@link BigDecimal} writes it. */
  default String decimalText() {
    return decimal().toString();
  }

  /** Both, already made. */
  record Pair(BigDecimal decimal, double toDouble) implements Rounded {}

  /** A result in floating point. Its decimal is made on demand, and holds it beyond doubles too. */
  record OfWide(Wide value, int digits) implements Rounded {
    @Override
    public BigDecimal decimal() {
      double rounded = toDouble();
      return value.high() == 0
              || (Double.isFinite(rounded) && Math.abs(rounded) >= Double.MIN_NORMAL)
          ? Rounding.shortest(rounded, digits)
          : Rounding.toDecimal(WideArithmetic.COMPENSATED.toDecimal(value), Math.min(digits, 16));
    }

    /** At most sizes the double's own shortest text is the same, and is made much faster. */
    @Override
    public String decimalText() {
      double size = Math.abs(toDouble());
      if (digits >= 17
          && ((size >= Double.MIN_NORMAL && size < 1e-6) || (size >= 1e-3 && size < 1))) {
        return NumberOutput.toString(toDouble(), true).replace(".0E", "E");
      }
      return decimal().toString();
    }

    @Override
    public double toDouble() {
      return WideArithmetic.COMPENSATED.toDouble(value);
    }
  }

  static Rounded of(Surd value, int digits) {
    return new Pair(value.toDecimal(digits), value.toDouble());
  }

  /** Correctly rounded, if all the numbers inside round alike. */
  static Optional<Rounded> of(Enclosure value, int digits) {
    OptionalDouble nearest = Rounding.toDouble(value);
    return nearest.isEmpty()
        ? Optional.empty()
        : Rounding.toDecimal(value, digits).map(it -> new Pair(it, nearest.getAsDouble()));
  }
}
