package org.vwk.law.internal.integration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Interruption;

/**
 * Looks for a point at which a density is negative or not real. Bisection proves the sign wherever
 * it can. It cannot beside a zero that the formula only touches, so there the least value is
 * sought.
 */
final class SignSearch {
  private static final int MOST_CELLS = 2000;
  private static final int MOST_GAPS = 40;
  private static final int DESCENT_STEPS = 90;
  private static final int DEEPEST_BITS = 1024;

  private SignSearch() {}

  static void run(Zone zone) {
    Deque<Interval> open = new ArrayDeque<>(List.of(new Interval(0, reach(zone))));
    List<Interval> unsettled = new ArrayList<>();
    for (int cells = 0; !open.isEmpty(); cells++) {
      Interruption.check();
      Interval cell = open.remove();
      double middle = (cell.lo() + cell.hi()) / 2;
      if (cells > MOST_CELLS || cell.hi() - cell.lo() < Math.max(0x1p-44 * middle, 1e-100)) {
        unsettled.add(cell);
      } else if (zone.bound(cell.lo(), cell.hi()).filter(it -> it.rest().sign() > 0).isEmpty()) {
        zone.bound(middle, middle);
        open.add(new Interval(cell.lo(), middle));
        open.add(new Interval(middle, cell.hi()));
      }
    }
    // A point has a sign even where no cell around it has: at the end, and far along a wave.
    IntStream.range(0, zone.chart == Zone.Chart.PLAIN ? 1 : 500)
        .forEach(i -> zone.bound(i / 16.0, i / 16.0));
    joined(unsettled).stream()
        .filter(gap -> gap.hi() > 1e-99)
        .limit(MOST_GAPS)
        .forEach(gap -> descend(zone, gap));
  }

  /** A v beyond which the sign is proved, or else as far as is searched. */
  private static double reach(Zone zone) {
    for (double start = 4; zone.chart != Zone.Chart.PLAIN && start <= 1 << 12; start *= 2) {
      Interval factor = zone.growth(start, 0).map(Growth::factor).orElse(Interval.within(1));
      if (factor.lo() >= 0 || factor.hi() < 0) {
        return 2 * start;
      }
    }
    return Math.min(zone.last(), 16);
  }

  private static List<Interval> joined(List<Interval> cells) {
    Deque<Interval> gaps = new ArrayDeque<>();
    cells.stream()
        .sorted(Comparator.comparingDouble(Interval::lo))
        .forEach(
            cell ->
                gaps.add(
                    !gaps.isEmpty() && gaps.getLast().hi() == cell.lo()
                        ? gaps.removeLast().hull(cell)
                        : cell));
    return List.copyOf(gaps);
  }

  /** Ternary search in balls; the zone itself refuses a negative value. */
  private static void descend(Zone zone, Interval gap) {
    Function<Enclosure, Enclosure> f =
        zone.in(Enclosures.rigorous(256)).andThen(WeightedPoint::mass);
    double from = gap.lo();
    double to = gap.hi();
    try {
      for (int step = 0; step < DESCENT_STEPS; step++) {
        double left = from + 0.45 * (to - from);
        double right = from + 0.55 * (to - from);
        Enclosure value = f.apply(Enclosure.ofDouble(left));
        if (value.compareMidpoint(f.apply(Enclosure.ofDouble(right))) < 0) {
          to = right;
        } else {
          from = left;
        }
      }
      refine(zone, gap, to);
    } catch (ImpreciseException onTheZero) {
      // The search came too close to the zero to evaluate the formula, and met nothing negative.
    }
  }

  /**
   * Goes on where doubles end. Newton's method on f/f′ doubles the bits of a zero of any order, and
   * so falls into a dip that looks like one. Differences stand for the derivatives.
   */
  private static void refine(Zone zone, Interval gap, double start) {
    // Only below 0 in the plain chart does a step beyond the gap leave the density's range.
    double lowest = zone.chart == Zone.Chart.PLAIN ? gap.lo() : gap.lo() - 1e-9;
    Enclosure v = Enclosure.ofDouble(start);
    for (int bits = 128; bits <= DEEPEST_BITS; bits *= 2) {
      Enclosures balls = Enclosures.rigorous(3 * bits);
      Function<Enclosure, Enclosure> f = zone.in(balls).andThen(WeightedPoint::mass);
      Enclosure h = Enclosure.powerOfTwo(-bits);
      Enclosure middle = balls.add(v, h);
      Enclosure value = f.apply(middle);
      Enclosure before = balls.subtract(value, f.apply(v));
      Enclosure after = balls.subtract(f.apply(balls.add(middle, h)), value);
      Enclosure slope = balls.add(before, after).timesPowerOfTwo(-1);
      Enclosure steps =
          balls.divide(
              balls.multiply(value, slope),
              balls.differenceOfProducts(slope, slope, value, balls.subtract(after, before)));
      v = balls.subtract(middle, balls.multiply(h, steps)).point(0);
      if (!(v.toDouble(0) > lowest && v.toDouble(0) < gap.hi() + 1e-9) || !f.apply(v).hasSign()) {
        return;
      }
    }
  }
}
