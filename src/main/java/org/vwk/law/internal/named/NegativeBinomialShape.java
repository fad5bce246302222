package org.vwk.law.internal.named;

import java.util.List;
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

/** The number of failures before success r, in trials of probability p. */
record NegativeBinomialShape(Scalar r, Scalar p) implements LatticeShape {
  static NamedLaw negativeBinomial() {
    return NamedLaw.called("negbinomial", Role.POSITIVE.named("r"), Role.PROBABILITY.named("p"))
        .examples("3, 3/4", "5/2, 1/4", "1, 1/8")
        .invalid("2, 1")
        .knownAs("nbinom", "negativebinomial")
        .is(a -> new AffineLaw(new NegativeBinomialShape(a.get(0), a.get(1))));
  }

  static NamedLaw geometric() {
    return NamedLaw.called("geometric", Role.PROBABILITY.named("p"))
        .examples("1/4", "7/8")
        .invalid("1")
        .knownAs("geom")
        .is(a -> new AffineLaw(new NegativeBinomialShape(Scalar.ONE, a.get(0))));
  }

  @Override
  public Optional<Family> family() {
    return Optional.of(Family.MEIXNER);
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

  @Override
  public Scalar massRatio(Scalar k) {
    return r.add(k).divide(k.add(Scalar.ONE)).multiply(Scalar.ONE.subtract(p));
  }

  @Override
  public Draw counter() {
    double successes = Scalars.toDouble(r);
    double odds = LatticeShape.count(mean()) / successes;
    return random -> random.poisson(odds * random.gamma(successes));
  }

  @Override
  public Scalar mass(Scalar k) {
    return Scalars.rising(r, k)
        .divide(Scalars.factorial(k))
        .multiply(p.power(r))
        .multiply(Scalar.ONE.subtract(p).power(k));
  }

  @Override
  public List<Scalar> usualMasses(Scalar scale) {
    return List.of(p.power(r.negate()), Scalar.ONE);
  }
}
