package org.vwk.identify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.identify.internal.columns.ColumnArithmetic;
import org.vwk.identify.internal.estimators.FitProblem;
import org.vwk.identify.internal.estimators.FitSettings;

/**
 * The figures of a screen for its chosen driver. Each estimator commutes with standardising the
 * data, so only the errors are divided by the target's variance.
 */
record ScreenFigures(FitProblem training) {
  <T, V> Map<String, List<T>> ofHuber(ColumnArithmetic<T, V> columns) {
    return Map.of("huberMse", List.of(testError(solve(columns, Method.HUBER))));
  }

  /** All but Huber's, which has no exact value. */
  <T, V> Map<String, List<T>> others(ColumnArithmetic<T, V> columns) {
    Arithmetic<T> field = columns.field();
    FitProblem.Solved<T, V> leastSquares = solve(columns, Method.LEAST_SQUARES);
    T matched = testError(solve(columns, Method.MATCHED));
    T wiener = testError(solve(columns, Method.WIENER));
    if (field.isZero(matched)) {
      throw new RefusedException(
          "the matched fit has no error on the test rows, so there is no ratio; give more rows");
    }
    List<T> moments = residualMoments(leastSquares);
    T variance = moments.get(0);
    Map<String, List<T>> results = new LinkedHashMap<>();
    results.put("matchedMse", List.of(matched));
    results.put("wienerMse", List.of(wiener));
    results.put("leastSquaresMse", List.of(testError(leastSquares)));
    results.put("ratio", List.of(field.divide(wiener, matched)));
    results.put(
        "residualSkew",
        List.of(field.divide(moments.get(1), field.multiply(variance, field.sqrt(variance)))));
    results.put(
        "residualExcessKurtosis",
        List.of(field.subtract(field.divide(moments.get(2), field.square(variance)), field.of(3))));
    return results;
  }

  private <T, V> FitProblem.Solved<T, V> solve(ColumnArithmetic<T, V> columns, Method method) {
    return training.with(FitSettings.of(method)).solve(columns);
  }

  private <T, V> T testError(FitProblem.Solved<T, V> solved) {
    Arithmetic<T> field = solved.regression().field;
    return field.divide(
        solved.meanSquareOn(training.heldOut().orElseThrow()), training.outputVariance().in(field));
  }

  /** Of orders 2 to 4. They are central, since least squares leaves residuals of mean zero. */
  private static <T, V> List<T> residualMoments(FitProblem.Solved<T, V> solved) {
    ColumnArithmetic<T, V> columns = solved.regression().columns;
    return solved
        .regression()
        .means(
            "residuals",
            block -> {
              V residuals = columns.zeros(block.length);
              V squares = columns.zeros(block.length);
              return () -> {
                block.residuals(solved.solution().coefficients(), residuals);
                columns.multiply(residuals, residuals, squares);
                return List.of(
                    columns.dot(residuals, residuals),
                    columns.dot(residuals, squares),
                    columns.dot(squares, squares));
              };
            });
  }
}
