package org.vwk.law.internal;

import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.syntax.Scalar;

/** The law with density exp(−|x|)/2. Its recurrence has no closed form. */
public record LaplaceShape() implements Shape {
  @Override
  public Scalar mean() {
    return Scalar.ZERO;
  }

  @Override
  public Scalar variance() {
    return Scalar.of(2);
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    return MomentTransforms.symmetric(field, k -> field.of((k + 1L) * (k + 2L)), order);
  }

  /** The same law as an exponential law and its mirror image. */
  public MixtureShape halves() {
    AffineLaw right = new AffineLaw(new GammaShape(Scalar.ONE), "exponential(1)");
    Scalar half = Scalar.of(1, 2);
    return new MixtureShape(List.of(half, half), List.of(right, right.times(Scalar.of(-1))));
  }
}
