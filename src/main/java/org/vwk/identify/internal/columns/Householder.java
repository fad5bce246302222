package org.vwk.identify.internal.columns;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.internal.Interruption;

/**
 * The triangle R of a QR factorisation in doubles, updated by reflections as blocks of rows arrive.
 * Lags of a smooth input are nearly dependent, and the Gram matrix would square their condition.
 */
final class Householder implements LeastSquaresRows<Double, double[]> {
  /** Past this, fewer than three digits are left. */
  private static final double HOPELESS = 1e13;

  private static final double UNDERFLOWING = 1e-290;

  private final double[][] upper;

  Householder(int size) {
    upper = new double[size - 1][];
    Arrays.setAll(upper, j -> new double[size - j]);
  }

  @Override
  public void add(List<double[]> block) {
    for (int j = 0; j < upper.length; j++) {
      Interruption.check();
      double[] row = upper[j];
      double[] column = block.get(j);
      double square = DoubleColumns.innerProduct(column, column);
      if (square < UNDERFLOWING) {
        continue;
      }
      double norm = Math.sqrt(row[0] * row[0] + square);
      double head = row[0] + norm;
      for (int k = 1; k < row.length; k++) {
        double[] other = block.get(j + k);
        double share = (head * row[k] + DoubleColumns.innerProduct(column, other)) / (norm * head);
        row[k] = share * head - row[k];
        DoubleColumns.addMultiple(other, -share, column);
      }
      row[0] = norm;
    }
  }

  @Override
  public void merge(List<List<Double>> triangle) {
    List<double[]> block = DoubleColumns.INSTANCE.zeros(upper.length + 1, upper.length);
    for (int j = 0; j < upper.length; j++) {
      for (int k = 0; k < triangle.get(j).size(); k++) {
        block.get(j + k)[j] = triangle.get(j).get(k);
      }
    }
    add(block);
  }

  @Override
  public List<List<Double>> triangle() {
    return Arrays.stream(upper).map(row -> Arrays.stream(row).boxed().toList()).toList();
  }

  @Override
  public Factorization<Double> factor(List<Double> penalties, IntFunction<String> names) {
    if (penalties.stream().anyMatch(penalty -> penalty > 0)) {
      merge(penalties.stream().map(penalty -> List.of(Math.sqrt(penalty))).toList());
    }
    double magnification = magnification(names);
    return new Factorization<>(
        Arithmetics.doubles(),
        Arrays.stream(upper).map(row -> row[0] * row[0]).toList(),
        Arrays.stream(upper)
            .map(row -> Arrays.stream(row).skip(1).mapToObj(r -> r / row[0]).toList())
            .toList(),
        magnification);
  }

  /** The largest entry of R⁻¹ once the columns have unit length: near its condition number. */
  private double magnification(IntFunction<String> names) {
    double[] lengths = new double[upper.length];
    double largest = 1;
    for (int j = 0; j < upper.length; j++) {
      Interruption.check();
      double square = 0;
      for (int i = 0; i <= j; i++) {
        square += upper[i][j - i] * upper[i][j - i];
      }
      // A column that is all rounding error is judged against the constant's.
      lengths[j] = Math.max(Math.sqrt(Conversions.finite(square)), lengths[0]);
      double[] inverse = new double[j + 1];
      for (int i = j; i >= 0; i--) {
        double sum = i == j ? 1 : 0;
        for (int k = i + 1; k <= j; k++) {
          sum -= upper[i][k - i] * inverse[k];
        }
        inverse[i] = sum / upper[i][0];
        largest = Math.max(largest, Math.abs(inverse[i]) * lengths[i]);
      }
      if (Double.isNaN(largest) || largest > HOPELESS) {
        throw LeastSquaresRows.redundant(
            names.apply(j), ", as far as doubles can tell (--backend mp sees further)");
      }
    }
    return largest;
  }
}
