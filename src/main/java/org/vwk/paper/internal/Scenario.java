package org.vwk.paper.internal;

import java.util.List;
import java.util.function.LongFunction;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.identify.Estimator;
import org.vwk.identify.Fit;
import org.vwk.identify.Method;
import org.vwk.identify.Simulation;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.MultiIndices;

/** A system that the paper simulates: an input law, and a signal in its matched coordinates. */
public record Scenario(Law law, List<Scalar> signal, int memory) {
  public static final Rational NOISE_SD = Rational.of(1, 4);

  public static Scenario oneLag(Regime regime) {
    return new Scenario(regime.law(), Scalar.parseList("0.2, 0.8, 0.6"), 1);
  }

  static Scenario threeLags(Regime regime) {
    return new Scenario(
        regime.law(),
        Scalar.parseList("0.1, 0.25, -0.35, 0.7, 0.55, -0.1, 0.3, 0.15, -0.2, 0.45"),
        3);
  }

  public MultiIndices indices() {
    return MultiIndices.withCount(signal.size(), memory);
  }

  public List<Surd> exactSignal() {
    return signal.stream().map(a -> a.in(Arithmetics.exact())).toList();
  }

  Simulation simulation() {
    return Simulation.of(law, signal, memory).withNoise(NOISE_SD.toDouble());
  }

  /** In the basis of the true law. */
  Estimator estimator(Method method) {
    return inOwnBasis(method).withLaw(law);
  }

  /** In the basis of the sample's own moments. */
  Estimator inOwnBasis(Method method) {
    return Estimator.of(method, indices().degree(), memory).withThreads(1);
  }

  /** A trial that draws one series, and gives each estimator's signal MSE on it. */
  LongFunction<double[]> errors(int samples, List<Contender> contenders) {
    List<Estimator> estimators = contenders.stream().map(it -> it.estimator().apply(this)).toList();
    Simulation simulation = simulation();
    return seed -> {
      Simulation.Rows rows = simulation.run(samples, seed);
      double[] input = rows.input();
      double[] output = rows.output();
      return estimators.stream()
          .mapToDouble(each -> signalMse(each.fit(input, output), rows))
          .toArray();
    };
  }

  /** Over the rows that were fitted, and against the signal without its noise. */
  static double signalMse(Fit fit, Simulation.Rows rows) {
    return meanSquare(fit.predict(rows.input()), rows.signal());
  }

  /** The predictions belong to the last of the values. */
  static double meanSquare(double[] predictions, double[] values) {
    int skipped = values.length - predictions.length;
    double sum = 0;
    for (int i = 0; i < predictions.length; i++) {
      double error = predictions[i] - values[skipped + i];
      sum += error * error;
    }
    return sum / predictions.length;
  }
}
