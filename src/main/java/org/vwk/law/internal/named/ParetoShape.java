package org.vwk.law.internal.named;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.ClosedForm;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Source;

/** On [1, ∞), with the survival function x^−a. It has the moments of order below a. */
record ParetoShape(Scalar a) implements Shape {
  static NamedLaw pareto() {
    return NamedLaw.called("pareto", Role.POSITIVE.named("shape"), Role.POSITIVE.named("minimum"))
        .cases(
            choices ->
                List.of(choices.oneOf("5, 3, 9/2, 10, 30, 101, 1000"), choices.of(Role.SCALE)))
        .examples("20, 1", "11/2, 2")
        .invalid("0, 1", "3, 0")
        .is(a -> new AffineLaw(new ParetoShape(a.get(0)), a.get(1)));
  }

  @Override
  public Scalar mean() {
    return a.divide(less(1));
  }

  @Override
  public Scalar variance() {
    return a.divide(less(1).multiply(less(1)).multiply(less(2)));
  }

  @Override
  public Optional<String> missingMoment(int order) {
    return less(order).signum().orElse(1) > 0
        ? Optional.empty()
        : Optional.of(
            "does not exist: pareto(shape, minimum) has moments only of order below shape = "
                + Source.brief(a));
  }

  /** m_k = a/(a − k). */
  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    Assuming.positive(field, List.of(less(order).in(field)));
    return Lists.tabulate(order + 1, k -> a.divide(less(k)).in(field));
  }

  /** These are the moments that beta(−a, 1) would have, and so its recurrence serves. */
  @Override
  public <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    BetaShape beta = new BetaShape(a.negate(), Scalar.ONE);
    return Optional.of(
        new ClosedForm<>(
            needing(field, 1, k -> beta.offset(field).apply(k)),
            needing(field, 0, k -> beta.beta(field).apply(k))));
  }

  /** Term k needs the moment of order 2k + extra. */
  private <T> IntFunction<T> needing(Arithmetic<T> field, int extra, IntFunction<T> term) {
    return k -> {
      Assuming.positive(field, List.of(less(2 * k + extra).in(field)));
      return term.apply(k);
    };
  }

  private Scalar less(int integer) {
    return a.subtract(Scalar.of(integer));
  }

  @Override
  public Support support() {
    return Support.from(Scalar.ONE);
  }

  @Override
  public Optional<Density> density() {
    return Optional.of(Density.of("x^(-a - 1)", Map.of("a", a), support(), Scalar.ONE.divide(a)));
  }

  @Override
  public Optional<Draw> draw() {
    double shape = Scalars.toDouble(a);
    return Optional.of(random -> StrictMath.exp(random.exponential() / shape));
  }
}
