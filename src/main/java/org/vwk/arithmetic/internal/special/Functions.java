package org.vwk.arithmetic.internal.special;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Elementary;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.ExactBudget;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.PrecisionLoop;

/**
 * Transcendental functions in any arithmetic. An exact one gets the value where that is a surd, and
 * otherwise {@link NoExactAnswerException}. Enclosures contain the value, and floating point has it
 * to its last digits.
 */
public final class Functions {
  private static final int LARGEST_EXACT_FACTORIAL = 50_000;
  private static final PrecisionLoop LOOP =
      new PrecisionLoop(1 << 14, "a function's value cannot be told from zero");

  private Functions() {}

  public static <T> T pi(Arithmetic<T> field) {
    return rounded(field, "pi is transcendental", List.of(), (balls, none) -> Elementary.pi(balls));
  }

  /** Euler's constant, 0.577… */
  public static <T> T euler(Arithmetic<T> field) {
    return rounded(
        field, "Euler's constant has no exact form", List.of(), (b, none) -> Stirling.euler(b));
  }

  /** Riemann's ζ(s), for s ≥ 2. */
  public static <T> T zeta(Arithmetic<T> field, int s) {
    return rounded(
        field, "the zeta function has no exact form", List.of(), (b, none) -> Stirling.zeta(b, s));
  }

  public static <T> T log(Arithmetic<T> field, T x) {
    if (field.asRational(x).filter(value -> value.signum() <= 0).isPresent()) {
      throw new RefusedException("logarithm of a number that is not positive");
    }
    return is(field, x, 1)
        ? field.zero()
        : rounded(
            field,
            "logarithms are transcendental",
            List.of(x),
            (balls, at) -> Elementary.log(balls, at.get(0)));
  }

  public static <T> T sin(Arithmetic<T> field, T x) {
    return is(field, x, 0) ? x : sine(field, x, 0);
  }

  public static <T> T cos(Arithmetic<T> field, T x) {
    return is(field, x, 0) ? field.one() : sine(field, x, 1);
  }

  private static <T> T sine(Arithmetic<T> field, T x, int rightAngles) {
    return rounded(
        field,
        "sines and cosines are transcendental",
        List.of(x),
        (balls, at) -> Elementary.sin(balls, at.get(0), rightAngles));
  }

  /**
   * A real power of a positive base, or a positive power of 0. Only an exact arithmetic can tell a
   * whole exponent, which any base may have: use {@link Arithmetic#pow} for those.
   */
  public static <T> T power(Arithmetic<T> field, T base, T exponent) {
    if (is(field, base, 1) || (is(field, base, 0) && field.signum(exponent) > 0)) {
      return base;
    }
    Rational ratio = field.asRational(exponent).orElse(null);
    if (ratio != null && ExactBudget.bitsOf(ratio) < 31) {
      Optional<T> root = root(field, base, ratio.denominator().intValue());
      if (root.isPresent()) {
        return field.pow(root.get(), ratio.numerator().intValue());
      }
    }
    return rounded(
        field,
        "a power is not a sum of square roots",
        List.of(base, exponent),
        (balls, at) -> Elementary.power(balls, at.get(0), at.get(1)));
  }

  private static <T> Optional<T> root(Arithmetic<T> field, T base, int order) {
    if (order == 1) {
      return Optional.of(base);
    }
    if (field.asRational(base).filter(value -> value.signum() <= 0).isPresent()) {
      throw new RefusedException("a power with that exponent needs a positive base");
    }
    if (order % 2 == 0) {
      return root(field, base, order / 2).map(field::sqrt);
    }
    Optional<Rational> value = field.asRational(base);
    Optional<BigInteger> top = value.flatMap(it -> wholeRoot(it.numerator(), order));
    Optional<BigInteger> bottom = value.flatMap(it -> wholeRoot(it.denominator(), order));
    return top.flatMap(above -> bottom.map(below -> field.of(Rational.of(above, below))));
  }

