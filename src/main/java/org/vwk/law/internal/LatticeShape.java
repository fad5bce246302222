package org.vwk.law.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.syntax.Scalar;

/** A classical shape whose points are consecutive integers. */
public interface LatticeShape extends ClassicalShape {
  /** More points than any degree can exhaust. */
  int MOST_POINTS_LISTED = 10_000;

  /** The falling factorial moment of order k + 1 over that of order k. */
  <T> IntFunction<T> factorialMomentRatio(Arithmetic<T> field);

  default Scalar firstPoint() {
    return Scalar.ZERO;
  }

  /** An order past which the factorial moments are zero. */
  default long lastFactorialMoment() {
    return supportSize() - 1;
  }

  @Override
  default <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    int last = (int) Math.min(order, lastFactorialMoment());
    List<T> factorial = MomentTransforms.products(field, factorialMomentRatio(field), last);
    return MomentTransforms.fromFactorial(field, factorial, order);
  }

  @Override
  default Optional<List<Scalar>> points() {
    return supportSize() > MOST_POINTS_LISTED
        ? Optional.empty()
        : Optional.of(
            LongStream.range(0, supportSize())
                .mapToObj(Scalar::of)
                .map(firstPoint()::add)
                .toList());
  }

  /** The number of integers from 0 to a whole number. */
  static long countUpTo(Scalar last) {
    return last.asRational()
        .map(value -> value.numerator().add(BigInteger.ONE).min(BigInteger.valueOf(UNBOUNDED)))
        .map(BigInteger::longValueExact)
        .orElse(UNBOUNDED);
  }
}
