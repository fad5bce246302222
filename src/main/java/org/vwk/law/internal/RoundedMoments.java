package org.vwk.law.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.Value;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.law.Law;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.syntax.Scalar;

/**
 * Estimates how many digits of a result survive if a list of moments holds rounded decimals. The
 * result is computed again with each such decimal moved by half a unit of its last place.
 */
public final class RoundedMoments {
  private static final int FEWEST_DIGITS = 6;

  /** The signs by order mod 4 that do most harm to a law on one side of 0, or around it. */
  private static final int[][] SIGNS = {{1, -1, 1, -1}, {1, 1, 1, 1}, {1, 1, -1, -1}};

  private RoundedMoments() {}

  /** The most digits that a moment has which looks rounded, if they are enough to tell. */
  public static OptionalInt digits(Law law) {
    int digits = 0;
    for (List<Scalar> list : lists(law)) {
      for (Scalar moment : list) {
        Optional<BigDecimal> rounded = decimal(moment).filter(d -> looksRounded(moment, d));
        digits = Math.max(digits, rounded.map(BigDecimal::precision).orElse(0));
      }
    }
    return digits < FEWEST_DIGITS ? OptionalInt.empty() : OptionalInt.of(digits);
  }

  private static List<List<Scalar>> lists(Law law) {
    Stream<Origin> origins = AffineLaw.of(law).origin().all();
    return origins.filter(origin -> origin.name().equals("moments")).map(Origin::numbers).toList();
  }

  /** Nothing unless decimals look rounded, and that shows in the digits of the values. */
  public static Optional<String> note(
      Law law, Supplier<List<Value>> results, Function<Law, List<Value>> again) {
    int digits = digits(law).orElse(0);
    List<Value> values = digits == 0 ? List.of() : results.get();
    if (values.isEmpty() || values.stream().anyMatch(Value::isSymbolic)) {
      return Optional.empty();
    }
    double worst =
        Arrays.stream(SIGNS)
            .mapToDouble(signs -> change(law, digits, signs, values, again))
            .max()
            .orElseThrow();
    int shown = values.stream().mapToInt(value -> value.decimal().precision()).max().orElse(0);
    int surviving = (int) Math.max(Math.floor(-worst), 0);
    return surviving >= shown - 1
        ? Optional.empty()
        : Optional.of(
            "the moments look like decimals rounded to "
                + digits
                + " digits; the results are those of the numbers as written, and only about "
                + surviving
                + " digits of them hold for the law that was meant");
  }

  /** log₁₀ of the greatest relative change. A move that leaves no law is tried smaller. */
  private static double change(
      Law law, int digits, int[] signs, List<Value> values, Function<Law, List<Value>> again) {
    for (int shrink = 0; shrink <= 6; shrink += 3) {
      Map<Scalar, Scalar> moved = new HashMap<>();
      for (List<Scalar> list : lists(law)) {
        for (int k = 1; k < list.size(); k++) {
          BigDecimal step =
              halfUnit(list.get(k), digits).multiply(BigDecimal.valueOf(signs[k % 4], shrink));
          moved.put(list.get(k), list.get(k).add(Scalar.of(step)));
        }
      }
      try {
        Law changed = AffineLaw.of(law).rewrite(m -> moved.getOrDefault(m, m), NamedLaw::of);
        return shrink + distance(values, again.apply(changed));
      } catch (RefusedException | UndecidedException noSuchLaw) {
        Interruption.check();
      }
    }
    return 0;
  }

  /** A value that is mere noise beside the others stands for zero, and has no digits to lose. */
  private static double distance(List<Value> values, List<Value> others) {
    BigDecimal noise =
        values.stream()
            .map(value -> value.decimal().abs())
            .reduce(BigDecimal.ZERO, BigDecimal::max)
            .movePointLeft(FEWEST_DIGITS);
    double worst = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < Math.min(values.size(), others.size()); i++) {
      BigDecimal size = values.get(i).decimal().abs();
      BigDecimal gap = values.get(i).decimal().subtract(others.get(i).decimal()).abs();
      if (gap.signum() != 0 && size.compareTo(gap.min(noise)) > 0) {
        BigDecimal ratio = gap.divide(size, MathContext.DECIMAL32);
        worst = Math.max(worst, Math.log10(ratio.unscaledValue().doubleValue()) - ratio.scale());
      }
    }
    return worst;
  }

  /** Zero for a number that is taken to be exact. Trailing zeros were lost in reading. */
  private static BigDecimal halfUnit(Scalar moment, int digits) {
    BigDecimal decimal = decimal(moment).orElse(null);
    if (decimal == null) {
      return BigDecimal.ZERO;
    }
    int lost = Math.max(digits - decimal.precision(), 0);
    if (lost <= 3) {
      return BigDecimal.valueOf(5, decimal.scale() + lost + 1);
    }
    return BigDecimal.valueOf(looksRounded(moment, decimal) ? 5 : 0, decimal.scale() + 1);
  }

  /** Unlike 0.2734375, which is 35/128, a rounded decimal has no much shorter fraction. */
  private static boolean looksRounded(Scalar moment, BigDecimal decimal) {
    BigInteger denominator = moment.asRational().orElseThrow().denominator();
    return denominator.compareTo(BigInteger.TEN.pow(Math.max(decimal.scale() - 3, 4))) > 0;
  }

  /** Nothing for zero, and for what no decimal is. */
  private static Optional<BigDecimal> decimal(Scalar moment) {
    Rational value = moment.asRational().orElse(Rational.ZERO);
    BigInteger below = value.denominator();
    boolean ends =
        BigInteger.TEN.modPow(BigInteger.valueOf(below.bitLength()), below).signum() == 0;
    return value.signum() != 0 && ends
        ? Optional.of(
            new BigDecimal(value.numerator()).divide(new BigDecimal(below)).stripTrailingZeros())
        : Optional.empty();
  }
}
