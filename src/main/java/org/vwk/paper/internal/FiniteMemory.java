package org.vwk.paper.internal;

import static org.vwk.paper.internal.Contender.HUBER;
import static org.vwk.paper.internal.Contender.LEAST_SQUARES;
import static org.vwk.paper.internal.Contender.MATCHED;
import static org.vwk.paper.internal.Contender.OWN_BASIS;
import static org.vwk.paper.internal.Contender.WIENER;

import java.util.List;

/** Five estimators of a second-order system with three lags. */
final class FiniteMemory {
  private static final int SAMPLES = 2500;
  private static final int PAPER_REPETITIONS = 150;

  private FiniteMemory() {}

  static List<Measurement> measure(Repeater repeater, Regime regime) {
    Theory theory = new Theory(Scenario.threeLags(regime));
    List<Contender> all = List.of(MATCHED, WIENER, OWN_BASIS, LEAST_SQUARES, HUBER);
    Contest contest =
        Contest.run(repeater, "finite-memory " + regime, theory, SAMPLES, all, PAPER_REPETITIONS);
    return List.of(
        contest.error(regime, MATCHED),
        contest.error(regime, WIENER),
        contest.ratio(regime, WIENER, MATCHED),
        contest.error(regime, OWN_BASIS),
        contest.ratio(regime, WIENER, OWN_BASIS),
        contest.error(regime, LEAST_SQUARES),
        contest.error(regime, HUBER));
  }
}
