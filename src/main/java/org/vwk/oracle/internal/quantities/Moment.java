package org.vwk.oracle.internal.quantities;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.basis.internal.ErrorScales;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Query;

/** A raw moment. */
record Moment() implements FormulaRecipe {
  private static final int MOST_DRAWN = 500;
  private static final int MOST_DRAWN_OF_A_WEIGHT = 200;

  @Override
  public Query query(Law law, int degree) {
    return Query.moment(law, degree);
  }

  @Override
  public Set<Convention> conventions() {
    return Set.of(Convention.CENTRAL_MOMENTS, Convention.UNNORMALIZED_WEIGHTS);
  }

  @Override
  public int maxDegree() {
    return AffineLaw.MAX_ORDER;
  }

  @Override
  public int order(Query query) {
    return query.degree();
  }

  @Override
  public void requireExistence(Query query) {
    AffineLaw.of(query.law()).requireMoment(query.degree(), "this query");
  }

  @Override
  public int mostDrawn(Query query) {
    return AffineLaw.of(query.law()).isClassicalWeight() ? MOST_DRAWN_OF_A_WEIGHT : MOST_DRAWN;
  }

  @Override
  public <T> Worked<T> work(Arithmetic<T> field, Query query, Supplier<RecurrenceTerms<T>> terms) {
    Law law = query.law();
    List<T> moments = law.moments(field, ErrorScales.neededOrder(law, query.degree()));
    return new Worked<>(List.of(moments.get(query.degree())), moments);
  }

  @Override
  public List<Wide> scales(Query query, Worked<Wide> worked, Workbench bench) {
    int order = query.degree();
    return List.of(bench.scales(query.law()).ofMoments(worked.aids(), order).get(order));
  }
}
