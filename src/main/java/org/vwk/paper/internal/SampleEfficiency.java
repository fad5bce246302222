package org.vwk.paper.internal;

import static org.vwk.paper.internal.Contender.MATCHED;
import static org.vwk.paper.internal.Contender.OWN_BASIS;
import static org.vwk.paper.internal.Contender.WIENER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.vwk.table.internal.Figure;
import org.vwk.table.internal.Figure.Axis;
import org.vwk.table.internal.Figure.Point;
import org.vwk.table.internal.Figure.Style;
import org.vwk.table.internal.Figure.Trace;

/** The finite-memory experiment at four sample sizes. */
final class SampleEfficiency {
  private static final List<Integer> SIZES = List.of(600, 1200, 2500, 5000);
  private static final int PAPER_REPETITIONS = 80;

  private final Curve matched;
  private final Curve ownBasis;
  private final Curve control;

  /** The Wiener estimator's error over another's, in a contest at each size. */
  private record Curve(Regime regime, Contender below, List<Contest> contests) {
    double ratio(Contest contest) {
      return contest.ratio(WIENER, below).applyAsDouble(contest.trials());
    }

    Observed.Range band(Contest contest, Trials run) {
      return run.band(PAPER_REPETITIONS, contest.ratio(WIENER, below));
    }

    String subject(Contest contest) {
      return regime + ", n = " + contest.samples();
    }

    Measurement least() {
      Contest least = Collections.min(contests, Comparator.comparingDouble(this::ratio));
      return least.ratio(regime + ", least over n", WIENER, below);
    }

    boolean isAboveOne() {
      return contests.stream().allMatch(contest -> band(contest, contest.trials()).low() > 1);
    }
  }

  SampleEfficiency(Repeater repeater) {
    List<Contest> skewed = contests(repeater, Regime.EXPONENTIAL);
    this.matched = new Curve(Regime.EXPONENTIAL, MATCHED, skewed);
    this.ownBasis = new Curve(Regime.EXPONENTIAL, OWN_BASIS, skewed);
    // The control's two estimators agree on every series, so more repetitions would add nothing.
    Repeater few = repeater.withRepetitions(PAPER_REPETITIONS);
    this.control = new Curve(Regime.NORMAL, MATCHED, contests(few, Regime.NORMAL));
  }

  private static List<Contest> contests(Repeater repeater, Regime regime) {
    Theory theory = new Theory(Scenario.threeLags(regime));
    List<Contender> all = List.of(MATCHED, WIENER, OWN_BASIS);
    return SIZES.stream()
        .map(n -> Contest.run(repeater, regime + ", n = " + n, theory, n, all, PAPER_REPETITIONS))
        .toList();
  }

  List<Measurement> measurements() {
    List<Measurement> rows = new ArrayList<>();
    for (Curve curve : List.of(matched, ownBasis, control)) {
      curve.contests().forEach(it -> rows.add(it.ratio(curve.subject(it), WIENER, curve.below())));
    }
    for (int end : List.of(0, SIZES.size() - 1)) {
      Contest contest = matched.contests().get(end);
      rows.add(
          contest.measure(
              matched.subject(contest),
              "foot of its band",
              run -> matched.band(contest, run).low()));
    }
    rows.add(matched.least());
    rows.add(ownBasis.least());
    Observed above = Observed.yesOrNo(matched.isAboveOne() && ownBasis.isAboveOne());
    rows.add(Measurement.of(matched.regime() + ", least over n", "bands above 1", above));
    return rows;
  }

  Figure figure() {
    List<Trace> traces = new ArrayList<>();
    List<Curve> curves = List.of(matched, ownBasis, control);
    for (int colour = 0; colour < curves.size(); colour++) {
      Curve curve = curves.get(colour);
      String name = curve.regime() + ", " + WIENER.name() + "/" + curve.below().name();
      List<Point> outline = new ArrayList<>();
      List<Point> measured = new ArrayList<>();
      List<Point> predicted = new ArrayList<>();
      for (Contest contest : curve.contests()) {
        int size = contest.samples();
        Observed.Range band = curve.band(contest, contest.trials());
        outline.add(0, new Point(size, band.low()));
        outline.add(new Point(size, band.high()));
        measured.add(new Point(size, curve.ratio(contest)));
        predicted.add(new Point(size, contest.predictedRatio(WIENER, curve.below()).value()));
      }
      traces.add(new Trace(name + ": band", Style.BAND, colour, outline));
      traces.add(new Trace(name, Style.MARKED, colour, measured));
      traces.add(new Trace(name + ": theory", Style.DASHED, colour, predicted));
    }
    return Figure.of(
        "Sample efficiency, with 95% bootstrap bands for " + PAPER_REPETITIONS + " repetitions",
        Axis.whole("samples n"),
        Axis.linear("ratio of mean signal MSEs"),
        traces);
  }
}
