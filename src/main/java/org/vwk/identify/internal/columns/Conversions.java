package org.vwk.identify.internal.columns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.Value;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.law.Law;
import org.vwk.law.internal.Scalars;
import org.vwk.syntax.Scalar;

/** Carries numbers between arithmetics, and refuses those that data or doubles cannot hold. */
public final class Conversions {
  private Conversions() {}

  /**
   * A symbol that shows in neither mean nor variance is refused by the arithmetic that meets it.
   */
  public static void requireNumeric(Law law) {
    if (law.hasMoment(2)) {
      Scalars.requireNumeric(law.mean());
      Scalars.requireNumeric(law.variance());
    }
  }

  /** The exact value where there is one, and otherwise the decimal. */
  public static Scalar scalar(Value value) {
    return value.surd().map(Scalar::of).orElseGet(() -> Scalar.of(value.decimal()));
  }

  /** The exact value of a double or of a rational. */
  public static <T> Scalar scalar(Arithmetic<T> field, T value) {
    return field instanceof Floating<T> floating
        ? Scalar.ofDouble(finite(floating.toDouble(value)))
        : Scalar.of(field.asRational(value).orElseThrow());
  }

  /** The same named rows, with each number converted. */
  public static <A, B> Map<String, List<B>> each(
      Map<String, List<A>> rows, Function<A, B> convert) {
    Map<String, List<B>> converted = new LinkedHashMap<>();
    rows.forEach((name, row) -> converted.put(name, row.stream().map(convert).toList()));
    return converted;
  }

  public static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw outOfRange();
    }
    return value;
  }

  public static UndecidedException outOfRange() {
    return imprecise("a number leaves their range; rescale the data, or");
  }

  /** The cause ends where "use --backend" can follow it. */
  public static UndecidedException imprecise(String cause) {
    return new UndecidedException(
        "doubles cannot be accurate here: " + cause + " use --backend exact or mp");
  }
}
