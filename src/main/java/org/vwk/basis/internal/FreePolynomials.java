package org.vwk.basis.internal;

import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.internal.CoefficientLists;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.FreeWeight;
import org.vwk.syntax.Scalar;

/**
 * The classical polynomials for parameters without orthogonality, as in {@code jacobi(-2, -2)}.
 * Their recurrence may divide by zero, so they come from their series.
 */
public record FreePolynomials(FreeWeight weight, int degree) {
  private static final int MAX_DEGREE = 200;

  public FreePolynomials {
    if (degree < 0 || degree > MAX_DEGREE) {
      throw new RefusedException(
          "for parameters without orthogonality the degree must be from 0 to "
              + MAX_DEGREE
              + ", not "
              + degree);
    }
  }

  /** Yields {@code polynomials}: a row of coefficients for each degree. */
  public Computation coefficients() {
    return new Computation() {
      @Override
      public <T> void run(Arithmetic<T> field, Results<T> results) {
        rows(field).forEach(row -> results.putRow("polynomials", row));
      }
    };
  }

  /** Yields {@code values}: for each point, a row of the derivatives of that order. */
  public Computation values(List<Scalar> points, int order) {
    return new Computation() {
      @Override
      public <T> void run(Arithmetic<T> field, Results<T> results) {
        List<List<T>> rows = rows(field);
        for (int done = 0; done < Math.min(order, degree + 1); done++) {
          rows = Lists.map(rows, row -> CoefficientLists.derivative(field, row));
        }
        for (Scalar point : points) {
          T x = point.in(field);
          results.putRow("values", Lists.map(rows, row -> CoefficientLists.valueAt(field, row, x)));
        }
      }
    };
  }

  private <T> List<List<T>> rows(Arithmetic<T> field) {
    return Lists.tabulate(degree + 1, k -> weight.coefficients(field, k));
  }
}
