package org.vwk.law.internal.named;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.ClosedForm;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;

/** The law of exp(σZ) for a standard normal Z; below, q = exp(σ²). */
record LogNormalShape(Scalar sigma) implements Shape {
  static NamedLaw lognormal() {
    return NamedLaw.called("lognormal", Role.LOCATION.named("mu"), Role.SD.named("sigma"))
        .cases(
            choices ->
                List.of(
                    choices.oneOf("0, 1, -1, 1/2, -3"), choices.oneOf("1, 1/2, 1/4, 1/16, 3/2")))
        .examples("0, 1/4", "1, 1/2", "0, 1")
        .invalid("0, 0")
        .knownAs("lognorm")
        .is(a -> new AffineLaw(new LogNormalShape(a.get(1)), a.get(0).exp()));
  }

  @Override
  public Scalar mean() {
    return powerOfQ(1, 2);
  }

  @Override
  public Scalar variance() {
    return powerOfQ(2, 1).subtract(powerOfQ(1, 1));
  }

  /** m_k = q^(k²/2). */
  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    T root = mean().in(field);
    return NumberLists.runningProducts(field, order, k -> field.pow(root, 2 * k + 1));
  }

  /** Stieltjes–Wigert: α_k = q^(k−1/2) (q^k (q+1) − 1) and β_k = q^(3k−2) (q^k − 1). */
  @Override
  public <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    T root = mean().in(field);
    T q = field.square(root);
    IntFunction<T> excess = k -> field.subtract(field.pow(q, k), field.one());
    // α_k − α_0 = q^(−1/2) (q^k − 1)(q^(k+1) + q^k + q).
    IntFunction<T> bracket =
        k -> field.add(field.multiply(field.pow(q, k), field.add(q, field.one())), q);
    return Optional.of(
        new ClosedForm<>(
            k -> field.divide(field.multiply(excess.apply(k), bracket.apply(k)), root),
            k -> field.multiply(field.pow(q, 3 * k - 2), excess.apply(k))));
  }

  private Scalar powerOfQ(long numerator, long denominator) {
    return sigma.multiply(sigma).multiply(Scalar.of(numerator, denominator)).exp();
  }

  @Override
  public Support support() {
    return Support.HALF_LINE;
  }

  @Override
  public Optional<Draw> draw() {
    double spread = Scalars.toDouble(sigma);
    return Optional.of(random -> StrictMath.exp(spread * random.normal()));
  }

  @Override
  public Optional<Density> density() {
    return Optional.of(
        Density.of(
            "exp(-log(x)^2/(2*s^2))/x",
            Map.of("s", sigma),
            support(),
            sigma.multiply(NormalShape.rootOfTwoPi())));
  }

  @Override
  public Scalar densityAt(Scalar x) {
    return x.equals(Scalar.ZERO) ? Scalar.ZERO : Shape.super.densityAt(x);
  }
}
