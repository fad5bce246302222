package org.vwk.paper.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.vwk.identify.Design;
import org.vwk.identify.Estimator;
import org.vwk.identify.Method;

/** Least squares in three designs, on the very series of the one-lag table's skewed law. */
final class Deconfounding {
  private static final int MATCHED = 0;
  private static final int WIENER = 1;
  private static final int FIRST_DESIGN = 2;

  private Deconfounding() {}

  static List<Measurement> measure(Repeater repeater) {
    Regime regime = Regime.EXPONENTIAL;
    Scenario scenario = Scenario.oneLag(regime);
    List<Design> designs = List.of(Design.values());
    List<Estimator> estimators =
        new ArrayList<>(
            List.of(scenario.estimator(Method.MATCHED), scenario.estimator(Method.WIENER)));
    designs.forEach(
        design -> estimators.add(scenario.estimator(Method.LEAST_SQUARES).withDesign(design)));
    int samples = OneLag.SAMPLES;
    Trials trials = repeater.run(OneLag.name(regime), scenario.errors(samples, estimators));
    Theory theory = new Theory(scenario);

    List<Measurement> rows =
        new ArrayList<>(
            new Tabulation(regime, trials, OneLag.PAPER_REPETITIONS)
                .diagonalErrors(MATCHED, WIENER, theory, samples)
                .ratio(
                    "matched/least squares",
                    MATCHED,
                    FIRST_DESIGN,
                    Theory.ratio(theory.matched(samples), theory.leastSquares(samples)))
                .rows());
    for (int i = 0; i < designs.size(); i++) {
      String subject = designs.get(i).name().toLowerCase(Locale.ROOT) + " design";
      rows.addAll(
          new Tabulation(subject, trials, OneLag.PAPER_REPETITIONS)
              .mean("least-squares MSE", FIRST_DESIGN + i, theory.leastSquares(samples))
              .rows());
    }
    DoubleSummaryStatistics means =
        IntStream.range(FIRST_DESIGN, estimators.size())
            .mapToDouble(trials::mean)
            .summaryStatistics();
    rows.add(
        Measurement.of(
            regime,
            "gap between designs",
            new Observed.RoundingError(means.getMax() - means.getMin())));
    return rows;
  }
}
