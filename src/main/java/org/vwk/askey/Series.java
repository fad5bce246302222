package org.vwk.askey;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Interruption;

/** The terminating hypergeometric series that defines a family's polynomial of degree n at x. */
record Series<T>(Arithmetic<T> field, ClassicalFamily family, int n, T x) {
  T sum(List<T> p) {
    T one = field.one();
    return switch (family) {
      case HERMITE -> hermite(field.add(x, x), Rational.ONE);
      case HERMITE_E -> hermite(x, Rational.of(1, 2));
      case LAGUERRE -> continuous(List.of(), p.get(0), x);
      case LEGENDRE -> jacobi(field.zero(), field.zero());
      case JACOBI -> jacobi(p.get(0), p.get(1));
      case KRAWTCHOUK ->
          discrete(List.of(), List.of(field.negate(p.get(1))), () -> over(one, p.get(0)));
      case CHARLIER -> discrete(List.of(), List.of(), () -> over(field.of(-1), p.get(0)));
      case MEIXNER ->
          discrete(List.of(), List.of(p.get(0)), () -> over(plus(p.get(1), -1), p.get(1)));
      case HAHN ->
          discrete(
              List.of(plus(field.add(p.get(0), p.get(1)), n + 1)),
              List.of(plus(p.get(0), 1), field.negate(p.get(2))),
              () -> one);
      case DUAL_HAHN ->
          discrete(
              List.of(mirrored(p.get(0), p.get(1))),
              List.of(plus(p.get(0), 1), field.negate(p.get(2))),
              () -> one);
      case RACAH ->
          discrete(
              List.of(plus(field.add(p.get(0), p.get(1)), n + 1), mirrored(p.get(2), p.get(3))),
              List.of(plus(p.get(0), 1), plus(field.add(p.get(1), p.get(3)), 1), plus(p.get(2), 1)),
              () -> one);
    };
  }

  /** y^n ₂F₀(−n/2, (1 − n)/2; ; −4c/y²), multiplied out so that y may be zero. */
  private T hermite(T y, Rational c) {
    T square = field.square(y);
    T coefficient = field.one();
    T sum = field.one();
    for (long k = 0; 2 * k + 2 <= n; k++) {
      Rational ratio = c.multiply(Rational.of((2 * k - n) * (n - 2 * k - 1), k + 1));
      coefficient = field.multiply(coefficient, field.of(ratio));
      sum = field.add(field.multiply(sum, square), coefficient);
    }
    return n % 2 == 0 ? sum : field.multiply(sum, y);
  }

  private T jacobi(T alpha, T beta) {
    T z = field.divide(field.subtract(field.one(), x), field.of(2));
    return continuous(List.of(plus(field.add(alpha, beta), n + 1)), alpha, z);
  }

  /** (α + 1)_n/n! · F(−n, upper; α + 1; z), multiplied out so that α may be a negative integer. */
  private T continuous(List<T> upper, T alpha, T z) {
    T tail = field.one();
    T sum = field.one();
    for (int k = n - 1; k >= 0; k--) {
      Interruption.check();
      // The term of order k has (α + k + 1)_(n−k)/(n − k)! · (upper)_k (−z)^k/k!.
      tail = field.multiply(tail, field.divide(plus(alpha, k + 1), field.of((long) n - k)));
      T step = field.divide(field.multiply(z, shifted(upper, k)), field.of(k + 1L));
      sum = field.subtract(tail, field.multiply(step, sum));
    }
    return sum;
  }

  /** F(−n, −x, upper; lower; z). It ends at its first zero term, and so before a later pole. */
  private T discrete(List<T> upper, List<T> lower, Supplier<T> z) {
    List<T> ratios = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      Interruption.check();
      T distance = field.subtract(field.of(k), x);
      if (field.isZero(distance)) {
        break;
      }
      T above = field.multiply(distance, shifted(upper, k));
      T ratio =
          over(
              field.multiply(above, field.of(Rational.of((long) k - n, k + 1L))),
              shifted(lower, k));
      if (field.isZero(ratio)) {
        break;
      }
      ratios.add(field.multiply(ratio, z.get()));
    }
    T sum = field.one();
    for (int k = ratios.size() - 1; k >= 0; k--) {
      sum = field.add(field.one(), field.multiply(ratios.get(k), sum));
    }
    return sum;
  }

  private T over(T dividend, T divisor) {
    if (field.isZero(divisor)) {
      throw new RefusedException(
          family
              + " of degree "
              + n
              + " does not exist for these parameters: its series divides by zero"
              + (family.parameters().contains("N")
                  ? ", as it does where the degree exceeds N"
                  : ""));
    }
    return field.divide(dividend, divisor);
  }

  /** x + γ + δ + 1. */
  private T mirrored(T gamma, T delta) {
    return plus(field.add(x, field.add(gamma, delta)), 1);
  }

  private T shifted(List<T> parameters, int k) {
    return parameters.stream().map(a -> plus(a, k)).reduce(field.one(), field::multiply);
  }

  private T plus(T value, int integer) {
    return field.add(value, field.of(integer));
  }
}
