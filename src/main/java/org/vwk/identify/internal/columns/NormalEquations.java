package org.vwk.identify.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.NumberLists;

/**
 * The Gram matrix and its root-free Cholesky factors, for arithmetics that lose no digits unseen.
 */
final class NormalEquations<T, V> implements LeastSquaresRows<T, V> {
  private final ColumnArithmetic<T, V> columns;
  private final Arithmetic<T> field;
  private final List<List<T>> gram = new ArrayList<>();

  NormalEquations(ColumnArithmetic<T, V> columns, int size) {
    this.columns = columns;
    this.field = columns.field();
    for (int j = 0; j < size - 1; j++) {
      gram.add(NumberLists.zeros(field, size - j));
    }
  }

  @Override
  public void add(List<V> block) {
    for (int j = 0; j < gram.size(); j++) {
      for (int k = j; k < block.size(); k++) {
        increase(j, k - j, columns.dot(block.get(j), block.get(k)));
      }
    }
  }

  @Override
  public void merge(List<List<T>> triangle) {
    for (int j = 0; j < gram.size(); j++) {
      for (int k = 0; k < gram.get(j).size(); k++) {
        increase(j, k, triangle.get(j).get(k));
      }
    }
  }

  @Override
  public List<List<T>> triangle() {
    return gram;
  }

  @Override
  public Factorization<T> factor(List<T> penalties, IntFunction<String> names) {
    List<T> pivots = new ArrayList<>();
    List<List<T>> unit = new ArrayList<>();
    for (int j = 0; j < gram.size(); j++) {
      increase(j, 0, penalties.get(j));
      List<T> row = gram.get(j);
      T pivot = row.get(0);
      if (field.isZero(pivot)) {
        throw LeastSquaresRows.redundant(names.apply(j), "");
      }
      List<T> ratios = row.stream().skip(1).map(entry -> field.divide(entry, pivot)).toList();
      for (int i = 1; j + i < gram.size(); i++) {
        Interruption.check();
        T factor = field.negate(ratios.get(i - 1));
        for (int k = i; k < row.size(); k++) {
          increase(j + i, k - i, field.multiply(factor, row.get(k)));
        }
      }
      pivots.add(pivot);
      unit.add(ratios);
    }
    return new Factorization<>(field, pivots, unit, 1);
  }

  private void increase(int row, int pastDiagonal, T amount) {
    gram.get(row).set(pastDiagonal, field.add(gram.get(row).get(pastDiagonal), amount));
  }
}
