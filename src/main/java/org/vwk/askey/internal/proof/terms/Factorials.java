package org.vwk.askey.internal.proof.terms;

import java.util.Map;
import java.util.Optional;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;

/**
 * Quotients, powers and factorials on one region. Each has one form throughout the region, or else
 * meets an obstacle.
 */
public final class Factorials {
  private final Terms terms;
  private final Region region;
  private final Symbols symbols;
  private final SymbolicArithmetic field;
  private final Divisors divisors;

  public Factorials(Terms terms, Region region, Divisors divisors) {
    this.terms = terms;
    this.symbols = terms.symbols;
    this.field = symbols.field;
    this.region = region;
    this.divisors = divisors;
  }

  /** For divisions that are not the statement's own, and so are no conditions of it. */
  public static Factorials on(Terms terms, Region region) {
    return new Factorials(terms, region, new Divisors(terms.symbols, Map.of()));
  }

  /** The value as a rational function. */
  public Symbolic scalar(Combination value) {
    boolean plain = value.terms().keySet().stream().allMatch(Product.ONE::equals);
    Map<Product, Symbolic> all = (plain ? value : Reduction.collected(terms, value)).terms();
    if (!all.keySet().stream().allMatch(Product.ONE::equals)) {
      throw new Obstacle("an argument is not a rational function of the indices");
    }
    return all.getOrDefault(Product.ONE, field.zero());
  }

  public Combination reciprocal(Combination value) {
    Combination single = value.terms().size() == 1 ? value : Reduction.collected(terms, value);
    if (single.terms().size() > 1 || single.polynomialFactors() > 0) {
      throw new Obstacle("a divisor is not a product of powers and factorials");
    }
    if (single.isZero()
        || !single.terms().values().stream().allMatch(new Poles(symbols, region)::isNonzero)) {
      throw new Obstacle("a divisor may be zero");
    }
    if (!single.terms().values().stream().allMatch(new Limits(symbols, region)::keepsDegree)) {
      throw new Obstacle("a divisor may lose its leading term in the variable of a limit");
    }
    single.terms().forEach(divisors::add);
    return terms.power(single, -1);
  }

  public Combination power(Combination base, Linear exponent) {
    if (exponent.isConstant()) {
      return terms.power(
          exponent.constant() < 0 ? reciprocal(base) : base, Math.absExact(exponent.constant()));
    }
    Symbolic value = scalar(base);
    if (field.isZero(value)) {
      return region.decide(exponent.plus(-1))
          ? Combination.ZERO
          : region.decide(exponent) ? terms.of(1) : reciprocal(base);
    }
    if (!symbols.indicesIn(value).isEmpty()) {
      throw new Obstacle("both the base and the exponent of a power depend on the indices");
    }
    if (!region.implies(exponent)) {
      divisors.add(value);
    }
    return terms.power(value, exponent);
  }

  public Combination gamma(Symbolic at) {
    if (!symbols.whole(at).map(form -> region.decide(form.plus(-1))).orElse(true)) {
      throw new Obstacle("a factorial or a gamma function is at a pole");
    }
    divisors.addGamma(at);
    return terms.gamma(at);
  }

  /** Γ(a + count)/Γ(a), and its limit in a where both are at poles. */
  public Combination rising(Symbolic a, Symbolic count) {
    Optional<Linear> length = symbols.whole(count);
    if (length.isEmpty()) {
      return terms.divide(gamma(field.add(a, count)), gamma(a));
    }
    Linear k = length.get();
    if (k.isConstant() && Math.abs(k.constant()) <= 8) {
      Combination product =
          terms.of(
              symbols.rising(symbols.plus(a, Math.min(k.constant(), 0)), Math.abs(k.constant())));
      return k.constant() < 0 ? reciprocal(product) : product;
    }
    Linear start = symbols.whole(a).orElse(null);
    if (start == null) {
      if (!region.implies(k)) {
        divisors.addRising(symbols.plus(a, k), k.times(-1));
      }
      return ratio(symbols.plus(a, k), a);
    }
    Linear end = start.plus(k);
    if (region.decide(end.plus(-1))) {
      return region.decide(start.plus(-1)) ? ratio(symbols.of(end), a) : Combination.ZERO;
    }
    if (region.decide(start.plus(-1))) {
      throw new Obstacle("a rising factorial is at a pole");
    }
    return terms.multiply(
        terms.power(field.of(-1), k),
        ratio(symbols.of(start.times(-1).plus(1)), symbols.of(end.times(-1).plus(1))));
  }

  private Combination ratio(Symbolic above, Symbolic below) {
    return terms.divide(terms.gamma(above), terms.gamma(below));
  }

  /** Zero for a negative k, and otherwise a polynomial in a. */
  public Combination choose(Symbolic a, Symbolic k) {
    Symbolic rest = field.subtract(a, k);
    Optional<Linear> wholeK = symbols.whole(k);
    Linear below = wholeK.or(() -> symbols.whole(rest)).orElse(null);
    if (below == null) {
      Combination divisor = terms.multiply(gamma(symbols.plus(k, 1)), gamma(symbols.plus(rest, 1)));
      return terms.divide(gamma(symbols.plus(a, 1)), divisor);
    }
    if (wholeK.isEmpty()) {
      // At a negative whole a, k is whole too, and has another value.
      divisors.addGamma(symbols.plus(a, 1));
    }
    if (!region.decide(below)) {
      return Combination.ZERO;
    }
    return terms.divide(
        rising(symbols.plus(a, below.times(-1).plus(1)), symbols.of(below)),
        terms.gamma(symbols.of(below.plus(1))));
  }

  /** Over {@link Symbols#innerIndex}, for a length that is not negative, and linear factors. */
  public Combination product(Symbolic term, Linear from, Linear length) {
    if (field.isZero(term)) {
      return power(Combination.ZERO, length);
    }
    Symbols.Roots roots = symbols.roots(term, symbols.innerIndex);
    Combination product = power(terms.of(roots.scale()), length);
    for (Map.Entry<Symbolic, Integer> factor : roots.exponents().entrySet()) {
      Combination rising = rising(symbols.plus(factor.getKey(), from), symbols.of(length));
      product = terms.multiply(product, power(rising, Linear.of(factor.getValue())));
    }
    return product;
  }
}
