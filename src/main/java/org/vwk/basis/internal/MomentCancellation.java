package org.vwk.basis.internal;

import java.util.List;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.law.internal.RecurrenceTerms;

/** Detects when floating point cannot recover a recurrence from raw moments. */
final class MomentCancellation {
  private static final int DIGITS_WANTED = 12;

  private MomentCancellation() {}

  /**
   * The norm of π_k is the sum Σ c_i c_j m_(i+j). Its terms are at most (Σ |c_j| √m_2j)², so that
   * bound over the norm is the factor by which the moments' rounding errors can grow.
   */
  static <T> void requireAccuracy(Floating<T> field, List<T> moments, RecurrenceTerms<T> terms) {
    int degree = (moments.size() - 1) / 2;
    List<List<T>> monic = ScaledRecurrence.monic(field, terms).coefficients();
    double logNorm = 0;
    for (int k = 1; k <= degree; k++) {
      if (k > terms.degree() || field.signum(terms.beta().get(k)) <= 0) {
        throw lost(k);
      }
      logNorm += field.log10(terms.beta().get(k));
      T bound = field.zero();
      for (int j = 0; j <= k; j++) {
        T size = field.sqrt(field.abs(moments.get(2 * j)));
        bound = field.add(bound, field.multiply(field.abs(monic.get(k).get(j)), size));
      }
      if (2 * field.log10(bound) - logNorm > field.digits() - DIGITS_WANTED) {
        throw lost(k);
      }
    }
  }

  private static ImpreciseException lost(int degree) {
    return new ImpreciseException(
        "raw moments lose their digits to cancellation by degree " + degree);
  }
}