  private static Optional<BigInteger> wholeRoot(BigInteger value, int order) {
    if (value.bitLength() <= order) {
      return Optional.of(value).filter(BigInteger.ONE::equals);
    }
    Enclosures field = Enclosures.rigorous(value.bitLength() / order + 40);
    Enclosure root = Elementary.power(field, Enclosure.of(value), field.of(Rational.of(1, order)));
    return Optional.of(root.rational(1).floor()).filter(whole -> whole.pow(order).equals(value));
  }

  /** Γ(x), for any x but 0, −1, −2, … */
  public static <T> T gamma(Arithmetic<T> field, T x) {
    Optional<BigInteger> whole =
        field.asRational(x).filter(Rational::isInteger).map(Rational::numerator);
    if (whole.filter(n -> n.signum() <= 0).isPresent()) {
      throw new RefusedException("gamma has a pole at " + whole.get());
    }
    if (whole.filter(n -> n.doubleValue() <= LARGEST_EXACT_FACTORIAL).isPresent()) {
      return field.of(Rational.of(product(1, whole.get().intValue())));
    }
    return rounded(
        field,
        "the gamma function has no exact form here",
        List.of(x),
        (balls, at) -> Stirling.gamma(balls, at.get(0)));
  }

  /** log Γ(x), for x > 0. */
  public static <T> T logGamma(Arithmetic<T> field, T x) {
    return is(field, x, 1) || is(field, x, 2)
        ? field.zero()
        : rounded(
            field,
            "the gamma function's logarithm has no exact form",
            List.of(x),
            (balls, at) -> Stirling.logGamma(balls, at.get(0)));
  }

  /** The integral of t^(a−1) e^(−t) from 0 to x, for a > 0 and x ≥ 0. */
  public static <T> T lowerGamma(Arithmetic<T> field, T a, T x) {
    return is(field, x, 0) ? x : incomplete(field, a, x, false);
  }

  /** The integral of t^(a−1) e^(−t) from x to ∞, for any a if x > 0. */
  public static <T> T upperGamma(Arithmetic<T> field, T a, T x) {
    return is(field, x, 0) ? gamma(field, a) : incomplete(field, a, x, true);
  }

  private static <T> T incomplete(Arithmetic<T> field, T a, T x, boolean upper) {
    return rounded(
        field,
        "the incomplete gamma function has no exact form",
        List.of(a, x),
        (balls, at) ->
            upper
                ? IncompleteGamma.upper(balls, at.get(0), at.get(1))
                : IncompleteGamma.lower(balls, at.get(0), at.get(1)));
  }

  /** Of the whole numbers from the first, and below the last. */
  private static BigInteger product(int from, int to) {
    if (to - from < 2) {
      return BigInteger.valueOf(to > from ? from : 1);
    }
    return product(from, (from + to) / 2).multiply(product((from + to) / 2, to));
  }

  private static <T> boolean is(Arithmetic<T> field, T value, long integer) {
    return field.asRational(value).filter(Rational.of(integer)::equals).isPresent();
  }

  private static <T> T rounded(
      Arithmetic<T> field,
      String whyNotExact,
      List<T> arguments,
      BiFunction<Enclosures, List<Enclosure>, Enclosure> function) {
    if (!(field instanceof Inexact<T> inexact)) {
      throw new NoExactAnswerException(whyNotExact);
    }
    Enclosures balls = Enclosures.serving(inexact);
    List<Enclosure> enclosed = arguments.stream().map(inexact::enclose).toList();
    if (!(field instanceof Floating)) {
      return inexact.ofEnclosure(function.apply(balls, enclosed));
    }
    try {
      Enclosure value =
          LOOP.until(
              balls.bits() + 16,
              bits -> function.apply(Enclosures.rigorous(bits), enclosed),
              it -> it.accurateBits() >= balls.bits() || isAsGoodAsZero(it));
      return value.hasSign() ? inexact.ofEnclosure(value) : field.zero();
    } catch (RefusedException outside) {
      // An argument may have left the domain by rounding alone.
      throw new ImpreciseException(String.valueOf(outside.getMessage()));
    }
  }

  private static boolean isAsGoodAsZero(Enclosure value) {
    return !value.hasSign() && value.radiusBits() < -1100;
  }
}
