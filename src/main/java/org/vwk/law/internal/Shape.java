package org.vwk.law.internal;

import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.syntax.Scalar;

/**
 * A law up to location and scale. Its moments and its closed-form recurrence are separate formulas
 * on purpose: they are the two independent routes to the basis.
 */
public interface Shape {
  /** The support size of a law whose points are infinitely many, or not known. */
  long UNBOUNDED = Long.MAX_VALUE;

  Scalar mean();

  Scalar variance();

  <T> List<T> rawMoments(Arithmetic<T> field, int order);

  /** The moments of scale · X + shift. */
  default <T> List<T> moments(Arithmetic<T> field, Scalar scale, Scalar shift, int order) {
    return MomentTransforms.affine(field, rawMoments(field, order), scale, shift);
  }

  /** Why there is no moment of that order, if there is none. */
  default Optional<String> missingMoment(int order) {
    return Optional.empty();
  }

  default <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    return Optional.empty();
  }

  default long supportSize() {
    return UNBOUNDED;
  }

  /** The points of a finite law in ascending order, where they are known and few enough to list. */
  default Optional<List<Scalar>> points() {
    return Optional.empty();
  }
}
