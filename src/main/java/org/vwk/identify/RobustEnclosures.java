package org.vwk.identify;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.vwk.arithmetic.Ball;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.Inexact;

/**
 * Medians and maxima of enclosures. Equal residuals cannot be put in order at any precision, but
 * both functions are monotone, so their values at the lower and at the upper ends enclose the
 * result.
 */
record RobustEnclosures<T>(Inexact<T> field) implements Columns.Robust<T, List<T>> {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  @Override
  public void place(List<T> part, List<T> whole, int at) {
    for (int i = 0; i < Math.min(part.size(), whole.size() - at); i++) {
      whole.set(at + i, part.get(i));
    }
  }

  @Override
  public T median(List<T> values, BitSet among) {
    List<Ball> chosen = among.stream().mapToObj(i -> (Ball) values.get(i)).toList();
    return between(middle(chosen, Ball::lower), middle(chosen, Ball::upper));
  }

  @Override
  public void distance(List<T> values, T centre, T floor) {
    BigDecimal floorBelow = ((Ball) floor).lower();
    BigDecimal floorAbove = ((Ball) floor).upper();
    values.replaceAll(
        value -> {
          T difference = field.subtract(value, centre);
          BigDecimal lower = ((Ball) difference).lower();
          BigDecimal upper = ((Ball) difference).upper();
          BigDecimal farthest = lower.abs().max(upper.abs());
          if (lower.compareTo(floorAbove) > 0) {
            return difference;
          }
          if (upper.negate().compareTo(floorAbove) > 0) {
            return field.negate(difference);
          }
          return farthest.compareTo(floorBelow) <= 0
              ? floor
              : between(floorBelow, floorAbove.max(farthest));
        });
  }

  @Override
  public void rootOfRatio(T numerator, List<T> values) {
    values.replaceAll(value -> field.sqrt(field.divide(numerator, value)));
  }

  private static BigDecimal middle(List<Ball> balls, Function<Ball, BigDecimal> end) {
    List<BigDecimal> sorted = balls.stream().map(end).sorted().toList();
    return sorted.get((sorted.size() - 1) / 2).add(sorted.get(sorted.size() / 2)).multiply(HALF);
  }

  private T between(BigDecimal lower, BigDecimal upper) {
    return field.between(field.of(Rational.of(lower)), field.of(Rational.of(upper)));
  }
}
