package org.vwk.basis.internal;

import java.util.ArrayList;
import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.basis.ThreeTermRecurrence;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;

/** The moments and the recurrence of a weight, which is a law times a mass. */
public final class WeightComputations {
  private WeightComputations() {}

  /** Yields {@code moments}. */
  public record Moments(Law law, Scalar mass, int order) implements Computation {
    @Override
    public <T> void run(Arithmetic<T> field, Results<T> results) {
      T total = mass.in(field);
      results.putRow(
          "moments",
          NumberLists.times(field, total, law.moments(field, order)),
          () -> {
            List<T> onward = law.moments(field, ErrorScales.neededOrder(law, order));
            return NumberLists.times(
                field, total, new ErrorScales<>(field, law).ofMoments(onward, order));
          });
    }
  }

  /** Yields {@code alpha} and {@code beta}, where β_0 is the mass. */
  public record Recurrence(Law law, Scalar mass, int degree, boolean fromMoments)
      implements Computation {
    @Override
    public <T> void run(Arithmetic<T> field, Results<T> results) {
      T total = mass.in(field);
      ThreeTermRecurrence<T> recurrence =
          fromMoments
              ? ThreeTermRecurrence.fromMoments(field, law, degree)
              : ThreeTermRecurrence.of(field, law, degree);
      List<T> beta = new ArrayList<>(recurrence.beta());
      beta.set(0, total);
      results.putRow(
          "alpha",
          recurrence.alpha(),
          () -> new ErrorScales<>(field, law).ofAlphas(recurrence.alpha()));
      results.putRow("beta", beta);
    }
  }
}
