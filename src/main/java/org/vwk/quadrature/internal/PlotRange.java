package org.vwk.quadrature.internal;

import java.util.List;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;

/** Where a law's polynomials are worth drawing: about the central 99% of its mass. */
public final class PlotRange {
  private static final int NODES = 60;
  private static final int LEAST_TELLING_NODES = 8;
  private static final double TAIL = 0.005;
  private static final int STEPS = 400;

  /** Exact ends, so that a narrow law far from the origin keeps its points apart. */
  private record Ends(Scalar low, Scalar high) {}

  private PlotRange() {}

  /** Evenly spaced and ascending. */
  public static List<Scalar> points(Law law) {
    Ends ends = ends(law);
    Scalar step = ends.high().subtract(ends.low()).divide(Scalar.of(STEPS));
    return Lists.tabulate(STEPS + 1, i -> ends.low().add(step.multiply(Scalar.of(i))));
  }

  private static Ends ends(Law law) {
    if (!law.hasMoment(2) || law.supportSize().orElse(2) < 2) {
      return new Ends(Scalar.of(-1), Scalar.ONE);
    }
    Scalar sd = law.variance().sqrt();
    double[] standard = inDeviations(law);
    return new Ends(
        law.mean().add(sd.multiply(Scalar.ofDouble(standard[0]))),
        law.mean().add(sd.multiply(Scalar.ofDouble(standard[1]))));
  }

  /** A Gauss rule's cumulative weights bracket the law's distribution function at its nodes. */
  private static double[] inDeviations(Law law) {
    double[] usual = {-3, 3};
    int size = (int) Math.min(NODES, law.supportSize().orElse(NODES));
    while (!law.hasMoment(2 * size - 1)) {
      size--;
    }
    if (size < LEAST_TELLING_NODES && size != law.supportSize().orElse(0)) {
      return usual;
    }
    try {
      Rule<Double> rule =
          RuleRequest.of(law.standardized(), RuleKind.GAUSS, size).in(Arithmetics.doubles());
      double below = 0;
      int first = 0;
      int last = 0;
      for (int i = 0; i < size; i++) {
        first = below <= TAIL ? i : first;
        last = below < 1 - TAIL ? i : last;
        below += rule.weights().get(i);
      }
      double[] found = {rule.nodes().get(first), rule.nodes().get(last)};
      // Under very heavy tails the nodes are too far apart to say where the mass is.
      if (found[1] - found[0] < 1 || found[1] - found[0] > 20) {
        return usual;
      }
      // A log-normal law's first node holds most of the mass, and lies above the median.
      return size == law.supportSize().orElse(0)
          ? found
          : new double[] {Math.min(found[0], -1), Math.max(found[1], 1)};
    } catch (RefusedException | UndecidedException beyondDoubles) {
      return usual;
    }
  }
}
