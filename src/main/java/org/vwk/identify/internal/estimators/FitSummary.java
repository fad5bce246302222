package org.vwk.identify.internal.estimators;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.identify.internal.columns.ColumnArithmetic;
import org.vwk.identify.internal.columns.Conversions;
import org.vwk.identify.internal.design.Regression;
import org.vwk.identify.internal.design.VolterraTerms;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.WienerEstimator;
import org.vwk.volterra.WienerPenalty;
import org.vwk.volterra.internal.VarianceParts;
import org.vwk.volterra.internal.ZeroPenalty;

/** What a fit explains, what it leaves, and what the Wiener estimators would lose on it. */
final class FitSummary {
  private static final WideArithmetic WIDE = WideArithmetic.COMPENSATED;

  private FitSummary() {}

  static <T, V> Map<String, List<T>> of(
      FitProblem job, FitProblem.Solved<T, V> solved, List<T> matched) {
    Arithmetic<T> field = solved.regression().field;
    VolterraTerms terms = job.terms();
    MultiIndices indices = terms.indices();
    // By Parseval's identity. A term counts for every lag that it involves.
    VarianceParts<T> byLag =
        VarianceParts.of(
            field, indices, matched, terms.memory(), i -> terms.variables().get(i).lag());
    Map<String, List<T>> results = new LinkedHashMap<>();
    results.put(ResultNames.SIGNAL_VARIANCE, List.of(byLag.variance()));
    results.put("varianceByOrder", byLag.byOrder());
    results.put("varianceByLag", byLag.involved());
    List<Law> laws =
        terms.perVariable(
            job.inputs().stream().map(input -> input.stated().orElseGet(input::law)).toList());
    results.put(
        "penalty",
        List.of(penalty(field, laws, indices, matched, WienerEstimator.SELF_NORMALIZED)));
    results.put(
        "fixedNormPenalty",
        List.of(penalty(field, laws, indices, matched, WienerEstimator.FIXED_NORM)));
    Regression.ResidualMeans<T> residual =
        solved.regression().residualMeans(solved.solution().coefficients());
    // No enclosure could show that the output is constant.
    boolean constant = job.outputVariance().equals(Scalar.ZERO);
    T variance = constant ? field.zero() : outputVariance(solved.regression(), job.outputMean());
    results.put(ResultNames.OUTPUT_VARIANCE, List.of(variance));
    results.put(ResultNames.RESIDUAL, List.of(residual.meanSquare()));
    results.put(ResultNames.NEIGHBOURS, List.of(residual.neighbours()));
    if (!field.isZero(variance)) {
      results.put(
          ResultNames.R_SQUARED,
          List.of(field.subtract(field.one(), field.divide(residual.meanSquare(), variance))));
      results.putAll(VarianceParts.of(field, indices, matched, indices.memory(), i -> i).sobol());
    }
    return results;
  }

  private static <T> T penalty(
      Arithmetic<T> field,
      List<Law> laws,
      MultiIndices indices,
      List<T> matched,
      WienerEstimator estimator) {
    if (ZeroPenalty.holds(laws, indices, estimator)) {
      return field.zero();
    }
    if (field instanceof Floating<T> floating) {
      // In plain doubles a large constant term would leak rounding errors into the risk.
      List<Wide> signal =
          matched.stream()
              .map(a -> WIDE.ofDouble(Conversions.finite(floating.toDouble(a))))
              .toList();
      return Conversions.scalar(WIDE, WienerPenalty.of(WIDE, laws, indices, estimator).risk(signal))
          .in(field);
    }
    return WienerPenalty.of(field, laws, indices, estimator).risk(matched);
  }

  /** Over the rows, whose mean is near that of all the samples. */
  private static <T, V> T outputVariance(Regression<T, V> regression, Scalar nearMean) {
    ColumnArithmetic<T, V> columns = regression.columns;
    ColumnArithmetic.Reader<V> reader =
        columns.reader(regression.series.output().samples(), nearMean);
    List<T> means =
        regression.means(
            "residuals",
            block -> {
              V output = columns.zeros(block.length);
              return () -> {
                reader.read(block.start(), output);
                columns.multiply(block.mask, output, output);
                return List.of(columns.dot(block.mask, output), columns.dot(output, output));
              };
            });
    return regression.field.subtract(means.get(1), regression.field.square(means.get(0)));
  }
}
