package org.vwk.oracle.internal.quantities;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.basis.internal.Routes;
import org.vwk.law.Law;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Query;

/** β of the monic recurrence. */
record Beta() implements FormulaRecipe {
  @Override
  public Query query(Law law, int degree) {
    return Query.beta(law, degree);
  }

  @Override
  public Set<Convention> conventions() {
    return Set.of(Convention.BETA0_MASS, Convention.ROOT_OF_BETA);
  }

  @Override
  public <T> Worked<T> work(Arithmetic<T> field, Query query, Supplier<RecurrenceTerms<T>> terms) {
    RecurrenceTerms<T> all = terms.get();
    Routes.requireReached(all, query.degree());
    return new Worked<>(List.of(all.beta().get(query.degree())), List.of());
  }

  @Override
  public List<Wide> scales(Query query, Worked<Wide> worked, Workbench bench) {
    return worked.row();
  }
}
