package org.vwk.law.internal.named;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.special.Functions;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.ClosedForm;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;

/** The law with the distribution function 1/(1 + exp(−x)). */
record LogisticShape() implements Shape {
  static NamedLaw logistic() {
    return NamedLaw.called("logistic", Role.LOCATION.named("mean"), Role.SCALE.named("scale"))
        .examples("0, 1", "2, 1/4")
        .invalid("0, 0")
        .is(a -> new AffineLaw(new LogisticShape(), a.get(1), a.get(0)));
  }

  @Override
  public Scalar mean() {
    return Scalar.ZERO;
  }

  @Override
  public Scalar variance() {
    return Scalar.PI.pow(2).divide(Scalar.of(3));
  }

  /** At even k, m_k = k! (2 − 2^(2−k)) ζ(k), and k! is Laplace's moment. */
  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    List<T> moments = new ArrayList<>(new LaplaceShape().rawMoments(field, order));
    for (int k = 2; k <= order; k += 2) {
      T factor = field.subtract(field.of(2), field.pow(field.of(2), 2 - k));
      moments.set(
          k, field.multiply(field.multiply(moments.get(k), factor), Functions.zeta(field, k)));
    }
    return moments;
  }

  /** α_k = 0 and β_k = π² k⁴/(4k² − 1). */
  @Override
  public <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    IntFunction<Scalar> factor = k -> Scalar.of((long) k * k * k * k, 4L * k * k - 1);
    return Optional.of(
        new ClosedForm<>(
            k -> field.zero(), k -> Scalar.PI.pow(2).multiply(factor.apply(k)).in(field)));
  }

  @Override
  public Support support() {
    return Support.LINE;
  }

  @Override
  public Optional<Density> density() {
    return Optional.of(Density.of("cosh(x/2)^-2", Map.of(), support(), Scalar.of(4)));
  }

  @Override
  public Optional<Draw> draw() {
    return Optional.of(random -> -StrictMath.log(StrictMath.expm1(random.exponential())));
  }
}
