package org.vwk.arithmetic.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.arithmetic.internal.Wording;

/**
 * Rational functions of real symbols, and their square roots. It keeps the conditions under which
 * its results hold: no divisor is zero, and what stands under a root is positive. So it serves one
 * computation on one thread.
 */
public final class SymbolicArithmetic implements Assuming<Symbolic> {
  private static final int MAX_SYMBOLS = 200;
  private static final int MAX_ROOTS = 1000;

  private final Work work;
  final Factors factors;
  final Fractions fractions;
  private final List<String> names = new ArrayList<>();
  private final Roots roots = new Roots(this);
  private final SymbolDomain domain = new SymbolDomain(this);
  private Assumptions assumptions;

  /** Under the usual limit on steps. */
  public SymbolicArithmetic() {
    this(new Work());
  }

  /** Under the limit that the user gave by {@code --steps}. */
  public SymbolicArithmetic(int millionsOfSteps) {
    this(new Work(millionsOfSteps));
  }

  private SymbolicArithmetic(Work work) {
    this.work = work;
    factors = new Factors(work);
    fractions = new Fractions(factors, work);
    assumptions = new Assumptions(factors, work);
  }

  public Work work() {
    return work;
  }

  /** The symbols so far, in the order of their variables. */
  public List<String> symbols() {
    return List.copyOf(names);
  }

  /** The conditions so far. */
  public List<Condition> conditions() {
    return assumptions.conditions();
  }

  /** Adds conditions that this arithmetic gave earlier. */
  public void assume(Collection<Condition> conditions) {
    assumptions.addAll(conditions);
  }

  /** Drops all conditions but these. A value with roots means nothing without its own. */
  public void assumeOnly(Collection<Condition> conditions) {
    assumptions = new Assumptions(factors, work);
    assume(conditions);
  }

  /** The conditions as inequalities, without those that plainly follow from the others. */
  public List<String> conditionsText() {
    domain.requireConsistent();
    return new ConditionText(this).lines();
  }

  /** Points that meet the present conditions, which may speak of those symbols only. */
  public Stream<Map<String, Rational>> witnesses(List<String> symbols) {
    return Witnesses.of(this, symbols);
  }

  /**
   * On an empty domain anything would hold, so this finds a point that meets the conditions. It
   * refuses those that contradict each other, and is undecided where it finds neither.
   */
  public void requireWitness() {
    domain.requireWitness();
  }

  /** The value in factors, as the law language and SymPy read it. */
  public String text(Symbolic value) {
    return asSurd(value).map(Surd::toString).orElseGet(() -> new Printer(this).text(reduce(value)));
  }

  Assumptions assumptions() {
    return assumptions;
  }

  @Override
  public Symbolic symbol(String name) {
    return Symbolic.of(fractions.of(Polynomial.variable(variable(name))));
  }

  int variable(String name) {
    if (!names.contains(name)) {
      if (names.size() == MAX_SYMBOLS) {
        throw new UndecidedException("this passes the limit of " + MAX_SYMBOLS + " symbols");
      }
      names.add(name);
    }
    return names.indexOf(name);
  }

  @Override
  public Symbolic of(Rational value) {
    work.chargeFor(value, Rational.ONE);
    return Symbolic.of(Fraction.of(value));
  }

  @Override
  public Symbolic of(Surd value) {
    Symbolic sum = Symbolic.ZERO;
    for (Map.Entry<BigInteger, Rational> term : value.coefficientsByRadicand().entrySet()) {
      Symbolic summand = of(term.getValue());
      if (!term.getKey().equals(BigInteger.ONE)) {
        Map.Entry<Root, Fraction> root = roots.of(term.getKey());
        summand = multiply(summand, Symbolic.of(root.getKey(), root.getValue()));
      }
      sum = add(sum, summand);
    }
    return sum;
  }

  @Override
  public Symbolic add(Symbolic left, Symbolic right) {
    if (left.rootless != null && right.rootless != null) {
      work.charge(left.terms.size() + (long) right.terms.size());
      return Symbolic.of(fractions.add(left.rootless, right.rootless));
    }
    Map<Root, Fraction> sum = new LinkedHashMap<>();
    left.terms.forEach((root, coefficient) -> accumulate(sum, root, coefficient));
    right.terms.forEach((root, coefficient) -> accumulate(sum, root, coefficient));
    return new Symbolic(sum);
  }

  @Override
  public Symbolic negate(Symbolic value) {
    if (value.rootless != null) {
      return Symbolic.of(value.rootless.negate());
    }
    Map<Root, Fraction> negated = new LinkedHashMap<>(value.terms);
    negated.replaceAll((root, coefficient) -> coefficient.negate());
    return new Symbolic(negated);
  }

  @Override
  public Symbolic multiply(Symbolic left, Symbolic right) {
    work.charge(1);
    if (left.rootless != null && right.rootless != null) {
      work.charge(3);
      return Symbolic.of(fractions.multiply(left.rootless, right.rootless));
    }
    Map<Root, Fraction> product = new LinkedHashMap<>();
    for (Map.Entry<Root, Fraction> mine : left.terms.entrySet()) {
      for (Map.Entry<Root, Fraction> theirs : right.terms.entrySet()) {
        Map.Entry<Root, Fraction> both = roots.times(mine.getKey(), theirs.getKey());
        Fraction coefficient = fractions.multiply(mine.getValue(), theirs.getValue());
        accumulate(product, both.getKey(), fractions.multiply(coefficient, both.getValue()));
      }
    }
    return new Symbolic(product);
  }

