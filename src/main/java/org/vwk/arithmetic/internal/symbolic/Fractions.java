package org.vwk.arithmetic.internal.symbolic;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.Integers;

/** The field of rational functions. */
record Fractions(Factors factors, Work work) {
  Fraction of(Polynomial polynomial) {
    return of(Rational.ONE, polynomial, Map.of());
  }

  /** constant · polynomial · ∏ factor^exponent, in lowest terms. */
  Fraction of(Rational constant, Polynomial polynomial, Map<Integer, Integer> powers) {
    if (polynomial.isZero()) {
      return Fraction.ZERO;
    }
    BigInteger content = polynomial.content();
    SortedMap<Integer, Integer> exponents = new TreeMap<>(powers);
    Polynomial rest = cancel(polynomial.divideExactly(content, work), exponents);
    work.chargeFor(constant, Rational.of(content));
    return tidy(constant.multiply(Rational.of(content)), rest, exponents);
  }

  Fraction power(int factor, int exponent) {
    return tidy(Rational.ONE, Polynomial.ONE, new TreeMap<>(Map.of(factor, exponent)));
  }

  Fraction add(Fraction left, Fraction right) {
    if (left.isZero() || right.isZero()) {
      return left.isZero() ? right : left;
    }
    work.chargeFor(left.constant(), right.constant());
    if (left.isConstant() && right.isConstant()) {
      return Fraction.of(left.constant().add(right.constant()));
    }
    TreeSet<Integer> all = new TreeSet<>(left.powers().keySet());
    all.addAll(right.powers().keySet());
    work.charge(10L + all.size());
    SortedMap<Integer, Integer> common = new TreeMap<>();
    all.forEach(f -> common.put(f, Math.min(left.exponent(f), right.exponent(f))));
    List<Rational> constants = List.of(left.constant(), right.constant());
    BigInteger denominator = Integers.commonDenominator(constants);
    BigInteger[] weights = Integers.numerators(constants, denominator);
    BigInteger shared = Integers.removeContent(weights);
    Polynomial sum = over(left, weights[0], common).add(over(right, weights[1], common), work);
    Fraction whole = of(Rational.of(shared, denominator), sum, common);
    // Sums of hypergeometric terms tend to have linear factors, and stay short without them.
    if (!factors.paysToSearch(whole.rest())) {
      return whole;
    }
    SortedMap<Integer, Integer> powers = new TreeMap<>(whole.powers());
    return tidy(whole.constant(), factors.divideByKnown(whole.rest(), 1, powers), powers);
  }

  Fraction multiply(Fraction left, Fraction right) {
    if (left.isZero() || right.isZero()) {
      return Fraction.ZERO;
    }
    work.chargeFor(left.constant(), right.constant());
    if (left.isConstant() || right.isConstant()) {
      return left.isConstant() ? right.scale(left.constant()) : left.scale(right.constant());
    }
    work.charge(2L + (left.powers().size() + right.powers().size()) / 2);
    SortedMap<Integer, Integer> powers = new TreeMap<>(left.powers());
    right.powers().forEach((factor, exponent) -> powers.merge(factor, exponent, Integer::sum));
    Polynomial rest = cancel(left.rest(), powers).multiply(cancel(right.rest(), powers), work);
    return tidy(left.constant().multiply(right.constant()), rest, powers);
  }

  Fraction reciprocal(Fraction value) {
    SortedMap<Integer, Integer> powers = new TreeMap<>(factored(value).powers());
    powers.replaceAll((factor, exponent) -> -exponent);
    return new Fraction(value.constant().reciprocal(), Polynomial.ONE, powers);
  }

  /** The same function with nothing left in its rest. */
  Fraction factored(Fraction value) {
    if (value.rest().isConstant()) {
      return value;
    }
    SortedMap<Integer, Integer> powers = factors.split(value.rest());
    value.powers().forEach((factor, exponent) -> powers.merge(factor, exponent, Integer::sum));
    return tidy(value.constant(), Polynomial.ONE, powers);
  }

  /** For a polynomial with whole coefficients. */
  Polynomial expanded(Fraction value) {
    SortedMap<Integer, Integer> none = new TreeMap<>(value.powers());
    none.replaceAll((factor, exponent) -> 0);
    return over(value, value.constant().numerator(), none);
  }

  /** The polynomial weight · value / (its constant · ∏ common factors). */
  private Polynomial over(Fraction value, BigInteger weight, SortedMap<Integer, Integer> common) {
    Polynomial product = value.rest().scale(weight, work);
    for (Map.Entry<Integer, Integer> power : common.entrySet()) {
      int missing = value.exponent(power.getKey()) - power.getValue();
      product = product.timesPower(factors.get(power.getKey()), missing, work);
    }
    return product;
  }

  /** Divides out the factors of the denominator, and raises their exponents to match. */
  private Polynomial cancel(Polynomial numerator, SortedMap<Integer, Integer> powers) {
    Polynomial rest = numerator;
    for (Map.Entry<Integer, Integer> power : powers.entrySet()) {
      while (power.getValue() < 0 && !rest.isConstant()) {
        Optional<Polynomial> quotient = rest.divide(factors.get(power.getKey()), work);
        if (quotient.isEmpty()) {
          break;
        }
        rest = quotient.get();
        power.setValue(power.getValue() + 1);
      }
    }
    return rest;
  }

  private Fraction tidy(Rational constant, Polynomial rest, SortedMap<Integer, Integer> powers) {
    if (rest.degree() == 1) {
      powers.merge(factors.numberOf(rest), 1, Integer::sum);
    }
    powers.values().removeIf(exponent -> Work.requireDegree(exponent) == 0);
    return new Fraction(constant, rest.degree() <= 1 ? Polynomial.ONE : rest, powers);
  }
}
