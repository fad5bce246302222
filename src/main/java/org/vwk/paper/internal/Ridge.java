package org.vwk.paper.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.identify.Design;
import org.vwk.identify.Estimator;
import org.vwk.identify.Fit;
import org.vwk.identify.Method;
import org.vwk.identify.Sampler;
import org.vwk.identify.Simulation;
import org.vwk.law.Law;

/**
 * Ridge regression in the powers and in the matched basis. The paper drew one signal for each case
 * and did not publish it, so we draw many.
 */
final class Ridge {
  private static final int TRAINING = 2800;
  private static final int TUNING = TRAINING * 7 / 10;
  private static final int TEST = 1200;
  private static final double SHARED_LEVEL = 1e-2;
  private static final List<Double> LEVELS = List.of(0.0, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1.0);
  private static final int REPETITIONS_FOR_A_SIGNAL = 20;
  private static final int SERIES_FOR_A_SIGNAL = 4;
  private static final int LEAST_SIGNALS = 11;

  private Ridge() {}

  static List<Measurement> measure(Repeater repeater, Regime regime) {
    int signals = Math.max(LEAST_SIGNALS, repeater.repetitions() / REPETITIONS_FOR_A_SIGNAL);
    List<Measurement> rows = new ArrayList<>();
    for (int degree : List.of(3, 5)) {
      String subject = regime.atDegree(degree);
      Trials ratios =
          repeater
              .withRepetitions(signals)
              .run("ridge " + subject, seed -> ratios(regime.law(), degree, seed));
      rows.add(Measurement.of(subject, "shared level", spread(ratios, 0, true)));
      rows.add(Measurement.of(subject, "tuned level", spread(ratios, 1, false)));
    }
    return rows;
  }

  private static Observed spread(Trials ratios, int column, boolean claimedLarge) {
    return Observed.spread(
        ratios.quantile(column, 0.5),
        new Observed.Range(ratios.quantile(column, 0), ratios.quantile(column, 1)),
        claimedLarge);
  }

  /** For one signal, the ratios of the mean test errors at the shared and at the tuned level. */
  private static double[] ratios(Law law, int degree, long seed) {
    double[] signal = Sampler.of(Regime.NORMAL.law()).draw(degree + 1, seed);
    Simulation simulation = Simulation.of(law, signal, 1).withNoise(Scenario.NOISE_SD.toDouble());
    Estimator estimator = Estimator.of(Method.LEAST_SQUARES, degree, 1).withLaw(law).withThreads(1);
    Random seeds = new Random(seed);
    List<double[]> errors = new ArrayList<>();
    for (int i = 0; i < SERIES_FOR_A_SIGNAL; i++) {
      Simulation.Rows rows = simulation.run(TRAINING + TEST, seeds.nextLong());
      errors.add(
          Stream.of(Design.MONOMIAL, Design.MATCHED)
              .flatMapToDouble(design -> testErrors(estimator.withDesign(design), rows))
              .toArray());
    }
    Trials series = new Trials(errors, seed);
    return new double[] {series.ratio(0, 2), series.ratio(1, 3)};
  }

  /** The root mean square errors against the noiseless test signal, at the two levels. */
  private static DoubleStream testErrors(Estimator estimator, Simulation.Rows rows) {
    double[] input = rows.input();
    double[] output = rows.output();
    DoubleUnaryOperator validation =
        errorAtLevel(estimator, input, output, output, TUNING, TRAINING);
    double[] scores = LEVELS.stream().mapToDouble(validation::applyAsDouble).toArray();
    int best =
        IntStream.range(0, scores.length)
            .reduce((a, b) -> scores[b] < scores[a] ? b : a)
            .orElseThrow();
    return DoubleStream.of(SHARED_LEVEL, LEVELS.get(best))
        .map(errorAtLevel(estimator, input, output, rows.signal(), TRAINING, TRAINING + TEST));
  }

  /**
   * Fits the rows before the split, and tries the rest. A level is relative to the Gram matrix's
   * mean diagonal.
   */
  private static DoubleUnaryOperator errorAtLevel(
      Estimator estimator, double[] input, double[] output, double[] target, int split, int end) {
    double[] fittedInput = Arrays.copyOf(input, split);
    double[] fittedOutput = Arrays.copyOf(output, split);
    double[] heldInput = Arrays.copyOfRange(input, split, end);
    double[] heldTarget = Arrays.copyOfRange(target, split, end);
    double scale =
        Stream.of(estimator.features(fittedInput))
            .flatMapToDouble(Arrays::stream)
            .map(x -> x * x)
            .average()
            .orElseThrow();
    return level -> {
      Fit fit = estimator.withRidge(level * scale).fit(fittedInput, fittedOutput);
      return Math.sqrt(Scenario.meanSquare(fit.predict(heldInput), heldTarget));
    };
  }
}
