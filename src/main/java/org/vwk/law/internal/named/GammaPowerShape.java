package org.vwk.law.internal.named;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.MomentTransforms;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.ShapeByMoments;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.density.DensityShape;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;

/** The law of G^(1/s), for G of law gamma(a, 1). Its density is x^(as − 1) exp(−x^s), scaled. */
final class GammaPowerShape extends DensityShape implements ShapeByMoments {
  static NamedLaw weibull() {
    return NamedLaw.called("weibull", Role.POSITIVE.named("shape"), Role.SCALE.named("scale"))
        .cases(
            choices ->
                List.of(choices.oneOf("2, 1, 3/2, 1/2, 3/4, 3, 5, 10"), choices.of(Role.SCALE)))
        .examples("3/2, 2", "1/2, 1", "5, 1")
        .invalid("0, 1", "2, -1")
        .knownAs("weibull_min", "weibullmin")
        .is(a -> new AffineLaw(new GammaPowerShape(Scalar.ONE, a.get(0)), a.get(1)));
  }

  static NamedLaw halfnormal() {
    return length("halfnormal", 1, "halfnorm", "half_normal");
  }

  static NamedLaw rayleigh() {
    return length("rayleigh", 2);
  }

  static NamedLaw maxwell() {
    return length("maxwell", 3);
  }

  private final Scalar a;
  private final Scalar s;

  private GammaPowerShape(Scalar a, Scalar s) {
    this.a = a;
    this.s = s;
  }

  /** The length of that many independent normals, half of whose square has a gamma law. */
  private static NamedLaw length(String name, int dimensions, String... otherNames) {
    return NamedLaw.called(name, Role.SD.named("sd"))
        .examples("1", "3/2")
        .invalid("0")
        .knownAs(otherNames)
        .is(
            a ->
                new AffineLaw(
                    new GammaPowerShape(Scalar.of(dimensions, 2), Scalars.TWO),
                    a.get(0).multiply(Scalars.TWO.sqrt())));
  }

  /** m_k = Γ(a + k/s)/Γ(a). */
  @Override
  public Scalar moment(int k) {
    Scalar step = Scalar.of(k).divide(s);
    return Scalars.isWhole(step) ? Scalars.rising(a, step) : a.add(step).gamma().divide(a.gamma());
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    return Lists.tabulate(order + 1, MomentTransforms.gammaRatios(field, a, s));
  }

  @Override
  protected Density formulas() {
    return Density.of(
        "x^(a*s - 1)*exp(-x^s)", Map.of("a", a, "s", s), Support.HALF_LINE, a.gamma().divide(s));
  }

  @Override
  public Optional<Draw> draw() {
    double shape = Scalars.toDouble(a);
    double root = 1 / Scalars.toDouble(s);
    return Optional.of(random -> StrictMath.pow(random.gamma(shape), root));
  }
}
