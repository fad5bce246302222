package org.vwk.law.internal;

import org.vwk.syntax.Scalar;

/** A shape whose mean and variance have no simpler form than its first two moments give. */
public interface ShapeByMoments extends Shape {
  /** The raw moment of order 1 or 2. */
  Scalar moment(int order);

  @Override
  default Scalar mean() {
    return moment(1);
  }

  @Override
  default Scalar variance() {
    Scalar mean = mean();
    return moment(2).subtract(mean.multiply(mean));
  }
}
