package org.vwk.law.internal.integration;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.density.Formula;
import org.vwk.law.internal.density.Formula.Kind;
import org.vwk.law.internal.density.Polynomials;
import org.vwk.syntax.Scalar;

/**
 * Rewrites a formula for the neighbourhood of an end, so that what vanishes there does not do so by
 * cancellation: beside 0, exp(x) − 1 becomes expm1(x). Each part is kept as its limit plus an
 * offset. The rewriting is an identity; a wrong guess of a limit only makes bounds poorer.
 */
final class EndForm {
  private static final double SMALL = -20;
  private static final double FAR = 200;

  /** Without a limit, the offset is the whole. */
  private record Part(Optional<Scalar> limit, Formula offset, Formula whole) {
    static Part of(Scalar limit, Formula offset, Formula whole) {
      return new Part(Optional.of(limit), offset, limit.equals(Scalar.ZERO) ? offset : whole);
    }

    Part times(Part other) {
      Scalar c = limit.orElseThrow();
      return of(
          Scalars.product(c, other.limit.orElseThrow()),
          other.offset.times(c).plus(offset.times(other.whole)),
          whole.times(other.whole));
    }
  }

  private final Formula position;
  private final boolean outward;
  private final Optional<Formula> vanishing;
  private int guesses;

  private EndForm(Formula position, boolean outward, Optional<Formula> vanishing) {
    this.position = position;
    this.outward = outward;
    this.vanishing = vanishing;
  }

  /**
   * The formula at x = position(t), as one in t.
   *
   * @param outward whether t tends to infinity, and not to 0
   * @param vanishing a part that is known to be zero at t = 0
   */
  static Formula of(Formula f, Formula position, boolean outward, Optional<Formula> vanishing) {
    return new EndForm(position, outward, vanishing).part(f).whole;
  }

  private Part part(Formula f) {
    if (f.isConstant()) {
      return Part.of(f.value(), Formula.ZERO, f);
    }
    if (f.kind() == Kind.RATIO) {
      return Part.of(f.value(), f.second().times(f.nextRatio()), f);
    }
    int earlierGuesses = guesses;
    Part part;
    if (f.isLine()) {
      Formula line = f.after(position);
      part =
          outward
              ? unknown(line)
              : Part.of(line.offset(), Formula.line(Scalar.ZERO, line.slope()), line);
    } else {
      List<Part> parts = f.operands().stream().map(this::part).toList();
      Iterator<Part> each = parts.iterator();
      Formula whole = f.map(operand -> each.next().whole);
      part =
          parts.stream().allMatch(p -> p.limit.isPresent())
              ? combined(f, parts, whole)
              : unknown(whole);
    }
    // A limit that rests on a guess need not be the value at the end, so it cannot be dropped.
    return part.limit.isPresent()
            && guesses == earlierGuesses
            && vanishing.filter(f::equals).isPresent()
        ? Part.of(Scalar.ZERO, part.offset, part.offset)
        : part;
  }

  private Part combined(Formula f, List<Part> parts, Formula whole) {
    Part first = parts.get(0);
    Scalar c = first.limit.orElseThrow();
    Formula s = first.offset;
    boolean atZero = c.equals(Scalar.ZERO);
    return switch (f.kind()) {
      case SUM -> sum(f, first, parts.get(1), whole);
      case PRODUCT -> first.times(parts.get(1));
      case POWER -> atZero ? unknown(whole) : power(first, f.second().value(), whole);
      case EXP -> Part.of(c.exp(), s.apply(Kind.EXPM1).times(c.exp()), whole);
      case LOG ->
          atZero || !isPositive(c)
              ? unknown(whole)
              : Part.of(c.log(), relative(first).apply(Kind.LOG1P), whole);
      case SIN -> sine(Kind.SIN, c.sin(), c.cos(), s, whole);
      case COS -> sine(Kind.SIN, c.cos(), c.sin().negate(), s, whole);
      case SINH -> {
        Scalar sinh = Formula.of(c).apply(Kind.SINH).value();
        yield sine(Kind.SINH, sinh, sinh.add(c.negate().exp()), s, whole);
      }
      default -> unknown(whole);
    };
  }

  /** A polynomial is expanded, since it may vanish to a higher order than its terms. */
  private Part sum(Formula f, Part left, Part right, Formula whole) {
    Scalar limit = Scalars.sum(left.limit.orElseThrow(), right.limit.orElseThrow());
    Optional<Formula> expanded =
        limit.equals(Scalar.ZERO)
            ? Polynomials.of(f.after(position)).map(Polynomials::formula)
            : Optional.empty();
    return Part.of(limit, expanded.orElseGet(() -> left.offset.plus(right.offset)), whole);
  }

  private Part power(Part base, Scalar exponent, Formula whole) {
    Scalar c = base.limit.orElseThrow();
    double times = Scalars.wholeOr(exponent, 0);
    if (times > 0 && times <= 16) {
      Part power =
          Stream.generate(() -> base).limit((long) times).reduce(Part::times).orElseThrow();
      return Part.of(power.limit.orElseThrow(), power.offset, whole);
    }
    // The form below needs a base that keeps its sign, as it must under these exponents.
    if (times > 0 || !isPositive(times < 0 ? c.multiply(c) : c)) {
      return unknown(whole);
    }
    Formula growth = relative(base).apply(Kind.LOG1P).times(exponent).apply(Kind.EXPM1);
    return Part.of(c.power(exponent), growth.times(c.power(exponent)), whole);
  }

  /** value · cos s + slope · sin s, where cos s = 1 − 2 sin²(s/2) and cosh s = 1 + 2 sinh²(s/2). */
  private static Part sine(Kind sine, Scalar value, Scalar slope, Formula s, Formula whole) {
    Formula square = s.times(Scalars.HALF).apply(sine).power(Scalars.TWO);
    Formula bend = square.times(Scalars.product(Scalar.of(sine == Kind.SIN ? -2 : 2), value));
    return Part.of(value, bend.plus(s.apply(sine).times(slope)), whole);
  }

  private static Formula relative(Part part) {
    return part.offset.times(Scalar.ONE.divide(part.limit.orElseThrow()));
  }

  private static boolean isPositive(Scalar c) {
    try {
      return Sectors.REAL.constant(c).sign() > 0;
    } catch (RefusedException | UndecidedException outOfRange) {
      return false;
    }
  }

  /** Its limit is taken for 0 if it is small far along. */
  private Part unknown(Formula whole) {
    Sector farAlong = new Sector(1, Interval.of(outward ? FAR : -FAR), 0);
    boolean small;
    try {
      small = whole.in(Sectors.REAL).apply(farAlong).size().hi() < SMALL;
    } catch (NoBound none) {
      small = false;
    }
    guesses += small ? 1 : 0;
    return new Part(small ? Optional.of(Scalar.ZERO) : Optional.empty(), whole, whole);
  }
}
