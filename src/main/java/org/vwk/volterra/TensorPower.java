package org.vwk.volterra;

import java.util.ArrayList;
import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Interruption;

/**
 * The tensor power of a lower-triangular matrix whose first entry is 1, applied one lag at a time.
 * The index set is closed downward, so nothing leaves it and no dense matrix is formed.
 */
record TensorPower<T>(Arithmetic<T> field, MultiIndices indices, List<List<T>> triangle) {
  List<T> times(List<T> vector) {
    return apply(vector, false);
  }

  List<T> transposeTimes(List<T> vector) {
    return apply(vector, true);
  }

  private List<T> apply(List<T> vector, boolean transposed) {
    indices.requireOneEach(vector);
    List<T> result = new ArrayList<>(vector);
    for (int lag = 0; lag < indices.memory(); lag++) {
      for (MultiIndex base : indices) {
        if (base.degree() == indices.degree()) {
          break;
        }
        if (base.exponent(lag) == 0) {
          applyAlong(result, base, lag, transposed);
        }
      }
    }
    return List.copyOf(result);
  }

  private void applyAlong(List<T> vector, MultiIndex base, int lag, boolean transposed) {
    int[] fibre = new int[indices.degree() - base.degree() + 1];
    List<T> before = new ArrayList<>();
    for (int k = 0; k < fibre.length; k++) {
      fibre[k] = indices.indexOf(base.with(lag, k));
      before.add(vector.get(fibre[k]));
    }
    for (int k = 0; k < fibre.length; k++) {
      Interruption.check();
      T sum = field.zero();
      for (int j = transposed ? k : 0; j < (transposed ? fibre.length : k + 1); j++) {
        T entry = transposed ? triangle.get(j).get(k) : triangle.get(k).get(j);
        sum = field.add(sum, field.multiply(entry, before.get(j)));
      }
      vector.set(fibre[k], sum);
    }
  }
}
