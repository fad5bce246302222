package org.vwk.arithmetic.internal.symbolic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.CoefficientLists;
import org.vwk.arithmetic.internal.Lists;

/** What treats one symbol as a variable: coefficients, derivatives, substitution and limits. */
public final class Calculus {
  private final SymbolicArithmetic field;
  private final Fractions fractions;
  private final Work work;
  private final int variable;

  public Calculus(SymbolicArithmetic field, String symbol) {
    this.field = field;
    this.fractions = field.fractions;
    this.work = field.work();
    this.variable = field.variable(symbol);
  }

  public boolean occursIn(Symbolic value) {
    return field.reduce(value).terms.entrySet().stream()
        .anyMatch(term -> occursIn(term.getKey()) || occursIn(term.getValue()));
  }

  /** Whether any condition restricts the variable. */
  public boolean isRestricted() {
    return field.conditions().stream().anyMatch(condition -> occursIn(condition.product()));
  }

  /** The coefficients by ascending power, if the value is a polynomial in the variable. */
  public Optional<List<Symbolic>> coefficients(Symbolic value) {
    List<Symbolic> sums = new ArrayList<>();
    for (Map.Entry<Root, Fraction> term : field.reduce(value).terms.entrySet()) {
      Fraction fraction = term.getValue();
      Polynomial expanded = fraction.rest();
      SortedMap<Integer, Integer> others = new TreeMap<>(fraction.powers());
      for (int factor : fraction.powers().keySet()) {
        if (degree(factor) > 0) {
          expanded = expanded.timesPower(factor(factor), fraction.exponent(factor), work);
          others.remove(factor);
        }
      }
      if (occursIn(term.getKey())
          || fraction.powers().keySet().stream()
              .anyMatch(f -> degree(f) > 0 && fraction.exponent(f) < 0)) {
        return Optional.empty();
      }
      List<Polynomial> parts = expanded.coefficients(variable, work);
      for (int power = 0; power < parts.size(); power++) {
        if (power == sums.size()) {
          sums.add(field.zero());
        }
        Fraction part = fractions.of(fraction.constant(), parts.get(power), others);
        sums.set(power, field.add(sums.get(power), Symbolic.of(term.getKey(), part)));
      }
    }
    return Optional.of(sums);
  }

  /** By the logarithmic derivative of each factor. */
  public Symbolic derivative(Symbolic value) {
    Symbolic sum = field.zero();
    for (Map.Entry<Root, Fraction> term : field.reduce(value).terms.entrySet()) {
      Fraction fraction = term.getValue();
      Root root = term.getKey();
      Fraction slope =
          fractions.of(
              fraction.constant(), fraction.rest().derivative(variable, work), fraction.powers());
      for (int factor : fraction.powers().keySet()) {
        slope =
            fractions.add(slope, share(fraction, factor, Rational.of(fraction.exponent(factor))));
      }
      for (int factor : root.radicand().factors()) {
        slope = fractions.add(slope, share(fraction, factor, Rational.of(1, 2)));
      }
      // |f| has a corner where f is zero.
      root.signs().factors().stream()
          .filter(f -> degree(f) > 0)
          .forEach(field.assumptions()::addNonzero);
      sum = field.add(sum, Symbolic.of(root, slope));
    }
    return sum;
  }

  /** fraction · exponent · f′/f. */
  private Fraction share(Fraction fraction, int factor, Rational exponent) {
    Polynomial slope = factor(factor).derivative(variable, work);
    return fractions.multiply(fraction, fractions.of(exponent, slope, Map.of(factor, -1)));
  }

  /** The value at a point, which also takes the variable's place in the conditions. */
  public Symbolic leaveAt(Symbolic value, Symbolic point) {
    return leave(value, polynomial -> horner(polynomial, point), false);
  }

  /**
   * The limit as the variable grows, or nothing if it is infinite. The conditions on the variable
   * become those under which they hold for all its large values.
   */
  public Optional<Symbolic> leaveAtInfinity(Symbolic value) {
    Symbolic expanded = field.zero();
    for (Map.Entry<Root, Fraction> term : field.reduce(value).terms.entrySet()) {
      expanded = field.add(expanded, withRootAsSeries(term.getKey(), term.getValue()));
    }
    long growth = expanded.terms.values().stream().mapToLong(this::growth).max().orElse(0);
    Symbolic dominant = field.zero();
    for (Map.Entry<Root, Fraction> term : expanded.terms.entrySet()) {
      if (growth(term.getValue()) == Math.max(growth, 0)) {
        dominant = field.add(dominant, Symbolic.of(term.getKey(), term.getValue()));
      }
    }
    Symbolic limit = leave(dominant, this::leading, true);
    boolean surelyNonzero =
        limit.terms.size() == 1 || (limit.isRationalInSymbols() && !field.isZero(limit));
    if (growth > 0 && !surelyNonzero) {
      throw new UndecidedException("cannot tell whether this limit is finite");
    }
    return growth > 0 ? Optional.empty() : Optional.of(limit);
  }

