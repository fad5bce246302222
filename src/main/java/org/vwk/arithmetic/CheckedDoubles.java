package org.vwk.arithmetic;

import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.PrecisionLoop;
import org.vwk.arithmetic.internal.Rounded;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.arithmetic.internal.WideArithmetic;

/**
 * The double backend: plain doubles, or double-double where those are off or leave their range.
 *
 * <p>Two precisions agree on a wrong result when both lose the same small term. So the check is a
 * run in double-double that shakes every rounded number at random: whatever digits were lost, noise
 * takes their place. This estimates the error and is no bound, hence the guarantee "none". Noise
 * also fills a true zero, so before refusing, enclosures are asked whether the numbers were right.
 */
final class CheckedDoubles {
  private static final WideArithmetic WIDE = WideArithmetic.COMPENSATED;
  private static final double TOLERANCE = 2.5e-13;
  private static final int FIRST_BITS = 256;
  private static final int MAX_BITS = 4096;

  /** A zero that an enclosure confirms to this power of two has no error that a double can show. */
  private static final int BITS_OF_A_ZERO = -1100;

  private final Computation computation;
  private final int digits;

  CheckedDoubles(Computation computation, int digits) {
    this.computation = computation;
    this.digits = digits;
  }

  Answer run() {
    Optional<Results<Wide>> shaken = Results.attempt(computation, WideArithmetic.shaken());
    Optional<List<Wide>> plain =
        Results.attempt(computation, Arithmetics.doubles())
            .map(Results::values)
            .filter(values -> values.stream().allMatch(Double::isFinite))
            .map(values -> Lists.view(values.size(), i -> WIDE.ofDouble(values.get(i))));
    if (shaken.isPresent() && plain.isPresent() && agree(plain.get(), shaken.get())) {
      return answer(shaken.get(), plain.get());
    }
    try {
      Results<Wide> compensated = Results.of(computation, WIDE);
      if (shaken.filter(noisy -> agree(noisy.values(), compensated)).isPresent()) {
        return answer(compensated, compensated.values());
      }
      if (!isConfirmed(compensated)) {
        throw new ImpreciseException("rounding errors swamp the result");
      }
      return answer(
          compensated, plain.filter(it -> agree(it, compensated)).orElseGet(compensated::values));
    } catch (ImpreciseException noise) {
      throw new UndecidedException(refusal(String.valueOf(noise.getMessage())));
    }
  }

  private static String refusal(String cause) {
    return "doubles cannot be accurate here: "
        + cause
        + "; use --backend exact or mp, or a lower degree";
  }

  private static boolean agree(List<Wide> values, Results<Wide> reference) {
    int next = 0;
    for (Results.Row<Wide> row : reference.rows()) {
      // Scales are dear, and most rows need none.
      List<Wide> scales = row.values();
      boolean scaled = false;
      for (int i = 0; i < row.values().size(); i++) {
        Wide error = WIDE.subtract(values.get(next++), row.values().get(i));
        if (isSmall(error, row.values().get(i))) {
          continue;
        }
        scales = scaled ? scales : row.scales().get();
        scaled = true;
        if (!isSmall(error, scales.get(i))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isSmall(Wide error, Wide scale) {
    return WIDE.isZero(error)
        || Math.abs(error.high())
            <= Math.scalb(
                TOLERANCE * Math.abs(scale.high()), (int) (scale.exponent() - error.exponent()));
  }

  private boolean isConfirmed(Results<Wide> results) {
    List<Wide> values = results.values();
    List<Wide> scales = results.scales();
    return new PrecisionLoop(MAX_BITS, refusal("rounding errors may swamp the result"))
        .from(FIRST_BITS, bits -> compare(Enclosures.rigorous(bits), values, scales));
  }

  /** Whether all the values are accurate; nothing where the enclosures are too wide to tell. */
  private Optional<Boolean> compare(Enclosures field, List<Wide> values, List<Wide> scales) {
    List<Enclosure> truth = Results.of(computation, field).values();
    boolean allAccurate = true;
    for (int i = 0; i < values.size(); i++) {
      Wide value = values.get(i);
      Enclosure error = field.abs(field.subtract(truth.get(i), WIDE.enclose(value)));
      Wide scale = WIDE.max(WIDE.abs(value), WIDE.abs(scales.get(i)));
      Enclosure allowed = WIDE.enclose(WIDE.multiply(WIDE.ofDouble(TOLERANCE), scale));
      if (error.point(-1).compareMidpoint(allowed) > 0) {
        return Optional.of(false);
      }
      allAccurate &=
          error.point(1).compareMidpoint(allowed) <= 0
              || (WIDE.isZero(value) && error.upperBits() < BITS_OF_A_ZERO);
    }
    return allAccurate ? Optional.of(true) : Optional.empty();
  }

  private Answer answer(Results<Wide> layout, List<Wide> values) {
    List<Value> rounded =
        Lists.view(values.size(), i -> Value.inexact(new Rounded.OfWide(values.get(i), digits)));
    return Answer.of(layout, rounded, Guarantee.NONE);
  }
}
