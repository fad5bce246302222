package org.vwk.quadrature.internal.eigen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.RecurrenceTerms;

/**
 * Starting points for the nodes, less the mean, by Sturm counts in any floating point. It serves
 * where {@link RoughNodes} cannot: nodes in tight clusters, or of very different sizes.
 */
final class Bisection<T> {
  private final Inexact<T> field;
  private final RecurrenceTerms<T> terms;
  private final int size;
  private final List<T> lower;
  private final List<T> upper;

  private Bisection(Inexact<T> field, RecurrenceTerms<T> terms) {
    this.field = field;
    this.terms = terms;
    this.size = terms.offsets().size();
    T bound = field.multiply(field.of(3), field.abs(terms.offsets().get(0)));
    for (int k = 1; k < size; k++) {
      T row = field.add(field.abs(terms.offsets().get(k)), field.sqrt(terms.beta().get(k)));
      bound = field.add(bound, field.multiply(field.of(3), row));
    }
    this.lower = new ArrayList<>(Collections.nCopies(size, field.negate(bound)));
    this.upper = new ArrayList<>(Collections.nCopies(size, bound));
  }

  /** Each is so much nearer its node than any other that Newton's method converges from it. */
  static <T> List<T> nodes(Inexact<T> field, RecurrenceTerms<T> terms) {
    Bisection<T> brackets = new Bisection<>(field, terms);
    for (int i = 1; i < brackets.size; i++) {
      brackets.separate(i - 1, i);
    }
    return Lists.tabulate(brackets.size, brackets::middle);
  }

  private void separate(int left, int right) {
    while (true) {
      int wider = field.isBelow(width(left), width(right)) ? right : left;
      T gap = field.subtract(lower.get(right), upper.get(left));
      if (field.isBelow(field.multiply(field.of(8L * size), width(wider)), gap)) {
        return;
      }
      halve(wider);
    }
  }

  private void halve(int index) {
    Interruption.check();
    T middle = middle(index);
    if (!field.isBelow(lower.get(index), middle) || !field.isBelow(middle, upper.get(index))) {
      throw new ImpreciseException("two nodes are too close to be told apart");
    }
    int below = countBelow(middle);
    for (int i = below - 1; i >= 0 && field.isBelow(middle, upper.get(i)); i--) {
      upper.set(i, middle);
    }
    for (int i = below; i < size && field.isBelow(lower.get(i), middle); i++) {
      lower.set(i, middle);
    }
    // Counts that rounding has made inconsistent must not stall the search.
    (index < below ? upper : lower).set(index, middle);
  }

  /** The positive ratios π_(k+1)/π_k; a zero one is taken as positive, and the next as −∞. */
  private int countBelow(T x) {
    int count = 0;
    T pull = field.zero();
    for (int k = 0; k < size; k++) {
      T ratio = field.subtract(field.subtract(x, terms.offsets().get(k)), pull);
      int sign = field.signum(ratio);
      count += sign >= 0 ? 1 : 0;
      k += sign == 0 ? 1 : 0;
      pull =
          sign == 0 || k + 1 >= size ? field.zero() : field.divide(terms.beta().get(k + 1), ratio);
    }
    return count;
  }

  private T middle(int index) {
    return field.divide(field.add(lower.get(index), upper.get(index)), field.of(2));
  }

  private T width(int index) {
    return field.subtract(upper.get(index), lower.get(index));
  }
}
