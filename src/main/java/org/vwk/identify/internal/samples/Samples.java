package org.vwk.identify.internal.samples;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Interruption;

/**
 * One column of numbers. As doubles they are distances from an exact origin, so that decimals with
 * a large mean keep the digits in which they differ.
 */
public interface Samples {
  /** How many leading values choose the origin. */
  int LEADING = 1000;

  int size();

  BigDecimal origin();

  /** Copies values, less the origin. Safe across threads. */
  void read(int from, int count, double[] into, int at);

  BigDecimal exact(int index);

  default void close() {}

  /** Doubles, each standing for its own exact value. The array is not copied. */
  static Samples of(String name, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new RefusedException(
            name + "[" + i + "] is " + values[i] + "; every sample must be a finite number");
      }
    }
    return new View(
        values.length, BigDecimal.ZERO, copying(values), i -> new BigDecimal(values[i]));
  }

  /** Exact decimals, in memory. */
  static Samples of(List<BigDecimal> values) {
    BigDecimal origin = originOf(values);
    double[] distances =
        values.stream().mapToDouble(x -> x.subtract(origin).doubleValue()).toArray();
    return new View(values.size(), origin, copying(distances), List.copyOf(values)::get);
  }

  /** One value, that many times. */
  static Samples constant(BigDecimal value, int size) {
    return new View(
        size, value, (from, count, into, at) -> Arrays.fill(into, at, at + count, 0), i -> value);
  }

  private static View.Reader copying(double[] distances) {
    return (from, count, into, at) -> System.arraycopy(distances, from, into, at, count);
  }

  /** A view of the samples from one position to below another. */
  default Samples slice(int start, int end) {
    return new View(
        end - start,
        origin(),
        (from, count, into, at) -> read(start + from, count, into, at),
        i -> exact(start + i));
  }

  /** The first value, if the leading ones all lie within a hundredth of it; otherwise zero. */
  static BigDecimal originOf(List<BigDecimal> values) {
    if (values.isEmpty()) {
      return BigDecimal.ZERO;
    }
    BigDecimal first = values.get(0);
    BigDecimal near = first.abs().movePointLeft(2);
    return values.stream()
            .limit(LEADING)
            .allMatch(x -> x.subtract(first).abs().compareTo(near) <= 0)
        ? first
        : BigDecimal.ZERO;
  }

  /** The values less the origin, each block read only when it is reached. */
  default Stream<double[]> blocks() {
    return IntStream.iterate(0, from -> from < size(), from -> from + Passes.BLOCK)
        .mapToObj(
            from -> {
              Interruption.check();
              double[] block = new double[Passes.blockLength(size() - from)];
              read(from, block.length, block, 0);
              return block;
            });
  }

  /** The number of distinct doubles, counted no further than the limit. */
  default int distinctDoubles(int limit) {
    // The sum makes -0.0 into 0.0.
    return (int)
        blocks().flatMapToDouble(Arrays::stream).map(x -> x + 0.0).distinct().limit(limit).count();
  }

  /** The number of distinct exact values, counted no further than the limit. */
  default int distinctValues(int limit) {
    Set<BigDecimal> seen = new TreeSet<>();
    for (int i = 0; i < size() && seen.size() < limit; i++) {
      seen.add(exact(i));
    }
    return seen.size();
  }

  /** Samples that are kept elsewhere, and need no closing. */
  record View(int size, BigDecimal origin, Reader distances, IntFunction<BigDecimal> values)
      implements Samples {
    /** As {@link Samples#read}. */
    interface Reader {
      void read(int from, int count, double[] into, int at);
    }

    @Override
    public void read(int from, int count, double[] into, int at) {
      distances.read(from, count, into, at);
    }

    @Override
    public BigDecimal exact(int index) {
      return values.apply(index);
    }
  }
}
