package org.vwk.oracle.internal.quantities;

import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.PrecisionLoop;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.basis.internal.ErrorScales;
import org.vwk.basis.internal.Routes;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.BoundedCache;
import org.vwk.oracle.internal.quantities.FormulaRecipe.Worked;

/** Keeps the work that the queries about one law share. Safe across threads. */
public final class Workbench {
  private static final PrecisionLoop PRECISIONS =
      new PrecisionLoop(1 << 19, "could not find the scale of this number; ask for a lower degree");

  /** Scales are worked out in this arithmetic. */
  public static final WideArithmetic WIDE = WideArithmetic.COMPENSATED;

  private static final long CACHED_BYTES = 32 << 20;
  private static final int CACHED_LAWS = 1000;
  private static final int ORDER_STEP = 32;
  private static final int ROUGH_BITS = 110;

  private final BoundedCache<ErrorScales<Wide>> scales = new BoundedCache<>(CACHED_LAWS);
  private final BoundedCache<RecurrenceTerms<Enclosure>> recurrences =
      new BoundedCache<>(
          CACHED_BYTES,
          terms -> terms.beta().stream().mapToInt(b -> 200 + b.midpoint().bitLength() / 4).sum());

  private final BoundedCache<ScaledRecurrence<Wide>> roughRecurrences =
      new BoundedCache<>(CACHED_BYTES / 4, recurrence -> 200 * recurrence.upper().size());

  private final int accurateBits;

  /** With bits enough for a decimal of that many digits and for a double, and a margin. */
  public Workbench(int digits) {
    accurateBits = Math.max(digits, 16) * 10 / 3 + 9;
  }

  int accurateBits() {
    return accurateBits;
  }

  /** The same text names the same law, unless it names a file. */
  public static Object keyOf(Law law) {
    return law.toString().indexOf('"') < 0 ? law.toString() : law;
  }

  /** What cannot be told from zero is zero. */
  static List<Wide> rough(List<Enclosure> numbers) {
    return numbers.stream().map(x -> x.hasSign() ? WIDE.ofEnclosure(x) : WIDE.zero()).toList();
  }

  ErrorScales<Wide> scales(Law law) {
    return scales.get(keyOf(law), () -> new ErrorScales<>(WIDE, law));
  }

  Worked<Enclosure> enclose(FormulaRecipe recipe, Query query, int effort) {
    Law law = query.law();
    int order = sharedOrder(law, recipe.order(query));
    int bits = firstBits(law, order) << effort;
    return recipe.work(Enclosures.rigorous(bits), query, () -> terms(law, order, bits));
  }

  /** The orthonormal recurrence to that degree, for scales. */
  ScaledRecurrence<Wide> orthonormal(Law law, int degree) {
    int order = sharedOrder(law, 2 * degree);
    ScaledRecurrence<Wide> all =
        roughRecurrences.get(
            List.of(keyOf(law), order),
            () ->
                PRECISIONS.from(
                    firstBits(law, order), bits -> orthonormal(terms(law, order, bits))));
    return new ScaledRecurrence<>(WIDE, toDegree(all.terms(), degree), all.upper(), all.lower());
  }

  private static Optional<ScaledRecurrence<Wide>> orthonormal(RecurrenceTerms<Enclosure> terms) {
    return Optional.of(terms)
        .filter(it -> it.beta().stream().allMatch(beta -> beta.accurateBits() > ROUGH_BITS))
        .map(it -> new RecurrenceTerms<>(WIDE.zero(), rough(it.offsets()), rough(it.beta())))
        .map(it -> ScaledRecurrence.orthonormal(WIDE, it));
  }

  private RecurrenceTerms<Enclosure> terms(Law law, int order, int bits) {
    return recurrences.get(
        List.of(keyOf(law), order, bits),
        () -> Routes.toOrder(Enclosures.rigorous(bits), law, order));
  }

  private int firstBits(Law law, int order) {
    return accurateBits + order * (AffineLaw.of(law).hasClosedForm() ? 1 : 5);
  }

  /** Rounded up where the law allows, so that neighbouring degrees share one recurrence. */
  private static int sharedOrder(Law law, int needed) {
    int order = (needed / ORDER_STEP + 1) * ORDER_STEP;
    return law.hasMoment(order) && order <= 2 * Routes.MAX_DEGREE_FROM_MOMENTS ? order : needed;
  }

  /** The terms for ψ_0 to ψ_degree, out of some that may reach further. */
  static <T> RecurrenceTerms<T> toDegree(RecurrenceTerms<T> all, int degree) {
    Routes.requireReached(all, degree);
    return new RecurrenceTerms<>(
        all.mean(), all.offsets().subList(0, degree), all.beta().subList(0, degree + 1));
  }
}
