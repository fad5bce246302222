package org.vwk.volterra;

import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.basis.internal.Routes;
import org.vwk.law.Law;

/**
 * The paper's closed form for the self-normalised penalty at order 2, from the central moments
 * alone. It is independent of {@link WienerPenalty}, which must agree with it. Immutable.
 *
 * @param <T> the type of the numbers
 */
public final class SkewPenalty<T> {
  private final Arithmetic<T> field;
  private final T delta;
  private final T lambda;
  private final T rho;

  private SkewPenalty(Arithmetic<T> field, List<T> central) {
    T variance = central.get(2);
    this.field = field;
    this.delta = field.divide(central.get(3), variance);
    this.lambda = field.divide(central.get(3), field.sqrt(variance));
    T explained = field.add(field.square(variance), field.multiply(delta, central.get(3)));
    this.rho = field.sqrt(field.subtract(central.get(4), explained));
  }

  public static <T> SkewPenalty<T> of(Arithmetic<T> arithmetic, Law law) {
    Routes.requireDegree(law, 2);
    return new SkewPenalty<>(arithmetic, law.centralMoments(arithmetic, 4));
  }

  /** δ = μ₃/σ². */
  public T delta() {
    return delta;
  }

  /** λ = μ₃/σ. */
  public T lambda() {
    return lambda;
  }

  /** ρ = √(μ₄ − σ⁴ − μ₃²/σ²). */
  public T rho() {
    return rho;
  }

  /** γ₂ = (β₁λ + β₂ρ)/(λ² + ρ²), for the signal's coordinates on ψ₁ and ψ₂. */
  public T gamma2(T beta1, T beta2) {
    List<T> direction = List.of(lambda, rho);
    return field.divide(
        field.dot(List.of(beta1, beta2), direction), field.dot(direction, direction));
  }

  /** (γ₂λ)² + (γ₂ρ − β₂)². With memory, the penalty is the sum of this over the lags. */
  public T risk(T beta1, T beta2) {
    T gamma2 = gamma2(beta1, beta2);
    return field.add(
        field.square(field.multiply(gamma2, lambda)),
        field.square(field.subtract(field.multiply(gamma2, rho), beta2)));
  }
}
