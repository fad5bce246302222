package org.vwk.law.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.syntax.Scalar;

/** Ways from one sequence of moments to another. */
public final class MomentTransforms {
  private MomentTransforms() {}

  /**
   * Γ(a + k/s)/Γ(a) as a function of k. For s = p/q each value follows from the one p before it, so
   * few need Γ, and none if k/s is whole.
   */
  public static <T> IntFunction<T> gammaRatios(Arithmetic<T> field, Scalar a, Scalar s) {
    Optional<Rational> ratio =
        s.asRational()
            .filter(r -> r.numerator().bitLength() < 12 && r.denominator().bitLength() < 12);
    int period = ratio.map(r -> r.numerator().intValue()).orElse(Integer.MAX_VALUE);
    Map<Integer, T> known = new HashMap<>(Map.of(0, field.one()));
    return order -> {
      for (int k = order % period; k <= order; k = (int) Math.min((long) k + period, order + 1)) {
        Interruption.check();
        if (!known.containsKey(k) && k < period) {
          known.put(k, a.add(Scalar.of(k).divide(s)).gamma().divide(a.gamma()).in(field));
        } else if (!known.containsKey(k)) {
          Scalar start = a.add(Scalar.of((long) k - period).divide(s));
          T step = Scalars.rising(start, Scalar.of(period).divide(s)).in(field);
          known.put(k, field.multiply(Objects.requireNonNull(known.get(k - period)), step));
        }
      }
      return Objects.requireNonNull(known.get(order));
    };
  }

  /** Scaled to sum to 1. */
  public static <T> List<T> normalized(Arithmetic<T> field, List<T> masses) {
    T total = NumberLists.sum(field, masses);
    return masses.stream().map(mass -> field.divide(mass, total)).toList();
  }

  /** The sums of mass · point^k, for k from 0 to the order. */
  public static <T> List<T> powerSums(
      Arithmetic<T> field, List<T> points, List<T> masses, int order) {
    List<T> sums = NumberLists.zeros(field, order + 1);
    for (int i = 0; i < points.size(); i++) {
      Interruption.check();
      T point = points.get(i);
      T term = masses.get(i);
      for (int k = 0; k <= order; k++) {
        sums.set(k, field.add(sums.get(k), term));
        term = field.multiply(term, point);
      }
    }
    return sums;
  }

  /** The moments of a symmetric law, from the ratio m_(k+2)/m_k at even k. */
  public static <T> List<T> symmetric(Arithmetic<T> field, IntFunction<T> ratio, int order) {
    List<T> even = NumberLists.runningProducts(field, order / 2, half -> ratio.apply(2 * half));
    return Lists.tabulate(order + 1, k -> k % 2 == 0 ? even.get(k / 2) : field.zero());
  }

  /** m_k = Σ S(k, j) f_j, with Stirling's numbers of the second kind; missing f_j are zero. */
  public static <T> List<T> fromFactorial(Arithmetic<T> field, List<T> factorial, int order) {
    BigInteger[] stirling = new BigInteger[factorial.size()];
    Arrays.fill(stirling, BigInteger.ZERO);
    stirling[0] = BigInteger.ONE;
    List<T> moments = new ArrayList<>();
    for (int k = 0; k <= order; k++) {
      Interruption.check();
      List<T> row =
          Arrays.stream(stirling).limit(k + 1L).map(s -> field.of(Rational.of(s))).toList();
      moments.add(field.dot(row, factorial));
      for (int j = stirling.length - 1; j > 0; j--) {
        stirling[j] = stirling[j].multiply(BigInteger.valueOf(j)).add(stirling[j - 1]);
      }
      stirling[0] = BigInteger.ZERO;
    }
    return moments;
  }

  /** The moments of scale · X + shift, by the binomial theorem. */
  static <T> List<T> affine(Arithmetic<T> field, List<T> moments, Scalar scale, Scalar shift) {
    int order = moments.size() - 1;
    T factor = scale.in(field);
    List<T> scaled = NumberLists.runningProducts(field, order, k -> factor);
    for (int k = 0; k <= order; k++) {
      scaled.set(k, field.multiply(scaled.get(k), moments.get(k)));
    }
    if (shift.equals(Scalar.ZERO)) {
      return scaled;
    }
    T offset = shift.in(field);
    List<T> powers = NumberLists.runningProducts(field, order, k -> offset);
    List<T> shifted = new ArrayList<>();
    for (int k = 0; k <= order; k++) {
      Interruption.check();
      List<T> weights = new ArrayList<>();
      BigInteger choose = BigInteger.ONE;
      for (int j = 0; j <= k; j++) {
        weights.add(field.multiply(field.of(Rational.of(choose)), powers.get(k - j)));
        choose =
            choose.multiply(BigInteger.valueOf((long) k - j)).divide(BigInteger.valueOf(j + 1L));
      }
      shifted.add(field.dot(weights, scaled));
    }
    return shifted;
  }

  /**
   * The moments as the constant terms of the powers of x in the monic basis. In floating point this
   * avoids the cancellation of the binomial theorem.
   */
  static <T> List<T> fromRecurrence(Arithmetic<T> field, RecurrenceTerms<T> terms, int order) {
    List<T> alpha = terms.alpha(field);
    List<T> moments = new ArrayList<>(List.of(field.one()));
    List<T> power = List.of(field.one());
    for (int k = 1; k <= order; k++) {
      Interruption.check();
      List<T> next = new ArrayList<>();
      // A term of degree j needs j more steps to reach the constant.
      for (int j = 0; j <= Math.min(Math.min(k, order - k), terms.degree()); j++) {
        T sum = j == 0 ? field.zero() : power.get(j - 1);
        if (j < power.size()) {
          sum = field.add(sum, field.multiply(alpha.get(j), power.get(j)));
        }
        if (j + 1 < power.size()) {
          sum = field.add(sum, field.multiply(terms.beta().get(j + 1), power.get(j + 1)));
        }
        next.add(sum);
      }
      power = next;
      moments.add(power.get(0));
    }
    return moments;
  }
}
