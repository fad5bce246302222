package org.vwk.identify.internal.columns;

import java.util.ArrayList;
import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.NumberLists;

/**
 * A system A c = b with A = Uᵀ D U, for a diagonal D and a unit upper triangle U.
 *
 * @param rows row j of U, past the diagonal, and last entry j of D⁻¹ U⁻ᵀ b
 * @param magnification about how much rounding errors grow, where the arithmetic does not track
 *     them
 */
public record Factorization<T>(
    Arithmetic<T> field, List<T> pivots, List<List<T>> rows, double magnification) {
  public List<T> solution() {
    return backSubstitute(rows.stream().map(row -> row.get(row.size() - 1)).toList());
  }

  /** Column j of U⁻¹. */
  public List<T> unitInverseColumn(int j) {
    List<T> unit = NumberLists.zeros(field, j);
    unit.add(field.one());
    return NumberLists.padded(field, backSubstitute(unit), pivots.size());
  }

  /** Column j of A⁻¹. */
  public List<T> inverseColumn(int j) {
    List<T> right = NumberLists.zeros(field, pivots.size());
    right.set(j, field.one());
    for (int i = j; i < pivots.size(); i++) {
      for (int k = i + 1; k < pivots.size(); k++) {
        right.set(
            k,
            field.subtract(right.get(k), field.multiply(rows.get(i).get(k - i - 1), right.get(i))));
      }
      right.set(i, field.divide(right.get(i), pivots.get(i)));
    }
    return backSubstitute(right);
  }

  /** Solves with the leading part of U that is as large as the right side. */
  private List<T> backSubstitute(List<T> right) {
    List<T> solution = new ArrayList<>(right);
    for (int j = right.size() - 1; j >= 0; j--) {
      Interruption.check();
      solution.set(
          j,
          field.subtract(
              right.get(j), field.dot(rows.get(j), solution.subList(j + 1, right.size()))));
    }
    return solution;
  }
}
