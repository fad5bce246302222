package org.vwk.law.internal;

import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.syntax.Scalar;

/** What laws need of scalars. */
public final class Scalars {
  public static final Scalar TWO = Scalar.of(2);
  public static final Scalar HALF = Scalar.of(1, 2);

  private static final int SHORT_PRODUCT = 50;
  private static final int LONGEST_PRODUCT = 10_000;

  private Scalars() {}

  /** Numbers from order 0 up, which each arithmetic computes for itself. */
  public interface Sequence {
    <T> List<T> upTo(Arithmetic<T> field, int order);
  }

  /** One of them as a scalar, which the name and the symbols identify. */
  public static Scalar entry(String name, List<Scalar> symbols, Sequence sequence, int order) {
    return Scalar.defined(
        name,
        symbols,
        new Scalar.Definition() {
          @Override
          public <T> T in(Arithmetic<T> field) {
            return sequence.upTo(field, order).get(order);
          }
        });
  }

  /** The rising factorial a(a + 1)…(a + k − 1), for a whole k. */
  public static Scalar rising(Scalar a, Scalar k) {
    if (isWhole(a)
        && isWhole(k)
        && compare(a, Scalar.ZERO) <= 0
        && compare(a.add(k), Scalar.ZERO) > 0) {
      return Scalar.ZERO;
    }
    return Scalar.defined(
        "pochhammer",
        List.of(a, k),
        new Scalar.Definition() {
          @Override
          public <T> T in(Arithmetic<T> field) {
            double count = k.asRational().map(Rational::toDouble).orElse(Double.POSITIVE_INFINITY);
            boolean isLong = count > (field instanceof Inexact ? SHORT_PRODUCT : LONGEST_PRODUCT);
            if (isLong && a.signum().orElse(1) > 0) {
              return a.add(k).gamma().divide(a.gamma()).in(field);
            }
            T first = a.in(field);
            return NumberLists.product(field, (int) count, j -> field.add(first, field.of(j)));
          }
        });
  }

  /** The sum, which is plainly zero if one is the other's negative as written. */
  public static Scalar sum(Scalar left, Scalar right) {
    return left.equals(right.negate()) || right.equals(left.negate())
        ? Scalar.ZERO
        : left.add(right);
  }

  /** The product, which is plainly zero if a factor is. */
  public static Scalar product(Scalar left, Scalar right) {
    if (left.equals(Scalar.ZERO) || right.equals(Scalar.ZERO)) {
      return Scalar.ZERO;
    }
    return left.equals(Scalar.of(-1)) ? right.negate() : left.multiply(right);
  }

  public static Scalar factorial(Scalar k) {
    return k.add(Scalar.ONE).gamma();
  }

  /** The binomial coefficient, for a whole k. */
  public static Scalar choose(Scalar n, Scalar k) {
    return rising(n.subtract(k).add(Scalar.ONE), k).divide(factorial(k));
  }

  /** Euler's B(a, b), in a form that is exact where a or b is whole. */
  public static Scalar beta(Scalar a, Scalar b) {
    if (isWhole(a) || isWhole(b)) {
      boolean byFirst = isWhole(a) && (!isWhole(b) || compare(a, b) < 0);
      return byFirst ? a.gamma().divide(rising(b, a)) : b.gamma().divide(rising(a, b));
    }
    return a.gamma().multiply(b.gamma()).divide(a.add(b).gamma());
  }

  public static boolean isWhole(Scalar value) {
    return value.asRational().filter(Rational::isInteger).isPresent();
  }

  public static boolean isEven(Scalar value) {
    return isWhole(value.multiply(HALF));
  }

  /** A whole number as a double, which may be infinite; for anything else, the fallback. */
  public static double wholeOr(Scalar value, double fallback) {
    return value.asRational().filter(Rational::isInteger).map(Rational::toDouble).orElse(fallback);
  }

  /** The order of two that have no symbols. */
  public static int compare(Scalar left, Scalar right) {
    if (left.asSurd().isPresent() && right.asSurd().isPresent()) {
      return left.asSurd().get().compareTo(right.asSurd().get());
    }
    return left.equals(right) ? 0 : left.subtract(right).signum().orElseThrow();
  }

  /** The number, with the constant for the symbol pi; refuses any other symbol. */
  public static Scalar requireNumeric(Scalar value) {
    Scalar number = value.withPi();
    if (number.isSymbolic()) {
      throw new RefusedException(
          "'"
              + number.symbols().first()
              + "' is a symbol, and work on data needs a number in its place");
    }
    return number;
  }

  /** The nearest double, which may be zero or infinite. */
  public static double nearest(Scalar number) {
    WideArithmetic wide = WideArithmetic.COMPENSATED;
    return number.asSurd().map(Surd::toDouble).orElseGet(() -> wide.toDouble(number.in(wide)));
  }

  /** The nearest double, for a sampler; refuses a symbol, and what doubles cannot hold. */
  public static double toDouble(Scalar value) {
    Scalar exact = requireNumeric(value);
    double number = nearest(value);
    if (!Double.isFinite(number) || (number == 0 && exact.signum().orElseThrow() != 0)) {
      throw new RefusedException(
          "a parameter of this law is beyond the range of doubles; rescale the law");
    }
    return number;
  }
}
