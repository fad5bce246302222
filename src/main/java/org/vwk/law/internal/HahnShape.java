package org.vwk.law.internal;

import java.util.Optional;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.law.Family;
import org.vwk.syntax.Scalar;

/**
 * The beta-binomial law of n trials. With a = −successes and b = −failures it is the hypergeometric
 * law of n draws, whose points need not start at 0 nor end at n.
 */
public record HahnShape(Scalar n, Scalar a, Scalar b) implements LatticeShape {
  @Override
  public Family family() {
    return Family.HAHN;
  }

  @Override
  public Scalar mean() {
    return n.multiply(continuous().mean());
  }

  @Override
  public Scalar variance() {
    return n.multiply(n.add(a).add(b)).multiply(continuous().variance());
  }

  @Override
  public Scalar firstPoint() {
    Scalar forced = n.add(b);
    return isNegative(b) && forced.signum().orElse(0) > 0 ? forced : Scalar.ZERO;
  }

  @Override
  public long lastFactorialMoment() {
    return Math.min(LatticeShape.countUpTo(n), countIfNegative(a)) - 1;
  }

  @Override
  public long supportSize() {
    long drawn = Math.min(LatticeShape.countUpTo(n), countIfNegative(n.add(a).add(b)));
    return Math.min(drawn, Math.min(countIfNegative(a), countIfNegative(b)));
  }

  @Override
  public <T> IntFunction<T> factorialMomentRatio(Arithmetic<T> field) {
    T trials = n.in(field);
    IntFunction<T> ratio = continuous().momentRatio(field);
    return k -> field.multiply(field.subtract(trials, field.of(k)), ratio.apply(k));
  }

  /** With s = a + b: the beta law's α_k − α_0 times n + s/2, and its β_k times (n−k+1)(n+k+s−1). */
  @Override
  public <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    T trials = n.in(field);
    T total = n.add(a).add(b).in(field);
    T stretch = n.add(a.add(b).divide(Scalar.of(2))).in(field);
    IntFunction<T> offset = continuous().offset(field);
    IntFunction<T> beta = continuous().beta(field);
    return Optional.of(
        new ClosedForm<>(
            k -> field.multiply(stretch, offset.apply(k)),
            k ->
                field.multiply(
                    field.multiply(beta.apply(k), field.add(trials, field.of(1L - k))),
                    field.add(total, field.of(k - 1L)))));
  }

  /** Of Q_k(x; a−1, b−1, n), whose leading coefficient is (k+s−1)_k/((a)_k (−n)_k). */
  @Override
  public <T> IntFunction<T> leadingRatio(Arithmetic<T> field) {
    T trials = n.in(field);
    T first = a.in(field);
    IntFunction<T> jacobi = continuous().leadingRatio(field);
    return k ->
        field.divide(
            field.multiply(jacobi.apply(k), field.of(k + 1L)),
            field.multiply(field.add(first, field.of(k)), field.subtract(field.of(k), trials)));
  }

  private BetaShape continuous() {
    return new BetaShape(a, b, Family.JACOBI);
  }

  private static long countIfNegative(Scalar value) {
    return isNegative(value) ? LatticeShape.countUpTo(value.negate()) : UNBOUNDED;
  }

  private static boolean isNegative(Scalar value) {
    return value.signum().orElse(0) < 0;
  }
}