  private void accumulate(Map<Root, Fraction> sum, Root root, Fraction coefficient) {
    work.charge(1);
    FactorSet signs = assumptions.reduce(root.signs());
    Root key = new Root(signs.unsigned(), root.radicand(), root.number());
    sum.merge(key, signs.hasMinus() ? coefficient.negate() : coefficient, fractions::add);
    sum.computeIfPresent(key, (same, total) -> total.isZero() ? null : total);
    if (sum.size() > MAX_ROOTS) {
      throw new UndecidedException("a sum passes the limit of " + MAX_ROOTS + " square roots");
    }
  }

  /** Uses what has become known about signs since the value was made. */
  Symbolic reduce(Symbolic value) {
    return value.isRationalInSymbols() ? value : add(value, Symbolic.ZERO);
  }

  @Override
  public Symbolic divide(Symbolic dividend, Symbolic divisor) {
    Symbolic below = reduce(divisor);
    if (below.terms.isEmpty()) {
      throw new RefusedException("division by zero");
    }
    if (below.rootless != null) {
      Fraction reciprocal = fractions.reciprocal(below.rootless);
      reciprocal.powers().keySet().forEach(assumptions::addNonzero);
      return multiply(dividend, Symbolic.of(reciprocal));
    }
    Symbolic conjugate = roots.conjugate(below);
    Symbolic smaller = multiply(below, conjugate);
    if (isZero(smaller)) {
      throw new UndecidedException(
          "the divisor " + brief(below) + " may be zero on a whole range of its symbols");
    }
    return multiply(multiply(dividend, conjugate), divide(one(), smaller));
  }

  @Override
  public Symbolic sqrt(Symbolic value) {
    Optional<Surd> number = asSurd(value);
    if (number.isPresent()) {
      work.charge(100);
      return of(number.get().sqrt());
    }
    Fraction square =
        asFraction(value).orElseThrow(() -> new NoExactAnswerException("a square root is nested"));
    FactorSet odd = FactorSet.ofSign(square);
    assumptions.add(new Condition(odd, true));
    if (!assumptions.isConsistent()) {
      throw new RefusedException(
          "square root of " + brief(value) + ", which is positive for no admissible values");
    }
    Fraction outside = Fraction.ONE;
    for (Map.Entry<Integer, Integer> power : square.powers().entrySet()) {
      int half = Math.floorDiv(power.getValue(), 2);
      outside = fractions.multiply(outside, fractions.power(power.getKey(), half));
    }
    Root root = new Root(FactorSet.ofSign(outside), odd.unsigned(), BigInteger.ONE);
    return multiply(Symbolic.of(root, outside), sqrt(of(square.constant().abs())));
  }

  @Override
  public void assumePositive(List<Symbolic> values) {
    domain.assumePositive(values);
  }

  @Override
  public void assumeNonNegative(List<Symbolic> values) {
    values.forEach(domain::assumeNonNegative);
  }

  @Override
  public void assumeWhole(List<Symbolic> values) {
    values.forEach(domain::assumeWhole);
  }

  @Override
  public Symbolic exp(Symbolic value) {
    return of(Arithmetics.exact().exp(isZero(value) ? Surd.ZERO : Surd.ONE));
  }

  /** The sign under the conditions so far, wherever the value is not zero. */
  @Override
  public int signum(Symbolic value) {
    Optional<Surd> number = asSurd(value);
    if (number.isPresent()) {
      return number.get().signum();
    }
    return asFraction(value)
        .map(fraction -> assumptions.sign(FactorSet.ofSign(fraction)))
        .filter(sign -> sign != 0)
        .orElseThrow(() -> new UndecidedException("cannot tell the sign of " + brief(value)));
  }

  /** Whether it is zero for all values of the symbols. With roots, a zero may go unnoticed. */
  @Override
  public boolean isZero(Symbolic value) {
    return reduce(value).terms.isEmpty();
  }

  @Override
  public Optional<Rational> asRational(Symbolic value) {
    return value.rootless == null
        ? asSurd(value).flatMap(Surd::asRational)
        : Optional.of(value.rootless).filter(Fraction::isConstant).map(Fraction::constant);
  }

  /** The value, if it is free of symbols. */
  public Optional<Surd> asSurd(Symbolic value) {
    Surd sum = Surd.ZERO;
    for (Map.Entry<Root, Fraction> term : reduce(value).terms.entrySet()) {
      Root root = term.getKey();
      if (!root.isNumber() || root.radicand().hasMinus() || !term.getValue().isConstant()) {
        return Optional.empty();
      }
      Surd coefficient = Surd.of(term.getValue().constant());
      Surd number = Surd.of(Rational.of(root.number()));
      sum = sum.add(number.equals(Surd.ONE) ? coefficient : coefficient.multiply(number.sqrt()));
    }
    return Optional.of(sum);
  }

  /** In factors, if it has no root. */
  Optional<Fraction> asFraction(Symbolic value) {
    return Optional.ofNullable(reduce(value).rootless).map(fractions::factored);
  }

  /** Short enough for a message. */
  public String brief(Symbolic value) {
    return Wording.brief(text(value), 60);
  }
}
