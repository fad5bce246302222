package org.vwk.oracle.internal;

import java.util.List;
import java.util.function.Supplier;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Results;
import org.vwk.basis.internal.Routes;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.law.Law;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.WienerPenalty;

/** The numbers behind a query, in any arithmetic: its value, and what its scale is made of. */
public final class Formulas {
  public static final String NUMBERS = "numbers";

  private Formulas() {}

  /** The highest moment that the number depends on. */
  public static int order(Query query) {
    return switch (query.quantity()) {
      case MOMENT -> query.degree();
      case ALPHA -> 2 * query.degree() + 1;
      case NODE, WEIGHT -> 2 * query.degree() - 1;
      default -> 2 * query.degree();
    };
  }

  /**
   * For a coefficient, the polynomial's whole row. Otherwise the value, and then for a moment of
   * odd order, for a value and for a penalty the square of the scale. The terms may reach further
   * than is needed.
   */
  public static <T> List<T> of(
      Arithmetic<T> field, Query query, Supplier<RecurrenceTerms<T>> recurrence) {
    int degree = query.degree();
    if (query.quantity() == Quantity.MOMENT) {
      return moment(field, query.law(), degree);
    }
    if (query.quantity() == Quantity.PENALTY) {
      return penalty(field, query);
    }
    RecurrenceTerms<T> terms = recurrence.get();
    Routes.requireReached(terms, degree);
    return switch (query.quantity()) {
      case ALPHA -> List.of(field.add(terms.mean(), terms.offsets().get(degree)));
      case BETA -> List.of(terms.beta().get(degree));
      case COEFFICIENT -> coefficients(field, terms, degree);
      case VALUE -> value(field, query, terms);
      default -> throw new IllegalArgumentException("a rule has no formula");
    };
  }

  /** Yields the same as {@link #NUMBERS}, for a backend to run. */
  public static Computation computation(Query query) {
    return new Computation() {
      @Override
      public <T> void run(Arithmetic<T> field, Results<T> results) {
        results.putRow(
            NUMBERS, of(field, query, () -> Routes.toOrder(field, query.law(), order(query))));
      }
    };
  }

  private static <T> List<T> moment(Arithmetic<T> field, Law law, int order) {
    if (order % 2 == 0 || !law.hasMoment(order + 1)) {
      return List.of(law.moments(field, order).get(order));
    }
    List<T> moments = law.moments(field, order + 1);
    return List.of(
        moments.get(order), field.multiply(moments.get(order - 1), moments.get(order + 1)));
  }

  private static <T> List<T> coefficients(Arithmetic<T> field, RecurrenceTerms<T> all, int degree) {
    RecurrenceTerms<T> terms =
        new RecurrenceTerms<>(
            all.mean(), all.offsets().subList(0, degree), all.beta().subList(0, degree + 1));
    T norm = field.sqrt(terms.beta().stream().reduce(field.one(), field::multiply));
    return ScaledRecurrence.monic(field, terms).coefficients().get(degree).stream()
        .map(coefficient -> field.divide(coefficient, norm))
        .toList();
  }

  /** With h_k = β_1 ⋯ β_k, the sum is h_n Σ π_k²/h_k, so that the loop need not divide. */
  private static <T> List<T> value(Arithmetic<T> field, Query query, RecurrenceTerms<T> terms) {
    if (query.degree() == 0) {
      return List.of(field.one(), field.one());
    }
    T centered = query.point().subtract(query.law().mean()).in(field);
    T before = field.zero();
    T monic = field.one();
    T sum = field.one();
    T norm = field.one();
    for (int k = 0; k < query.degree(); k++) {
      T next =
          field.subtract(
              field.multiply(field.subtract(centered, terms.offsets().get(k)), monic),
              field.multiply(terms.beta().get(k), before));
      before = monic;
      monic = next;
      sum = field.add(field.multiply(sum, terms.beta().get(k + 1)), field.square(monic));
      norm = field.multiply(norm, terms.beta().get(k + 1));
    }
    return List.of(field.divide(monic, field.sqrt(norm)), field.divide(sum, norm));
  }

  private static <T> List<T> penalty(Arithmetic<T> field, Query query) {
    List<T> signal = query.signal().stream().map(entry -> entry.in(field)).toList();
    MultiIndices indices = MultiIndices.of(query.degree(), query.memory());
    // To degree 1 the two bases are the same, a zero that no enclosure could show.
    T risk =
        query.degree() < 2
            ? field.zero()
            : WienerPenalty.of(field, query.law(), indices, query.estimator()).risk(signal);
    return List.of(risk, field.square(field.dot(signal, signal)));
  }
}
