package org.vwk.law.internal.named;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.law.Family;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.ClosedForm;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;

/** The gamma law of scale 1. */
record GammaShape(Scalar shape) implements Shape {
  static NamedLaw exponential() {
    return NamedLaw.called("exponential", Role.RATE.named("rate"))
        .examples("1", "4", "1/8")
        .invalid("0")
        .knownAs("expon")
        .is(a -> new AffineLaw(new GammaShape(Scalar.ONE), Scalar.ONE.divide(a.get(0))));
  }

  static NamedLaw gamma() {
    return NamedLaw.called("gamma", Role.SHAPE.named("shape"), Role.SCALE.named("scale"))
        .examples("3, 1/2", "1/2, 2", "5/2, 1", "1/64, 1", "172, 1")
        .invalid("0, 1", "2, -1")
        .is(a -> new AffineLaw(new GammaShape(a.get(0)), a.get(1)));
  }

  static NamedLaw chisquare() {
    return NamedLaw.called("chisquare", Role.POSITIVE.named("df"))
        .examples("1", "6")
        .invalid("0")
        .knownAs("chi2", "chisquared", "chi_square")
        .is(a -> new AffineLaw(new GammaShape(a.get(0).multiply(Scalars.HALF)), Scalars.TWO));
  }

  @Override
  public Optional<Family> family() {
    return Optional.of(Family.LAGUERRE);
  }

  @Override
  public Scalar mean() {
    return shape;
  }

  @Override
  public Scalar variance() {
    return shape;
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    T a = shape.in(field);
    return NumberLists.runningProducts(field, order, k -> field.add(a, field.of(k)));
  }

  /** α_k = 2k + a and β_k = k(k − 1 + a). */
  @Override
  public <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    T a = shape.in(field);
    return Optional.of(
        new ClosedForm<>(
            k -> field.of(2L * k),
            k -> field.multiply(field.of(k), field.add(a, field.of(k - 1L)))));
  }

  /** Of L_k^(a−1)(x), whose leading coefficient is (−1)^k/k!. */
  @Override
  public <T> IntFunction<T> leadingRatio(Arithmetic<T> field) {
    return k -> field.of(Rational.of(-1, k + 1L));
  }

  @Override
  public Support support() {
    return Support.HALF_LINE;
  }

  @Override
  public Optional<Draw> draw() {
    double k = Scalars.toDouble(shape);
    return Optional.of(random -> random.gamma(k));
  }

  @Override
  public Optional<Density> density() {
    return Optional.of(
        Density.of("x^(a - 1)*exp(-x)", Map.of("a", shape), support(), shape.gamma()));
  }

  @Override
  public List<Scalar> usualMasses(Scalar scale) {
    return List.of(shape.gamma(), shape.gamma().multiply(scale.power(shape)));
  }

  @Override
  public Optional<List<Scalar>> pearson() {
    return Optional.of(List.of(shape));
  }
}
