package org.vwk.law.internal.named;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.ShapeByMoments;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.density.DensityShape;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;

/** On [1, r], with a density proportional to 1/x. */
final class LogUniformShape extends DensityShape implements ShapeByMoments {
  static NamedLaw loguniform() {
    return NamedLaw.called("loguniform", Role.POSITIVE.named("lower"), Role.POSITIVE.named("upper"))
        .above("upper", "lower")
        .cases(LogUniformShape::interval)
        .examples("1, 10", "1/1024, 1")
        .invalid("0, 1", "2, 2")
        .knownAs("reciprocal")
        .is(a -> new AffineLaw(new LogUniformShape(a.get(1).divide(a.get(0))), a.get(0)));
  }

  private final Scalar r;

  private LogUniformShape(Scalar r) {
    this.r = r;
  }

  private static List<Scalar> interval(Choices choices) {
    Scalar lower = choices.of(Role.SCALE);
    return List.of(lower, lower.multiply(choices.oneOf("2, 10, 3/2, 1000, 17/16, 2^20")));
  }

  /** m_k = (r^k − 1)/(k log r). */
  @Override
  public Scalar moment(int k) {
    return r.power(Scalar.of(k)).subtract(Scalar.ONE).divide(Scalar.of(k).multiply(r.log()));
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    return Lists.tabulate(order + 1, k -> k == 0 ? field.one() : moment(k).in(field));
  }

  @Override
  protected Density formulas() {
    return Density.of("1/x", Map.of(), Support.between(Scalar.ONE, r), r.log());
  }

  @Override
  public Optional<Draw> draw() {
    double width = Scalars.toDouble(r.log());
    return Optional.of(random -> StrictMath.exp(width * random.uniform()));
  }
}
