package org.vwk.paper.internal;

import java.util.ArrayList;
import java.util.List;
import org.vwk.identify.Estimator;
import org.vwk.identify.Method;

/** Five estimators of a second-order system with three lags. */
final class FiniteMemory {
  static final int MATCHED = 0;
  static final int WIENER = 1;
  static final int OWN_BASIS = 2;
  private static final int LEAST_SQUARES = 3;
  private static final int HUBER = 4;

  private static final int SAMPLES = 2500;
  private static final int PAPER_REPETITIONS = 150;

  private FiniteMemory() {}

  /** In the order of the columns. */
  static List<Estimator> diagonalEstimators(Scenario scenario) {
    return List.of(
        scenario.estimator(Method.MATCHED),
        scenario.estimator(Method.WIENER),
        scenario.inOwnBasis(Method.MATCHED));
  }

  static List<Measurement> measure(Repeater repeater, Regime regime) {
    Scenario scenario = Scenario.threeLags(regime);
    List<Estimator> estimators = new ArrayList<>(diagonalEstimators(scenario));
    estimators.add(scenario.estimator(Method.LEAST_SQUARES));
    estimators.add(scenario.estimator(Method.HUBER));
    Trials trials = repeater.run("finite-memory " + regime, scenario.errors(SAMPLES, estimators));
    Theory theory = new Theory(scenario);
    return new Tabulation(regime, trials, PAPER_REPETITIONS)
        .diagonalErrors(MATCHED, WIENER, theory, SAMPLES)
        .mean("own-basis MSE", OWN_BASIS, theory.ownBasis(SAMPLES))
        .ratio(
            "Wiener/own-basis",
            WIENER,
            OWN_BASIS,
            Theory.ratio(theory.wiener(SAMPLES), theory.ownBasis(SAMPLES)))
        .mean("least-squares MSE", LEAST_SQUARES, theory.leastSquares(SAMPLES))
        .mean("Huber MSE", HUBER, theory.huber(SAMPLES))
        .rows();
  }
}
