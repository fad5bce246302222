package org.vwk.law.internal.integration;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.density.Domain;
import org.vwk.law.internal.density.Formula.Kind;
import org.vwk.syntax.Scalar;

/**
 * Evaluates a formula in {@link Sector}s. If it ends without {@link NoBound}, the formula is
 * analytic on the region, or for a real interval at least bounded.
 */
enum Sectors implements Domain<Sector> {
  REAL,
  COMPLEX;

  private static final Sector MINUS_ONE = new Sector(-1, Interval.ZERO, 0);

  @Override
  public Sector constant(Scalar value) {
    Enclosure ball = Interval.enclose(value);
    return new Sector(ball.hasSign() ? ball.midpoint().signum() : 0, Interval.logOfSize(ball), 0);
  }

  /** As boxes; and as the greater term times 1 plus the ratio, which lets the angle be large. */
  @Override
  public Sector add(Sector left, Sector right) {
    double top = Math.max(left.size().hi(), right.size().hi());
    Sector sum =
        top == Interval.INFINITY
            ? Sector.disc(top)
            : boxSum(left.scaled(-top), right.scaled(-top)).scaled(top);
    Sector greater = left.size().lo() >= right.size().lo() ? left : right;
    Sector lesser = left.size().lo() >= right.size().lo() ? right : left;
    if (greater.sign() == 0) {
      return sum;
    }
    Sector ratio = lesser.times(greater.reciprocal());
    return sum.meet(greater.times(boxSum(Sector.ONE, ratio)));
  }

  private Sector boxSum(Sector left, Sector right) {
    return Sector.ofBox(
        left.realParts().plus(right.realParts()),
        Interval.of(height(left)).plus(Interval.of(height(right))).hi());
  }

  private double height(Sector z) {
    return this == REAL ? 0 : z.height();
  }

  @Override
  public Sector multiply(Sector left, Sector right) {
    return left.times(right);
  }

  @Override
  public UnaryOperator<Sector> power(Scalar exact) {
    Interval exponent = Interval.of(exact);
    boolean whole = Scalars.isWhole(exact);
    boolean even = Scalars.isEven(exact);
    return z -> {
      // On a real interval the root of what touches zero is still bounded, where it is real.
      if (z.sign() == 0
          ? exponent.sign() <= 0 || !(whole || this == REAL)
          : z.sign() < 0 && !whole) {
        throw new NoBound(z.sign() < 0);
      }
      return new Sector(
          even ? z.sign() * z.sign() : z.sign(),
          z.size().times(exponent),
          exponent.abs().times(new Interval(0, z.angle())).hi());
    };
  }

  @Override
  public Sector apply(Kind function, Sector z) {
    return switch (function) {
      case EXP -> new Sector(1, z.realParts(), height(z));
      case EXPM1 -> nearZero(z, add(apply(Kind.EXP, z), MINUS_ONE));
      case LOG -> log(z);
      case LOG1P -> nearZero(z, log(add(Sector.ONE, z)));
      case ABS -> abs(z);
      case SIN -> nearZero(z, sine(z, false));
      case COS -> sine(z, true);
      default -> throw Domain.noFunction(function);
    };
  }

  @Override
  public Sector ratio(Sector value, Sector z, Sector limit) {
    Optional<Sector> near = near(limit, z);
    if (z.sign() == 0) {
      return near.orElseThrow(() -> new NoBound(false));
    }
    Sector quotient = value.times(z.reciprocal());
    return near.map(quotient::meet).orElse(quotient);
  }

  private Sector nearZero(Sector z, Sector general) {
    return near(Sector.ONE, z).map(z::times).map(general::meet).orElse(general);
  }

  /** A ratio beside zero; see {@link Domain#ratio}. */
  private Optional<Sector> near(Sector limit, Sector z) {
    double radius = z.size().exp().hi();
    return radius > 0.5
        ? Optional.empty()
        : Optional.of(
            Sector.ofBox(
                limit.realParts().plus(Interval.within(radius)), this == REAL ? 0 : radius));
  }

  private static Sector log(Sector z) {
    if (z.sign() <= 0) {
      throw new NoBound(z.sign() < 0);
    }
    return Sector.ofBox(z.size(), z.angle());
  }

  private Sector abs(Sector z) {
    if (z.sign() == 0 && this == COMPLEX) {
      throw new NoBound(false);
    }
    return new Sector(Math.abs(z.sign()), z.size(), z.angle());
  }

  /** sin(a + ib) = sin a cosh b + i cos a sinh b, and the cosine likewise; both are below e^|b|. */
  private Sector sine(Sector z, boolean shifted) {
    double b = height(z);
    Interval cosh = new Interval(1, b == 0 ? 1 : Interval.up(StrictMath.cosh(b)));
    return Sector.ofBox(
            z.realParts().sine(shifted).times(cosh), b == 0 ? 0 : Interval.up(StrictMath.sinh(b)))
        .meet(Sector.disc(b));
  }
}
