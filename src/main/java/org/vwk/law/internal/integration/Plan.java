package org.vwk.law.internal.integration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Interruption;

/**
 * Covers the zones with Gauss–Legendre panels, and proves a bound on all that these leave out.
 *
 * <p>If f is analytic and at most M in the ellipse with foci ±1 whose half-axes sum to ρ, then n
 * nodes err by at most (64/15) M ρ^(2 − 2n)/(ρ² − 1): Trefethen, Approximation Theory and
 * Approximation Practice, theorem 19.3. How the panels are chosen affects only the bound's size.
 */
final class Plan {
  private static final double[] ELLIPSES = {1.25, 1.6, 2.2, 3, 4.2, 5.6, 8, 13, 24, 50, 150, 1000};
  private static final int PROBES = 6;
  private static final int MOST_NODES = 150_000;
  private static final int MOST_PIECES = 20_000;

  /** The bits are those that its share of the integral needs. */
  record Panel(Zone zone, double from, double to, int nodes, int bits) {}

  /** The error is a logarithm, for each order. */
  private record Choice(int nodes, IntToDoubleFunction error) {}

  private final List<Panel> panels = new ArrayList<>();
  private final double[] worstErrors;
  private final Map<Integer, Double> tolerances = new TreeMap<>();
  private final Map<Integer, List<WeightedPoint>> rules = new HashMap<>();
  private final int bits;
  private final int largestRule;
  private int pieces;
  private int nodes;

  /** Aims at that many bits of each integral of |x|^k times the density, up to the order. */
  Plan(List<Zone> zones, int order, int bits) {
    this.bits = bits;
    this.largestRule = Math.min(Math.max(bits / 6, 32), 384);
    this.worstErrors = new double[order + 1];
    Arrays.fill(worstErrors, -Interval.INFINITY);
    for (int probe = 0; probe <= PROBES; probe++) {
      tolerances.computeIfAbsent(
          order * probe * probe / (PROBES * PROBES),
          k -> new Envelope(zones, k, 100).least() - (bits + 10) * Interval.LOG_2.hi());
    }
    for (Zone zone : zones) {
      double from = 0;
      while (from < zone.last() && !leavesTail(zone, from)) {
        double to = zone.chart == Zone.Chart.PLAIN ? 1 : zone.split(from, zone.last());
        cover(zone, from, to, choose(zone, from, to));
        from = to;
      }
    }
  }

  List<Panel> panels() {
    return panels;
  }

  /** With the integrand times the weight. Panels share their rules, so give each the same bits. */
  List<WeightedPoint> nodes(Panel panel, Enclosures field, int ruleBits) {
    Enclosure half = Enclosure.ofDouble(panel.to - panel.from).timesPowerOfTwo(-1);
    Enclosure middle = field.add(Enclosure.ofDouble(panel.from), half);
    Function<Enclosure, WeightedPoint> integrand = panel.zone.in(field);
    List<WeightedPoint> points = new ArrayList<>();
    for (WeightedPoint node :
        rules.computeIfAbsent(panel.nodes, n -> LegendreRule.half(n, ruleBits))) {
      Interruption.check();
      Enclosure offset = field.multiply(half, node.x());
      Enclosure weight = field.multiply(half, node.mass());
      for (Enclosure v : List.of(field.subtract(middle, offset), field.add(middle, offset))) {
        WeightedPoint at = integrand.apply(v);
        points.add(new WeightedPoint(at.x(), field.multiply(at.mass(), weight)));
      }
    }
    return points;
  }

  /** Contains the integral of order k less the panels' sum. */
  Enclosure error(int k) {
    double log = Interval.of(worstErrors[k]).plus(Interval.of(pieces).log()).hi();
    if (!(log < 0x1p40)) {
      throw new UndecidedException("no bound can be proved for the density's moment of order " + k);
    }
    // Two more bits cover the rounding of this quotient.
    return Enclosure.error((long) Math.ceil(Math.max(log, -0x1p40) / Interval.LOG_2.hi()) + 2);
  }

