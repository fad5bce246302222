package org.vwk.quadrature.internal.eigen;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.RecurrenceTerms;

/** Guesses at the nodes of a Gauss rule with two or more, less the mean. They prove nothing. */
public final class NodeGuesses {
  private static final int MAX_STEPS = 64;
  private static final int GUARD_BITS = 64;

  /** Fewer bits than this are gained by no step of the secant method. */
  private static final int MARGIN_BITS = 6;

  /**
   * A point near one node, and what the next step needs.
   *
   * @param slope of {@link RuleProof#residual}, good to about slopeBits
   * @param gapBits the nearest other node is about 2 to this power away
   */
  public record Guess(Enclosure y, int twist, Enclosure slope, long slopeBits, long gapBits) {}

  private NodeGuesses() {}

  /** By index, from doubles if they can tell the nodes apart. */
  public static Optional<IntFunction<Guess>> rough(RecurrenceTerms<Enclosure> terms) {
    long unit = terms.beta().get(1).upperBits() / 2;
    double[] alpha = terms.offsets().stream().mapToDouble(a -> a.toDouble(unit)).toArray();
    double[] beta = terms.beta().stream().mapToDouble(b -> b.toDouble(2 * unit)).toArray();
    Floating<Double> doubles = (Floating<Double>) Arithmetics.doubles();
    RecurrenceTerms<Double> scaled = new RecurrenceTerms<>(0.0, boxed(alpha), boxed(beta));
    return RoughNodes.of(alpha, beta).map(nodes -> from(doubles, scaled, boxed(nodes), unit));
  }

  /** By index, from bisection at that precision. */
  public static IntFunction<Guess> bisected(RecurrenceTerms<Enclosure> terms, int bits) {
    Enclosures field = Enclosures.plain(bits);
    RecurrenceTerms<Enclosure> plain = rounded(field, terms);
    return from(field, plain, Bisection.nodes(field, plain), 0);
  }

  /** By the secant method, to that many bits of the gap, or as near as the precision allows. */
  public static Guess improved(
      Guess start, RecurrenceTerms<Enclosure> terms, int wanted, int bits) {
    Guess guess = start;
    Enclosure residualBefore = Enclosure.ZERO;
    Enclosure before = guess.y();
    long near = guess.slopeBits();
    long working = 0;
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      working = Math.min(Math.max(GUARD_BITS + 4 * near, working + GUARD_BITS), bits);
      Enclosures plain = Enclosures.plain((int) working);
      Enclosure y = guess.y();
      Enclosure residual =
          new RuleProof(Enclosures.rigorous(plain.bits()), terms, guess.twist()).residual(y);
      if (!residual.hasSign()) {
        if (working == bits) {
          break;
        }
        near = working;
        continue;
      }
      boolean secant = !y.equals(before);
      Enclosure slope =
          secant
              ? plain.divide(
                  plain.subtract(residual.point(0), residualBefore), plain.subtract(y, before))
              : guess.slope();
      long slopeBits = secant ? guess.gapBits() - residualBefore.upperBits() : guess.slopeBits();
      Enclosure step = plain.divide(residual.point(0), slope);
      long known = guess.gapBits() - step.upperBits();
      near = known + Math.min(Math.min(known, slopeBits), residual.accurateBits()) - MARGIN_BITS;
      Enclosure moved = Enclosures.plain(bits).subtract(y, step).point(0);
      guess = new Guess(moved, guess.twist(), slope, slopeBits, guess.gapBits());
      before = y;
      residualBefore = residual.point(0);
      if (near >= wanted || moved.compareMidpoint(y) == 0) {
        break;
      }
    }
    return guess;
  }

  /** The same terms at that precision. */
  public static RecurrenceTerms<Enclosure> rounded(
      Enclosures field, RecurrenceTerms<Enclosure> terms) {
    return new RecurrenceTerms<>(
        terms.mean(),
        Lists.map(terms.offsets(), field::round),
        Lists.map(terms.beta(), field::round));
  }

  /** The starts are in units of 2^unit. */
  private static <T> IntFunction<Guess> from(
      Inexact<T> field, RecurrenceTerms<T> terms, List<T> starts, long unit) {
    FloatingRule<T> rule = new FloatingRule<>(field, terms);
    return index -> {
      long gapBits = Long.MAX_VALUE;
      for (int k = Math.max(index, 1); k <= Math.min(index + 1, starts.size() - 1); k++) {
        T gap = field.subtract(starts.get(k), starts.get(k - 1));
        gapBits = Math.min(gapBits, field.enclose(gap).lowerBits() + unit);
      }
      FloatingRule.Step<T> step =
          rule.refined(starts.get(index), field instanceof Floating ? 1 : 8);
      Enclosure correction = field.enclose(step.correction()).timesPowerOfTwo(unit);
      return new Guess(
          field.enclose(field.subtract(step.x(), step.correction())).timesPowerOfTwo(unit),
          step.twist(),
          field.enclose(step.norm()),
          Math.min(gapBits - correction.upperBits(), 3L * field.digits()),
          gapBits);
    };
  }

  private static List<Double> boxed(double[] numbers) {
    return Arrays.stream(numbers).boxed().toList();
  }
}
