package org.vwk.arithmetic.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Rational;

/** Writes values as a textbook does: in factors, each turned positive, with one root to a term. */
final class Printer {
  static final Comparator<String> SHORTEST_FIRST =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  /** The factors above and below a fraction bar. */
  private record Quotient(boolean negative, List<String> above, List<String> below) {
    @Override
    public String toString() {
      String top = above.isEmpty() ? "1" : String.join("*", above);
      if (!negative && below.isEmpty() && above.size() == 1 && top.matches("\\([^()]*+\\)")) {
        return top.substring(1, top.length() - 1);
      }
      String bottom =
          below.size() > 1 ? "(" + String.join("*", below) + ")" : String.join("", below);
      return (negative ? "-" : "") + top + (below.isEmpty() ? "" : "/" + bottom);
    }
  }

  private final SymbolicArithmetic field;
  private final List<String> names;
  private final List<Integer> alphabetical;

  Printer(SymbolicArithmetic field) {
    List<String> symbols = field.symbols();
    this.field = field;
    this.names = symbols;
    this.alphabetical =
        IntStream.range(0, symbols.size())
            .boxed()
            .sorted(Comparator.comparing(symbols::get))
            .toList();
  }

  String text(Symbolic value) {
    List<String> terms = new ArrayList<>();
    value.terms.forEach((root, coefficient) -> terms.add(term(root, coefficient)));
    terms.sort(
        Comparator.<String, Boolean>comparing(term -> term.contains("sqrt("))
            .thenComparing(SHORTEST_FIRST));
    return String.join(" + ", terms).replace(" + -", " - ");
  }

  /** The product, as the left side of an inequality. */
  String text(FactorSet product) {
    SortedMap<Integer, Integer> powers = new TreeMap<>();
    product.factors().forEach(factor -> powers.put(factor, 1));
    return quotient(Rational.of(product.hasMinus() ? -1 : 1), powers).toString();
  }

  private String term(Root root, Fraction coefficient) {
    Fraction factored = field.fractions.factored(coefficient);
    SortedMap<Integer, Integer> outside = new TreeMap<>(factored.powers());
    if (root.equals(Root.ONE)) {
      return quotient(factored.constant(), outside).toString();
    }
    SortedMap<Integer, Integer> inside = new TreeMap<>();
    FactorSet signs = placeUnderRoot(root, outside, inside);
    Rational constant = signs.hasMinus() ? factored.constant().negate() : factored.constant();
    Rational number = Rational.of(root.number());
    boolean allBelow = !inside.isEmpty() && inside.values().stream().allMatch(e -> e < 0);
    if (allBelow) {
      constant = constant.multiply(number);
      inside.replaceAll((factor, exponent) -> -exponent);
    } else if (!inside.isEmpty()) {
      Rational shared = Rational.of(root.number().gcd(constant.denominator()));
      constant = constant.multiply(shared);
      number = number.divide(shared.pow(2));
    }
    Quotient whole = quotient(constant, outside);
    Rational signed = number.multiply(Rational.of(field.assumptions().sign(root.radicand())));
    (allBelow ? whole.below() : whole.above()).add("sqrt(" + quotient(signed, inside) + ")");
    return whole.toString();
  }

  /**
   * Shares the exponents out between the root and its coefficient, and gives the sign left over.
   */
  private FactorSet placeUnderRoot(
      Root root, Map<Integer, Integer> outside, Map<Integer, Integer> inside) {
    // √|f| / f is sign(f) / √|f|, which is tidier unless it brings in a sign.
    FactorSet lowered =
        root.radicand().factors().stream()
            .filter(factor -> outside.getOrDefault(factor, 0) < 0)
            .map(FactorSet::of)
            .reduce(FactorSet.EMPTY, FactorSet::times);
    FactorSet signs = field.assumptions().reduce(root.signs().times(lowered));
    if (signs.factors().size() > root.signs().factors().size()) {
      lowered = FactorSet.EMPTY;
      signs = root.signs();
    }
    root.radicand().factors().forEach(factor -> inside.put(factor, 1));
    for (int factor : lowered.factors()) {
      inside.put(factor, -1);
      outside.merge(factor, 1, Integer::sum);
    }
    // sign(f) is √(f²)/f, or f/√(f²).
    for (int factor : signs.factors()) {
      int step = outside.getOrDefault(factor, 0) > 0 ? 1 : -1;
      outside.merge(factor, -step, Integer::sum);
      inside.merge(factor, 2 * step, Integer::sum);
    }
    outside.values().removeIf(exponent -> exponent == 0);
    return signs;
  }

