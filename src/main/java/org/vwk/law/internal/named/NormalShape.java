package org.vwk.law.internal.named;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.law.Family;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.ClosedForm;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.MomentTransforms;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.Variates;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;

/** The standard normal law. */
record NormalShape() implements Shape {
  static NamedLaw normal() {
    return NamedLaw.called("normal", Role.LOCATION.named("mean"), Role.SD.named("sd"))
        .examples("0, 1", "1, 2", "-3, 1/4", "10, 1/8", "1000, 1")
        .invalid("0, 0", "0, -1")
        .knownAs("norm", "gaussian", "gauss", "n")
        .is(a -> new AffineLaw(new NormalShape(), a.get(1), a.get(0)));
  }

  static Scalar rootOfTwoPi() {
    return Scalars.TWO.multiply(Scalar.PI).sqrt();
  }

  @Override
  public Optional<Family> family() {
    return Optional.of(Family.HERMITE);
  }

  @Override
  public Scalar mean() {
    return Scalar.ZERO;
  }

  @Override
  public Scalar variance() {
    return Scalar.ONE;
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    return MomentTransforms.symmetric(field, k -> field.of(k + 1L), order);
  }

  /** α_k = 0 and β_k = k. */
  @Override
  public <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    return Optional.of(new ClosedForm<>(k -> field.zero(), field::of));
  }

  /** Of H_k(x/√2), since the weight of H_k is exp(−x²). */
  @Override
  public <T> IntFunction<T> leadingRatio(Arithmetic<T> field) {
    T root = field.sqrt(field.of(2));
    return k -> root;
  }

  @Override
  public Support support() {
    return Support.LINE;
  }

  @Override
  public Optional<Draw> draw() {
    return Optional.of(Variates::normal);
  }

  @Override
  public Optional<Density> density() {
    return Optional.of(Density.of("exp(-x^2/2)", Map.of(), support(), rootOfTwoPi()));
  }

  @Override
  public List<Scalar> usualMasses(Scalar scale) {
    return List.of(rootOfTwoPi(), Scalar.PI.sqrt(), rootOfTwoPi().multiply(scale));
  }

  @Override
  public Optional<List<Scalar>> pearson() {
    return Optional.of(List.of());
  }
}
