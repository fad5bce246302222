package org.vwk.askey.internal.proof.terms;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A whole number plus whole multiples of indices. No slope is zero, and overflow throws. */
public record Linear(SortedMap<String, Long> slopes, long constant) {
  public static Linear of(long constant) {
    return new Linear(new TreeMap<>(), constant);
  }

  public static Linear of(String index) {
    return new Linear(new TreeMap<>(Map.of(index, 1L)), 0);
  }

  public boolean isConstant() {
    return slopes.isEmpty();
  }

  public long slope(String index) {
    return slopes.getOrDefault(index, 0L);
  }

  public Linear plus(long more) {
    return new Linear(slopes, Math.addExact(constant, more));
  }

  public Linear plus(Linear other) {
    SortedMap<String, Long> sum = new TreeMap<>(slopes);
    other.slopes.forEach((index, slope) -> sum.merge(index, slope, Math::addExact));
    sum.values().removeIf(slope -> slope == 0);
    return new Linear(sum, Math.addExact(constant, other.constant));
  }

  public Linear minus(Linear other) {
    return plus(other.times(-1));
  }

  public Linear times(long factor) {
    SortedMap<String, Long> product = new TreeMap<>(factor == 0 ? Map.of() : slopes);
    product.replaceAll((index, slope) -> Math.multiplyExact(slope, factor));
    return new Linear(product, Math.multiplyExact(constant, factor));
  }

  /** What is not negative exactly where this is negative. */
  public Linear opposite() {
    return times(-1).plus(-1);
  }

  public Linear substitute(String index, Linear value) {
    return plus(value.minus(of(index)).times(slope(index)));
  }

  /** The quotient, rounded down. Where that is not linear, it asks for an index's residues. */
  public Linear floor(long divisor) {
    SortedMap<String, Long> quotient = new TreeMap<>(slopes);
    quotient.replaceAll(
        (index, slope) -> {
          if (slope % divisor != 0) {
            throw new Obstacle.Residue(index, divisor / gcd(slope, divisor));
          }
          return slope / divisor;
        });
    return new Linear(quotient, Math.floorDiv(constant, divisor));
  }

  /** The simplest form that is negative at the same whole points. */
  public Linear tightened() {
    return isConstant() ? this : floor(divisor());
  }

  /** Whether its slopes step over zero, as that of 2n + 1 does. */
  public boolean skipsZero() {
    return constant % divisor() != 0;
  }

  private long divisor() {
    return Math.max(slopes.values().stream().reduce(0L, Linear::gcd), 1);
  }

  public static long gcd(long left, long right) {
    return right == 0 ? Math.abs(left) : gcd(right, left % right);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    slopes.forEach(
        (index, slope) -> {
          String term = Math.abs(slope) == 1 ? index : Math.abs(slope) + "*" + index;
          text.insert(slope < 0 ? text.length() : 0, (slope < 0 ? "-" : "+") + term);
        });
    text.append(constant == 0 && !isConstant() ? "" : (constant < 0 ? "" : "+") + constant);
    return text.substring(text.charAt(0) == '+' ? 1 : 0);
  }
}
