package org.vwk.law.internal.integration;

import java.util.List;
import java.util.function.UnaryOperator;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.density.Domain;
import org.vwk.law.internal.density.Formula.Kind;
import org.vwk.syntax.Scalar;

/** Evaluates a formula in {@link Growth}s, for all v from the start on. */
record Growths(double start) implements Domain<Growth> {
  private static final Interval MINUS_ONE = Interval.of(-1);

  @Override
  public Growth constant(Scalar value) {
    Interval near = Interval.of(value);
    if (near.sign() != 0 && near.magnitude() < 1e30 && near.magnitude() > 1e-30) {
      return Growth.of(near);
    }
    Sector far = Sectors.REAL.constant(value);
    Growth size = exp(Growth.of(far.sign() == 0 ? Interval.of(far.size().hi()) : far.size()));
    return size.withFactor(far.sign() == 0 ? Interval.within(1) : Interval.of(far.sign()));
  }

  /** In units of the greater term, or if neither is always that, of a scale that covers both. */
  @Override
  public Growth add(Growth left, Growth right) {
    Interval ratio = right.times(left.scale(MINUS_ONE), start).exponent(start);
    if (ratio.hi() < Interval.INFINITY && ratio.hi() <= -ratio.lo()) {
      return left.withFactor(left.factor().plus(right.factor().times(ratio.exp())));
    }
    if (ratio.lo() > -Interval.INFINITY) {
      return right.withFactor(right.factor().plus(left.factor().times(ratio.negate().exp())));
    }
    Interval sum = left.factor().plus(right.factor());
    return left.combine(right, start, Interval::hull)
        .withFactor(sum.hull(left.factor()).hull(right.factor()));
  }

  @Override
  public Growth multiply(Growth left, Growth right) {
    return left.times(right, start);
  }

  @Override
  public UnaryOperator<Growth> power(Scalar exact) {
    Interval exponent = Interval.of(exact);
    boolean whole = Scalars.isWhole(exact);
    boolean odd = whole && !Scalars.isEven(exact);
    return g -> {
      Interval factor = g.factor();
      if ((factor.sign() == 0 && exponent.sign() <= 0) || (factor.sign() < 0 && !whole)) {
        throw new NoBound(factor.sign() < 0);
      }
      Interval size = factor.abs().log().times(exponent);
      if (factor.sign() != 0) {
        return multiply(g.scale(exponent), exp(Growth.of(size)))
            .withFactor(Interval.of(odd ? factor.sign() : 1));
      }
      return g.scale(exponent)
          .withFactor(odd && factor.lo() < 0 ? Interval.within(size.exp().hi()) : size.exp());
    };
  }

  @Override
  public Growth apply(Kind function, Growth g) {
    double size = g.range(start).magnitude();
    boolean vanishesAtZero =
        function == Kind.EXPM1 || function == Kind.LOG1P || function == Kind.SIN;
    if (vanishesAtZero && size <= 0.5) {
      // Each of these is then g(1 + δ), with |δ| ≤ |g|.
      return g.withFactor(g.factor().times(Interval.ONE.plus(Interval.within(size))));
    }
    return switch (function) {
      case EXP -> exp(g);
      case EXPM1 -> add(exp(g), Growth.of(MINUS_ONE));
      case LOG -> log(g);
      case LOG1P -> log(add(Growth.of(Interval.ONE), g));
      case ABS -> g.withFactor(g.factor().abs());
      case SIN, COS -> Growth.of(g.range(start).sine(function == Kind.COS));
      default -> throw Domain.noFunction(function);
    };
  }

  @Override
  public Growth ratio(Growth value, Growth g, Growth limit) {
    double size = g.range(start).magnitude();
    return size <= 0.5
        ? Growth.of(limit.range(start).plus(Interval.within(size)))
        : Domain.super.ratio(value, g, limit);
  }

  /** The argument becomes the coefficient of the term of an exponent that grows as it does. */
  private Growth exp(Growth g) {
    Interval zero = Interval.ZERO;
    Interval values = g.range(start);
    if (values.magnitude() < Interval.INFINITY) {
      return new Growth(Interval.ONE, values, zero, zero, zero, 0);
    }
    double rate = g.linear().lo();
    if (rate > 0 && g.steep().isZero()) {
      Interval steep = multiply(g, Growth.exponential(Interval.of(-rate))).range(start);
      return new Growth(Interval.ONE, zero, zero, zero, steep, rate);
    }
    return Growth.exponential(multiply(g, Growth.powerOfV(-1)).range(start));
  }

  /** The sum of the exponent's terms, of which log v is positive and below √v. */
  private Growth log(Growth g) {
    if (g.factor().sign() <= 0) {
      throw new NoBound(g.factor().sign() < 0);
    }
    Growth sum = Growth.of(g.constant().plus(g.factor().log()));
    for (Growth term :
        List.of(
            Growth.powerOfV(0.5).withFactor(g.logs().times(new Interval(0, 1))),
            Growth.powerOfV(1).withFactor(g.linear()),
            Growth.exponential(Interval.of(g.rate())).withFactor(g.steep()))) {
      sum = term.factor().isZero() ? sum : add(sum, term);
    }
    return sum;
  }
}
