package org.vwk.volterra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Lists;

/**
 * The exponent at each lag in one Volterra term; lag 0 is the present sample. With several inputs a
 * "lag" here is the position of a variable. Immutable.
 */
public final class MultiIndex {
  private final int memory;
  private final SortedMap<Integer, Integer> factors;
  private final int hash;

  private MultiIndex(int memory, SortedMap<Integer, Integer> factors) {
    this.memory = memory;
    this.factors = factors;
    // A map's own hash adds lag XOR exponent, which collides for most terms.
    int mixed = memory;
    for (var factor : factors.entrySet()) {
      mixed = 1_000_003 * mixed + 8191 * factor.getKey() + factor.getValue();
    }
    this.hash = mixed;
  }

  /** The exponents of lags 0, 1, and so on. */
  public static MultiIndex of(int... exponents) {
    MultiIndex index = constant(exponents.length);
    for (int lag = 0; lag < exponents.length; lag++) {
      index = index.withExponent(lag, exponents[lag]);
    }
    return index;
  }

  static MultiIndex constant(int memory) {
    return new MultiIndex(memory, new TreeMap<>());
  }

  /** The total degree. */
  public int degree() {
    return factors.values().stream().mapToInt(Integer::intValue).sum();
  }

  public int exponent(int lag) {
    return factors.getOrDefault(lag, 0);
  }

  /** The exponent of every lag, zeros included. */
  public List<Integer> exponents() {
    return Lists.tabulate(memory, this::exponent);
  }

  /** The exponents that are not zero, by ascending lag. */
  public SortedMap<Integer, Integer> factors() {
    return Collections.unmodifiableSortedMap(factors);
  }

  /** The monomial, such as {@code u[t]^2*u[t-2]} for the input's name u; the constant is 1. */
  public String monomial(String input) {
    return monomialIn(lag -> input + (lag == 0 ? "[t]" : "[t-" + lag + "]"));
  }

  /** The monomial, given the name of the variable at each position. */
  public String monomialIn(IntFunction<String> names) {
    List<String> parts = new ArrayList<>();
    factors.forEach(
        (variable, power) -> parts.add(names.apply(variable) + (power == 1 ? "" : "^" + power)));
    return parts.isEmpty() ? "1" : String.join("*", parts);
  }

  /** The same term, with another exponent at one of its lags. */
  public MultiIndex withExponent(int lag, int exponent) {
    if (lag < 0 || lag >= memory) {
      throw new RefusedException("a term of memory " + memory + " has no lag " + lag);
    }
    if (exponent < 0) {
      throw new RefusedException("an exponent cannot be negative, as " + exponent + " is");
    }
    if (exponent == exponent(lag)) {
      return this;
    }
    SortedMap<Integer, Integer> changed = new TreeMap<>(factors);
    changed.compute(lag, (key, old) -> exponent == 0 ? null : exponent);
    return new MultiIndex(memory, changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MultiIndex that
        && memory == that.memory
        && factors.equals(that.factors);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return exponents().toString();
  }
}
