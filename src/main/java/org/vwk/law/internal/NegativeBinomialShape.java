package org.vwk.law.internal;

import java.util.Optional;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.law.Family;
import org.vwk.syntax.Scalar;

/** The number of failures before success r, in trials of probability p. */
public record NegativeBinomialShape(Scalar r, Scalar p) implements LatticeShape {
  @Override
  public Family family() {
    return Family.MEIXNER;
  }

  @Override
  public Scalar mean() {
    return r.multiply(odds());
  }

  @Override
  public Scalar variance() {
    return mean().divide(p);
  }

  @Override
  public <T> IntFunction<T> factorialMomentRatio(Arithmetic<T> field) {
    T successes = r.in(field);
    T odds = odds().in(field);
    return k -> field.multiply(field.add(successes, field.of(k)), odds);
  }

  /** With q = 1 − p, α_k = (rq + k(1 + q))/p and β_k = k(k − 1 + r) q/p². */
  @Override
  public <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    T successes = r.in(field);
    T skew = Scalar.of(2).subtract(p).divide(p).in(field);
    T spread = odds().divide(p).in(field);
    return Optional.of(
        new ClosedForm<>(
            k -> field.multiply(field.of(k), skew),
            k ->
                field.multiply(
                    spread, field.multiply(field.of(k), field.add(successes, field.of(k - 1L))))));
  }

  /** Of M_k(x; r, q), whose leading coefficient is (1 − 1/q)^k/(r)_k. */
  @Override
  public <T> IntFunction<T> leadingRatio(Arithmetic<T> field) {
    IntFunction<T> ratio = factorialMomentRatio(field);
    return k -> field.divide(field.of(-1), ratio.apply(k));
  }

  private Scalar odds() {
    return Scalar.ONE.subtract(p).divide(p);
  }
}
