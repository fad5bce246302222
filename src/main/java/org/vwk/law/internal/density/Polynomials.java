package org.vwk.law.internal.density;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.law.internal.Scalars;
import org.vwk.syntax.Scalar;

/** Polynomials in a formula's variable, as their coefficients from the constant up. */
public final class Polynomials {
  private static final int MAX_DEGREE = 200;

  private Polynomials() {}

  /** Nothing if the formula is no polynomial, or one of too high a degree. */
  public static Optional<List<Scalar>> of(Formula f) {
    return switch (f.kind()) {
      case CONSTANT -> Optional.of(List.of(f.value()));
      case VARIABLE -> Optional.of(List.of(Scalar.ZERO, Scalar.ONE));
      case SUM -> of(f.first()).flatMap(p -> of(f.second()).map(q -> sum(p, q)));
      case PRODUCT -> of(f.first()).flatMap(p -> of(f.second()).flatMap(q -> product(p, q)));
      case POWER -> of(f.first()).flatMap(p -> power(p, f.second().value()));
      default -> Optional.empty();
    };
  }

  /** By Horner's rule, in which a zero at the origin is a factor. */
  public static Formula formula(List<Scalar> coefficients) {
    Formula sum = Formula.ZERO;
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      sum = Formula.of(coefficients.get(k)).plus(sum.times(Formula.X));
    }
    return sum;
  }

  private static List<Scalar> sum(List<Scalar> p, List<Scalar> q) {
    List<Scalar> sum = new ArrayList<>(p.size() < q.size() ? q : p);
    for (int k = 0; k < Math.min(p.size(), q.size()); k++) {
      sum.set(k, Scalars.sum(p.get(k), q.get(k)));
    }
    return sum;
  }

  static Optional<List<Scalar>> product(List<Scalar> p, List<Scalar> q) {
    if (p.size() + q.size() - 2 > MAX_DEGREE) {
      return Optional.empty();
    }
    List<Scalar> product =
        new ArrayList<>(Collections.nCopies(p.size() + q.size() - 1, Scalar.ZERO));
    for (int i = 0; i < p.size(); i++) {
      Interruption.check();
      for (int j = 0; j < q.size(); j++) {
        product.set(i + j, Scalars.sum(product.get(i + j), Scalars.product(p.get(i), q.get(j))));
      }
    }
    return Optional.of(product);
  }

  static Optional<List<Scalar>> power(List<Scalar> p, Scalar exponent) {
    double times = Scalars.wholeOr(exponent, -1);
    if (times < 0 || times * (p.size() - 1) > MAX_DEGREE || times > MAX_DEGREE) {
      return Optional.empty();
    }
    List<Scalar> power = List.of(Scalar.ONE);
    for (int k = 0; k < times; k++) {
      power = product(power, p).orElseThrow();
    }
    return Optional.of(power);
  }

  /** Its coefficients in Bernstein's basis of [0, 1], each times a binomial coefficient. */
  static List<Scalar> bernstein(List<Scalar> p) {
    List<Scalar> result = List.of(p.get(0));
    for (int k = 1; k < p.size(); k++) {
      List<Scalar> raised =
          new ArrayList<>(product(result, List.of(Scalar.ONE, Scalar.ONE)).orElseThrow());
      raised.set(k, Scalars.sum(raised.get(k), p.get(k)));
      result = raised;
    }
    return result;
  }
}
