package org.vwk.basis.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;

/**
 * The orthonormal values at a point of a lattice law: forward up to their last peak, and past it by
 * ratios from a backward continued fraction. Each direction is stable on its side.
 */
final class DecayingSolution<T> {
  private static final double LOG_NEGLIGIBLE = -20;
  private static final double LOG_MISMATCH = -6;

  private final Floating<T> field;
  private final AffineLaw law;
  private final ScaledRecurrence<T> forward;

  /** Made for the first point. Threads that race make equal ones. */
  private volatile @Nullable ScaledRecurrence<T> longer;

  DecayingSolution(Floating<T> field, AffineLaw law, ScaledRecurrence<T> forward) {
    this.field = field;
    this.law = law;
    this.forward = forward;
  }

  /** Nothing where the values do not decay by this degree, and the forward recurrence serves. */
  Optional<List<T>> at(T centered) {
    int degree = forward.terms().degree();
    RecurrenceTerms<T> far = longer().terms();
    List<T> ratios = decayRatios(longer(), centered);
    int peak = far.degree() - ratios.size();
    if (peak >= degree) {
      return Optional.empty();
    }
    boolean cutShort = far.degree() + 1 < law.shape().supportSize();
    // Cutting the fraction short errs by a share of about (ψ_end/ψ_degree)².
    if (cutShort && 2 * logProduct(ratios.subList(degree - peak, ratios.size())) > LOG_NEGLIGIBLE) {
      return Optional.empty();
    }
    List<T> values = forward.valuesTo(peak + 1, centered);
    T mismatch =
        field.subtract(values.get(peak + 1), field.multiply(values.get(peak), ratios.get(0)));
    // The two disagree where the true peak lies beyond the cut, or rounding errors hid it. The
    // forward step past the peak has errors of its own, which grow with x over √β.
    double logReach = field.log10(centered) - field.log10(forward.upper().get(peak + 1));
    double logAllowed = Math.max(LOG_MISMATCH, logReach - 0.75 * field.digits());
    if (field.log10(mismatch) > field.log10(values.get(peak)) + logAllowed) {
      return Optional.empty();
    }
    values.remove(peak + 1);
    for (int k = peak; k < degree; k++) {
      values.add(field.multiply(values.get(k), ratios.get(k - peak)));
    }
    return Optional.of(values);
  }

  private double logProduct(List<T> ratios) {
    return ratios.stream().mapToDouble(field::log10).sum();
  }

  private ScaledRecurrence<T> longer() {
    ScaledRecurrence<T> made = longer;
    if (made == null) {
      int order = 2 * (8 * forward.terms().degree() + 200) + 1;
      made = ScaledRecurrence.orthonormal(field, Routes.toOrder(field, law, order));
      longer = made;
    }
    return made;
  }

  /** The ratios ψ_k/ψ_(k−1), for the last k at which all are below 1 in size. */
  private List<T> decayRatios(ScaledRecurrence<T> far, T centered) {
    RecurrenceTerms<T> terms = far.terms();
    Deque<T> ratios = new ArrayDeque<>();
    T tail = field.zero();
    for (int k = terms.degree(); k > 0; k--) {
      T root = far.upper().get(k);
      T pivot = field.subtract(field.subtract(centered, terms.offsets().get(k)), tail);
      if (!field.isBelow(root, field.abs(pivot))) {
        break;
      }
      ratios.addFirst(field.divide(root, pivot));
      tail = field.multiply(root, ratios.getFirst());
    }
    return List.copyOf(ratios);
  }
}
