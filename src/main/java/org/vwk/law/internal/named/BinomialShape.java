package org.vwk.law.internal.named;

import java.util.Optional;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.law.Family;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.ClosedForm;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;

/** The number of successes in n trials of probability p. */
record BinomialShape(Scalar n, Scalar p) implements LatticeShape {
  static NamedLaw binomial() {
    return NamedLaw.called("binomial", Role.COUNT.named("n"), Role.PROBABILITY.named("p"))
        .examples("10, 1/4", "7, 1/2", "40, 1/8", "1000, 3/4")
        .invalid("5, 0", "5/2, 1/2")
        .knownAs("binom")
        .is(a -> new AffineLaw(new BinomialShape(a.get(0), a.get(1))));
  }

  static NamedLaw bernoulli() {
    return NamedLaw.called("bernoulli", Role.PROBABILITY.named("p"))
        .examples("1/2", "1/8")
        .invalid("3/2")
        .is(a -> new AffineLaw(new BinomialShape(Scalar.ONE, a.get(0))));
  }

  @Override
  public Optional<Family> family() {
    return Optional.of(Family.KRAWTCHOUK);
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

  @Override
  public Scalar massRatio(Scalar k) {
    return n.subtract(k).divide(k.add(Scalar.ONE)).multiply(p.divide(Scalar.ONE.subtract(p)));
  }

  @Override
  public Draw counter() {
    double trials = LatticeShape.count(n);
    double chance = Scalars.toDouble(p);
    return random -> random.binomial(trials, chance);
  }

  @Override
  public Optional<Scalar> lastPoint() {
    return Optional.of(n);
  }

  @Override
  public Scalar mass(Scalar k) {
    return Scalars.choose(n, k)
        .multiply(p.power(k))
        .multiply(Scalar.ONE.subtract(p).power(n.subtract(k)));
  }
}
