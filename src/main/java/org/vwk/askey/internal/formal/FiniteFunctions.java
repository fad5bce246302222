package org.vwk.askey.internal.formal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.NumberLists;

/**
 * Finite products and terminating series, in any arithmetic.
 *
 * @param exactly gives a value as a number, if it is known to be one
 * @param shown writes a value for a message
 */
public record FiniteFunctions<T>(
    Arithmetic<T> field, Function<T, Optional<Surd>> exactly, Function<T, String> shown) {
  private static final int LARGEST_WHOLE = 100_000;
  private static final int LATEST_UNWRITTEN_END = 200;

  /** The number as an int, if it is whole. */
  static Optional<Integer> whole(Optional<Rational> number, String role) {
    Optional<Rational> whole = number.filter(Rational::isInteger);
    if (whole.isPresent() && whole.get().abs().compareTo(Rational.of(LARGEST_WHOLE)) > 0) {
      throw new UndecidedException(role + " passes the limit of " + LARGEST_WHOLE);
    }
    return whole.map(n -> n.numerator().intValueExact());
  }

  public Optional<Integer> whole(T value, String role) {
    return whole(field.asRational(value), role);
  }

  /** For what must be whole. */
  public int count(T value, String role) {
    return whole(value, role)
        .orElseThrow(() -> new UndecidedException("cannot decide this: " + notWhole(value, role)));
  }

  public String notWhole(T value, String role) {
    return role
        + " must be a whole number, but is "
        + shown.apply(value)
        + "; give each index a range, as in --for n=0..8";
  }

  /** For values whose difference is a number. */
  public int compare(T left, T right) {
    return number(field.subtract(left, right)).signum();
  }

  public T floor(T value) {
    Surd number = number(value);
    Rational floor =
        Rational.of(number.asRational().orElseGet(() -> Rational.of(number.toDecimal(50))).floor());
    Surd rest = number.subtract(Surd.of(floor));
    if (rest.signum() < 0 || rest.compareTo(Surd.ONE) >= 0) {
      throw new UndecidedException("cannot tell the floor of " + shown.apply(value));
    }
    return field.of(floor);
  }

  private Surd number(T value) {
    return exactly
        .apply(value)
        .orElseThrow(
            () ->
                new UndecidedException(
                    "cannot decide this: min, max, floor and delta need exact numbers, and not "
                        + shown.apply(value)
                        + "; give each index a range, as in --for n=0..8"));
  }

  /** Γ(a + k)/Γ(a), for negative k too. */
  public static <T> T rising(Arithmetic<T> field, T a, int k) {
    return product(field, k, j -> field.add(a, field.of(j)));
  }

  /** Over j from 0 to n − 1; for negative n, the reciprocal of that from n to −1. */
  private static <T> T product(Arithmetic<T> field, int n, IntFunction<T> factor) {
    T product = NumberLists.product(field, Math.abs(n), j -> factor.apply(Math.min(n, 0) + j));
    return n < 0 ? field.divide(field.one(), product) : product;
  }

  public T choose(T a, int k) {
    return k < 0
        ? field.zero()
        : field.divide(
            rising(field, field.add(a, field.of(1L - k)), k), rising(field, field.one(), k));
  }

  public T doubleFactorial(T value) {
    int n = count(value, "the n of n!!");
    if (n < -1) {
      throw new RefusedException("the double factorial of " + n + " does not exist here");
    }
    return product(field, n / 2, j -> field.of(n - 2L * j));
  }

  /** The product of the (a; q)ₙ, for negative n too. */
  public T qpochhammer(List<T> parameters, T q, int n) {
    return product(field, n, j -> qfactors(parameters, q, j));
  }

  /** ∏ (1 − a q^j). */
  private T qfactors(List<T> parameters, T q, int j) {
    Interruption.check();
    T power = field.pow(q, j);
    return parameters.stream()
        .map(a -> field.subtract(field.one(), field.multiply(a, power)))
        .reduce(field.one(), field::multiply);
  }

  /** By Pascal's rule, which divides by nothing, so that q may be 1. */
  public T qbinomial(int n, int k, T q) {
    if (k < 0 || k > n) {
      return field.zero();
    }
    List<T> row = new ArrayList<>(Collections.nCopies(k + 1, field.one()));
    for (int rest = 1; rest <= n - k; rest++) {
      T power = field.one();
      for (int j = 1; j <= k; j++) {
        Interruption.check();
        power = field.multiply(power, q);
        row.set(j, field.add(row.get(j - 1), field.multiply(power, row.get(j))));
      }
    }
    return row.get(k);
  }

  /** The hypergeometric series, up to and with z^last. */
  public T hyper(List<T> upper, List<T> lower, T z, int last) {
    return series(
        last,
        k -> field.multiply(shifted(field, upper, k), field.divide(z, field.of(k + 1L))),
        k -> shifted(field, lower, k));
  }

  /** ∏ (a + k). */
  public static <T> T shifted(Arithmetic<T> field, List<T> parameters, int k) {
    Interruption.check();
    T shift = field.of(k);
    return parameters.stream().map(a -> field.add(a, shift)).reduce(field.one(), field::multiply);
  }

  /** The basic series of Gasper and Rahman, up to and with z^last. */
  public T qhyper(List<T> upper, List<T> lower, T q, T z, int last) {
    int excess = 1 + lower.size() - upper.size();
    return series(
        last,
        k ->
            field.multiply(
                qfactors(upper, q, k),
                field.multiply(z, field.pow(field.negate(field.pow(q, k)), excess))),
        k -> field.multiply(qfactors(lower, q, k), qfactors(List.of(q), q, k)));
  }

  /** The least m for which a parameter is q^(−m), where q is no root of unity. */
  public Optional<Integer> endOf(List<T> upper, T q) {
    boolean periodic = field.asRational(field.square(q)).equals(Optional.of(Rational.ONE));
    List<T> shifted = upper;
    for (int m = 0; m <= LATEST_UNWRITTEN_END && !periodic; m++) {
      if (shifted.stream().anyMatch(a -> field.asRational(a).equals(Optional.of(Rational.ONE)))) {
        return Optional.of(m);
      }
      shifted = shifted.stream().map(a -> field.multiply(a, q)).toList();
    }
    return Optional.empty();
  }

  /** 1 + r₀(1 + r₁(1 + …)), where rₖ is above(k)/below(k). */
  private T series(int last, IntFunction<T> above, IntFunction<T> below) {
    T sum = field.one();
    for (int k = last - 1; k >= 0; k--) {
      T divisor = below.apply(k);
      if (field.isZero(divisor)) {
        throw new RefusedException("this series does not exist: it divides by zero before it ends");
      }
      sum = field.add(field.one(), field.multiply(field.divide(above.apply(k), divisor), sum));
    }
    return sum;
  }
}
