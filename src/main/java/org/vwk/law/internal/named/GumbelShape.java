package org.vwk.law.internal.named;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.arithmetic.internal.special.Functions;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.density.DensityShape;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;

/** Gumbel's law of maxima, with the distribution function exp(−exp(−x)). */
final class GumbelShape extends DensityShape {
  static NamedLaw gumbel() {
    return NamedLaw.called("gumbel", Role.LOCATION.named("location"), Role.SCALE.named("scale"))
        .examples("0, 1", "-3, 2")
        .invalid("0, 0")
        .knownAs("gumbel_r")
        .is(a -> new AffineLaw(new GumbelShape(), a.get(1), a.get(0)));
  }

  @Override
  public Scalar mean() {
    return Scalar.defined("euler", List.of(), Functions::euler);
  }

  @Override
  public Scalar variance() {
    return Scalar.PI.pow(2).divide(Scalar.of(6));
  }

  /**
   * The cumulants are (j − 1)! ζ(j), with γ for ζ(1); so u_k = m_k/k! has k u_k = Σ ζ(j) u_(k−j).
   */
  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    List<T> zetas =
        Lists.tabulate(order, j -> j == 0 ? Functions.euler(field) : Functions.zeta(field, j + 1));
    List<T> moments = NumberLists.runningProducts(field, order, k -> field.of(k + 1L));
    List<T> latestFirst = new ArrayList<>(List.of(field.one()));
    for (int k = 1; k <= order; k++) {
      Interruption.check();
      latestFirst.add(0, field.divide(field.dot(zetas, latestFirst), field.of(k)));
      moments.set(k, field.multiply(moments.get(k), latestFirst.get(0)));
    }
    return moments;
  }

  @Override
  protected Density formulas() {
    return Density.of("exp(-x - exp(-x))", Map.of(), Support.LINE, Scalar.ONE);
  }

  @Override
  public Optional<Draw> draw() {
    return Optional.of(random -> -StrictMath.log(random.exponential()));
  }
}
