package org.vwk.paper.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.vwk.paper.internal.Measurement.Prediction;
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

  /** The Wiener estimator's error over that in one column, at each size. */
  private record Curve(
      Regime regime,
      String quantity,
      int column,
      Map<Integer, Trials> runs,
      IntFunction<Prediction> theory) {
    Trials run(int size) {
      return Objects.requireNonNull(runs.get(size));
    }

    double ratio(Trials run) {
      return run.ratio(FiniteMemory.WIENER, column);
    }

    Observed.Range band(Trials run) {
      return run.band(PAPER_REPETITIONS, this::ratio);
    }

    Measurement at(int size, String subject) {
      return Measurement.of(
              regime + ", " + subject, quantity, run(size).estimate(PAPER_REPETITIONS, this::ratio))
          .beside(theory.apply(size));
    }

    Measurement least() {
      return at(
          Collections.min(SIZES, Comparator.comparingDouble(size -> ratio(run(size)))),
          "least over n");
    }
  }

  SampleEfficiency(Repeater repeater) {
    Map<Integer, Trials> skewed = runs(repeater, Regime.EXPONENTIAL, repeater.repetitions());
    Theory theory = new Theory(Scenario.threeLags(Regime.EXPONENTIAL));
    this.matched =
        new Curve(
            Regime.EXPONENTIAL,
            "Wiener/matched",
            FiniteMemory.MATCHED,
            skewed,
            n -> Theory.ratio(theory.wiener(n), theory.matched(n)));
    this.ownBasis =
        new Curve(
            Regime.EXPONENTIAL,
            "Wiener/own-basis",
            FiniteMemory.OWN_BASIS,
            skewed,
            n -> Theory.ratio(theory.wiener(n), theory.ownBasis(n)));
    // The control's two estimators agree on every series, so more repetitions would add nothing.
    Theory neutral = new Theory(Scenario.threeLags(Regime.NORMAL));
    this.control =
        new Curve(
            Regime.NORMAL,
            "Wiener/matched",
            FiniteMemory.MATCHED,
            runs(repeater, Regime.NORMAL, PAPER_REPETITIONS),
            n -> Theory.ratio(neutral.wiener(n), neutral.matched(n)));
  }

  private static Map<Integer, Trials> runs(Repeater repeater, Regime regime, int count) {
    Scenario scenario = Scenario.threeLags(regime);
    Map<Integer, Trials> runs = new TreeMap<>();
    for (int size : SIZES) {
      runs.put(
          size,
          repeater.run(
              regime + ", n = " + size,
              count,
              scenario.errors(size, FiniteMemory.diagonalEstimators(scenario))));
    }
    return runs;
  }

  List<Measurement> measurements() {
    List<Measurement> rows = new ArrayList<>();
    for (Curve curve : List.of(matched, ownBasis, control)) {
      SIZES.forEach(size -> rows.add(curve.at(size, "n = " + size)));
    }
    for (int size : List.of(Collections.min(SIZES), Collections.max(SIZES))) {
      rows.add(
          Measurement.of(
              matched.regime() + ", n = " + size,
              "foot of its band",
              matched.run(size).estimate(PAPER_REPETITIONS, run -> matched.band(run).low())));
    }
    boolean above =
        Stream.of(matched, ownBasis)
            .allMatch(
                curve -> curve.runs().values().stream().allMatch(run -> curve.band(run).low() > 1));
    rows.add(matched.least());
    rows.add(ownBasis.least());
    rows.add(
        Measurement.of(
            matched.regime() + ", least over n", "bands above 1", Observed.Word.of(above)));
    return rows;
  }

  Figure figure() {
    List<Trace> traces = new ArrayList<>();
    List<Curve> curves = List.of(matched, ownBasis, control);
    for (int colour = 0; colour < curves.size(); colour++) {
      Curve curve = curves.get(colour);
      String name = curve.regime() + ", " + curve.quantity();
      List<Point> outline = new ArrayList<>();
      for (int size : SIZES) {
        Observed.Range band = curve.band(curve.run(size));
        outline.add(0, new Point(size, band.low()));
        outline.add(new Point(size, band.high()));
      }
      traces.add(new Trace(name + ": band", Style.BAND, colour, outline));
      traces.add(
          new Trace(
              name,
              Style.MARKED,
              colour,
              SIZES.stream().map(n -> new Point(n, curve.ratio(curve.run(n)))).toList()));
      traces.add(
          new Trace(
              name + ": theory",
              Style.DASHED,
              colour,
              SIZES.stream().map(n -> new Point(n, curve.theory().apply(n).value())).toList()));
    }
    return Figure.of(
        "Sample efficiency, with 95% bootstrap bands for " + PAPER_REPETITIONS + " repetitions",
        Axis.whole("samples n"),
        Axis.linear("ratio of mean signal MSEs"),
        traces);
  }
}
