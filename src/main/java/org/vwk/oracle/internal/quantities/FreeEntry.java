package org.vwk.oracle.internal.quantities;

import static org.vwk.oracle.internal.quantities.Workbench.WIDE;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.CoefficientLists;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.basis.internal.FreePolynomials;
import org.vwk.law.Law;
import org.vwk.law.internal.FreeWeight;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;

/**
 * A coefficient, a value or a derivative for a weight without orthogonality, from its series. There
 * are no orthonormal neighbours, so a zero that is sensitive to nothing is judged against p_0 = 1.
 */
record FreeEntry(FreeWeight weight, Quantity quantity) implements FormulaRecipe {
  @Override
  public Input input() {
    return Recipe.of(quantity).input();
  }

  @Override
  public Query query(Law law, int degree) {
    return Recipe.of(quantity).query(law, degree);
  }

  @Override
  public Set<Convention> conventions() {
    return quantity.isIndexed()
        ? Set.of(Convention.MONIC, Convention.ALTERNATING_SIGN, Convention.DESCENDING_POWERS)
        : Set.of(Convention.MONIC, Convention.ALTERNATING_SIGN);
  }

  @Override
  public void requireExistence(Query query) {}

  /** The series may divide by zero. */
  @Override
  public boolean isInDoubt(Query query) {
    return affordableDegree(query) > 0;
  }

  private int affordableDegree(Query query) {
    return new FreePolynomials(weight, query.degree()).degree();
  }

  /** Exactly where that can be done, since zeros abound here and no enclosure shows one. */
  @Override
  public <T> Worked<T> work(Arithmetic<T> field, Query query, Supplier<RecurrenceTerms<T>> terms) {
    try {
      Worked<Surd> exact = bySeries(Arithmetics.exact(), query);
      return new Worked<>(Lists.map(exact.row(), field::of), Lists.map(exact.aids(), field::of));
    } catch (NoExactAnswerException inexact) {
      return bySeries(field, query);
    }
  }

  /** The aids of a value are its slope, and then the coefficients. */
  private <T> Worked<T> bySeries(Arithmetic<T> field, Query query) {
    List<T> row = weight.coefficients(field, affordableDegree(query));
    if (quantity.isIndexed()) {
      return new Worked<>(row, List.of());
    }
    row = quantity == Quantity.DERIVATIVE ? CoefficientLists.derivative(field, row) : row;
    T x = query.point().in(field);
    T slope = CoefficientLists.valueAt(field, CoefficientLists.derivative(field, row), x);
    return new Worked<>(
        List.of(CoefficientLists.valueAt(field, row, x)), Lists.concat(List.of(slope), row));
  }

  @Override
  public List<Wide> scales(Query query, Worked<Wide> worked, Workbench bench) {
    List<Wide> sizes = Lists.map(worked.row(), WIDE::abs);
    return Lists.tabulate(
        sizes.size(),
        j -> {
          Wide scale =
              WIDE.max(
                  sizes.get(j),
                  quantity.isIndexed()
                      ? neighbours(sizes, j)
                      : cancelling(query, sizes.get(0), worked.aids()));
          return WIDE.isZero(scale) ? WIDE.one() : scale;
        });
  }

  private static Wide neighbours(List<Wide> sizes, int j) {
    if (j + 1 == sizes.size()) {
      return WIDE.zero();
    }
    return j == 0
        ? WIDE.divide(sizes.get(1), WIDE.of(sizes.size()))
        : WIDE.sqrt(WIDE.multiply(sizes.get(j - 1), sizes.get(j + 1)));
  }

  /** The lesser of the terms, all taken as positive, and (n + 1) (|p| + |x p′|). */
  private static Wide cancelling(Query query, Wide size, List<Wide> aids) {
    List<Wide> sizes = Lists.map(aids, WIDE::abs);
    Wide x = WIDE.abs(query.point().in(WIDE));
    Wide terms = CoefficientLists.valueAt(WIDE, sizes.subList(1, sizes.size()), x);
    Wide drift =
        WIDE.multiply(WIDE.of(query.degree() + 1L), WIDE.add(size, WIDE.multiply(x, sizes.get(0))));
    return WIDE.isBelow(terms, drift) ? terms : drift;
  }
}
