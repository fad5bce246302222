package org.vwk.oracle.internal.quantities;

import java.util.List;
import java.util.function.Supplier;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.basis.internal.Routes;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.oracle.Query;

/** α of the monic recurrence. */
record Alpha() implements FormulaRecipe {
  @Override
  public Query query(Law law, int degree) {
    return Query.alpha(law, degree);
  }

  @Override
  public int order(Query query) {
    return 2 * query.degree() + 1;
  }

  /** α_k is the last coefficient of the rule with k + 1 nodes. */
  @Override
  public void requireExistence(Query query) {
    if (query.degree() > 0) {
      Routes.requireDegree(query.law(), query.degree());
    }
    AffineLaw.of(query.law()).requireMoment(order(query), "alpha of degree " + query.degree());
  }

  @Override
  public <T> Worked<T> work(Arithmetic<T> field, Query query, Supplier<RecurrenceTerms<T>> terms) {
    RecurrenceTerms<T> all = terms.get();
    Routes.requireReached(all, query.degree());
    return new Worked<>(
        List.of(field.add(all.mean(), all.offsets().get(query.degree()))), List.of());
  }

  @Override
  public List<Wide> scales(Query query, Worked<Wide> worked, Workbench bench) {
    return List.of(bench.scales(query.law()).ofAlpha(worked.row().get(0), query.degree()));
  }
}