  /** The term, up to an error that tends to zero, with the variable under no root or sign. */
  private Symbolic withRootAsSeries(Root root, Fraction coefficient) {
    Symbolic bare = Symbolic.of(root, Fraction.ONE);
    if (!occursIn(root)) {
      return Symbolic.of(root, coefficient);
    }
    int degree = root.radicand().factors().stream().mapToInt(this::degree).sum();
    if (degree % 2 != 0) {
      throw new UndecidedException("cannot take a limit that needs fourth roots");
    }
    Symbolic t = Symbolic.of(fractions.of(Polynomial.variable(variable)));
    Symbolic ratio = field.pow(t, -degree);
    for (int factor : root.radicand().factors()) {
      ratio = field.multiply(ratio, field.divide(whole(factor(factor)), leading(factor(factor))));
    }
    // √(1 + ε) = Σ choose(1/2, k) ε^k, where ε falls at least as 1/t.
    Symbolic small = field.subtract(ratio, field.one());
    Symbolic series = field.one();
    for (long k = growth(coefficient) + degree / 2; k > 0; k--) {
      Symbolic step = field.multiply(small, field.of(Rational.of(3 - 2 * k, 2 * k)));
      series = field.add(field.one(), field.multiply(step, series));
    }
    Symbolic size =
        field.multiply(map(bare, signedRadicands(bare), this::leading), field.pow(t, degree / 2));
    return field.multiply(size, field.multiply(series, Symbolic.of(coefficient)));
  }

  /** Carries the value, and the conditions, over to the images of their polynomials. */
  private Symbolic leave(Symbolic value, Function<Polynomial, Symbolic> image, boolean inLimit) {
    Symbolic reduced = field.reduce(value);
    Map<Root, FactorSet> radicands = signedRadicands(reduced);
    List<Condition> before = field.conditions();
    List<Condition> onValues =
        before.stream().filter(c -> c.value() != null && occursIn(c.value())).toList();
    field.assumeOnly(
        before.stream().filter(c -> !occursIn(c.product()) && !onValues.contains(c)).toList());
    onValues.forEach(condition -> carry(condition, image, inLimit));
    for (Condition condition : before) {
      if (occursIn(condition.product())) {
        Symbolic product = product(condition.product(), image);
        if (field.isZero(product)) {
          throw new RefusedException(
              "a divisor, or what stands under a root, is zero at this point");
        }
        // Each operation records the condition that it needs.
        field.divide(field.one(), condition.positive() ? field.sqrt(product) : product);
      }
    }
    return map(reduced, radicands, image);
  }

  /** In a limit the image is a leading coefficient, which settles a sign only if it is not zero. */
  private void carry(Condition condition, Function<Polynomial, Symbolic> image, boolean inLimit) {
    Symbolic value = Objects.requireNonNull(condition.value());
    if (condition.kind() == Condition.Kind.WHOLE) {
      // A count is varied as the real variable of the formulas that it enters.
      return;
    }
    if (!value.isRationalInSymbols() || value.terms.size() > 1) {
      throw new UndecidedException("cannot follow a condition that is a sum of roots");
    }
    List<Symbolic> carried = List.of(map(value, signedRadicands(value), image));
    if (inLimit) {
      field.assumePositive(carried);
    } else {
      field.assumeNonNegative(carried);
    }
  }

  /** Each root's radicand, turned positive. */
  private Map<Root, FactorSet> signedRadicands(Symbolic value) {
    Map<Root, FactorSet> radicands = new LinkedHashMap<>();
    for (Root root : value.terms.keySet()) {
      radicands.put(
          root, root.radicand().times(FactorSet.ofSign(field.assumptions().sign(root.radicand()))));
    }
    return radicands;
  }

  private Symbolic map(
      Symbolic value, Map<Root, FactorSet> radicands, Function<Polynomial, Symbolic> image) {
    Symbolic sum = field.zero();
    for (Map.Entry<Root, FactorSet> entry : radicands.entrySet()) {
      Root root = entry.getKey();
      Fraction fraction = value.terms.getOrDefault(root, Fraction.ZERO);
      Symbolic term = Symbolic.of(Root.of(root.number()), Fraction.of(fraction.constant()));
      for (int factor : fraction.powers().keySet()) {
        term =
            field.multiply(term, field.pow(image.apply(factor(factor)), fraction.exponent(factor)));
      }
      term = field.multiply(term, image.apply(fraction.rest()));
      term = field.multiply(term, field.sqrt(product(entry.getValue(), image)));
      Symbolic signed = product(root.signs(), image);
      if (!field.isZero(term)) {
        term = field.multiply(term, field.divide(field.sqrt(field.square(signed)), signed));
      }
      sum = field.add(sum, term);
    }
    return sum;
  }

  private Symbolic product(FactorSet product, Function<Polynomial, Symbolic> image) {
    return product.factors().stream()
        .map(this::factor)
        .map(image)
        .reduce(field.of(product.hasMinus() ? -1 : 1), field::multiply);
  }

  private Symbolic horner(Polynomial polynomial, Symbolic point) {
    List<Polynomial> coefficients = polynomial.coefficients(variable, work);
    return CoefficientLists.valueAt(
        field, Lists.view(coefficients.size(), k -> whole(coefficients.get(k))), point);
  }

  private Symbolic leading(Polynomial polynomial) {
    return whole(polynomial.coefficients(variable, work).get(polynomial.degree(variable)));
  }

  private Symbolic whole(Polynomial polynomial) {
    return Symbolic.of(fractions.of(polynomial));
  }

  long growth(Fraction fraction) {
    return fraction.rest().degree(variable)
        + fraction.powers().keySet().stream()
            .mapToLong(f -> (long) degree(f) * fraction.exponent(f))
            .sum();
  }

  private boolean occursIn(Fraction fraction) {
    return fraction.rest().degree(variable) > 0
        || fraction.powers().keySet().stream().anyMatch(factor -> degree(factor) > 0);
  }

  boolean occursIn(Root root) {
    return Stream.of(root.signs(), root.radicand()).anyMatch(this::occursIn);
  }

  private boolean occursIn(FactorSet product) {
    return product.factors().stream().anyMatch(factor -> degree(factor) > 0);
  }

  private int degree(int factor) {
    return factor(factor).degree(variable);
  }

  private Polynomial factor(int number) {
    return field.factors.get(number);
  }
}
