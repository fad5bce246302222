package org.vwk.law.internal;

import java.util.Optional;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.law.Family;
import org.vwk.syntax.Scalar;

/** The number of successes in n trials of probability p. */
public record BinomialShape(Scalar n, Scalar p) implements LatticeShape {
  @Override
  public Family family() {
    return Family.KRAWTCHOUK;
  }

  @Override
  public Scalar mean() {
    return n.multiply(p);
  }

  @Override
  public Scalar variance() {
    return mean().multiply(Scalar.ONE.subtract(p));
  }

  @Override
  public long supportSize() {
    return LatticeShape.countUpTo(n);
  }

  @Override
  public <T> IntFunction<T> factorialMomentRatio(Arithmetic<T> field) {
    T trials = n.in(field);
    T success = p.in(field);
    return k -> field.multiply(field.subtract(trials, field.of(k)), success);
  }

  /** α_k = np + k(1 − 2p) and β_k = k p(1 − p)(n − k + 1). */
  @Override
  public <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    Scalar q = Scalar.ONE.subtract(p);
    T trials = n.in(field);
    T skew = q.subtract(p).in(field);
    T spread = p.multiply(q).in(field);
    return Optional.of(
        new ClosedForm<>(
            k -> field.multiply(field.of(k), skew),
            k ->
                field.multiply(
                    spread, field.multiply(field.of(k), field.add(trials, field.of(1L - k))))));
  }

  /** Of K_k(x; p, n), whose leading coefficient is 1/((−n)_k p^k). */
  @Override
  public <T> IntFunction<T> leadingRatio(Arithmetic<T> field) {
    IntFunction<T> ratio = factorialMomentRatio(field);
    return k -> field.divide(field.of(-1), ratio.apply(k));
  }
}
