package org.vwk.basis;

import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.basis.internal.ErrorScales;
import org.vwk.basis.internal.GaussRuleProvider;
import org.vwk.basis.internal.Routes;
import org.vwk.basis.internal.WeightComputations.Moments;
import org.vwk.basis.internal.WeightComputations.Recurrence;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;

/**
 * The commands about one law, for a {@link Backend} to run. Their names are those of the JSON. For
 * a classical weight such as {@code legendre}, orthonormal here means under the weight function.
 */
public final class BasisComputations {
  private BasisComputations() {}

  /** Yields {@code moments}, raw, from order 0. */
  public static Computation moments(Law law, int order) {
    return new Moments(law, Scalar.ONE, order);
  }

  /** Yields {@code moments}, about the mean, from order 0. */
  public static Computation centralMoments(Law law, int order) {
    return new Moments(order < 1 ? law : law.centered(), Scalar.ONE, order);
  }

  /** Yields {@code alpha} and {@code beta}. */
  public static Computation recurrence(Law law, int degree) {
    return new Recurrence(law, Scalar.ONE, degree, false);
  }

  /** Yields {@code alpha} and {@code beta} from the raw moments alone, whatever the law. */
  public static Computation recurrenceFromMoments(Law law, int degree) {
    return new Recurrence(law, Scalar.ONE, degree, true);
  }

  /** Yields {@code polynomials}: a row of coefficients for each degree. */
  public static Computation polynomials(Law law, int degree, Form form) {
    Routes.requireDegree(law, degree);
    Basis.requireCoefficients(degree);
    return new Polynomials(law, degree, form);
  }

  /** Yields {@code values}: a row for each point. */
  public static Computation values(Law law, int degree, Form form, List<Scalar> points) {
    return derivatives(law, degree, form, points, 0);
  }

  /** Yields {@code values}: for each point, a row of the derivatives of that order. */
  public static Computation derivatives(
      Law law, int degree, Form form, List<Scalar> points, int order) {
    return new Evaluation(law, degree, form, points, order, false);
  }

  /**
   * Yields {@code values}: for each point x, a row of the orthonormal ψ<sub>k</sub>(x) times the
   * root of the density or the mass at x. Hermite functions are these.
   */
  public static Computation weightedValues(Law law, int degree, List<Scalar> points) {
    return new Evaluation(law, degree, Form.ORTHONORMAL, points, 0, true);
  }

  /** Yields {@code hankelCondition}, the ratio of the extreme eigenvalues. It is never exact. */
  public static Computation conditioning(Law law, int degree) {
    return new Conditioning(law, degree);
  }

  /**
   * Yields {@code nodes}, ascending, and {@code weights}, which sum to 1 or to the mass of a
   * classical weight: the Gauss rule with that many nodes. It needs the law's moments to order 2 ·
   * nodes − 1.
   */
  public static Computation quadrature(Law law, int nodes) {
    return GaussRuleProvider.find().gaussRule(law, nodes);
  }

  private record Polynomials(Law law, int degree, Form form) implements Computation {
    @Override
    public <T> void run(Arithmetic<T> field, Results<T> results) {
      Basis<T> basis = Basis.of(field, law, degree, form);
      ErrorScales<T> scales = new ErrorScales<>(field, law);
      T root = field.sqrt(Evaluation.squareOfFactor(law, form).in(field));
      for (List<T> unscaled : basis.coefficients()) {
        List<T> row = NumberLists.times(field, root, unscaled);
        results.putRow("polynomials", row, () -> scales.ofCoefficients(row));
      }
    }
  }
}
