package org.vwk.paper.internal.claims;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Surd;

/**
 * An exact polynomial in the lags of the input, multiplied out term by term. It shares nothing with
 * the library's recurrences, and so can check them.
 *
 * @param terms the coefficients that are not zero, by the exponents that are not zero at each lag
 */
public record Multinomial(Map<Map<Integer, Integer>, Surd> terms) {
  public static final Multinomial ZERO = new Multinomial(Map.of());
  public static final Multinomial ONE = monomial(Map.of());

  static Multinomial monomial(Map<Integer, Integer> exponents) {
    return new Multinomial(Map.of(new TreeMap<>(exponents), Surd.ONE));
  }

  /** Of the input at lag 0, as are the next two. */
  static Multinomial power(int exponent) {
    return exponent == 0 ? ONE : monomial(Map.of(0, exponent));
  }

  /** From coefficients by ascending power. */
  public static Multinomial of(List<Surd> coefficients) {
    return combination(coefficients, Multinomial::power);
  }

  /** x − root. */
  public static Multinomial vanishingAt(Surd root) {
    return of(List.of(root.negate(), Surd.ONE));
  }

  static Multinomial combination(List<Surd> weights, IntFunction<Multinomial> part) {
    return IntStream.range(0, weights.size())
        .mapToObj(i -> part.apply(i).times(weights.get(i)))
        .reduce(ZERO, Multinomial::plus);
  }

  public Multinomial plus(Multinomial other) {
    Map<Map<Integer, Integer>, Surd> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((term, coefficient) -> sum.merge(term, coefficient, Surd::add));
    return withoutZeros(sum);
  }

  public Multinomial minus(Multinomial other) {
    return plus(other.times(Surd.of(-1)));
  }

  public Multinomial times(Surd factor) {
    return times(new Multinomial(Map.of(Map.of(), factor)));
  }

  public Multinomial times(Multinomial other) {
    Map<Map<Integer, Integer>, Surd> product = new LinkedHashMap<>();
    for (Map.Entry<Map<Integer, Integer>, Surd> left : terms.entrySet()) {
      for (Map.Entry<Map<Integer, Integer>, Surd> right : other.terms.entrySet()) {
        Map<Integer, Integer> term = new TreeMap<>(left.getKey());
        right.getKey().forEach((lag, exponent) -> term.merge(lag, exponent, Integer::sum));
        product.merge(term, left.getValue().multiply(right.getValue()), Surd::add);
      }
    }
    return withoutZeros(product);
  }

  /** The same polynomial that many samples earlier. */
  Multinomial delayed(int lags) {
    Map<Map<Integer, Integer>, Surd> delayed = new LinkedHashMap<>();
    terms.forEach(
        (term, coefficient) -> {
          Map<Integer, Integer> moved = new TreeMap<>();
          term.forEach((lag, exponent) -> moved.put(lag + lags, exponent));
          delayed.put(moved, coefficient);
        });
    return new Multinomial(delayed);
  }

  /** The expectation given some lags, where the others are independent and have these moments. */
  Multinomial meanGiven(Set<Integer> lags, List<Surd> moments) {
    Map<Map<Integer, Integer>, Surd> mean = new LinkedHashMap<>();
    terms.forEach(
        (term, coefficient) -> {
          Map<Integer, Integer> kept = new TreeMap<>(term);
          kept.keySet().retainAll(lags);
          Surd weight =
              term.entrySet().stream()
                  .filter(factor -> !lags.contains(factor.getKey()))
                  .map(factor -> moments.get(factor.getValue()))
                  .reduce(coefficient, Surd::multiply);
          mean.merge(kept, weight, Surd::add);
        });
    return withoutZeros(mean);
  }

  public Surd coefficient(Map<Integer, Integer> exponents) {
    return terms.getOrDefault(exponents, Surd.ZERO);
  }

  private static Multinomial withoutZeros(Map<Map<Integer, Integer>, Surd> terms) {
    terms.values().removeIf(Surd::isZero);
    return new Multinomial(terms);
  }
}
