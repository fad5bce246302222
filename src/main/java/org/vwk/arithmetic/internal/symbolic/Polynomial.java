package org.vwk.arithmetic.internal.symbolic;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.UndecidedException;

/**
 * A polynomial over the integers in numbered variables. Rings factors it; its sums and products,
 * which are slow in Rings' trees, are merges of {@link SortedTerms}. Immutable.
 */
final class Polynomial {
  static final Polynomial ONE = constant(BigInteger.ONE);

  private static final int FACTORING_ATTEMPTS = 5;

  /** The exponents are by variable, and may stop short. */
  record Term(BigInteger coefficient, List<Integer> exponents) {}

  private final SortedTerms terms;

  /** The value at one fixed point. A divisor's probe divides it, which rules out most divisions. */
  private final BigInteger probe;

  private final int bits;

  /** By variable; found when first asked for. */
  private int @Nullable [] degrees;

  private Polynomial(SortedTerms terms, BigInteger probe) {
    this.terms = terms;
    this.probe = probe;
    Work.requireDegree(degree());
    this.bits = terms.bits();
  }

  private static Polynomial of(SortedTerms terms) {
    Map<Integer, BigInteger> powers = new HashMap<>();
    BigInteger probe = BigInteger.ZERO;
    for (int term = 0; term < terms.size(); term++) {
      BigInteger product = terms.coefficient(term);
      for (int i = 0; i < terms.variables(); i++) {
        int exponent = terms.exponent(term, i);
        if (exponent > 0) {
          BigInteger at = BigInteger.valueOf(1_000_003 + (i + 1L) * (i + 7) * 7919 % 999_983);
          product =
              product.multiply(
                  exponent > 100
                      ? at.pow(exponent)
                      : powers.computeIfAbsent(101 * i + exponent, key -> at.pow(exponent)));
        }
      }
      probe = probe.add(product);
    }
    return new Polynomial(terms, probe);
  }

  static Polynomial constant(BigInteger value) {
    SortedTerms none = new SortedTerms(0, 1);
    return new Polynomial(value.signum() == 0 ? none : none.append(value), value);
  }

  static Polynomial variable(int index) {
    return of(new SortedTerms(index + 1, 1).append(BigInteger.ONE).raise(index, 1));
  }

  int size() {
    return terms.size();
  }

  int bits() {
    return bits;
  }

  boolean isZero() {
    return size() == 0;
  }

  boolean isConstant() {
    return degree() == 0;
  }

  private boolean isOne() {
    return isConstant() && probe.equals(BigInteger.ONE);
  }

  int degree() {
    return isZero() ? 0 : terms.exponent(0, -1);
  }

  int degree(int variable) {
    if (isConstant() || variable >= terms.variables()) {
      return 0;
    }
    if (degrees == null) {
      degrees = new int[terms.variables()];
      for (int term = 0; term < size(); term++) {
        for (int i = 0; i < degrees.length; i++) {
          degrees[i] = Math.max(degrees[i], terms.exponent(term, i));
        }
      }
    }
    return degrees[variable];
  }

  List<Integer> variables() {
    return IntStream.range(0, terms.variables()).filter(i -> degree(i) > 0).boxed().toList();
  }

  /** Ascending. */
  List<Term> terms() {
    int count = variableCount();
    List<Term> list = new ArrayList<>();
    for (int term = size() - 1; term >= 0; term--) {
      list.add(
          new Term(
              terms.coefficient(term), Arrays.stream(exponents(term, count)).boxed().toList()));
    }
    return list;
  }

  private int variableCount() {
    return variables().stream().mapToInt(variable -> variable + 1).max().orElse(1);
  }

  private int[] exponents(int term, int count) {
    return IntStream.range(0, count).map(i -> terms.exponent(term, i)).toArray();
  }

