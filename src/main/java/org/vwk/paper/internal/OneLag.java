package org.vwk.paper.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Surd;
import org.vwk.identify.Estimator;
import org.vwk.identify.Fit;
import org.vwk.identify.Method;
import org.vwk.identify.Simulation;
import org.vwk.volterra.SkewPenalty;

/** Three estimators at one lag, and how often the matched one's 95% intervals hold the truth. */
final class OneLag {
  static final int SAMPLES = 2000;
  static final int PAPER_REPETITIONS = 200;
  private static final double NORMAL_QUANTILE = 1.96;

  private static final int MATCHED = 0;
  private static final int WIENER = 1;
  private static final int HUBER = 2;
  private static final int LAST_COVERED = 3;
  private static final int SHARE_COVERED = 4;

  private OneLag() {}

  /** Trials of this name draw the same series. */
  static String name(Regime regime) {
    return "one-lag " + regime;
  }

  static List<Measurement> measure(
      Repeater repeater, Regime regime, Method matched, Method wiener) {
    Scenario scenario = Scenario.oneLag(regime);
    Trials trials = repeater.run(name(regime), trial(scenario, matched, wiener));
    Theory theory = new Theory(scenario);
    List<Surd> central = scenario.law().centralMoments(Arithmetics.exact(), 3);
    return new Tabulation(regime, trials, PAPER_REPETITIONS)
        .exact("variance", central.get(2))
        .exact("third moment", central.get(3))
        .exact("delta", SkewPenalty.of(Arithmetics.exact(), scenario.law()).delta())
        .diagonalErrors(MATCHED, WIENER, theory, SAMPLES)
        .mean("Huber MSE", HUBER, theory.huber(SAMPLES))
        .mean("coverage of a2", LAST_COVERED)
        .mean("mean coverage", SHARE_COVERED)
        .rows();
  }

  private static LongFunction<double[]> trial(Scenario scenario, Method matched, Method wiener) {
    Simulation simulation = scenario.simulation();
    double[] truth = scenario.exactSignal().stream().mapToDouble(Surd::toDouble).toArray();
    Estimator withErrors = scenario.estimator(matched).withStandardErrors();
    Estimator mismatched = scenario.estimator(wiener);
    Estimator huber = scenario.estimator(Method.HUBER);
    return seed -> {
      Simulation.Rows rows = simulation.run(SAMPLES, seed);
      double[] input = rows.input();
      double[] output = rows.output();
      Fit fit = withErrors.fit(input, output);
      double[] covered = new double[truth.length];
      Arrays.setAll(
          covered,
          k ->
              Math.abs(fit.matched()[k] - truth[k]) <= NORMAL_QUANTILE * fit.standardErrors()[k]
                  ? 1
                  : 0);
      return new double[] {
        Scenario.signalMse(fit, rows),
        Scenario.signalMse(mismatched.fit(input, output), rows),
        Scenario.signalMse(huber.fit(input, output), rows),
        covered[covered.length - 1],
        Arrays.stream(covered).sum() / covered.length
      };
    };
  }
}
