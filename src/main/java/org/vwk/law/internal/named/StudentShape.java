package org.vwk.law.internal.named;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.ClosedForm;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.MomentTransforms;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Source;

/** Student's t law, which has the moments of order below its degrees of freedom ν. */
record StudentShape(Scalar df) implements Shape {
  static NamedLaw student() {
    return NamedLaw.called("student", Role.POSITIVE.named("df"))
        .cases(choices -> List.of(choices.oneOf("3, 5, 9/2, 10, 30, 101, 1000")))
        .examples("5", "6", "50")
        .invalid("0")
        .knownAs("t")
        .is(a -> new AffineLaw(new StudentShape(a.get(0))));
  }

  @Override
  public Scalar mean() {
    return Scalar.ZERO;
  }

  @Override
  public Scalar variance() {
    return df.divide(df.subtract(Scalar.of(2)));
  }

  @Override
  public Optional<String> missingMoment(int order) {
    return df.subtract(Scalar.of(order)).signum().orElse(1) > 0
        ? Optional.empty()
        : Optional.of(
            "does not exist: student(df) has moments only of order below df = " + Source.brief(df));
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    assumeMoment(field, order);
    return MomentTransforms.symmetric(
        field, k -> df.multiply(Scalar.of(k + 1L)).divide(less(k + 2)).in(field), order);
  }

  /** α_k = 0 and β_k = kν(ν − k + 1)/((ν − 2k)(ν − 2k + 2)). */
  @Override
  public <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    return Optional.of(
        new ClosedForm<>(
            k -> field.zero(),
            k -> {
              assumeMoment(field, 2 * k);
              return field.multiply(
                  field.divide(field.multiply(field.of(k), df.in(field)), less(2 * k).in(field)),
                  field.divide(less(k - 1).in(field), less(2 * k - 2).in(field)));
            }));
  }

  private <T> void assumeMoment(Arithmetic<T> field, int order) {
    if (df.isSymbolic()) {
      Assuming.positive(field, List.of(less(order).in(field)));
    }
  }

  private Scalar less(int integer) {
    return df.subtract(Scalar.of(integer));
  }

  @Override
  public Support support() {
    return Support.LINE;
  }

  @Override
  public Optional<Draw> draw() {
    double half = Scalars.toDouble(df) / 2;
    return Optional.of(random -> random.normal() / Math.sqrt(random.gamma(half) / half));
  }

  @Override
  public Optional<Density> density() {
    return Optional.of(
        Density.of(
            "(1 + x^2/v)^(-(v + 1)/2)",
            Map.of("v", df),
            support(),
            df.sqrt().multiply(Scalars.beta(Scalars.HALF, df.divide(Scalars.TWO)))));
  }
}
