package org.vwk.identify;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Value;
import org.vwk.identify.internal.columns.ColumnBackend;
import org.vwk.identify.internal.columns.Conversions;
import org.vwk.identify.internal.design.DoubleRange;
import org.vwk.identify.internal.design.KnownRecurrence;
import org.vwk.identify.internal.design.VolterraPolynomial;
import org.vwk.identify.internal.design.VolterraTerms;
import org.vwk.identify.internal.estimators.FitLimits;
import org.vwk.identify.internal.samples.Recording;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Variates;
import org.vwk.syntax.Scalar;
import org.vwk.table.internal.JsonOutput;
import org.vwk.volterra.MultiIndices;

/**
 * Data from a known system: independent inputs from a law, a Volterra polynomial of them, and
 * normal noise. A seed gives the same inputs whatever the signal's values and the noise. Immutable.
 */
public final class Simulation {
  private static final int BATCH = 1 << 14;

  private final Sampler sampler;
  private final VolterraPolynomial signal;
  private final KnownRecurrence basis;
  private final double noiseSd;

  /**
   * Consecutive rows. Each has a whole window, since memory − 1 inputs are drawn before the first.
   */
  public final class Rows {
    private final double[] inputs;
    private final double[] values;
    private final double[] noise;

    private Rows(double[] inputs, Variates variates) {
      Recording series = Series.of(inputs, inputs).recording;
      DoubleRange.requireStableValues(signal.laws().get(0), basis, series.input(0));
      this.inputs = inputs;
      this.values =
          new VolterraPolynomial(basis.law(), signal.terms(), signal.matched()).inDoubles(series);
      this.noise = new double[values.length];
      for (int i = 0; noiseSd > 0 && i < noise.length; i++) {
        noise[i] = noiseSd * variates.normal();
      }
    }

    public double[] input() {
      return Arrays.copyOfRange(inputs, inputs.length - values.length, inputs.length);
    }

    /** The output without its noise. */
    public double[] signal() {
      return values.clone();
    }

    public double[] output() {
      return IntStream.range(0, values.length)
          .mapToDouble(i -> Conversions.finite(values[i] + noise[i]))
          .toArray();
    }

    /** The output on a backend, for the inputs and the noise as their shortest decimals. */
    public List<Value> output(Backend backend) {
      if (ColumnBackend.isDouble(backend)) {
        return ColumnBackend.ofDoubles(
                backend, Map.of("y", Arrays.stream(output()).boxed().toList()))
            .values("y");
      }
      List<BigDecimal> decimals = decimals(inputs);
      return signal
          .values(
              Series.of(decimals, decimals).recording,
              decimals(noise).stream().map(Scalar::of).toList(),
              backend)
          .values(VolterraPolynomial.PREDICTIONS);
    }
  }

  private Simulation(
      Sampler sampler, VolterraPolynomial signal, KnownRecurrence basis, double noiseSd) {
    this.sampler = sampler;
    this.signal = signal;
    this.basis = basis;
    this.noiseSd = noiseSd;
  }

  /** Without noise, for matched coordinates in graded order; their count fixes the degree. */
  public static Simulation of(Law given, List<Scalar> matched, int memory) {
    Law law = AffineLaw.numeric(given);
    MultiIndices indices = MultiIndices.withCount(matched.size(), memory);
    FitLimits.requireDegree(indices.degree());
    List<Scalar> numbers = matched.stream().map(Scalars::requireNumeric).toList();
    return new Simulation(
        Sampler.of(law),
        new VolterraPolynomial(law, VolterraTerms.of(indices.degree(), memory), numbers),
        KnownRecurrence.inDoubles(law, indices.degree()),
        0);
  }

  /** The same, for coordinates that are doubles. */
  public static Simulation of(Law law, double[] matched, int memory) {
    return of(law, Arrays.stream(matched).mapToObj(Scalar::ofDouble).toList(), memory);
  }

  public Simulation withNoise(double sd) {
    if (!Double.isFinite(sd) || sd < 0) {
      throw new RefusedException(
          "the noise is a standard deviation, and must be finite and not negative");
    }
    return new Simulation(sampler, signal, basis, sd);
  }

  /** That many rows at once. A longer run starts with the rows of a shorter one. */
  public Rows run(int rows, long seed) {
    return batches(rows, seed, rows).next();
  }

  /** The same rows a few thousand at a time, in constant memory. */
  public Iterator<Rows> batches(long rows, long seed) {
    return batches(rows, seed, BATCH);
  }

  private Iterator<Rows> batches(long rows, long seed, int size) {
    if (rows < 1) {
      throw new RefusedException("the number of rows must be at least 1, not " + rows);
    }
    Variates inputs = new Variates(seed, 0);
    Variates noise = new Variates(seed, 1);
    int reach = signal.terms().memory() - 1;
    return new Iterator<>() {
      private double[] history = sampler.draw(reach, inputs);
      private long left = rows;

      @Override
      public boolean hasNext() {
        return left > 0;
      }

      @Override
      public Rows next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        int count = (int) Math.min(left, size);
        double[] drawn = Arrays.copyOf(history, reach + count);
        System.arraycopy(sampler.draw(count, inputs), 0, drawn, reach, count);
        history = Arrays.copyOfRange(drawn, count, drawn.length);
        left -= count;
        return new Rows(drawn, noise);
      }
    };
  }

  private static List<BigDecimal> decimals(double[] values) {
    return Arrays.stream(values).mapToObj(x -> new BigDecimal(JsonOutput.text(x))).toList();
  }
}
