package org.vwk.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.vwk.identify.Estimator;
import org.vwk.identify.Method;

/** The matched diagonal fit in doubles, the sample's own basis included. */
@State(Scope.Benchmark)
public class FitBenchmark {
  private static final int DEGREE = 3;
  private static final int MEMORY = 10;

  @Param("1000000")
  public int rows;

  /** Zero leaves the estimator's default, which is every core. */
  @Param("0")
  public int threads;

  private double[] input = {};
  private double[] output = {};

  /** A skewed input and a cubic response, with the same bits as the peer's. */
  @Setup
  public void simulate() {
    input = new double[rows];
    output = new double[rows];
    for (int t = 0; t < rows; t++) {
      double uniform = uniform(t + 1);
      input[t] = uniform * uniform;
    }
    for (int t = MEMORY - 1; t < rows; t++) {
      output[t] = input[t] + input[t - 1] * input[t - 4] * input[t - 9];
    }
  }

  @Benchmark
  public double[] matched() {
    Estimator estimator = Estimator.of(Method.MATCHED, DEGREE, MEMORY);
    return (threads == 0 ? estimator : estimator.withThreads(threads)).fit(input, output).matched();
  }

  /** Steele, Lea and Flood's SplitMix64. */
  private static double uniform(long counter) {
    long bits = counter * 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return ((bits ^ (bits >>> 31)) >>> 11) * 0x1p-53;
  }

  /** Prints the coefficients, in multi-index order. */
  public static void main(String[] args) {
    FitBenchmark benchmark = new FitBenchmark();
    benchmark.rows = Integer.parseInt(args[0]);
    benchmark.simulate();
    for (double coefficient : benchmark.matched()) {
      System.out.println(coefficient);
    }
  }
}
