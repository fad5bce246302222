package org.vwk.identify.internal.columns;

import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.identify.internal.samples.Samples;
import org.vwk.syntax.Scalar;

/**
 * Columns in any arithmetic, one operation for each entry.
 *
 * @param <E> the type of an entry, which need not be that of the factors and the sums
 */
class ListColumns<T, E> implements ColumnArithmetic<T, List<E>> {
  private final Arithmetic<T> field;
  private final Arithmetic<E> entries;
  private final Function<T, E> toEntry;
  private final Function<E, T> toNumber;

  ListColumns(
      Arithmetic<T> field, Arithmetic<E> entries, Function<T, E> toEntry, Function<E, T> toNumber) {
    this.field = field;
    this.entries = entries;
    this.toEntry = toEntry;
    this.toNumber = toNumber;
  }

  static <T> ListColumns<T, T> of(Arithmetic<T> field) {
    return new ListColumns<>(field, field, Function.identity(), Function.identity());
  }

  @Override
  public Arithmetic<T> field() {
    return field;
  }

  @Override
  public List<E> zeros(int length) {
    return NumberLists.zeros(entries, length);
  }

  @Override
  public Reader<List<E>> reader(Samples samples, Scalar centre) {
    Function<BigDecimal, E> centered = distanceFrom(centre);
    return (from, into) ->
        fill(
            into,
            i ->
                from + i < 0 || from + i >= samples.size()
                    ? entries.zero()
                    : centered.apply(samples.exact(from + i)));
  }

  Function<BigDecimal, E> distanceFrom(Scalar centre) {
    return value -> Scalar.of(value).subtract(centre).in(entries);
  }

  @Override
  public void indicate(BitSet set, int from, List<E> into) {
    E one = entries.one();
    fill(into, i -> from + i >= 0 && set.get(from + i) ? one : entries.zero());
  }

  @Override
  public void window(List<E> source, int from, List<E> into) {
    fill(into, i -> from + i < source.size() ? source.get(from + i) : entries.zero());
  }

  @Override
  public void multiply(List<E> left, List<E> right, List<E> into) {
    fill(into, i -> entries.multiply(left.get(i), right.get(i)));
  }

  @Override
  public void scale(T factor, List<E> column, List<E> into) {
    E by = toEntry.apply(factor);
    fill(into, i -> entries.multiply(by, column.get(i)));
  }

  @Override
  public void addScaled(List<E> target, T factor, List<E> column) {
    E by = toEntry.apply(factor);
    fill(target, i -> entries.add(target.get(i), entries.multiply(by, column.get(i))));
  }

  @Override
  public T dot(List<E> left, List<E> right) {
    return toNumber.apply(entries.dot(left, right));
  }

  @Override
  public List<T> overlaps(List<E> scores, int reach) {
    List<E> own = scores.subList(reach, scores.size());
    List<E> earlier = new ArrayList<>();
    E sum = NumberLists.sum(entries, scores.subList(0, reach));
    for (int t = reach; reach > 0 && t < scores.size(); t++) {
      earlier.add(sum);
      sum = entries.add(sum, entries.subtract(scores.get(t), scores.get(t - reach)));
    }
    return List.of(dot(own, own), dot(own, earlier));
  }

  @Override
  public T entry(List<E> column, int position) {
    return toNumber.apply(column.get(position));
  }

  private void fill(List<E> column, IntFunction<E> entry) {
    Interruption.check();
    for (int i = 0; i < column.size(); i++) {
      column.set(i, entry.apply(i));
    }
  }
}
