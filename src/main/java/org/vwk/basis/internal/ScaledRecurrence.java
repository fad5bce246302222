package org.vwk.basis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.ExactBudget;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.law.internal.RecurrenceTerms;

/**
 * The polynomials of x p_k = upper_(k+1) p_(k+1) + α_k p_k + lower_k p_(k−1), with p_0 = 1: the
 * Jacobi matrix in one scaling. The monic one needs no roots; the orthonormal one cannot overflow.
 */
public record ScaledRecurrence<T>(
    Arithmetic<T> field, RecurrenceTerms<T> terms, List<T> upper, List<T> lower) {
  /** Shorter terms, as in a closed form, cancel cheaply one fraction at a time. */
  private static final int LONG_FRACTION_BITS = 256;

  /** π_n needs no β_n, so {@link #valuesTo} reaches one degree past the last β. */
  public static <T> ScaledRecurrence<T> monic(Arithmetic<T> field, RecurrenceTerms<T> terms) {
    List<T> ones = Collections.nCopies(terms.beta().size() + 1, field.one());
    return new ScaledRecurrence<>(field, terms, ones, terms.beta());
  }

  public static <T> ScaledRecurrence<T> orthonormal(Arithmetic<T> field, RecurrenceTerms<T> terms) {
    List<T> roots = terms.beta().stream().map(field::sqrt).toList();
    return new ScaledRecurrence<>(field, terms, roots, roots);
  }

  /** p_0 to p_degree at the point that lies that far from the mean. */
  public List<T> values(T centered) {
    return valuesTo(terms.degree(), centered);
  }

  /** The same up to that degree, in a list that may be changed. */
  public List<T> valuesTo(int last, T centered) {
    return solve(centered, field.one(), Collections.nCopies(last, field.zero()));
  }

  /** The derivatives of that order, from the values at the same point. */
  public List<T> derivatives(T centered, List<T> values, int order) {
    if (order >= values.size()) {
      return Collections.nCopies(values.size(), field.zero());
    }
    List<T> row = values;
    for (int j = 1; j <= order; j++) {
      row =
          solve(
              centered,
              field.zero(),
              NumberLists.times(field, field.of(j), row.subList(0, row.size() - 1)));
    }
    return row;
  }

  /** The solution from that first value, when source_k is added to the left side of row k. */
  public List<T> solve(T centered, T first, List<T> source) {
    List<T> values = new ArrayList<>(List.of(first));
    for (int k = 0; k < source.size(); k++) {
      Interruption.check();
      T sum = field.multiply(field.subtract(centered, terms.offsets().get(k)), values.get(k));
      if (k > 0) {
        sum = field.subtract(sum, field.multiply(lower.get(k), values.get(k - 1)));
      }
      values.add(field.divide(field.add(sum, source.get(k)), upper.get(k + 1)));
    }
    return values;
  }

  /** Row k holds the coefficients of p_k, by ascending power. */
  public List<List<T>> coefficients() {
    int bits =
        field.asRational(terms.beta().get(terms.degree())).map(ExactBudget::bitsOf).orElse(0);
    ExactBudget.expect(field, Math.pow(terms.degree(), 2) / 4, bits);
    if (bits > LONG_FRACTION_BITS && upper.stream().allMatch(field.one()::equals)) {
      List<Rational> alpha = fractions(terms.alpha(field).subList(0, terms.degree()));
      List<Rational> beta = fractions(lower);
      if (alpha.size() == terms.degree() && beta.size() == lower.size()) {
        return IntegerCoefficients.monic(alpha, beta).stream()
            .map(row -> row.stream().map(field::of).toList())
            .toList();
      }
    }
    return plainCoefficients();
  }

  private List<Rational> fractions(List<T> values) {
    return values.stream().flatMap(value -> field.asRational(value).stream()).toList();
  }

  /** The reference for the fast path on long fractions. */
  List<List<T>> plainCoefficients() {
    return coefficients(values(field.negate(terms.mean())));
  }

  /** The same from the values at 0, for which floating point may need a stable route. */
  public List<List<T>> coefficients(List<T> constants) {
    List<T> alpha = terms.alpha(field);
    List<List<T>> rows = new ArrayList<>(List.of(List.of(field.one())));
    for (int k = 0; k < terms.degree(); k++) {
      List<T> next = new ArrayList<>(List.of(constants.get(k + 1)));
      for (int j = 1; j <= k + 1; j++) {
        Interruption.check();
        T sum = rows.get(k).get(j - 1);
        if (j <= k) {
          sum = field.subtract(sum, field.multiply(alpha.get(k), rows.get(k).get(j)));
        }
        if (j < k) {
          sum = field.subtract(sum, field.multiply(lower.get(k), rows.get(k - 1).get(j)));
        }
        next.add(field.divide(sum, upper.get(k + 1)));
      }
      rows.add(next);
    }
    return rows;
  }

  /**
   * Row j holds the coordinates of q_j f, for j up to the last, from those of f. The q_j are the
   * other polynomials, whose mean lies that far below this one's.
   */
  public List<List<T>> products(
      ScaledRecurrence<T> other, T distance, List<T> coordinates, int last) {
    List<List<T>> rows = new ArrayList<>(List.of(coordinates));
    for (int j = 0; j < last; j++) {
      List<T> next =
          multiplyByCentered(rows.get(j), field.subtract(distance, other.terms.offsets().get(j)));
      if (j > 0) {
        NumberLists.addMultiple(field, next, field.negate(other.lower.get(j)), rows.get(j - 1));
      }
      T divisor = other.upper.get(j + 1);
      rows.add(next.stream().map(coordinate -> field.divide(coordinate, divisor)).toList());
    }
    return rows;
  }

  /**
   * The coordinates of (x − mean + shift) f from those of f. Past the last point of a finite law
   * the next polynomial is zero on the support, and is dropped.
   */
  public List<T> multiplyByCentered(List<T> coordinates, T shift) {
    List<T> product = new ArrayList<>();
    for (int k = 0; k <= Math.min(coordinates.size(), terms.degree()); k++) {
      Interruption.check();
      T sum = k == 0 ? field.zero() : field.multiply(upper.get(k), coordinates.get(k - 1));
      if (k < coordinates.size()) {
        T diagonal = field.add(terms.offsets().get(k), shift);
        sum = field.add(sum, field.multiply(diagonal, coordinates.get(k)));
      }
      if (k + 1 < coordinates.size()) {
        sum = field.add(sum, field.multiply(lower.get(k + 1), coordinates.get(k + 1)));
      }
      product.add(sum);
    }
    return product;
  }
}
