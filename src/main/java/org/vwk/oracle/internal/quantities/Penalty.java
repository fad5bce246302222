package org.vwk.oracle.internal.quantities;

import static org.vwk.oracle.internal.quantities.Workbench.WIDE;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.basis.internal.ErrorScales;
import org.vwk.law.Law;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Query;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.WienerEstimator;
import org.vwk.volterra.WienerPenalty;

/** The risk of the Wiener estimator. */
record Penalty() implements FormulaRecipe {
  @Override
  public Input input() {
    return Input.SIGNAL;
  }

  @Override
  public Query query(Law law, int degree) {
    return Query.penalty(
        law, Collections.nCopies(degree + 1, Scalar.ZERO), 1, WienerEstimator.SELF_NORMALIZED);
  }

  @Override
  public Set<Convention> conventions() {
    return Set.of(Convention.OTHER_ESTIMATOR);
  }

  /** The aids are the error of the estimate, and then the error of estimating that. */
  @Override
  public <T> Worked<T> work(Arithmetic<T> field, Query query, Supplier<RecurrenceTerms<T>> terms) {
    List<T> signal = signal(field, query);
    // To degree 1 the two bases are the same, a zero that no enclosure could show.
    if (query.degree() < 2) {
      return new Worked<>(
          List.of(field.zero()), Collections.nCopies(2 * signal.size(), field.zero()));
    }
    MultiIndices indices = MultiIndices.of(query.degree(), query.memory());
    WienerPenalty<T> penalty = WienerPenalty.of(field, query.law(), indices, query.estimator());
    List<T> error = ErrorScales.excess(field, penalty::estimate, signal);
    List<T> effect = ErrorScales.excess(field, penalty::estimate, error);
    return new Worked<>(
        List.of(field.dot(error, error)), Stream.concat(error.stream(), effect.stream()).toList());
  }

  @Override
  public List<Wide> scales(Query query, Worked<Wide> worked, Workbench bench) {
    int size = query.signal().size();
    List<Wide> aids = worked.aids();
    return List.of(
        ErrorScales.ofRisk(
            WIDE, signal(WIDE, query), aids.subList(0, size), aids.subList(size, 2 * size)));
  }

  private static <T> List<T> signal(Arithmetic<T> field, Query query) {
    return query.signal().stream().map(entry -> entry.in(field)).toList();
  }
}
