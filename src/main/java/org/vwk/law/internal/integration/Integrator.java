package org.vwk.law.internal.integration;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.arithmetic.internal.PrecisionLimitException;
import org.vwk.law.internal.Discretized;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.density.Formula;
import org.vwk.law.internal.density.Segments;
import org.vwk.syntax.Scalar;

/**
 * The integrals of a density that has no symbols. It keeps its last results; safe across threads.
 */
public final class Integrator {
  public static final int MAX_ORDER = 400;
  public static final int MAX_DIGITS = 1500;

  private static final int GUARD_BITS = 64;
  private static final int BITS_OF_DOUBLE_DOUBLE = 112;

  private final List<Density.Piece> segments;
  private final List<Zone> zones;

  private List<Enclosure> integrals = List.of();
  private int integralBits;
  private List<WeightedPoint> discrete = List.of();
  private int discreteOrder = -1;

  /** Messages give a place as x plus the origin. */
  public Integrator(List<Density.Piece> pieces, Scalar origin) {
    this.segments = Segments.of(pieces);
    this.zones = segments.stream().flatMap(segment -> Zone.of(segment, origin).stream()).toList();
  }

  /** Refuses a formula that is negative or not real somewhere, or whose integral diverges. */
  public void requireDensity() {
    if (!segments.stream().allMatch(Integrator::isPlainlyPositive)) {
      zones.forEach(SignSearch::run);
    }
    Optional<String> place = divergence(0);
    if (place.isPresent()) {
      throw new RefusedException("the density's integral diverges at x = " + place.get());
    }
  }

  /** A logarithm or a root needs the search too, for where it is not real. */
  private static boolean isPlainlyPositive(Density.Piece segment) {
    boolean positive = segment.range().inside().signum().orElseThrow() > 0;
    Formula f = segment.formula();
    return f.isPlainlyNonNegative(positive)
        && f.all()
            .filter(Formula::needsPositiveOperand)
            .allMatch(part -> part.first().isPlainlyNonNegative(positive));
  }

  /** The place at which the integral of that order is proved to diverge. */
  public Optional<String> divergence(int order) {
    return zones.stream()
        .filter(zone -> zone.diverges(order))
        .findFirst()
        .map(zone -> zone.place(Interval.INFINITY));
  }

  /** Of x^k times the formulas, for k from 0 to the order. */
  public synchronized <T> List<T> integrals(Arithmetic<T> field, int order) {
    requireOrder(order);
    if (!(field instanceof Inexact<T> inexact)) {
      throw new NoExactAnswerException("the moments are integrals with no known exact form");
    }
    if (inexact.digits() > MAX_DIGITS) {
      throw new PrecisionLimitException(
          "this needs a density's integrals to more than the limit of "
              + MAX_DIGITS
              + " digits; ask for fewer digits or a lower degree, unless a result is exactly zero");
    }
    int bits = Enclosures.serving(inexact).bits();
    if (order >= integrals.size() || bits > integralBits) {
      integrals = integrate(order, bits);
      integralBits = bits;
    }
    return integrals.stream().limit(order + 1L).map(inexact::ofEnclosure).toList();
  }

  private List<Enclosure> integrate(int order, int bits) {
    Plan plan = new Plan(zones, order, bits);
    Enclosures total = Enclosures.rigorous(bits + GUARD_BITS);
    Enclosure[] sums = new Enclosure[order + 1];
    Arrays.setAll(sums, plan::error);
    for (Plan.Panel panel : plan.panels()) {
      Enclosures field = Enclosures.rigorous(panel.bits() + GUARD_BITS);
      List<WeightedPoint> nodes = plan.nodes(panel, field, total.bits());
      List<Enclosure> points = nodes.stream().map(WeightedPoint::x).toList();
      // In blocks of powers, so that most orders cost one product a node, with no rounding.
      int block = (int) Math.sqrt(order) + 1;
      List<List<Enclosure>> powers =
          Stream.iterate(
                  Collections.nCopies(points.size(), field.one()),
                  power -> NumberLists.entrywise(field, power, points))
              .limit(block + 1L)
              .toList();
      List<Enclosure> terms = nodes.stream().map(WeightedPoint::mass).toList();
      for (int k = 0; k <= order; k++) {
        Interruption.check();
        terms =
            k > 0 && k % block == 0
                ? NumberLists.entrywise(field, terms, powers.get(block))
                : terms;
        sums[k] = total.add(sums[k], field.dot(terms, powers.get(k % block)));
      }
    }
    return List.of(sums);
  }

  /**
   * The panels' nodes as a finite law. A polynomial of norm 1 cancels about three bits for each
   * order, so the panels are laid for that many more; the nodes themselves need no more digits.
   */
  public synchronized <T> Discretized<T> discretized(Floating<T> field, int order, Scalar mean) {
    requireOrder(order);
    Enclosures balls = Enclosures.rigorous(BITS_OF_DOUBLE_DOUBLE + GUARD_BITS);
    if (order != discreteOrder) {
      Scalar centre = Scalar.of(mean.in(balls).rational(0));
      Plan plan =
          new Plan(zones.stream().map(zone -> zone.about(centre)).toList(), order, 64 + 3 * order);
      discrete =
          plan.panels().stream()
              .flatMap(panel -> plan.nodes(panel, balls, balls.bits()).stream())
              .filter(node -> node.mass().hasSign())
              .toList();
      discreteOrder = order;
    }
    Enclosure total = discrete.stream().map(WeightedPoint::mass).reduce(balls.zero(), balls::add);
    return new Discretized<>(
        Lists.map(discrete, node -> field.ofEnclosure(node.x())),
        Lists.map(discrete, node -> field.ofEnclosure(balls.divide(node.mass(), total))));
  }

  public Draw sampler() {
    return new Envelope(zones, 0, 0.1).sampler();
  }

  private static void requireOrder(int order) {
    if (order > MAX_ORDER) {
      throw new RefusedException(
          "this needs moments to order "
              + order
              + "; the limit is "
              + MAX_ORDER
              + ", or degree "
              + MAX_ORDER / 2
              + ", where a density must be integrated");
    }
  }
}
