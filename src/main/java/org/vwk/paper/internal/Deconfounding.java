package org.vwk.paper.internal;

import static org.vwk.paper.internal.Contender.MATCHED;
import static org.vwk.paper.internal.Contender.WIENER;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.identify.Design;

/** Least squares in three designs, on the very series of the one-lag table's skewed law. */
final class Deconfounding {
  private Deconfounding() {}

  static List<Measurement> measure(Repeater repeater) {
    Regime regime = Regime.EXPONENTIAL;
    Theory theory = new Theory(Scenario.oneLag(regime));
    List<Design> designs = List.of(Design.values());
    List<Contender> fits = designs.stream().map(Contender.LEAST_SQUARES::in).toList();
    List<Contender> all = Lists.concat(fits, List.of(MATCHED, WIENER));
    Contest contest =
        Contest.run(
            repeater, OneLag.name(regime), theory, OneLag.SAMPLES, all, OneLag.PAPER_REPETITIONS);
    List<Measurement> rows = new ArrayList<>();
    rows.add(contest.error(regime, MATCHED));
    rows.add(contest.error(regime, WIENER));
    rows.add(contest.ratio(regime, WIENER, MATCHED));
    rows.add(contest.ratio(regime, MATCHED, fits.get(0)));
    DoubleSummaryStatistics means = new DoubleSummaryStatistics();
    for (int i = 0; i < designs.size(); i++) {
      String subject = designs.get(i).name().toLowerCase(Locale.ROOT) + " design";
      rows.add(contest.error(subject, fits.get(i)));
      means.accept(contest.trials().mean(i));
    }
    Observed gap = Observed.roundingError(means.getMax() - means.getMin());
    rows.add(Measurement.of(regime, "gap between designs", gap));
    return rows;
  }
}
