package org.vwk.paper.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** The results of repeated trials, a row of numbers for each. Resampling keeps the rows whole. */
final class Trials {
  private static final int RESAMPLES = 400;
  private static final double BAND_TAIL = 0.025;

  private final List<double[]> rows;
  private final long seed;

  Trials(List<double[]> rows, long seed) {
    this.rows = rows;
    this.seed = seed;
  }

  double mean(int column) {
    double sum = 0;
    for (double[] row : rows) {
      sum += row[column];
    }
    return sum / rows.size();
  }

  double ratio(int above, int below) {
    return mean(above) / mean(below);
  }

  /** Linear between the order statistics: 0 gives the least value, and 1 the greatest. */
  double quantile(int column, double level) {
    return quantile(rows.stream().mapToDouble(row -> row[column]).toArray(), level);
  }

  private static double quantile(double[] values, double level) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double rank = level * (sorted.length - 1);
    double lower = sorted[(int) rank];
    return lower + (rank % 1) * (sorted[(int) Math.ceil(rank)] - lower);
  }

  /** The statistic of all the trials, with its error and that of a run of the paper's size. */
  Observed estimate(int paperSize, ToDoubleFunction<Trials> statistic) {
    double[] logs = resampled(paperSize, run -> StrictMath.log(statistic.applyAsDouble(run)));
    double mean = Arrays.stream(logs).sum() / logs.length;
    double spread =
        Math.sqrt(Arrays.stream(logs).map(x -> (x - mean) * (x - mean)).sum() / (logs.length - 1));
    return Observed.sampled(
        statistic.applyAsDouble(this),
        spread * Math.sqrt((double) paperSize / rows.size()),
        spread);
  }

  /** The 95% percentile bootstrap band of the statistic, for a run of that size. */
  Observed.Range band(int size, ToDoubleFunction<Trials> statistic) {
    double[] values = resampled(size, statistic);
    return new Observed.Range(quantile(values, BAND_TAIL), quantile(values, 1 - BAND_TAIL));
  }

  private double[] resampled(int size, ToDoubleFunction<Trials> statistic) {
    // The Java specification fixes this generator, so the results are the same on every JDK.
    Random random = new Random(seed);
    double[] values = new double[RESAMPLES];
    for (int i = 0; i < values.length; i++) {
      List<double[]> drawn = new ArrayList<>(size);
      while (drawn.size() < size) {
        drawn.add(rows.get(random.nextInt(rows.size())));
      }
      values[i] = statistic.applyAsDouble(new Trials(drawn, random.nextLong()));
    }
    return values;
  }
}
