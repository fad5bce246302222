package org.vwk.quadrature.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.law.internal.RecurrenceTerms;

/**
 * The nodes that raise a rule's degree most: given its node polynomial F, the monic E of degree A
 * for which FE is orthogonal to all lower degrees. A polynomial is a list of coordinates in the
 * law's monic π_k. Terms that the moments do not determine are taken as 0, and affect nothing.
 */
final class Extension<T> {
  private final Arithmetic<T> field;
  private final RecurrenceTerms<T> terms;
  private final ScaledRecurrence<T> basis;
  private final List<T> old;
  private final List<T> added;

  /** The terms must reach past the degree of FE. */
  Extension(Arithmetic<T> field, RecurrenceTerms<T> terms, List<T> old, int count) {
    this.field = field;
    this.terms = terms;
    this.basis = ScaledRecurrence.monic(field, terms);
    this.old = old;
    this.added = solve(conditions(count));
  }

  /** FE. */
  List<T> product() {
    List<T> product = combination(old, false);
    // These are zero by construction, which rounded numbers would not show.
    Collections.fill(product.subList(0, added.size() - 1), field.zero());
    return product;
  }

  /**
   * A Jacobi matrix whose nodes are E's zeros. Euclid's algorithm on E and E′ is a three-term
   * recurrence, and by Sturm's theorem the zeros are real and distinct just if all its β are
   * positive.
   */
  RecurrenceTerms<T> matrix() {
    int count = added.size() - 1;
    List<T> offsets = new ArrayList<>();
    List<T> beta = new ArrayList<>();
    List<T> higher = added;
    List<T> lower =
        monic(combination(List.of(field.one()), true).subList(0, count), field.of(count));
    for (int k = count - 1; k >= 0; k--) {
      List<T> rest = plusMultiple(timesX(lower, field.zero()), field.of(-1), higher);
      offsets.add(rest.get(k));
      rest = plusMultiple(rest, field.negate(rest.get(k)), lower).subList(0, k);
      T leading = k == 0 ? field.one() : rest.get(k - 1);
      if (field.signum(leading) <= 0) {
        throw none("its nodes are not real" + (field.isZero(leading) ? " and distinct" : ""));
      }
      beta.add(leading);
      higher = lower;
      lower = k == 0 ? rest : monic(rest, leading);
    }
    Collections.reverse(offsets);
    Collections.reverse(beta);
    return new RecurrenceTerms<>(terms.mean(), offsets, beta);
  }

  /**
   * The weights grow by R/(FE)′ at each node, from 0 at a new one, where R(x) = E[F(X)(E(x) −
   * E(X))/(x − X)]. This gives R at a distance from the mean, at any precision.
   */
  UnaryOperator<T> remainder(Arithmetic<T> at) {
    List<T> moments = new ArrayList<>();
    T norm = field.one();
    for (int j = 0; j + 1 < added.size(); j++) {
      norm = field.multiply(norm, terms.beta().get(j));
      moments.add(j < old.size() ? field.multiply(old.get(j), norm) : field.zero());
    }
    // The divided differences of π_j obey its recurrence, with those moments as a source.
    int first = (int) moments.stream().takeWhile(this::isPlainZero).count();
    int end = moments.size();
    RecurrenceTerms<T> later =
        new RecurrenceTerms<>(
            terms.mean(), terms.offsets().subList(first, end), terms.beta().subList(first, end));
    ScaledRecurrence<T> recurrence = ScaledRecurrence.monic(at, later);
    return x ->
        at.dot(
            added.subList(first, end + 1),
            recurrence.solve(x, at.zero(), moments.subList(first, end)));
  }

  /** Condition k holds coordinate k of π_j F, for each j up to A. */
  private List<List<T>> conditions(int count) {
    List<List<T>> conditions = Lists.tabulate(count, k -> new ArrayList<>());
    List<T> before = List.of();
    List<T> current = old;
    for (int j = 0; j <= count; j++) {
      // Higher coordinates cannot reach the first A in the steps that are left.
      current = current.subList(0, Math.min(current.size(), 2 * count - j));
      for (int k = 0; k < count; k++) {
        conditions.get(k).add(k < current.size() ? current.get(k) : field.zero());
      }
      List<T> next = j < count ? step(j, current, before) : current;
      before = current;
      current = next;
    }
    return conditions;
  }

