package org.vwk.identify.internal.columns;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.syntax.Scalar;

/**
 * Columns for the mp backend. Their entries are binary balls, which are many times quicker than the
 * backend's own numbers; only factors and sums pass from one kind to the other.
 */
final class BallColumns<T> extends ListColumns<T, Enclosure>
    implements ColumnArithmetic.Robust<T, List<Enclosure>> {
  private final Inexact<T> field;
  private final Enclosures balls;

  BallColumns(Inexact<T> field) {
    super(field, Enclosures.serving(field), field::enclose, field::ofEnclosure);
    this.field = field;
    this.balls = Enclosures.serving(field);
  }

  @Override
  Function<BigDecimal, Enclosure> distanceFrom(Scalar centre) {
    Enclosure middle = field.enclose(centre.in(field));
    return value -> balls.subtract(balls.of(value), middle);
  }

  @Override
  public void place(List<Enclosure> part, List<Enclosure> whole, int at) {
    for (int i = 0; i < Math.min(part.size(), whole.size() - at); i++) {
      whole.set(at + i, part.get(i));
    }
  }

  /** Equal balls have no order, but a median lies between that of the lower and the upper ends. */
  @Override
  public T median(List<Enclosure> values, BitSet among) {
    return field.ofEnclosure(balls.between(median(values, among, -1), median(values, among, 1)));
  }

  private Enclosure median(List<Enclosure> values, BitSet among, int side) {
    List<Enclosure> ends =
        among.stream()
            .mapToObj(i -> values.get(i).point(side))
            .sorted(Enclosure::compareMidpoint)
            .toList();
    return balls
        .add(ends.get((ends.size() - 1) / 2), ends.get(ends.size() / 2))
        .timesPowerOfTwo(-1);
  }

  @Override
  public void distance(List<Enclosure> values, T centre, T floor) {
    Enclosure from = field.enclose(centre);
    Enclosure least = field.enclose(floor);
    values.replaceAll(x -> balls.max(balls.abs(balls.subtract(x, from)), least));
  }

  @Override
  public void rootOfRatio(T numerator, List<Enclosure> values) {
    Enclosure top = field.enclose(numerator);
    // Most entries are the floor that distance left, and share one root.
    Enclosure usual = balls.sqrt(balls.divide(top, top));
    values.replaceAll(x -> x.equals(top) ? usual : balls.sqrt(balls.divide(top, x)));
  }
}
