package org.vwk.quadrature.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.CoefficientLists;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.syntax.Scalar;

/**
 * Decides what no enclosure can, from the exact polynomial G whose zeros are a rule's nodes. The
 * weight at a node is Q/G′ there, where Q(x) = E[(G(x) − G(X))/(x − X)]. The answers are empty
 * where G is not exact, or too long.
 */
final class NodePolynomial {
  private static final Arithmetic<Surd> FIELD = Arithmetics.exact();
  private static final int MAX_DEGREE = 500;

  private final Scheme scheme;
  private final Map<Rational, List<Surd>> nodesByWeight = new HashMap<>();

  NodePolynomial(Scheme scheme) {
    this.scheme = scheme;
  }

  /** Whether that is the weight of the one node inside the enclosure. */
  synchronized Optional<Boolean> isWeight(Rational weight, Enclosure node) {
    return scheme.size() > MAX_DEGREE ? Optional.empty() : whereExact(() -> decide(weight, node));
  }

  private boolean decide(Rational weight, Enclosure node) {
    Surd mean = scheme.law().mean().in(FIELD);
    Surd from = Surd.of(node.rational(-1)).subtract(mean);
    Surd to = Surd.of(node.rational(1)).subtract(mean);
    List<Surd> monic = scheme.polynomial();
    // These may be nodes, and an exact weight is far cheaper there than elsewhere.
    for (Scalar point : Lists.concat(scheme.fixed(), List.of(scheme.law().mean()))) {
      Surd x = point.in(FIELD).subtract(mean);
      if (from.compareTo(x) <= 0 && x.compareTo(to) <= 0 && signAt(monic, x) == 0) {
        return signAt(excess(monic, weight), x) == 0;
      }
    }
    List<Surd> divisor = nodesByWeight.computeIfAbsent(weight, w -> gcd(monic, excess(monic, w)));
    return signAt(divisor, from) * signAt(divisor, to) <= 0;
  }

  /** Whether two schemes have a node in common. */
  static Optional<Boolean> share(Scheme first, Scheme second) {
    return whereExact(() -> gcd(first.polynomial(), second.polynomial()).size() > 1);
  }

  private static int signAt(List<Surd> polynomial, Surd x) {
    return CoefficientLists.valueAt(FIELD, polynomial, x).signum();
  }

  static <R> Optional<R> whereExact(Supplier<R> test) {
    try {
      return Optional.of(test.get());
    } catch (NoExactAnswerException inexact) {
      return Optional.empty();
    }
  }

  /** Q − wG′. */
  private List<Surd> excess(List<Surd> monic, Rational weight) {
    List<Surd> moments = scheme.law().centralMoments(FIELD, monic.size() - 2);
    List<Surd> excess = new ArrayList<>();
    for (int i = 1; i < monic.size(); i++) {
      excess.add(FIELD.dot(monic.subList(i, monic.size()), moments));
    }
    NumberLists.addMultiple(
        FIELD, excess, Surd.of(weight.negate()), CoefficientLists.derivative(FIELD, monic));
    return excess;
  }

  private static List<Surd> gcd(List<Surd> monic, List<Surd> other) {
    List<Surd> divisor = monic;
    for (List<Surd> rest = remainder(other, divisor); !rest.isEmpty(); ) {
      Surd leading = rest.get(rest.size() - 1);
      List<Surd> dividend = divisor;
      divisor = rest.stream().map(coefficient -> coefficient.divide(leading)).toList();
      rest = remainder(dividend, divisor);
    }
    return divisor;
  }

  private static List<Surd> remainder(List<Surd> dividend, List<Surd> monic) {
    List<Surd> rest = new ArrayList<>(dividend);
    while (!rest.isEmpty() && (rest.size() >= monic.size() || rest.get(rest.size() - 1).isZero())) {
      Interruption.check();
      Surd leading = rest.remove(rest.size() - 1);
      int shift = rest.size() + 1 - monic.size();
      for (int j = 0; j + 1 < monic.size() && !leading.isZero(); j++) {
        rest.set(shift + j, rest.get(shift + j).subtract(leading.multiply(monic.get(j))));
      }
    }
    return rest;
  }
}
