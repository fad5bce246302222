package org.vwk.paper.internal;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.vwk.identify.Design;
import org.vwk.identify.Estimator;
import org.vwk.identify.Method;
import org.vwk.paper.internal.Measurement.Prediction;

/**
 * An estimator of the paper's tables: its name there, and the error that theory predicts for it.
 */
record Contender(
    String name,
    Function<Scenario, Estimator> estimator,
    BiFunction<Theory, Integer, Prediction> theory) {
  static final Contender MATCHED = of("matched", Method.MATCHED, Theory::matched);
  static final Contender WIENER = of("Wiener", Method.WIENER, Theory::wiener);
  static final Contender HUBER = of("Huber", Method.HUBER, Theory::huber);
  static final Contender LEAST_SQUARES =
      of("least squares", Method.LEAST_SQUARES, Theory::leastSquares);
  static final Contender OWN_BASIS =
      new Contender("own-basis", scenario -> scenario.inOwnBasis(Method.MATCHED), Theory::ownBasis);

  private static Contender of(
      String name, Method method, BiFunction<Theory, Integer, Prediction> theory) {
    return new Contender(name, scenario -> scenario.estimator(method), theory);
  }

  Contender in(Design design) {
    return new Contender(name, estimator.andThen(it -> it.withDesign(design)), theory);
  }
}
