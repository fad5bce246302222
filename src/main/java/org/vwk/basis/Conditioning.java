package org.vwk.basis;

import java.util.ArrayList;
import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.basis.internal.Routes;
import org.vwk.law.Law;

/**
 * The spectral condition number of the Hankel matrix: the largest eigenvalue of H times that of H⁻¹
 * = TᵀT. No small eigenvalue is computed, so doubles too keep their digits.
 */
record Conditioning(Law law, int degree) implements Computation {
  private static final int MAX_DEGREE = 200;

  @Override
  public <T> void run(Arithmetic<T> field, Results<T> results) {
    results.put("hankelCondition", ofHankel(field, law, degree));
  }

  static <T> T ofHankel(Arithmetic<T> arithmetic, Law law, int degree) {
    Routes.requireDegree(law, degree);
    if (degree > MAX_DEGREE) {
      throw new RefusedException("the condition number is limited to degree " + MAX_DEGREE);
    }
    if (!(arithmetic instanceof Inexact<T> field)) {
      throw new NoExactAnswerException("a condition number is a ratio of eigenvalues");
    }
    NormalSystem<T> system = NormalSystem.of(field, law, degree);
    T largest = largestEigenvalue(field, system.hankel());
    // T Tᵀ has the eigenvalues of TᵀT.
    T ofInverse = largestEigenvalue(field, gram(field, system.transform()));
    return field.multiply(largest, ofInverse);
  }

  /**
   * For a positive semi-definite A of trace 1 and c = tr A², the largest eigenvalue λ(A) lies in
   * [c, √c] and equals √(c λ(A²/c)). Each squaring at least halves the gap, repeated eigenvalue or
   * not.
   */
  private static <T> T largestEigenvalue(Inexact<T> field, List<List<T>> matrix) {
    // At a repeated eigenvalue, each digit gained widens the enclosures by two.
    double wanted = field instanceof Floating ? field.digits() : field.digits() / 3.5;
    List<T> traces = new ArrayList<>();
    List<List<T>> power = matrix;
    T squares;
    do {
      List<List<T>> current = traces.isEmpty() ? matrix : gram(field, power);
      T trace = NumberLists.sum(field, Lists.tabulate(current.size(), i -> current.get(i).get(i)));
      T inverse = field.divide(field.one(), trace);
      traces.add(trace);
      power = Lists.map(current, row -> NumberLists.times(field, inverse, row));
      squares = NumberLists.sum(field, Lists.map(power, row -> field.dot(row, row)));
    } while (field.log10(field.subtract(field.one(), squares)) - 0.3 * traces.size() > 1 - wanted);
    return field.between(
        unwind(field, traces, squares), unwind(field, traces, field.sqrt(squares)));
  }

  /** The matrix's eigenvalue, as an increasing function of that of its last power. */
  private static <T> T unwind(Arithmetic<T> field, List<T> traces, T ofLastPower) {
    T eigenvalue = ofLastPower;
    for (int i = traces.size() - 1; i > 0; i--) {
      eigenvalue = field.sqrt(field.multiply(traces.get(i), eigenvalue));
    }
    return field.multiply(traces.get(0), eigenvalue);
  }

  /** The matrix times its transpose. */
  private static <T> List<List<T>> gram(Arithmetic<T> field, List<List<T>> rows) {
    List<List<T>> product = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Interruption.check();
      List<T> row = new ArrayList<>();
      for (int j = 0; j < rows.size(); j++) {
        row.add(j < i ? product.get(j).get(i) : field.dot(rows.get(i), rows.get(j)));
      }
      product.add(row);
    }
    return product;
  }
}