  private Quotient quotient(Rational constant, SortedMap<Integer, Integer> powers) {
    Set<Integer> turned = new HashSet<>();
    boolean negative = constant.signum() < 0;
    List<Integer> odd = FactorSet.ofSign(new Fraction(constant, Polynomial.ONE, powers)).factors();
    for (int factor : powers.keySet()) {
      if (readsBetterTurned(factor)) {
        turned.add(factor);
        negative ^= odd.contains(factor);
      }
    }
    // A difference takes up the minus sign: 1-2*p rather than -(2*p-1).
    for (int factor : odd) {
      if (negative && isDifferenceOfUnknownSign(factor)) {
        negative = false;
        if (!turned.remove(factor)) {
          turned.add(factor);
        }
      }
    }
    return new Quotient(
        negative,
        side(constant.numerator().abs(), powers, 1, turned),
        side(constant.denominator(), powers, -1, turned));
  }

  private boolean readsBetterTurned(int factor) {
    Polynomial polynomial = field.factors.get(factor);
    int sign = field.assumptions().sign(FactorSet.of(factor));
    return polynomial.size() > 1
        && (sign == 0 ? sorted(polynomial).get(0).coefficient().signum() : sign) < 0;
  }

  private boolean isDifferenceOfUnknownSign(int factor) {
    return field.assumptions().sign(FactorSet.of(factor)) == 0
        && field.factors.get(factor).terms().stream().anyMatch(t -> t.coefficient().signum() < 0);
  }

  private List<String> side(
      BigInteger number, SortedMap<Integer, Integer> powers, int sign, Set<Integer> turned) {
    SortedMap<String, Integer> symbols = new TreeMap<>();
    SortedMap<String, Integer> sums = new TreeMap<>(SHORTEST_FIRST);
    powers.forEach(
        (factor, exponent) -> {
          if (sign * exponent > 0) {
            Polynomial polynomial = field.factors.get(factor);
            String text = sum(polynomial, turned.contains(factor) ? -1 : 1);
            boolean bare = polynomial.size() == 1 && polynomial.degree() == 1;
            (bare ? symbols : sums).put(bare ? text : "(" + text + ")", sign * exponent);
          }
        });
    List<String> parts = new ArrayList<>();
    if (!number.equals(BigInteger.ONE)) {
      parts.add(number.toString());
    }
    symbols.forEach((base, exponent) -> parts.add(power(base, exponent)));
    sums.forEach((base, exponent) -> parts.add(power(base, exponent)));
    return parts;
  }

  /** By falling degree, except that a positive term comes first, as in 1-p. */
  private String sum(Polynomial polynomial, int sign) {
    field.work().chargeProducts(5L * polynomial.size(), polynomial.bits(), polynomial.bits());
    List<String> terms = new ArrayList<>();
    for (Polynomial.Term term : sorted(polynomial)) {
      List<String> parts = new ArrayList<>();
      for (int variable : alphabetical) {
        if (exponent(term, variable) > 0) {
          parts.add(power(names.get(variable), exponent(term, variable)));
        }
      }
      if (parts.isEmpty() || !term.coefficient().abs().equals(BigInteger.ONE)) {
        parts.add(0, term.coefficient().abs().toString());
      }
      terms.add((sign * term.coefficient().signum() < 0 ? "-" : "+") + String.join("*", parts));
    }
    IntStream.range(0, terms.size())
        .filter(i -> terms.get(i).startsWith("+"))
        .findFirst()
        .ifPresent(first -> terms.add(0, terms.remove(first).substring(1)));
    return String.join("", terms);
  }

  private List<Polynomial.Term> sorted(Polynomial polynomial) {
    List<Polynomial.Term> terms = polynomial.terms();
    terms.sort(this::compare);
    return terms;
  }

  private int compare(Polynomial.Term left, Polynomial.Term right) {
    int byDegree = 0;
    int byName = 0;
    for (int variable : alphabetical) {
      int difference = exponent(right, variable) - exponent(left, variable);
      byDegree += difference;
      byName = byName == 0 ? difference : byName;
    }
    return byDegree == 0 ? byName : byDegree;
  }

  private static int exponent(Polynomial.Term term, int variable) {
    return variable < term.exponents().size() ? term.exponents().get(variable) : 0;
  }

  private static String power(String base, int exponent) {
    return exponent == 1 ? base : base + "^" + exponent;
  }
}
