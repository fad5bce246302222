package org.vwk.law.internal.named;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.MixtureShape;
import org.vwk.law.internal.MomentTransforms;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;

/** The law with density exp(−|x|)/2. Its recurrence has no closed form. */
record LaplaceShape() implements Shape {
  static NamedLaw laplace() {
    return NamedLaw.called("laplace", Role.LOCATION.named("mean"), Role.SCALE.named("scale"))
        .examples("0, 1", "1, 2")
        .invalid("0, 0")
        .is(a -> new AffineLaw(new LaplaceShape(), a.get(1), a.get(0)));
  }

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

  /** An exponential law and its mirror image. */
  @Override
  public Optional<MixtureShape> parts() {
    AffineLaw right = new AffineLaw(new GammaShape(Scalar.ONE));
    return Optional.of(
        new MixtureShape(
            List.of(Scalars.HALF, Scalars.HALF), List.of(right, right.times(Scalar.of(-1)))));
  }

  @Override
  public Support support() {
    return Support.LINE;
  }

  @Override
  public Optional<Draw> draw() {
    return Optional.of(random -> Math.copySign(random.exponential(), random.uniform() - 0.5));
  }

  @Override
  public Optional<Density> density() {
    Support negative = Support.HALF_LINE.image(Scalar.of(-1), Scalar.ZERO);
    return Optional.of(
        new Density(
            List.of(
                Density.Piece.of("exp(x)", Map.of(), negative),
                Density.Piece.of("exp(-x)", Map.of(), Support.HALF_LINE)),
            Scalars.TWO));
  }

  @Override
  public List<Scalar> usualMasses(Scalar scale) {
    return List.of(Scalars.TWO.multiply(scale));
  }
}