  /** The common divisor of the coefficients, with the sign of the leading one. */
  BigInteger content() {
    BigInteger content = BigInteger.ZERO;
    for (int term = 0; term < size() && !content.equals(BigInteger.ONE); term++) {
      content = content.gcd(terms.coefficient(term));
    }
    return !isZero() && terms.coefficient(0).signum() < 0 ? content.negate() : content;
  }

  Polynomial add(Polynomial other, Work work) {
    if (size() < other.size()) {
      return other.add(this, work);
    }
    work.chargeProducts(size() / 2 + other.size(), Math.max(bits, other.bits), 0);
    return new Polynomial(terms.add(other.terms), probe.add(other.probe));
  }

  Polynomial multiply(Polynomial other, Work work) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    work.chargeProducts((long) size() * other.size(), bits, other.bits);
    work.chargeProducts(1, probe.bitLength(), other.probe.bitLength());
    return new Polynomial(terms.multiply(other.terms), probe.multiply(other.probe));
  }

  Polynomial scale(BigInteger factor, Work work) {
    return multiply(constant(factor), work);
  }

  /** This times base^exponent, one base at a time, since bases are short. */
  Polynomial timesPower(Polynomial base, int exponent, Work work) {
    if (base.size() == 1 && exponent > 1) {
      Polynomial even = timesPower(base.multiply(base, work), exponent / 2, work);
      return exponent % 2 == 0 ? even : even.multiply(base, work);
    }
    Polynomial product = this;
    for (int i = 0; i < exponent; i++) {
      product = product.multiply(base, work);
    }
    return product;
  }

  Polynomial divideExactly(BigInteger divisor, Work work) {
    if (divisor.equals(BigInteger.ONE)) {
      return this;
    }
    work.chargeProducts(size(), bits, divisor.bitLength());
    boolean minusOne = divisor.bitLength() == 0;
    SortedTerms quotient = new SortedTerms(terms.variables(), size());
    for (int term = 0; term < size(); term++) {
      BigInteger coefficient = terms.coefficient(term);
      quotient.append(minusOne ? coefficient.negate() : coefficient.divide(divisor), terms, term);
    }
    return new Polynomial(quotient, probe.divide(divisor));
  }

  /** The quotient, if the divisor leaves no remainder. */
  Optional<Polynomial> divide(Polynomial divisor, Work work) {
    work.chargeProducts(1, probe.bitLength(), divisor.probe.bitLength());
    boolean probed = divisor.probe.signum() != 0;
    if (divisor.degree() > degree() || (probed && probe.remainder(divisor.probe).signum() != 0)) {
      return Optional.empty();
    }
    // The quotient has about as many terms fewer as the divisor has.
    long quotientSize = Math.max(size() - divisor.size(), 0) + (long) degree();
    work.chargeProducts(quotientSize * divisor.size(), bits, divisor.bits);
    return terms
        .divide(divisor.terms)
        .map(exact -> probed ? new Polynomial(exact, probe.divide(divisor.probe)) : of(exact));
  }

  Polynomial derivative(int variable, Work work) {
    work.chargeProducts(3L * size(), bits, 0);
    SortedTerms slope = new SortedTerms(terms.variables(), size());
    for (int term = 0; term < size(); term++) {
      int exponent = terms.exponent(term, variable);
      if (exponent > 0) {
        slope
            .append(terms.coefficient(term).multiply(BigInteger.valueOf(exponent)), terms, term)
            .raise(variable, -1);
      }
    }
    return of(slope);
  }

  /** The coefficients of the powers of one variable, ascending. */
  List<Polynomial> coefficients(int variable, Work work) {
    if (degree(variable) == 0) {
      return List.of(this);
    }
    work.chargeProducts(3L * size() + 5L * degree(variable), bits, 0);
    List<SortedTerms> parts =
        IntStream.rangeClosed(0, degree(variable))
            .mapToObj(power -> new SortedTerms(terms.variables(), 0))
            .toList();
    for (int term = 0; term < size(); term++) {
      int power = terms.exponent(term, variable);
      parts.get(power).append(terms.coefficient(term), terms, term).raise(variable, -power);
    }
    return parts.stream().map(Polynomial::of).toList();
  }

  /** With above/below for the variable, and times the power of below that clears denominators. */
  Polynomial compose(int variable, Polynomial above, Polynomial below, Work work) {
    List<Polynomial> coefficients = coefficients(variable, work);
    Polynomial sum = coefficients.get(coefficients.size() - 1);
    Polynomial power = ONE;
    for (int j = coefficients.size() - 2; j >= 0; j--) {
      power = power.multiply(below, work);
      sum = sum.multiply(above, work).add(coefficients.get(j).multiply(power, work), work);
    }
    return sum;
  }

  /** The value where variable i is entry i of the point. */
  Rational valueAt(List<Rational> point, Work work) {
    Rational sum = Rational.ZERO;
    for (int term = size() - 1; term >= 0; term--) {
      Rational product = Rational.of(terms.coefficient(term));
      for (int i = 0; i < terms.variables(); i++) {
        if (terms.exponent(term, i) > 0) {
          Rational power = point.get(i).pow(terms.exponent(term, i));
          work.chargeFor(product, power);
          product = product.multiply(power);
        }
      }
      work.chargeFor(sum, product);
      sum = sum.add(product);
    }
    return sum;
  }

  /** The same modulo the prime of {@link ModularPoint}. */
  long residueAt(long[] point) {
    BigInteger prime = BigInteger.valueOf(ModularPoint.PRIME);
    long sum = 0;
    for (int term = 0; term < size(); term++) {
      long product = terms.coefficient(term).mod(prime).longValue();
      for (int i = 0; i < terms.variables(); i++) {
        if (terms.exponent(term, i) > 0) {
          product =
              product * ModularPoint.power(point[i], terms.exponent(term, i)) % ModularPoint.PRIME;
        }
      }
      sum = (sum + product) % ModularPoint.PRIME;
    }
    return sum;
  }

  /** The distinct irreducible factors, primitive and in a fixed order; none if Rings fails. */
  List<Polynomial> factor(Work work) {
    for (int attempt = 0; attempt < FACTORING_ATTEMPTS; attempt++) {
      try {
        return MultivariateFactorization.Factor(toRings()).factors.stream()
            .map(Polynomial::fromRings)
            .filter(factor -> !factor.isConstant())
            .map(factor -> factor.divideExactly(factor.content(), work))
            .sorted(Comparator.comparing(factor -> factor.probe))
            .toList();
      } catch (UndecidedException pastALimit) {
        throw pastALimit;
      } catch (AssertionError | ArithmeticException | NullPointerException unlucky) {
        // Rings picks random points, and at an unlucky one it trips over its own checks.
      }
    }
    return List.of();
  }

  private MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> toRings() {
    int count = variableCount();
    MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> sum =
        MultivariatePolynomial.zero(count, Rings.Z, MonomialOrder.DEFAULT);
    for (int term = 0; term < size(); term++) {
      sum.add(
          new Monomial<>(
              exponents(term, count),
              new cc.redberry.rings.bigint.BigInteger(terms.coefficient(term))));
    }
    return sum;
  }

  private static Polynomial fromRings(
      MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial) {
    SortedTerms terms = new SortedTerms(polynomial.nVariables, polynomial.size());
    polynomial
        .setOrdering(MonomialOrder.GRLEX)
        .descendingIterator()
        .forEachRemaining(
            term -> {
              terms.append(new BigInteger(term.coefficient.toByteArray()));
              IntStream.range(0, term.exponents.length)
                  .forEach(i -> terms.raise(i, term.exponents[i]));
            });
    return of(terms);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that
        && probe.equals(that.probe)
        && terms.isSameAs(that.terms);
  }

  @Override
  public int hashCode() {
    return probe.hashCode();
  }
}
