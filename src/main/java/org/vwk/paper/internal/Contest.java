package org.vwk.paper.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vwk.paper.internal.Measurement.Prediction;

/**
 * Estimators on the same simulated series.
 *
 * @param trials their first columns are the contenders' signal MSEs
 */
record Contest(
    Theory theory, int samples, List<Contender> contenders, Trials trials, int paperRepetitions) {
  static Contest run(
      Repeater repeater,
      String name,
      Theory theory,
      int samples,
      List<Contender> contenders,
      int paperRepetitions) {
    Trials trials = repeater.run(name, theory.scenario().errors(samples, contenders));
    return new Contest(theory, samples, contenders, trials, paperRepetitions);
  }

  Measurement measure(Object subject, String quantity, ToDoubleFunction<Trials> statistic) {
    return Measurement.of(subject, quantity, trials.estimate(paperRepetitions, statistic));
  }

  Measurement error(Object subject, Contender contender) {
    String quantity = contender.name().replace(' ', '-') + " MSE";
    return measure(subject, quantity, run -> run.mean(contenders.indexOf(contender)))
        .beside(predicted(contender));
  }

  /** Of the two mean errors. */
  Measurement ratio(Object subject, Contender above, Contender below) {
    return measure(subject, above.name() + "/" + below.name(), ratio(above, below))
        .beside(predictedRatio(above, below));
  }

  ToDoubleFunction<Trials> ratio(Contender above, Contender below) {
    return run -> run.ratio(contenders.indexOf(above), contenders.indexOf(below));
  }

  Prediction predictedRatio(Contender above, Contender below) {
    return Theory.ratio(predicted(above), predicted(below));
  }

  private Prediction predicted(Contender contender) {
    return contender.theory().apply(theory, samples);
  }
}
