package org.vwk.law.internal.integration;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.density.Formula;
import org.vwk.law.internal.density.Segments;
import org.vwk.syntax.Scalar;

/**
 * A point at which a part of a formula changes its sign, and the range is therefore cut. A zero
 * that the search misses can only leave the integral undecided.
 */
record Zero(Scalar place, Formula part) {
  private static final int MOST = 40;
  private static final int GRID = 512;

  /** Those of the critical parts that are not lines, in ascending order. */
  static List<Zero> in(Density.Piece segment) {
    TreeMap<Double, Zero> found = new TreeMap<>();
    for (Formula part : Segments.critical(segment.formula()).filter(f -> !f.isLine()).toList()) {
      UnaryOperator<Sector> bound = part.in(Sectors.REAL);
      double before = 0;
      int known = 0;
      for (double x : grid(segment.range())) {
        int sign = sign(bound, x);
        if (sign * known < 0 && found.size() < MOST) {
          double[] bracket = narrowed(bound, before, x);
          Double near = found.ceilingKey(bracket[0] - 1e-9 * Math.abs(x));
          if (near == null || near > bracket[1] + 1e-9 * Math.abs(x)) {
            Scalar place = exact(part, bracket).orElseGet(() -> Root.inside(part, bracket));
            found.put(bracket[0], new Zero(place, part));
          }
        }
        before = sign == 0 ? before : x;
        known = sign == 0 ? known : sign;
      }
    }
    return found.values().stream().filter(zero -> segment.range().surrounds(zero.place)).toList();
  }

  /** Outward from the end nearer to 0; a segment has one that is finite. */
  private static double[] grid(Support range) {
    boolean negative = range.inside().signum().orElseThrow() < 0;
    double from = Interval.of((negative ? range.upper() : range.lower()).orElseThrow()).lo();
    Optional<Double> width =
        (negative ? range.lower() : range.upper())
            .map(end -> Math.abs(Interval.of(end).lo() - from));
    DoubleStream even = IntStream.range(1, GRID).mapToDouble(i -> width.orElse(64.0) * i / GRID);
    DoubleStream steps =
        IntStream.rangeClosed(-120, 120).mapToDouble(i -> StrictMath.pow(2, i / 4.0));
    return DoubleStream.concat(even, steps.flatMap(t -> DoubleStream.of(t, width.orElse(0.0) - t)))
        .filter(t -> t > 0 && t < width.orElse(Interval.INFINITY))
        .sorted()
        .map(t -> negative ? from - t : from + t)
        .filter(Double::isFinite)
        .toArray();
  }

  private static int sign(UnaryOperator<Sector> bound, double x) {
    try {
      return bound.apply(Sector.ofBox(Interval.of(x), 0)).sign();
    } catch (NoBound none) {
      return 0;
    }
  }

  /** Ascending ends, at which the signs are proved to differ. */
  private static double[] narrowed(UnaryOperator<Sector> bound, double one, double other) {
    double[] ends = {Math.min(one, other), Math.max(one, other)};
    int first = sign(bound, ends[0]);
    for (int step = 0; step < 400; step++) {
      double x = ends[0] + (ends[1] - ends[0]) * (step % 2 == 0 ? 0.3 : 0.7);
      int sign = sign(bound, x);
      if (sign != 0) {
        ends[sign == first ? 0 : 1] = x;
      }
    }
    return ends;
  }

  /** A short fraction or a multiple of π, if the part is exactly zero there. */
  private static Optional<Scalar> exact(Formula part, double[] bracket) {
    for (int denominator = 1; denominator <= 100; denominator++) {
      for (Scalar unit : List.of(Scalar.ONE, Scalar.PI)) {
        double step = (unit.equals(Scalar.ONE) ? 1 : Math.PI) / denominator;
        long count = Math.round(bracket[0] / step);
        if (Math.abs(count * step - bracket[0]) <= 1e-9 * Math.abs(bracket[0])) {
          Scalar x = Scalar.of(count, denominator).multiply(unit);
          return Optional.of(x).filter(candidate -> part.at(candidate).equals(Scalar.ZERO));
        }
      }
    }
    return Optional.empty();
  }

  /** A bracket that only ever shrinks, so that all its enclosures hold one and the same zero. */
  private static final class Root implements Scalar.Definition {
    private final Formula part;
    private Enclosure lower;
    private Enclosure upper;

    Root(Formula part, double[] bracket) {
      this.part = part;
      this.lower = Enclosure.ofDouble(bracket[0]);
      this.upper = Enclosure.ofDouble(bracket[1]);
    }

    static Scalar inside(Formula part, double[] bracket) {
      return Scalar.defined("root", List.of(Scalar.ofDouble(bracket[0])), new Root(part, bracket));
    }

    @Override
    public synchronized <T> T in(Arithmetic<T> field) {
      if (!(field instanceof Inexact<T> inexact)) {
        throw new NoExactAnswerException("the density has a kink at a point with no exact form");
      }
      int bits = Enclosures.serving(inexact).bits();
      Enclosures balls = Enclosures.rigorous(bits + 128);
      if (balls.between(lower, upper).accurateBits() < bits - 4) {
        shrink(balls, Enclosure.powerOfTwo(lower.lowerBits() - bits));
      }
      return inexact.ofEnclosure(balls.between(lower, upper));
    }

    /** The secant method guesses, and a change of sign around the guess proves it. */
    private void shrink(Enclosures balls, Enclosure radius) {
      UnaryOperator<Enclosure> f = part.in(new Balls(balls));
      Enclosure older = lower;
      Enclosure x = upper;
      for (int step = 0;
          step < 50 && balls.subtract(x, older).upperBits() > radius.lowerBits();
          step++) {
        Enclosure value = f.apply(x);
        Enclosure slope =
            balls.divide(balls.subtract(value, f.apply(older)), balls.subtract(x, older));
        older = x;
        x = balls.subtract(x, balls.divide(value, slope)).point(0);
      }
      Enclosure below = balls.max(lower, balls.subtract(x, radius).point(0));
      Enclosure above = balls.max(upper.negate(), balls.add(x, radius).point(0).negate()).negate();
      if (below.compareMidpoint(above) > 0
          || balls.signum(f.apply(below)) * balls.signum(f.apply(above)) > 0) {
        throw new UndecidedException(
            "cannot locate the density's kink near x = " + (float) x.toDouble(0));
      }
      lower = below;
      upper = above;
    }
  }
}
