package org.vwk.law.internal.density;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.Discretized;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.integration.Integrator;
import org.vwk.syntax.Scalar;

/** A shape whose route in doubles, and whose sampler, come from integrating its density. */
public abstract class DensityShape implements Shape {
  private @Nullable Integrator integrator;

  protected abstract Density formulas();

  /** What messages add to the shape's variable. */
  protected Scalar origin() {
    return Scalar.ZERO;
  }

  protected final synchronized Integrator integrator() {
    if (integrator == null) {
      integrator = new Integrator(Lists.map(formulas().pieces(), Density.Piece::numeric), origin());
    }
    return integrator;
  }

  @Override
  public final Optional<Density> density() {
    return Optional.of(formulas());
  }

  @Override
  public final Support support() {
    return Density.range(formulas().pieces());
  }

  @Override
  public final <T> Optional<Discretized<T>> discretized(Floating<T> field, int order) {
    return Optional.of(integrator().discretized(field, order, mean()));
  }

  @Override
  public Optional<Draw> draw() {
    return Optional.of(integrator().sampler());
  }
}
