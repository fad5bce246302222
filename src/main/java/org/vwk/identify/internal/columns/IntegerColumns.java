package org.vwk.identify.internal.columns;

import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.identify.internal.samples.Samples;
import org.vwk.syntax.Scalar;

/**
 * Columns of rationals, each kept as integers times one fraction, so that an operation costs one
 * gcd and not one for each entry. Every number that it is given must be rational.
 */
public final class IntegerColumns implements ColumnArithmetic<Surd, IntegerColumns.Column> {
  public static final IntegerColumns INSTANCE = new IntegerColumns();

  /** The array is replaced and never changed, so columns may share it. */
  static final class Column {
    private BigInteger[] entries;
    private Rational unit = Rational.ZERO;

    private Column(int length) {
      entries = new BigInteger[length];
      Arrays.fill(entries, BigInteger.ZERO);
    }

    private void set(Rational newUnit, IntFunction<BigInteger> entry) {
      Interruption.check();
      BigInteger[] fresh = new BigInteger[entries.length];
      Arrays.setAll(fresh, entry);
      entries = fresh;
      unit = newUnit;
    }
  }

  private IntegerColumns() {}

  @Override
  public Arithmetic<Surd> field() {
    return Arithmetics.exact();
  }

  @Override
  public Column zeros(int length) {
    return new Column(length);
  }

  @Override
  public Reader<Column> reader(Samples samples, Scalar centre) {
    Rational middle = centre.asRational().orElseThrow();
    return (from, into) -> {
      int start = Math.max(from, 0);
      int end = Math.min(from + into.entries.length, samples.size());
      List<BigDecimal> values = IntStream.range(start, end).mapToObj(samples::exact).toList();
      int scale = Math.max(values.stream().mapToInt(BigDecimal::scale).max().orElse(0), 0);
      BigInteger power = BigInteger.TEN.pow(scale);
      Rational shift = middle.multiply(Rational.of(power));
      into.set(
          Rational.of(BigInteger.ONE, power.multiply(shift.denominator())),
          i ->
              from + i < start || from + i >= end
                  ? BigInteger.ZERO
                  : values
                      .get(from + i - start)
                      .setScale(scale)
                      .unscaledValue()
                      .multiply(shift.denominator())
                      .subtract(shift.numerator()));
    };
  }

  @Override
  public void indicate(BitSet set, int from, Column into) {
    into.set(
        Rational.ONE, i -> from + i >= 0 && set.get(from + i) ? BigInteger.ONE : BigInteger.ZERO);
  }

  @Override
  public void window(Column source, int from, Column into) {
    BigInteger[] entries = source.entries;
    into.set(source.unit, i -> from + i < entries.length ? entries[from + i] : BigInteger.ZERO);
  }

  @Override
  public void multiply(Column left, Column right, Column into) {
    into.set(left.unit.multiply(right.unit), i -> left.entries[i].multiply(right.entries[i]));
  }

  @Override
  public void scale(Surd factor, Column column, Column into) {
    into.entries = column.entries;
    into.unit = column.unit.multiply(factor.asRational().orElseThrow());
  }

  @Override
  public void addScaled(Column target, Surd factor, Column column) {
    if (target.unit.signum() == 0) {
      scale(factor, column, target);
    } else if (!factor.isZero()) {
      Rational ratio = factor.asRational().orElseThrow().multiply(column.unit).divide(target.unit);
      target.set(
          target.unit.divide(Rational.of(ratio.denominator())),
          i ->
              target
                  .entries[i]
                  .multiply(ratio.denominator())
                  .add(column.entries[i].multiply(ratio.numerator())));
    }
  }

  @Override
  public Surd dot(Column left, Column right) {
    Interruption.check();
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < left.entries.length; i++) {
      sum = sum.add(left.entries[i].multiply(right.entries[i]));
    }
    return times(sum, left.unit.multiply(right.unit));
  }

  @Override
  public List<Surd> overlaps(Column scores, int reach) {
    Rational unit = scores.unit.pow(2);
    BigInteger[] entries = scores.entries;
    BigInteger earlier = Arrays.stream(entries, 0, reach).reduce(BigInteger.ZERO, BigInteger::add);
    BigInteger squares = BigInteger.ZERO;
    BigInteger products = BigInteger.ZERO;
    for (int t = reach; t < entries.length; t++) {
      Interruption.check();
      squares = squares.add(entries[t].multiply(entries[t]));
      products = products.add(entries[t].multiply(earlier));
      earlier = earlier.add(entries[t]).subtract(entries[t - reach]);
    }
    return List.of(times(squares, unit), times(products, unit));
  }

  @Override
  public Surd entry(Column column, int position) {
    return times(column.entries[position], column.unit);
  }

  private static Surd times(BigInteger integer, Rational unit) {
    return Surd.of(Rational.of(integer).multiply(unit));
  }
}
