package org.vwk.law.internal.integration;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.Variates;

/** Step functions above and below |x|^k times a density, which differ by a given share at most. */
final class Envelope {
  private static final int MOST_CELLS = 100_000;
  private static final double TAIL_WEIGHT = 36;

  /** An interval of v, with the logarithms of the least and the greatest integral on it. */
  private record Cell(Zone zone, double from, double to, Interval integral) {
    /** A tail counts for more, so that it is cut until no draw in doubles would come from it. */
    double gap() {
      return (to == Interval.INFINITY ? TAIL_WEIGHT : 0)
          + integral.hi()
          + StrictMath.log(-StrictMath.expm1(Math.min(integral.lo() - integral.hi(), 0)));
    }
  }

  private final int order;
  private final PriorityQueue<Cell> cells =
      new PriorityQueue<>(
          Comparator.comparingDouble(Cell::gap)
              .thenComparingDouble(cell -> cell.to - cell.from)
              .reversed());

  Envelope(List<Zone> zones, int order, double share) {
    this.order = order;
    zones.forEach(zone -> add(zone, 0, zone.last()));
    while (cells.element().gap() + StrictMath.log(cells.size() / share) > least()) {
      for (int splits = cells.size() / 8; splits >= 0; splits--) {
        Interruption.check();
        Cell worst = cells.remove();
        if (cells.size() > MOST_CELLS) {
          throw worst.zone.noBound(worst.from);
        }
        double middle = worst.zone.split(worst.from, worst.to);
        add(worst.zone, worst.from, middle);
        add(worst.zone, middle, worst.to);
      }
    }
  }

  private void add(Zone zone, double from, double to) {
    Interval integral =
        to == Interval.INFINITY
            ? new Interval(-Interval.INFINITY, zone.tail(from, order))
            : zone.bound(from, to)
                .map(bound -> bound.ofOrder(order).plus(Interval.of(to - from).log()))
                .orElse(Interval.within(Interval.INFINITY));
    cells.add(new Cell(zone, from, to, integral));
  }

  /** The logarithm of the lower step function's integral. */
  double least() {
    double top = cells.stream().mapToDouble(cell -> cell.integral.lo()).max().orElseThrow();
    return Double.isInfinite(top)
        ? top
        : top
            + StrictMath.log(
                cells.stream().mapToDouble(cell -> StrictMath.exp(cell.integral.lo() - top)).sum());
  }

  /** For order 0: draws under the upper step function, and rejects what is above the density. */
  Draw sampler() {
    double total = least();
    List<Cell> finite = cells.stream().filter(cell -> cell.to < Interval.INFINITY).toList();
    Map<Zone, DoubleUnaryOperator> places =
        finite.stream().map(Cell::zone).distinct().collect(Collectors.toMap(zone -> zone, Zone::x));
    ToIntFunction<Variates> index =
        Draw.index(finite.stream().mapToDouble(cell -> StrictMath.exp(cell.integral.hi() - total)));
    return random -> {
      while (true) {
        Cell cell = finite.get(index.applyAsInt(random));
        double v = cell.from + (cell.to - cell.from) * random.uniform();
        double level = cell.integral.hi() - random.exponential();
        if (level < cell.integral.lo()
            || cell.zone
                .bound(v, v)
                .filter(at -> level < at.ofOrder(0).hi() + StrictMath.log(cell.to - cell.from))
                .isPresent()) {
          return Objects.requireNonNull(places.get(cell.zone)).applyAsDouble(v);
        }
      }
    };
  }
}
