package org.vwk.identify.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.basis.internal.Routes;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.identify.Design;
import org.vwk.identify.internal.columns.ColumnArithmetic;
import org.vwk.identify.internal.columns.Conversions;
import org.vwk.law.Law;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.syntax.Scalar;

/**
 * The polynomials p<sub>0</sub> = 1, p<sub>1</sub>, … of one input: orthonormal in doubles, which
 * then cannot overflow, and otherwise monic, which keeps square roots out of the sums over rows.
 *
 * @param centre what is taken from the input before the recurrence sees it
 * @param norms the mean square of each polynomial under its own law
 */
public record InputPolynomials<T>(Scalar centre, ScaledRecurrence<T> recurrence, List<T> norms) {
  public static <T> InputPolynomials<T> of(Arithmetic<T> field, Law law, int degree) {
    RecurrenceTerms<T> terms = Routes.toDegree(field, law, degree);
    return of(field, degree == 0 ? Scalar.ZERO : law.mean(), terms);
  }

  public static <T> InputPolynomials<T> of(
      Arithmetic<T> field, Scalar centre, RecurrenceTerms<T> terms) {
    List<T> beta = terms.beta();
    if (field instanceof Floating<T> floating
        && !beta.stream()
            .map(floating::toDouble)
            .allMatch(b -> b >= Double.MIN_NORMAL && Double.isFinite(b))) {
      throw Conversions.outOfRange();
    }
    return field instanceof Floating
        ? new InputPolynomials<>(
            centre,
            ScaledRecurrence.orthonormal(field, terms),
            Collections.nCopies(beta.size(), field.one()))
        : new InputPolynomials<>(
            centre,
            ScaledRecurrence.monic(field, terms),
            NumberLists.runningProducts(field, terms.degree(), k -> beta.get(k + 1)));
  }

  /** Whether the law's monic polynomials have rational coefficients. It refuses symbols. */
  static boolean areRational(Law law, int degree) {
    try {
      RecurrenceTerms<Surd> terms = Routes.toDegree(Arithmetics.exact(), law, degree);
      return Stream.of(List.of(terms.mean()), terms.offsets(), terms.beta())
          .flatMap(List::stream)
          .allMatch(term -> term.asRational().isPresent());
    } catch (NoExactAnswerException transcendental) {
      return false;
    }
  }

  /** The polynomials of that design, given that these are the matched ones. */
  public InputPolynomials<T> as(Design design) {
    if (design == Design.MATCHED) {
      return this;
    }
    Arithmetic<T> field = recurrence.field();
    List<T> zeros = Collections.nCopies(degree() + 1, field.zero());
    List<T> ones = Collections.nCopies(degree() + 1, field.one());
    if (design == Design.MONOMIAL) {
      RecurrenceTerms<T> terms =
          new RecurrenceTerms<>(field.zero(), zeros.subList(0, degree()), ones);
      return new InputPolynomials<>(
          Scalar.ZERO, new ScaledRecurrence<>(field, terms, ones, zeros), ones);
    }
    List<T> beta = new ArrayList<>(ones);
    for (int k = 1; k <= degree(); k++) {
      beta.set(k, field.multiply(field.of(k), recurrence.terms().beta().get(1)));
    }
    return of(
        field,
        centre,
        new RecurrenceTerms<>(recurrence.terms().mean(), zeros.subList(0, degree()), beta));
  }

  public int degree() {
    return recurrence.terms().degree();
  }

  /** Row k holds the coefficients of p<sub>k</sub>, by ascending power. */
  public List<List<T>> inPowers() {
    return recurrence.coefficients();
  }

  /** Row k holds the coordinates of p<sub>k</sub> in the other polynomials. */
  public List<List<T>> in(InputPolynomials<T> other) {
    Arithmetic<T> field = recurrence.field();
    T distance =
        centre.equals(other.centre) ? field.zero() : other.centre.subtract(centre).in(field);
    return other.recurrence.products(recurrence, distance, List.of(field.one()), degree());
  }

  /** Fills the later columns from the first, which is 1 where there is a sample and otherwise 0. */
  public <V> void evaluate(ColumnArithmetic<T, V> columns, V centered, List<V> values) {
    Arithmetic<T> field = columns.field();
    for (int k = 0; k < degree(); k++) {
      V next = values.get(k + 1);
      columns.multiply(centered, values.get(k), next);
      if (k > 0) {
        // The first offset is zero, since the centre is the mean.
        columns.addScaled(next, field.negate(recurrence.terms().offsets().get(k)), values.get(k));
        columns.addScaled(next, field.negate(recurrence.lower().get(k)), values.get(k - 1));
      }
      if (field instanceof Floating) {
        columns.scale(field.divide(field.one(), recurrence.upper().get(k + 1)), next, next);
      }
    }
  }
}
