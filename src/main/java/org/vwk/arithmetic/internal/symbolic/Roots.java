package org.vwk.arithmetic.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;

/** Multiplies the roots of one arithmetic. A product is a root and its coefficient. */
final class Roots {
  private static final int MOST_IN_DIVISOR = 4;

  private final SymbolicArithmetic field;

  /** By their hash, which is the same for rational multiples. */
  private final Map<Integer, List<Surd>> ofNumbers = new HashMap<>();

  Roots(SymbolicArithmetic field) {
    this.field = field;
  }

  /** In terms of the first root seen that it is a rational multiple of, so without factoring. */
  Map.Entry<Root, Fraction> of(BigInteger number) {
    field.work().chargeProducts(100, number.bitLength(), number.bitLength());
    Surd root = Surd.of(Rational.of(number)).sqrt();
    List<Surd> alike = ofNumbers.computeIfAbsent(root.hashCode(), hash -> new ArrayList<>());
    Optional<Surd> earlier =
        alike.stream().filter(known -> root.divide(known).asRational().isPresent()).findFirst();
    if (earlier.isEmpty()) {
      alike.add(root);
    }
    Surd known = earlier.orElse(root);
    Map.Entry<BigInteger, Rational> term =
        known.coefficientsByRadicand().entrySet().iterator().next();
    Rational ratio = root.divide(known).asRational().orElseThrow();
    return Map.entry(Root.of(term.getKey()), Fraction.of(ratio.multiply(term.getValue())));
  }

  /** √|f| · √|f| is sign(f) · f. */
  Map.Entry<Root, Fraction> times(Root left, Root right) {
    if (left.equals(Root.ONE) || right.equals(Root.ONE)) {
      return Map.entry(left.equals(Root.ONE) ? right : left, Fraction.ONE);
    }
    BigInteger number = left.number().multiply(right.number());
    Fraction outside = Fraction.ONE;
    if (!number.equals(left.number()) && !number.equals(right.number())) {
      Map.Entry<Root, Fraction> root = of(number);
      number = root.getKey().number();
      outside = root.getValue();
    }
    FactorSet squared = left.radicand().intersection(right.radicand());
    for (int factor : squared.factors()) {
      outside = field.fractions.multiply(outside, field.fractions.power(factor, 1));
    }
    FactorSet signs = field.assumptions().reduce(left.signs().times(right.signs()).times(squared));
    return Map.entry(
        new Root(signs.unsigned(), left.radicand().times(right.radicand()), number),
        signs.hasMinus() ? outside.negate() : outside);
  }

  /** A multiplier that rids the value of one of the independent roots in it. */
  Symbolic conjugate(Symbolic value) {
    if (value.terms.size() == 1) {
      return Symbolic.of(value.terms.keySet().iterator().next(), Fraction.ONE);
    }
    List<Root> products = new ArrayList<>(List.of(Root.ONE));
    for (Root root : value.terms.keySet()) {
      if (!products.contains(root)) {
        if (products.size() == 1 << MOST_IN_DIVISOR) {
          throw new UndecidedException(
              "a divisor passes the limit of " + MOST_IN_DIVISOR + " independent square roots");
        }
        products.addAll(products.stream().map(other -> times(root, other).getKey()).toList());
      }
    }
    List<Root> withLast = products.subList(products.size() / 2, products.size());
    Map<Root, Fraction> flipped = new LinkedHashMap<>(value.terms);
    flipped.replaceAll((root, part) -> withLast.contains(root) ? part.negate() : part);
    return new Symbolic(flipped);
  }
}
