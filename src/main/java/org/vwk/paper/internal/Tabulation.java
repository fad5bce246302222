package org.vwk.paper.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vwk.arithmetic.Surd;
import org.vwk.paper.internal.Measurement.Prediction;

/** Collects the measurements of one case from the columns of its trials. */
final class Tabulation {
  private final Object subject;
  private final Trials trials;
  private final int paperRepetitions;
  private final List<Measurement> rows = new ArrayList<>();

  Tabulation(Object subject, Trials trials, int paperRepetitions) {
    this.subject = subject;
    this.trials = trials;
    this.paperRepetitions = paperRepetitions;
  }

  Tabulation exact(String quantity, Surd value) {
    return add(Measurement.of(subject, quantity, new Observed.Deterministic(value.toDouble())));
  }

  Tabulation mean(String quantity, int column) {
    return add(sampled(quantity, run -> run.mean(column)));
  }

  Tabulation mean(String quantity, int column, Prediction theory) {
    return add(sampled(quantity, run -> run.mean(column)).beside(theory));
  }

  /** Of the two means. */
  Tabulation ratio(String quantity, int above, int below, Prediction theory) {
    return add(sampled(quantity, run -> run.ratio(above, below)).beside(theory));
  }

  /** The matched and the Wiener estimator's errors, and their ratio. */
  Tabulation diagonalErrors(int matched, int wiener, Theory theory, int samples) {
    return mean("matched MSE", matched, theory.matched(samples))
        .mean("Wiener MSE", wiener, theory.wiener(samples))
        .ratio(
            "Wiener/matched",
            wiener,
            matched,
            Theory.ratio(theory.wiener(samples), theory.matched(samples)));
  }

  List<Measurement> rows() {
    return List.copyOf(rows);
  }

  private Measurement sampled(String quantity, ToDoubleFunction<Trials> statistic) {
    return Measurement.of(subject, quantity, trials.estimate(paperRepetitions, statistic));
  }

  private Tabulation add(Measurement row) {
    rows.add(row);
    return this;
  }
}
