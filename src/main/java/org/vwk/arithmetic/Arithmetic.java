package org.vwk.arithmetic;

import java.util.List;
import java.util.Optional;

/**
 * The operations of a field of real numbers, as an object that algorithms are given.
 *
 * <p>Values are immutable, and the arithmetics in {@link Arithmetics} are safe across threads.
 * Division by zero and the root of a negative number throw {@link RefusedException}, except in
 * doubles, which follow IEEE 754.
 *
 * @param <T> the type of the numbers
 */
public interface Arithmetic<T> {
  T of(Surd value);

  default T of(Rational value) {
    return of(Surd.of(value));
  }

  default T of(long integer) {
    return of(Rational.of(integer));
  }

  /** The symbol of that name; an arithmetic of numbers refuses it. */
  default T symbol(String name) {
    throw new SymbolException(name);
  }

  default T zero() {
    return of(0);
  }

  default T one() {
    return of(1);
  }

  T add(T left, T right);

  T negate(T value);

  default T subtract(T left, T right) {
    return add(left, negate(right));
  }

  T multiply(T left, T right);

  T divide(T dividend, T divisor);

  /** The square root; exact arithmetic throws {@link NoExactAnswerException} if it is nested. */
  T sqrt(T value);

  /** The exponential; exact arithmetic throws {@link NoExactAnswerException} except at 0. */
  T exp(T value);

  /** The sign; throws {@link UndecidedException} where this arithmetic cannot tell. */
  int signum(T value);

  /** Whether the value is zero; throws {@link UndecidedException} where that cannot be told. */
  default boolean isZero(T value) {
    return signum(value) == 0;
  }

  /** The value as a fraction, where this arithmetic is exact and the value is one. */
  default Optional<Rational> asRational(T value) {
    return Optional.empty();
  }

  default T abs(T value) {
    return signum(value) < 0 ? negate(value) : value;
  }

  default T max(T left, T right) {
    return signum(subtract(left, right)) < 0 ? right : left;
  }

  default T square(T value) {
    return multiply(value, value);
  }

  default T pow(T base, int exponent) {
    T power = one();
    long times = Math.abs((long) exponent);
    for (long bit = Long.highestOneBit(times); bit > 0; bit >>= 1) {
      power = (times & bit) == 0 ? square(power) : multiply(square(power), base);
    }
    return exponent < 0 ? divide(one(), power) : power;
  }

  /** The sum of the products of corresponding entries, as far as the shorter list goes. */
  default T dot(List<T> left, List<T> right) {
    T sum = zero();
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      sum = add(sum, multiply(left.get(i), right.get(i)));
    }
    return sum;
  }
}
