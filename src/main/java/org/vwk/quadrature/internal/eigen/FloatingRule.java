package org.vwk.quadrature.internal.eigen;

import java.util.ArrayList;
import java.util.List;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.RecurrenceTerms;

/**
 * A Gauss rule in floating point, by Rayleigh quotient iteration on twisted factorisations.
 *
 * <p>A weight is the squared first entry of a unit eigenvector. Each entry here is a product of
 * ratios, taken outwards from the largest entry, which is the stable direction on both sides. So a
 * tiny weight keeps its relative accuracy, also where the forward recurrence would diverge.
 */
public final class FloatingRule<T> {
  private static final int MAX_STEPS = 8;

  /** At x: Rayleigh's correction, the row of the vector's largest entry, and ‖v‖² with 1 there. */
  record Step<T>(T x, T correction, T weight, int twist, T norm) {}

  private final Inexact<T> field;
  private final RecurrenceTerms<T> terms;
  private final int size;
  private final T negligible;

  FloatingRule(Inexact<T> field, RecurrenceTerms<T> terms) {
    this.field = field;
    this.terms = terms;
    this.size = terms.offsets().size();
    this.negligible = field.pow(field.of(10), -2 * field.digits());
  }

  public static <T> List<Node<T>> of(Floating<T> field, RecurrenceTerms<T> terms) {
    return terms.offsets().size() == 1
        ? List.of(new Node<>(0, terms.alpha(field).get(0), field.one()))
        : new FloatingRule<>(field, terms).rule(starts(field, terms));
  }

  private List<Node<T>> rule(List<T> starts) {
    boolean symmetric = terms.offsets().stream().allMatch(field::isZero);
    List<T> nodes = new ArrayList<>(starts);
    List<T> weights = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int mirror = size - 1 - i;
      if (symmetric && mirror <= i) {
        nodes.set(i, mirror == i ? field.zero() : field.negate(nodes.get(mirror)));
        weights.add(mirror == i ? step(field.zero()).weight() : weights.get(mirror));
      } else {
        Step<T> step = refined(nodes.get(i), MAX_STEPS);
        nodes.set(i, step.x());
        weights.add(step.weight());
      }
    }
    return Lists.tabulate(
        size, i -> new Node<>(i, field.add(terms.mean(), nodes.get(i)), weights.get(i)));
  }

  private static <T> List<T> starts(Floating<T> field, RecurrenceTerms<T> terms) {
    T variance = terms.beta().get(1);
    if (field.signum(variance) <= 0) {
      throw new ImpreciseException("a number left the range of doubles");
    }
    T sd = field.sqrt(variance);
    return RoughNodes.of(
            inUnits(field, terms.offsets(), sd), inUnits(field, terms.beta(), variance))
        .map(
            rough ->
                Lists.tabulate(rough.length, i -> field.multiply(sd, field.ofDouble(rough[i]))))
        .orElseGet(() -> Bisection.nodes(field, terms));
  }

  private static <T> double[] inUnits(Floating<T> field, List<T> values, T unit) {
    return values.stream().mapToDouble(v -> field.toDouble(field.divide(v, unit))).toArray();
  }

  /** Moves the node until the corrections are rounding noise, in at most that many steps. */
  Step<T> refined(T start, int maxSteps) {
    double previous = Double.POSITIVE_INFINITY;
    T x = start;
    for (int steps = 1; ; steps++) {
      Step<T> step = step(x);
      double logCorrection = field.log10(step.correction());
      boolean settled = logCorrection <= field.log10(x) - field.digits();
      if (settled || steps == maxSteps || !(logCorrection < previous - 1)) {
        return step;
      }
      x = field.subtract(x, step.correction());
      previous = logCorrection;
    }
  }

  private Step<T> step(T x) {
    Interruption.check();
    List<T> diagonal = terms.offsets().stream().map(offset -> field.subtract(x, offset)).toList();
    List<T> down = pivots(diagonal, 0, 1);
    List<T> up = pivots(diagonal, size - 1, -1);
    Step<T> step = twisted(x, diagonal, down, up, field.zero());
    boolean largest = field.isBelow(step.norm(), field.of(4L * size));
    // At an entry that is zero both pivots are huge, and may cancel by chance.
    return largest
        ? step
        : twisted(x, diagonal, down, up, field.pow(field.of(10), 1 - field.digits()));
  }

  /** At the row whose last pivot is least, once that share of its parts is added for noise. */
  private Step<T> twisted(T x, List<T> diagonal, List<T> down, List<T> up, T noise) {
    int twist = 0;
    T residual = up.get(0);
    T least = field.abs(residual);
    boolean noisy = !field.isZero(noise);
    for (int k = 1; k < size; k++) {
      T candidate = field.subtract(field.add(down.get(k), up.get(k)), diagonal.get(k));
      T score = field.abs(candidate);
      score = noisy ? field.add(score, field.multiply(noise, field.abs(down.get(k)))) : score;
      if (field.isBelow(score, least)) {
        twist = k;
        residual = candidate;
        least = score;
      }
    }
    T norm = field.one();
    T last = field.one();
    for (int k = twist + 1; k < size; k++) {
      last = field.multiply(last, field.divide(terms.beta().get(k), field.square(up.get(k))));
      norm = field.add(norm, last);
    }
    T first = field.one();
    for (int k = twist; k > 0; k--) {
      first =
          field.multiply(first, field.divide(terms.beta().get(k), field.square(down.get(k - 1))));
      norm = field.add(norm, first);
    }
    return new Step<>(x, field.divide(residual, norm), field.divide(first, norm), twist, norm);
  }

  /** The pivots of x − J, eliminating from one end; one that is zero is moved off it. */
  private List<T> pivots(List<T> diagonal, int start, int direction) {
    List<T> pivots = new ArrayList<>(diagonal);
    for (int k = start + direction; k >= 0 && k < size; k += direction) {
      int previous = k - direction;
      T beta = terms.beta().get(Math.max(k, previous));
      if (field.isZero(pivots.get(previous))) {
        pivots.set(previous, field.multiply(negligible, field.sqrt(beta)));
      }
      pivots.set(k, field.subtract(diagonal.get(k), field.divide(beta, pivots.get(previous))));
    }
    return pivots;
  }
}
