package org.vwk.law.internal;

import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Source;

/** The weights of a mixture or of a discrete law. */
public final class MixingWeights {
  private MixingWeights() {}

  /** Refuses weights that are negative or do not sum to 1, as far as symbols let that be seen. */
  public static void require(String law, List<Scalar> weights) {
    for (Scalar weight : weights) {
      if (weight.signum().orElse(1) < 0) {
        throw new RefusedException(law + ": the weight " + Source.brief(weight) + " is negative");
      }
    }
    Scalar total = sum(weights);
    if (total.subtract(Scalar.ONE).signum().orElse(0) != 0) {
      throw new RefusedException(
          law + ": the weights must sum to 1, but they sum to " + Source.brief(total));
    }
  }

  /** Scaled to sum to 1. */
  public static List<Scalar> normalized(List<Scalar> weights) {
    Scalar total = sum(weights);
    return weights.stream().map(weight -> weight.divide(total)).toList();
  }

  /** The weights in an arithmetic, which also settles whether symbolic ones sum to 1. */
  static <T> List<T> in(Arithmetic<T> field, List<Scalar> weights) {
    if (weights.stream().anyMatch(Scalar::isSymbolic)
        && !field.isZero(sum(weights).subtract(Scalar.ONE).in(field))) {
      throw new RefusedException(
          "the weights must sum to 1 for all values of their symbols, as w and 1 - w do");
    }
    List<T> values = weights.stream().map(weight -> weight.in(field)).toList();
    Assuming.positive(field, values);
    return values;
  }

  static Scalar average(List<Scalar> weights, List<Scalar> values) {
    return sum(Lists.tabulate(values.size(), i -> weights.get(i).multiply(values.get(i))));
  }

  /** By halves, so that a long symbolic sum stays a shallow formula. */
  static Scalar sum(List<Scalar> terms) {
    if (terms.size() < 2) {
      return terms.isEmpty() ? Scalar.ZERO : terms.get(0);
    }
    int half = terms.size() / 2;
    return sum(terms.subList(0, half)).add(sum(terms.subList(half, terms.size())));
  }
}
