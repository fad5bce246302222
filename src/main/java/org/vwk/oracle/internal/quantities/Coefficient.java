package org.vwk.oracle.internal.quantities;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Query;

/** A coefficient of a polynomial, whose index is the power of x. */
record Coefficient() implements FormulaRecipe {
  private static final int MAX_DEGREE = 1000;
  private static final int MOST_DRAWN_OF_A_WEIGHT = 200;

  @Override
  public Input input() {
    return Input.INDEX;
  }

  @Override
  public Query query(Law law, int degree) {
    return Query.coefficient(law, degree, 0);
  }

  @Override
  public Set<Convention> conventions() {
    Set<Convention> all = EnumSet.of(Convention.DESCENDING_POWERS);
    all.addAll(Normalization.CONVENTIONS);
    return all;
  }

  @Override
  public int maxDegree() {
    return MAX_DEGREE;
  }

  @Override
  public int mostDrawn(Query query) {
    return AffineLaw.of(query.law()).isClassicalWeight() ? MOST_DRAWN_OF_A_WEIGHT : MAX_DEGREE / 2;
  }

  @Override
  public <T> Worked<T> work(Arithmetic<T> field, Query query, Supplier<RecurrenceTerms<T>> terms) {
    RecurrenceTerms<T> needed = Workbench.toDegree(terms.get(), query.degree());
    T leading = Normalization.leading(field, query.law(), needed);
    List<T> monic = ScaledRecurrence.monic(field, needed).coefficients().get(query.degree());
    return new Worked<>(monic.stream().map(c -> field.multiply(c, leading)).toList(), List.of());
  }

  @Override
  public List<Wide> scales(Query query, Worked<Wide> worked, Workbench bench) {
    return bench.scales(query.law()).ofCoefficients(worked.row());
  }
}
