package org.vwk.law.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.density.Truncation;
import org.vwk.syntax.Scalar;

/** The empirical law of decimals. It keeps them as they were read, for there may be millions. */
public final class SampleShape extends AtomsShape {
  /** Up to here every number in doubles is formed exactly, and rounded once. */
  private static final int FEW = 10_000;

  private final BigDecimal[] values;
  private final int[] counts;
  private final long rows;

  private SampleShape(BigDecimal[] values, int[] counts, long rows) {
    super(
        Lists.view(values.length, i -> Scalar.of(values[i])),
        Lists.view(values.length, i -> Scalar.of(counts[i], rows)),
        Scalar.of(powerSums(values, counts, 1).get(1)));
    this.values = values;
    this.counts = counts;
    this.rows = rows;
  }

  /** For at least one value. */
  public static SampleShape of(List<BigDecimal> rows) {
    BigDecimal[] values = sorted(rows);
    int[] counts = new int[values.length];
    int last = 0;
    for (BigDecimal value : values) {
      if (value.compareTo(values[last]) != 0) {
        values[++last] = value;
      }
      counts[last]++;
    }
    return new SampleShape(
        Arrays.copyOf(values, last + 1), Arrays.copyOf(counts, last + 1), rows.size());
  }

  /** Decimals compare slowly, so rough keys in floats leave the exact sort little to do. */
  private static BigDecimal[] sorted(List<BigDecimal> rows) {
    BigDecimal[] given = rows.toArray(BigDecimal[]::new);
    long[] keys = new long[given.length];
    for (int i = 0; i < given.length; i++) {
      double rough = given[i].unscaledValue().doubleValue() * Math.pow(10, -given[i].scale());
      int bits = Float.floatToIntBits((float) rough);
      keys[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | i;
    }
    Arrays.sort(keys);
    Interruption.check();
    BigDecimal[] values =
        Arrays.stream(keys).mapToObj(key -> given[(int) key]).toArray(BigDecimal[]::new);
    Arrays.sort(values);
    return values;
  }

  @Override
  public Scalar moment(int order) {
    return order == 1 ? super.moment(1) : Scalar.of(powerSums(values, counts, order).get(order));
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    return powerSums(values, counts, order).stream().map(field::of).toList();
  }

  private static List<Rational> powerSums(BigDecimal[] values, int[] counts, int order) {
    int scale = Math.max(Arrays.stream(values).mapToInt(BigDecimal::scale).max().orElseThrow(), 0);
    return integerPowerSums(
        Lists.view(values.length, i -> values[i].setScale(scale).unscaledValue()),
        BigInteger.TEN.pow(scale),
        Lists.view(values.length, i -> BigInteger.valueOf(counts[i])),
        order);
  }

  @Override
  public <T> List<T> masses(Arithmetic<T> field) {
    T total = field.of(rows);
    return Lists.view(values.length, i -> field.divide(field.of(counts[i]), total));
  }

  @Override
  <T> List<T> images(Floating<T> field, Scalar scale, Scalar shift) {
    if (values.length <= FEW) {
      return super.images(field, scale, shift);
    }
    // The distance from a middle value is exact, and about as large as that from the mean.
    BigDecimal middle = values[values.length / 2];
    T start = Scalar.of(middle).multiply(scale).add(shift).in(field);
    Map<Integer, T> units = new ConcurrentHashMap<>();
    return Lists.view(
        values.length,
        i -> {
          BigDecimal distance = values[i].subtract(middle);
          T unit =
              units.computeIfAbsent(
                  distance.scale(),
                  digits -> Scalar.of(BigDecimal.valueOf(1, digits)).multiply(scale).in(field));
          BigInteger steps = distance.unscaledValue();
          T count =
              steps.bitLength() < Long.SIZE
                  ? field.of(steps.longValue())
                  : field.ofEnclosure(Enclosure.of(steps));
          return field.add(start, field.multiply(unit, count));
        });
  }

  @Override
  public Optional<Truncation> truncated(Support range) {
    int[] kept = indicesIn(range);
    if (kept.length == 0) {
      return Optional.empty();
    }
    BigDecimal[] inside = Arrays.stream(kept).mapToObj(i -> values[i]).toArray(BigDecimal[]::new);
    int[] times = Arrays.stream(kept).map(i -> counts[i]).toArray();
    long total = Arrays.stream(times).sum();
    AffineLaw part = new AffineLaw(new SampleShape(inside, times, total));
    return Optional.of(new Truncation(part, Scalar.of(total, rows)));
  }
}
