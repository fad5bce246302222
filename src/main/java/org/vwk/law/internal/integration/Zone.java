package org.vwk.law.internal.integration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.density.Formula;
import org.vwk.syntax.Scalar;

/**
 * The part of a range that belongs to one end, in a variable v that makes the integrand smooth: x =
 * end + reach · t. Bounds here are natural logarithms, of the integrand in v.
 */
final class Zone {
  /** How t follows from v. */
  enum Chart {
    /** t = v, from 0 to 1, at an end where the density is analytic. */
    PLAIN,
    /** t = exp(−v), from v = 0 on, toward a singular end. */
    INWARD,
    /** t = exp(v), from v = 0 on, toward infinity. */
    OUTWARD
  }

  /**
   * On a region the integrand is t^power times the rest, and the distance of x from the centre of
   * the moments is t^step times a number whose logarithm is given.
   */
  record Bound(Sector rest, Interval distance, Interval logT, Interval power, double step) {
    /**
     * The powers of t in the integrand and in the distance are joined first, as they may cancel.
     */
    Interval ofOrder(int k) {
      return rest.size()
          .plus(distance.times(k))
          .plus(power.plus(Interval.of(step * k)).times(logT));
    }
  }

  private record Tail(Growth integrand, Growth distance) {
    Growth ofOrder(int k, double start) {
      Interval factor = distance.factor().abs().log().times(k).exp();
      return integrand.times(distance.scale(Interval.of(k)).withFactor(factor), start);
    }
  }

  private static final double[] STARTS_TO_DIVERGE = {8, 64, 1024, 1 << 20};

  final Chart chart;

  private final Formula position;
  private final Factored integrand;
  private final Interval power;
  private final Factored distance;
  private final Scalar origin;
  private final Map<Sectors, UnaryOperator<Sector>> integrands = new EnumMap<>(Sectors.class);
  private final Map<Sectors, UnaryOperator<Sector>> distances = new EnumMap<>(Sectors.class);
  private final Map<Double, Optional<Tail>> tails = new ConcurrentHashMap<>();

  private Zone(Chart chart, Formula position, Factored integrand, Scalar centre, Scalar origin) {
    this.chart = chart;
    this.position = position;
    this.integrand = integrand;
    this.power = Interval.of(integrand.power());
    this.distance =
        Factored.of(position.plus(Formula.of(centre).negate()), chart == Chart.OUTWARD ? 1 : -1);
    this.origin = origin;
    for (Sectors domain : Sectors.values()) {
      integrands.put(domain, integrand.rest().in(domain));
      distances.put(domain, distance.rest().in(domain));
    }
  }

  /** Those of a segment. Messages add the origin to x. */
  static List<Zone> of(Density.Piece segment, Scalar origin) {
    List<Zero> zeros = Zero.in(segment);
    List<Support> ranges = segment.range().cutAt(zeros.stream().map(Zero::place).toList());
    List<Zone> zones = new ArrayList<>();
    for (int i = 0; i < ranges.size(); i++) {
      Support range = ranges.get(i);
      Optional<Scalar> half = range.width().map(width -> width.multiply(Scalars.HALF));
      for (int side : List.of(1, -1)) {
        Optional<Scalar> end = side > 0 ? range.lower() : range.upper();
        if (end.isEmpty()) {
          continue;
        }
        int index = side > 0 ? i - 1 : i;
        Optional<Formula> vanishing =
            index >= 0 && index < zeros.size()
                ? Optional.of(zeros.get(index).part())
                : Optional.empty();
        Formula position =
            Formula.line(end.get(), Scalars.product(Scalar.of(side), half.orElse(Scalar.ONE)));
        zones.add(of(segment.formula(), position, false, vanishing, origin));
        if (half.isEmpty()) {
          zones.add(of(segment.formula(), position, true, Optional.empty(), origin));
        }
      }
    }
    return zones;
  }

  private static Zone of(
      Formula f, Formula position, boolean outward, Optional<Formula> vanishing, Scalar origin) {
    Formula scaled = EndForm.of(f, position, outward, vanishing).times(position.slope().abs());
    Factored inT = outward ? Factored.of(scaled, 1) : Factored.of(scaled, -1).deepened();
    Zone plain = new Zone(Chart.PLAIN, position, inT, Scalar.ZERO, origin);
    boolean analytic =
        !outward
            && Scalars.isWhole(inT.power())
            && plain.power.lo() >= 0
            && plain.bound(Interval.within(1e-6), 1e-6).filter(Zone::isCalm).isPresent();
    Factored inV = new Factored(inT.power().add(Scalar.ONE), inT.rest());
    return analytic
        ? plain
        : new Zone(outward ? Chart.OUTWARD : Chart.INWARD, position, inV, Scalar.ZERO, origin);
  }

  /** What varies so near the end is reached sooner by a logarithmic chart. */
  private static boolean isCalm(Bound bound) {
    Interval size = bound.rest.size();
    return size.hi() - size.lo() < 1
        || size.hi() < -1e3
        || (bound.rest.sign() == 0 && size.hi() < 1e3);
  }

  /** The same zone, for moments about another point. */
  Zone about(Scalar centre) {
    return new Zone(chart, position, integrand, centre, origin);
  }

  /** Where v ends. */
  double last() {
    return chart == Chart.PLAIN ? 1 : Interval.INFINITY;
  }