  /** Gauss's elimination. It skips zeros, so Kronrod's triangular system takes A² steps. */
  private List<T> solve(List<List<T>> conditions) {
    int count = conditions.size();
    List<Integer> free = new ArrayList<>(Lists.tabulate(count, k -> k));
    List<List<T>> triangle = new ArrayList<>();
    double[] logNorms = logNorms(count);
    for (int j = 0; j < count; j++) {
      Interruption.check();
      int column = j;
      List<Integer> rows =
          free.stream().filter(k -> !isPlainZero(conditions.get(k).get(column))).toList();
      Integer best = pivot(rows, k -> conditions.get(k).get(column), logNorms);
      free.remove(best);
      List<T> pivotRow = conditions.get(best);
      triangle.add(pivotRow);
      for (int k : rows) {
        List<T> row = conditions.get(k);
        T factor = k == best ? field.zero() : field.divide(row.get(j), pivotRow.get(j));
        for (int i = j + 1; i <= count && k != best; i++) {
          row.set(i, field.subtract(row.get(i), field.multiply(factor, pivotRow.get(i))));
        }
      }
    }
    List<T> solution = new ArrayList<>(Collections.nCopies(count + 1, field.one()));
    for (int j = count - 1; j >= 0; j--) {
      Interruption.check();
      List<T> row = triangle.get(j);
      T sum = field.dot(row.subList(j + 1, count + 1), solution.subList(j + 1, count + 1));
      solution.set(j, field.divide(field.negate(sum), row.get(j)));
    }
    return solution;
  }

  private Integer pivot(List<Integer> rows, IntFunction<T> entry, double[] logNorms) {
    if (rows.isEmpty()) {
      throw none("no one choice of the added nodes reaches the highest degree");
    }
    return field instanceof Inexact<T> inexact && rows.size() > 1
        ? Collections.max(
            rows, Comparator.comparingDouble(k -> inexact.log10(entry.apply(k)) + logNorms[k]))
        : rows.get(0);
  }

  /** Of π_k, by which rounded numbers weigh condition k. */
  private double[] logNorms(int count) {
    double[] logs = new double[count];
    for (int k = 1; k < count && field instanceof Inexact<T> inexact; k++) {
      logs[k] = logs[k - 1] + inexact.log10(terms.beta().get(k)) / 2;
    }
    return logs;
  }

  /** Σ c_j π_j G for E's coordinates c_j, or for G = 1 its derivative. */
  private List<T> combination(List<T> factor, boolean derivative) {
    List<T> before = List.of();
    List<T> current = derivative ? List.of(field.zero()) : factor;
    List<T> sum = plusMultiple(List.of(), added.get(0), current);
    for (int j = 0; j + 1 < added.size(); j++) {
      List<T> next = step(j, current, before);
      if (derivative) {
        next.set(j, field.add(next.get(j), field.one()));
      }
      before = current;
      current = next;
      sum = plusMultiple(sum, added.get(j + 1), current);
    }
    return sum;
  }

  private List<T> step(int j, List<T> current, List<T> before) {
    return plusMultiple(
        timesX(current, field.negate(terms.offsets().get(j))),
        field.negate(terms.beta().get(j)),
        before);
  }

  private List<T> timesX(List<T> polynomial, T shift) {
    return basis.multiplyByCentered(polynomial, shift);
  }

  private List<T> plusMultiple(List<T> sum, T factor, List<T> other) {
    List<T> result = NumberLists.padded(field, sum, other.size());
    NumberLists.addMultiple(field, result, factor, other);
    return result;
  }

  private List<T> monic(List<T> polynomial, T leading) {
    T inverse = field.divide(field.one(), leading);
    List<T> result = plusMultiple(List.of(), inverse, polynomial);
    result.set(result.size() - 1, field.one());
    return result;
  }

  /** Whether it is zero beyond doubt. */
  private boolean isPlainZero(T value) {
    return value instanceof Enclosure ball ? ball.isExactZero() : field.isZero(value);
  }

  /** Floating point cannot decide that a rule does not exist. */
  private RuntimeException none(String cause) {
    return field instanceof Floating
        ? new ImpreciseException("rounding errors swamp the added nodes")
        : new RefusedException(
            "the rule of " + (old.size() - 1) + " nodes has no such extension: " + cause);
  }
}
