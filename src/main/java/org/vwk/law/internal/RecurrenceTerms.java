package org.vwk.law.internal;

import java.util.ArrayList;
import java.util.List;
import org.vwk.arithmetic.Arithmetic;

/**
 * The recurrence coefficients that the moments up to an order M determine: α_k for 2k + 1 ≤ M and
 * β_k for 2k ≤ M. For a law with n points both end at k = n − 1.
 *
 * @param offsets α_k less the mean
 */
public record RecurrenceTerms<T>(T mean, List<T> offsets, List<T> beta) {
  public RecurrenceTerms {
    offsets = List.copyOf(offsets);
    beta = List.copyOf(beta);
  }

  /** From a closed form, about the mean 0. */
  static <T> RecurrenceTerms<T> of(
      Arithmetic<T> field, ClosedForm<T> form, long points, int order) {
    List<T> offsets = new ArrayList<>();
    List<T> beta = new ArrayList<>();
    for (int k = 0; 2 * k <= order && k < points; k++) {
      beta.add(k == 0 ? field.one() : form.beta().apply(k));
      if (2 * k < order) {
        offsets.add(k == 0 ? field.zero() : form.offset().apply(k));
      }
    }
    return new RecurrenceTerms<>(field.zero(), offsets, beta);
  }

  static <T> RecurrenceTerms<T> ofAlpha(Arithmetic<T> field, List<T> alpha, List<T> beta) {
    T mean = alpha.isEmpty() ? field.zero() : alpha.get(0);
    List<T> offsets = new ArrayList<>();
    alpha.forEach(a -> offsets.add(offsets.isEmpty() ? field.zero() : field.subtract(a, mean)));
    return new RecurrenceTerms<>(mean, offsets, beta);
  }

  /** The highest degree whose polynomial has a norm. */
  public int degree() {
    return beta.size() - 1;
  }

  public List<T> alpha(Arithmetic<T> field) {
    return offsets.stream().map(offset -> field.add(mean, offset)).toList();
  }

  /** The terms of the law stretched by the scale and moved to the new mean. */
  public RecurrenceTerms<T> affine(Arithmetic<T> field, T scale, T newMean) {
    T square = field.square(scale);
    List<T> stretched = new ArrayList<>(List.of(field.one()));
    beta.stream().skip(1).forEach(b -> stretched.add(field.multiply(square, b)));
    return new RecurrenceTerms<>(
        newMean, offsets.stream().map(offset -> field.multiply(scale, offset)).toList(), stretched);
  }
}
