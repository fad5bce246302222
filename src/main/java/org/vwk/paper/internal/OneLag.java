package org.vwk.paper.internal;

import static org.vwk.paper.internal.Contender.HUBER;
import static org.vwk.paper.internal.Contender.MATCHED;
import static org.vwk.paper.internal.Contender.WIENER;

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

  private static final List<Contender> CONTENDERS = List.of(MATCHED, WIENER, HUBER);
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
    Contest contest =
        new Contest(new Theory(scenario), SAMPLES, CONTENDERS, trials, PAPER_REPETITIONS);
    List<Surd> central = scenario.law().centralMoments(Arithmetics.exact(), 3);
    Surd delta = SkewPenalty.of(Arithmetics.exact(), scenario.law()).delta();
    return List.of(
        Measurement.of(regime, "variance", central.get(2).toDouble()),
        Measurement.of(regime, "third moment", central.get(3).toDouble()),
        Measurement.of(regime, "delta", delta.toDouble()),
        contest.error(regime, MATCHED),
        contest.error(regime, WIENER),
        contest.ratio(regime, WIENER, MATCHED),
        contest.error(regime, HUBER),
        contest.measure(regime, "coverage of a2", run -> run.mean(LAST_COVERED)),
        contest.measure(regime, "mean coverage", run -> run.mean(SHARE_COVERED)));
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
      for (int k = 0; k < truth.length; k++) {
        double error = Math.abs(fit.matched()[k] - truth[k]);
        covered[k] = error <= NORMAL_QUANTILE * fit.standardErrors()[k] ? 1 : 0;
      }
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
