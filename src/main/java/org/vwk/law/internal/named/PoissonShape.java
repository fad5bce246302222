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

/** The Poisson law. */
record PoissonShape(Scalar rate) implements LatticeShape {
  static NamedLaw poisson() {
    return NamedLaw.called("poisson", Role.INTENSITY.named("rate"))
        .examples("1", "7/2", "1/16", "1000")
        .invalid("-1")
        .is(a -> new AffineLaw(new PoissonShape(a.get(0))));
  }

  @Override
  public Optional<Family> family() {
    return Optional.of(Family.CHARLIER);
  }

  @Override
  public Scalar mean() {
    return rate;
  }

  @Override
  public Scalar variance() {
    return rate;
  }

  @Override
  public <T> IntFunction<T> factorialMomentRatio(Arithmetic<T> field) {
    T a = rate.in(field);
    return k -> a;
  }

  /** α_k = k + a and β_k = ka. */
  @Override
  public <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    T a = rate.in(field);
    return Optional.of(new ClosedForm<>(field::of, k -> field.multiply(field.of(k), a)));
  }

  /** Of C_k(x; a), whose leading coefficient is (−1/a)^k. */
  @Override
  public <T> IntFunction<T> leadingRatio(Arithmetic<T> field) {
    T ratio = Scalar.of(-1).divide(rate).in(field);
    return k -> ratio;
  }

  @Override
  public Scalar massRatio(Scalar k) {
    return rate.divide(k.add(Scalar.ONE));
  }

  @Override
  public Draw counter() {
    double time = LatticeShape.count(rate);
    return random -> random.poisson(time);
  }

  @Override
  public Scalar mass(Scalar k) {
    return rate.power(k).divide(Scalars.factorial(k)).multiply(rate.negate().exp());
  }

  @Override
  public List<Scalar> usualMasses(Scalar scale) {
    return List.of(rate.exp(), Scalar.ONE);
  }
}
