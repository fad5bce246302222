package org.vwk.arithmetic.internal.symbolic;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.vwk.arithmetic.Rational;

/** An open interval for each variable, and the signs of polynomials that follow from them. */
final class Bounds {
  private static final int MOST_TERMS = 200;
  private static final int HIGHEST_DEGREE = 24;

  /** A sign of 0 is not known. One that is not strict leaves it open whether the value is zero. */
  record Sign(int sign, boolean strict) {
    static final Sign UNKNOWN = new Sign(0, false);
  }

  private final Work work;
  private final Map<Integer, Rational> lower = new HashMap<>();
  private final Map<Integer, Rational> upper = new HashMap<>();

  Bounds(Work work) {
    this.work = work;
  }

  static boolean isBound(Polynomial factor) {
    return factor.degree() == 1 && factor.variables().size() == 1;
  }

  Optional<Rational> lower(int variable) {
    return Optional.ofNullable(lower.get(variable));
  }

  Optional<Rational> upper(int variable) {
    return Optional.ofNullable(upper.get(variable));
  }

  /** Takes in the sign of a factor that {@link #isBound}; true if that narrows an interval. */
  boolean narrow(Polynomial factor, int sign) {
    int variable = factor.variables().get(0);
    Rational atZero = factor.valueAt(Collections.nCopies(variable + 1, Rational.ZERO), work);
    Rational atOne = factor.valueAt(Collections.nCopies(variable + 1, Rational.ONE), work);
    Rational root = atZero.divide(atZero.subtract(atOne));
    Map<Integer, Rational> side = sign > 0 ? lower : upper;
    Rational old = side.get(variable);
    boolean narrower = old == null || sign * root.compareTo(old) > 0;
    if (narrower) {
      side.put(variable, root);
    }
    return narrower;
  }

  /** Leaves a number that lies in the variable's present interval, and moves any other into it. */
  UnaryOperator<Rational> into(int variable) {
    Rational from = lower.get(variable);
    Rational to = upper.get(variable);
    return number -> {
      Rational step = number.signum() == 0 ? Rational.ONE : number.abs();
      if (from != null && to != null) {
        boolean inside = from.compareTo(number) < 0 && number.compareTo(to) < 0;
        return inside ? number : from.add(to.subtract(from).divide(step.add(Rational.ONE)));
      }
      if (from != null && number.compareTo(from) <= 0) {
        return from.add(step);
      }
      return to != null && number.compareTo(to) >= 0 ? to.subtract(step) : number;
    };
  }

  boolean isEmpty() {
    return lower.entrySet().stream()
        .anyMatch(
            from ->
                upper(from.getKey()).filter(to -> to.compareTo(from.getValue()) <= 0).isPresent());
  }

  /**
   * Maps each interval onto t &gt; 0. The sign is known if the coefficients then agree in theirs,
   * and the variables without bounds have even exponents only.
   */
  Sign signOf(Polynomial polynomial) {
    if (polynomial.isZero()
        || polynomial.size() > MOST_TERMS
        || polynomial.degree() > HIGHEST_DEGREE) {
      return Sign.UNKNOWN;
    }
    List<Integer> free = polynomial.variables().stream().filter(v -> !isBounded(v)).toList();
    if (polynomial.terms().stream()
        .anyMatch(term -> free.stream().anyMatch(v -> term.exponents().get(v) % 2 != 0))) {
      return Sign.UNKNOWN;
    }
    Polynomial image = polynomial;
    for (int variable : polynomial.variables()) {
      if (image.size() > 10 * MOST_TERMS) {
        return Sign.UNKNOWN;
      }
      image = isBounded(variable) ? ontoPositive(image, variable) : image;
    }
    List<Polynomial.Term> terms = image.terms();
    int sign = terms.get(0).coefficient().signum();
    if (terms.stream().anyMatch(term -> term.coefficient().signum() != sign)) {
      return Sign.UNKNOWN;
    }
    return new Sign(
        sign, terms.stream().anyMatch(t -> free.stream().allMatch(v -> t.exponents().get(v) == 0)));
  }

  private boolean isBounded(int variable) {
    return lower.containsKey(variable) || upper.containsKey(variable);
  }

  /** Puts a + t, b − t or (a + bt)/(1 + t) for the variable, and clears the denominator. */
  private Polynomial ontoPositive(Polynomial polynomial, int variable) {
    Rational from = lower.get(variable);
    Rational to = upper.get(variable);
    Rational start = lower(variable).or(() -> upper(variable)).orElseThrow();
    Rational slope = from == null ? Rational.of(-1) : to == null ? Rational.ONE : to;
    BigInteger unit = start.denominator().multiply(slope.denominator());
    Polynomial above =
        linear(
            start.numerator().multiply(slope.denominator()),
            slope.numerator().multiply(start.denominator()),
            variable);
    Polynomial below = linear(unit, from == null || to == null ? BigInteger.ZERO : unit, variable);
    return polynomial.compose(variable, above, below, work);
  }

  private Polynomial linear(BigInteger constant, BigInteger slope, int variable) {
    return Polynomial.variable(variable)
        .scale(slope, work)
        .add(Polynomial.constant(constant), work);
  }
}
