package org.vwk.arithmetic.internal.special;

import java.util.Optional;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Elementary;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.PrecisionLoop;

/** γ(a, x) and Γ(a, x), the two parts of Γ(a), each accurate relative to its own size. */
final class IncompleteGamma {
  private static final int GUARD_BITS = 48;
  private static final int MAX_TERMS = 3_000_000;
  private static final PrecisionLoop LOOP =
      new PrecisionLoop(1 << 21, "the incomplete gamma function cancels beyond the working limit");

  private IncompleteGamma() {}

  static Enclosure lower(Enclosures field, Enclosure a, Enclosure x) {
    if (field.signum(a) <= 0 || field.signum(x) < 0) {
      throw new RefusedException("the lower incomplete gamma function needs a > 0 and x >= 0");
    }
    // Chernoff's bound: Γ(a, x) ≤ 2^a e^(−x/2) Γ(a).
    if (0.72 * x.point(-1).toDouble(0) - a.point(1).toDouble(0) > field.bits()) {
      Enclosure share = field.add(Enclosure.ONE, Enclosure.error(-field.bits()));
      return field.multiply(Stirling.gamma(field, a), share);
    }
    return x.isExactZero() ? x : field.round(series(field.finer(GUARD_BITS), a, x));
  }

  /**
   * Taken at the midpoints, since Γ(a) − γ(a, x) would magnify the radii, and with a moved a little
   * off the poles of Γ. Both log Γ(a, x)'s derivative by a, which is a mean of log t, and that by
   * log x are at most x + |a| + 1 + |log x| in size.
   */
  static Enclosure upper(Enclosures field, Enclosure a, Enclosure x) {
    if (x.isExactZero()) {
      return Stirling.gamma(field, a);
    }
    if (field.signum(x) < 0) {
      throw new RefusedException("the upper incomplete gamma function needs x >= 0");
    }
    if (x.lowerBits() >= 30 && a.upperBits() <= 20) {
      // Below e^(−x/2): beyond every backend's range, but harmless in a sum.
      return Enclosure.error(-(1L << 29));
    }
    Enclosures finer = field.finer(GUARD_BITS + (int) Math.max(a.upperBits(), 0));
    Enclosure nudge =
        a.midpoint().signum() > 0 ? Enclosure.ZERO : Enclosure.powerOfTwo(-finer.bits());
    Enclosure moved = finer.finer(finer.bits()).add(finer.round(a).point(0), nudge).point(0);
    Enclosure at = x.point(0);
    Enclosure value = asymptotic(finer, moved, at).orElseGet(() -> complement(finer, moved, at));
    Enclosure slope =
        finer.add(
            finer.add(x.plusOrMinus(), a.plusOrMinus()),
            finer.add(
                Enclosure.error(1), Elementary.log(Enclosures.rigorous(32), x).plusOrMinus()));
    Enclosure step =
        finer.add(
            finer.finer(finer.bits()).subtract(a, moved).plusOrMinus(),
            finer.divide(x.spread(), x));
    return field.multiply(value, finer.exp(finer.multiply(slope, step)));
  }

  private static Enclosure complement(Enclosures field, Enclosure a, Enclosure x) {
    return LOOP.until(
        field.bits() + 2 * GUARD_BITS,
        bits -> {
          Enclosures finer = Enclosures.rigorous(bits);
          return finer.subtract(Stirling.gamma(finer, a), series(finer, a, x));
        },
        rest -> rest.accurateBits() >= field.bits());
  }

  /** γ(a, x) = x^a e^(−x) Σ x^k/(a)_(k+1). Once a + k > x, the rest is at most x times term k. */
  private static Enclosure series(Enclosures field, Enclosure a, Enclosure x) {
    Enclosure term = field.divide(Enclosure.ONE, a);
    Enclosure sum = term;
    double past = field.subtract(x, a).point(1).toDouble(0) + 1;
    for (int k = 1; k < past + 1 || !isNegligible(field, term, x, sum); k++) {
      requireFew(k);
      term = field.divide(field.multiply(term, x), field.add(a, field.of(k)));
      sum = field.add(sum, term);
    }
    Enclosure rest = field.multiply(term, x).plusOrMinus();
    return field.multiply(front(field, a, x), field.add(sum, rest));
  }

  /**
   * By parts, Γ(a, x) = x^(a−1) e^(−x) Σ (a − 1) ⋯ (a − k)/x^k. For x > max(a, 1), the rest from a
   * term on is at most x times that term. Nothing where the terms rise before they are negligible.
   */
  private static Optional<Enclosure> asymptotic(Enclosures field, Enclosure a, Enclosure x) {
    if (x.compareMidpoint(field.max(a, Enclosure.ONE)) <= 0) {
      return Optional.empty();
    }
    Enclosure sum = Enclosure.ONE;
    Enclosure term = Enclosure.ONE;
    for (int k = 1; ; k++) {
      requireFew(k);
      Enclosure factor = field.subtract(a, field.of(k));
      if (field.abs(factor).compareMidpoint(x) > 0) {
        return Optional.empty();
      }
      term = field.divide(field.multiply(term, factor), x);
      if (isNegligible(field, term, x, sum)) {
        sum = field.add(sum, field.multiply(term, x).plusOrMinus());
        return Optional.of(field.multiply(field.divide(front(field, a, x), x), sum));
      }
      sum = field.add(sum, term);
    }
  }

  private static boolean isNegligible(
      Enclosures field, Enclosure term, Enclosure x, Enclosure sum) {
    return term.upperBits() + x.upperBits() < sum.upperBits() - field.bits();
  }

  /** x^a e^(−x). */
  private static Enclosure front(Enclosures field, Enclosure a, Enclosure x) {
    return field.exp(field.subtract(field.multiply(a, Elementary.log(field, x)), x));
  }

  private static void requireFew(int terms) {
    Interruption.check();
    if (terms > MAX_TERMS) {
      throw new UndecidedException(
          "the incomplete gamma function passes the limit of " + MAX_TERMS + " terms");
    }
  }
}
