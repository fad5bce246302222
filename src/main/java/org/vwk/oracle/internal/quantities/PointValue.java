package org.vwk.oracle.internal.quantities;

import static org.vwk.oracle.internal.quantities.Workbench.WIDE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.law.Law;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Query;
import org.vwk.syntax.Scalar;

/** A polynomial at a point, or its derivative of that order. */
record PointValue(int derivatives) implements FormulaRecipe {
  @Override
  public Input input() {
    return Input.POINT;
  }

  @Override
  public Query query(Law law, int degree) {
    return derivatives == 0
        ? Query.value(law, degree, Scalar.ZERO)
        : Query.derivative(law, degree, Scalar.ZERO);
  }

  @Override
  public Set<Convention> conventions() {
    return Normalization.CONVENTIONS;
  }

  /** The aids are the monic values of every degree. */
  @Override
  public <T> Worked<T> work(Arithmetic<T> field, Query query, Supplier<RecurrenceTerms<T>> terms) {
    RecurrenceTerms<T> needed = Workbench.toDegree(terms.get(), query.degree());
    T centered =
        query.degree() == 0 ? field.zero() : query.point().subtract(query.law().mean()).in(field);
    ScaledRecurrence<T> monic = ScaledRecurrence.monic(field, needed);
    List<T> aids = monic.valuesTo(query.degree(), centered);
    T value = monic.derivatives(centered, aids, derivatives).get(query.degree());
    return new Worked<>(
        List.of(field.multiply(value, Normalization.leading(field, query.law(), needed))), aids);
  }

  @Override
  public List<Wide> scales(Query query, Worked<Wide> worked, Workbench bench) {
    ScaledRecurrence<Wide> recurrence = bench.orthonormal(query.law(), query.degree());
    List<Wide> values = new ArrayList<>();
    Wide norm = WIDE.one();
    for (int k = 0; k <= query.degree(); k++) {
      norm = WIDE.multiply(norm, recurrence.upper().get(k));
      values.add(WIDE.divide(worked.aids().get(k), norm));
    }
    Wide scale =
        bench
            .scales(query.law())
            .ofValues(recurrence, query.point(), values, derivatives, query.degree())
            .get(0);
    Wide leading = Normalization.leading(WIDE, query.law(), recurrence.terms());
    return List.of(WIDE.multiply(scale, WIDE.abs(WIDE.multiply(norm, leading))));
  }
}
