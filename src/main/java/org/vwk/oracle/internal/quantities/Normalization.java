package org.vwk.oracle.internal.quantities;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.FreeWeight;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.oracle.Convention;

/** How the polynomials of a query are scaled: orthonormal for a law, classical for a weight. */
public final class Normalization {
  /** The conventions that scale the polynomials in another way. */
  static final Set<Convention> CONVENTIONS =
      Set.of(
          Convention.MONIC,
          Convention.CLASSICAL,
          Convention.ORTHONORMAL,
          Convention.NORMALIZED_WEIGHTS,
          Convention.PROBABILISTS_HERMITE,
          Convention.ALTERNATING_SIGN);

  private Normalization() {}

  /** The leading coefficient of the last degree that the terms have. */
  static <T> T leading(Arithmetic<T> field, Law law, RecurrenceTerms<T> terms) {
    return AffineLaw.of(law).isClassicalWeight()
        ? classical(field, law, terms.degree())
        : field.divide(
            field.one(), field.sqrt(terms.beta().stream().reduce(field.one(), field::multiply)));
  }

  /** The leading coefficient in the textbook, for a law that has a classical family. */
  public static <T> T classical(Arithmetic<T> field, Law law, int degree) {
    Optional<FreeWeight> free = FreeShape.weightOf(law);
    if (free.isPresent()) {
      return free.get().coefficients(field, degree).get(degree);
    }
    IntFunction<T> ratio = AffineLaw.of(law).leadingRatio(field).orElseThrow();
    return NumberLists.product(field, degree, ratio);
  }
}
