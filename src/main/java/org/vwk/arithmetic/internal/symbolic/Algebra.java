package org.vwk.arithmetic.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Integers;

/** Takes values apart as rational functions: their factors, their symbols, and substitution. */
public final class Algebra {
  private record Image(int factor, int variable, Polynomial value) {}

  private final SymbolicArithmetic field;
  private final Fractions fractions;
  private final Work work;
  private final Map<Image, Fraction> images = new HashMap<>();

  public Algebra(SymbolicArithmetic field) {
    this.field = field;
    this.fractions = field.fractions;
    this.work = field.work();
  }

  /** From now on longer polynomials are only divided by the factors that are known. */
  public void factorAtMost(int terms) {
    field.factors.mostTerms = terms;
  }

  /** √−1. A value that has it is no real number: it has no sign, and no value at a point. */
  public Symbolic imaginaryUnit() {
    return Symbolic.of(Root.IMAGINARY, Fraction.ONE);
  }

  public Symbolic imaginaryPart(Symbolic value) {
    Map<Root, Fraction> terms = new LinkedHashMap<>(value.terms);
    terms.keySet().removeIf(root -> !root.radicand().hasMinus());
    return field.negate(field.multiply(new Symbolic(terms), imaginaryUnit()));
  }

  public boolean isUnderRoot(Symbolic value, String symbol) {
    Calculus calculus = new Calculus(field, symbol);
    return value.terms.keySet().stream().anyMatch(calculus::occursIn);
  }

  /** The same value in factors, so that equal values are as a rule written alike. */
  public Symbolic factored(Symbolic value) {
    Map<Root, Fraction> terms = new LinkedHashMap<>(field.reduce(value).terms);
    terms.replaceAll((root, fraction) -> fractions.factored(fraction));
    return new Symbolic(terms);
  }

  /** The factors of the common denominator, with their exponents. */
  public Map<Symbolic, Integer> denominator(Symbolic value) {
    Map<Symbolic, Integer> factors = new LinkedHashMap<>();
    for (Fraction fraction : value.terms.values()) {
      for (int factor : fraction.powers().keySet()) {
        if (fraction.exponent(factor) < 0) {
          factors.merge(
              Symbolic.of(fractions.power(factor, 1)), -fraction.exponent(factor), Math::max);
        }
      }
    }
    return factors;
  }

  /** The values times one multiplier, as polynomials without the factors known to be shared. */
  public List<Symbolic> cleared(List<Symbolic> values) {
    List<Fraction> all = values.stream().flatMap(value -> value.terms.values().stream()).toList();
    if (all.isEmpty()) {
      return values;
    }
    SortedMap<Integer, Integer> powers = new TreeMap<>();
    all.forEach(fraction -> powers.putAll(fraction.powers()));
    powers.replaceAll((f, any) -> -all.stream().mapToInt(one -> one.exponent(f)).min().orElse(0));
    List<Rational> constants = all.stream().map(Fraction::constant).toList();
    BigInteger below = Integers.commonDenominator(constants);
    Rational scale =
        Rational.of(below, Integers.removeContent(Integers.numerators(constants, below)));
    Symbolic multiplier = Symbolic.of(fractions.of(scale, Polynomial.ONE, powers));
    return values.stream().map(value -> field.multiply(value, multiplier)).toList();
  }

  public SortedSet<String> symbols(Symbolic value) {
    List<String> names = field.symbols();
    SortedSet<String> found = new TreeSet<>();
    parts(value).forEach(part -> part.variables().forEach(v -> found.add(names.get(v))));
    return found;
  }

  /** The number of terms as it is written: a measure of the work that it causes. */
  public int size(Symbolic value) {
    return parts(value).stream().mapToInt(Polynomial::size).sum();
  }

  /** The degree in a symbol of the numerator less that of the denominator; 0 for zero. */
  public long growth(Symbolic value, String symbol) {
    Calculus calculus = new Calculus(field, symbol);
    return value.terms.values().stream().mapToLong(calculus::growth).max().orElse(0);
  }

  /**
   * Puts a polynomial with whole coefficients for a symbol that stands under no root. Unlike {@link
   * Calculus#leaveAt} it leaves the conditions alone.
   */
  public Symbolic substitute(Symbolic value, String symbol, Symbolic polynomial) {
    if (!value.isRationalInSymbols() && isUnderRoot(value, symbol)) {
      throw new UndecidedException("cannot put a value for " + symbol + " under a root");
    }
    int variable = field.variable(symbol);
    Polynomial image = fractions.expanded(Objects.requireNonNull(polynomial.rootless));
    Map<Root, Fraction> terms = new LinkedHashMap<>(value.terms);
    terms.replaceAll((root, fraction) -> substitute(fraction, variable, image));
    terms.values().removeIf(Fraction::isZero);
    return new Symbolic(terms);
  }

  private Fraction substitute(Fraction value, int variable, Polynomial image) {
    SortedMap<Integer, Integer> kept = new TreeMap<>(value.powers());
    kept.keySet().removeIf(factor -> field.factors.get(factor).degree(variable) > 0);
    Polynomial rest = value.rest().compose(variable, image, Polynomial.ONE, work);
    Fraction product = fractions.of(value.constant(), rest, kept);
    for (int factor : value.powers().keySet()) {
      if (!kept.containsKey(factor)) {
        Fraction mapped = images.computeIfAbsent(new Image(factor, variable, image), this::of);
        if (mapped.isZero() && value.exponent(factor) < 0) {
          throw new RefusedException("division by zero");
        }
        Fraction base = value.exponent(factor) < 0 ? fractions.reciprocal(mapped) : mapped;
        for (int i = 0; i < Math.abs(value.exponent(factor)); i++) {
          product = fractions.multiply(product, base);
        }
      }
    }
    return product;
  }

  private Fraction of(Image image) {
    Polynomial factor = field.factors.get(image.factor());
    return fractions.factored(
        fractions.of(factor.compose(image.variable(), image.value(), Polynomial.ONE, work)));
  }

  private List<Polynomial> parts(Symbolic value) {
    List<Polynomial> parts = new ArrayList<>();
    for (Map.Entry<Root, Fraction> term : value.terms.entrySet()) {
      Set<Integer> factors = new TreeSet<>(term.getValue().powers().keySet());
      factors.addAll(term.getKey().signs().factors());
      factors.addAll(term.getKey().radicand().factors());
      factors.forEach(factor -> parts.add(field.factors.get(factor)));
      parts.add(term.getValue().rest());
    }
    return parts;
  }
}