  /** Where to divide an interval of v, which may be infinite; gives up where doubles do. */
  double split(double from, double to) {
    double middle = to == Interval.INFINITY ? Math.max(2 * from, 1) : (from + to) / 2;
    if (middle - from <= Math.max(0x1p-44 * middle, 1e-250) || middle > 0x1p28) {
      throw noBound(from);
    }
    return middle;
  }

  UndecidedException noBound(double v) {
    return new UndecidedException(
        "no bound can be proved for the density's integral near x = "
            + place(v)
            + ": it may be singular there, vary too fast, or fall too slowly");
  }

  /** On a real interval. Refuses a density that is proved negative there, or not real. */
  Optional<Bound> bound(double from, double to) {
    Optional<Bound> bound = bound(new Interval(from, to), 0);
    if (bound.filter(it -> it.rest.sign() < 0).isPresent()) {
      throw negativeAt((from + to) / 2);
    }
    return bound;
  }

  /** On a box of complex v around the real axis; nothing unless it is analytic there. */
  Optional<Bound> bound(Interval v, double height) {
    Sectors domain = height == 0 ? Sectors.REAL : Sectors.COMPLEX;
    Sector t =
        chart == Chart.PLAIN
            ? Sector.ofBox(v, height)
            : new Sector(1, chart == Chart.INWARD ? v.negate() : v, height);
    try {
      Sector value = Objects.requireNonNull(integrands.get(domain)).apply(t);
      Interval size = Objects.requireNonNull(distances.get(domain)).apply(t).size();
      return Optional.of(
          new Bound(value, size, t.size(), power, distance.power().equals(Scalar.ZERO) ? 0 : 1));
    } catch (NoBound none) {
      if (none.notReal && domain == Sectors.REAL) {
        throw new RefusedException(
            "the density has no real value at x = "
                + place((v.lo() + v.hi()) / 2)
                + ": it takes a logarithm or a root of a negative number");
      }
      return Optional.empty();
    }
  }

  RefusedException negativeAt(double v) {
    return new RefusedException("the density is negative at x = " + place(v));
  }

  /** Of the integral of order k over v from the start on; infinite if nothing is proved. */
  double tail(double start, int k) {
    Growth growth = growth(start, k).orElse(null);
    double best = Interval.INFINITY;
    // If the integrand is at most M exp(−εv), its integral is at most M exp(−ε start)/ε.
    for (double rate = 1; growth != null && rate > 0x1p-24; rate /= 2) {
      Interval slope = Interval.of(rate);
      Interval exponent = growth.times(Growth.exponential(slope), start).exponent(start);
      Interval most = exponent.plus(growth.factor().abs().log());
      best = Math.min(best, most.minus(slope.times(start)).minus(slope.log()).hi());
    }
    return best;
  }

  /** Whether the integrand of order k is proved to stay above a multiple of 1/v. */
  boolean diverges(int k) {
    return chart != Chart.PLAIN
        && Arrays.stream(STARTS_TO_DIVERGE).anyMatch(start -> divergesFrom(start, k));
  }

  private boolean divergesFrom(double start, int k) {
    return growth(start, k)
        .filter(g -> g.factor().sign() != 0)
        .filter(g -> g.times(Growth.powerOfV(1), start).exponent(start).lo() > -Interval.INFINITY)
        .isPresent();
  }

  /** Of the integrand times the distance to the power k. */
  Optional<Growth> growth(double start, int k) {
    return start < Growth.LEAST_START
        ? Optional.empty()
        : tails.computeIfAbsent(start, this::tailFrom).map(tail -> tail.ofOrder(k, start));
  }

  private Optional<Tail> tailFrom(double start) {
    Growths domain = new Growths(start);
    Growth t = Growth.exponential(Interval.of(chart == Chart.INWARD ? -1 : 1));
    try {
      // The distance's factor moves into the exponent, where a high power cannot overflow.
      Growth size = distance.whole().power(Scalars.TWO).power(Scalars.HALF).in(domain).apply(t);
      return Optional.of(new Tail(integrand.whole().in(domain).apply(t), size));
    } catch (NoBound none) {
      return Optional.empty();
    }
  }

  /** The distance from the centre and the integrand, at a value of v. */
  Function<Enclosure, WeightedPoint> in(Enclosures field) {
    Balls balls = new Balls(field);
    UnaryOperator<Enclosure> x = distance.whole().in(balls);
    UnaryOperator<Enclosure> f = integrand.whole().in(balls);
    return v -> {
      Enclosure t = chart == Chart.PLAIN ? v : field.exp(chart == Chart.INWARD ? v.negate() : v);
      Enclosure value = f.apply(t);
      if (value.hasSign() && value.midpoint().signum() < 0) {
        throw negativeAt(v.toDouble(0));
      }
      return new WeightedPoint(x.apply(t), value);
    };
  }

  /** Gives x in doubles. */
  DoubleUnaryOperator x() {
    double end = Scalars.toDouble(position.offset());
    double reach = Scalars.toDouble(position.slope());
    return v -> end + reach * t(v);
  }

  private double t(double v) {
    return chart == Chart.PLAIN ? v : StrictMath.exp(chart == Chart.INWARD ? -v : v);
  }

  /** The user's x at that v, for a message. */
  String place(double v) {
    WideArithmetic wide = WideArithmetic.COMPENSATED;
    double x =
        wide.toDouble(Scalars.sum(origin, position.offset()).in(wide))
            + wide.toDouble(position.slope().in(wide)) * t(v);
    return Double.isFinite(x)
        ? Double.toString(new BigDecimal(x, new MathContext(10)).doubleValue())
            .replaceFirst("\\.0$", "")
        : x > 0 ? "inf" : "-inf";
  }
}