  private boolean leavesTail(Zone zone, double start) {
    IntToDoubleFunction error = k -> zone.tail(start, k);
    boolean negligible = zone.chart != Zone.Chart.PLAIN && excess(error) <= 0;
    if (negligible) {
      leaveOut(error);
    }
    return negligible;
  }

  private void cover(Zone zone, double from, double to, Optional<Choice> whole) {
    Interruption.check();
    if (pieces > MOST_PIECES || nodes > MOST_NODES) {
      throw zone.noBound(from);
    }
    int cost = whole.map(Choice::nodes).orElse(Integer.MAX_VALUE);
    if (cost > 16) {
      double middle = zone.split(from, to);
      Optional<Choice> left = choose(zone, from, middle);
      Optional<Choice> right = choose(zone, middle, to);
      if (whole.isEmpty()
          || (left.isPresent()
              && right.isPresent()
              && left.get().nodes + right.get().nodes < cost)) {
        cover(zone, from, middle, left);
        cover(zone, middle, to, right);
        return;
      }
    }
    leaveOut(whole.orElseThrow().error);
    if (cost > 0) {
      double needed = excess(crude(zone, from, to)) / Interval.LOG_2.lo();
      panels.add(new Panel(zone, from, to, cost, (int) Math.min(needed, bits + 10)));
      nodes += cost;
    }
  }

  /** The error of leaving the panel out. */
  private static IntToDoubleFunction crude(Zone zone, double from, double to) {
    return zone.bound(from, to)
        .map(bound -> times(bound, Interval.of(to - from).log()))
        .orElse(k -> Interval.INFINITY);
  }

  private Optional<Choice> choose(Zone zone, double from, double to) {
    IntToDoubleFunction crude = crude(zone, from, to);
    if (excess(crude) <= 0) {
      return Optional.of(new Choice(0, crude));
    }
    Interval half = Interval.of(to - from).times(0.5);
    Optional<Choice> best = Optional.empty();
    for (double rho : ELLIPSES) {
      Interval logRho = Interval.of(rho).log();
      Interval inverse = logRho.negate().exp();
      Interval v =
          Interval.of(from)
              .plus(half)
              .plus(Interval.within(half.times(0.5).times(Interval.of(rho).plus(inverse)).hi()));
      Optional<Zone.Bound> bound =
          zone.bound(v, half.times(0.5).times(Interval.of(rho).minus(inverse)).hi());
      if (bound.isEmpty()) {
        break;
      }
      // 64/15 is below 4.27.
      Interval factor =
          half.times(4.27).log().minus(Interval.of(rho).times(rho).minus(Interval.ONE).log());
      double needed = 1 + excess(times(bound.get(), factor)) / (2 * logRho.lo());
      int size = LegendreRule.sizeFor(Math.min(needed, 1e6));
      if (size <= largestRule && best.filter(other -> other.nodes <= size).isEmpty()) {
        best =
            Optional.of(
                new Choice(size, times(bound.get(), factor.plus(logRho.times(2.0 - 2 * size)))));
      }
    }
    return best;
  }

  private static IntToDoubleFunction times(Zone.Bound bound, Interval logFactor) {
    return k -> bound.ofOrder(k).plus(logFactor).hi();
  }

  /** By how much an error passes the tolerance, at the worst of the orders that are probed. */
  private double excess(IntToDoubleFunction error) {
    return tolerances.entrySet().stream()
        .mapToDouble(entry -> error.applyAsDouble(entry.getKey()) - entry.getValue())
        .max()
        .orElseThrow();
  }

  private void leaveOut(IntToDoubleFunction error) {
    pieces++;
    Arrays.setAll(worstErrors, k -> Math.max(worstErrors[k], error.applyAsDouble(k)));
  }
}
