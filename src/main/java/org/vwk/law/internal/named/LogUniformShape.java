package org.vwk.law.internal.named;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Choices;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.NamedLaw;
import org.vwk.law.internal.Parameter.Role;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.density.DensityShape;
import org.vwk.syntax.Scalar;

/** On [1, r], with a density proportional to 1/x. */
public final class LogUniformShape extends DensityShape {
  static NamedLaw loguniform() {
    return NamedLaw.called("loguniform", Role.POSITIVE.named("lower"), Role.POSITIVE.named("upper"))
        .below("lower", "upper")
        .cases(LogUniformShape::interval)
        .examples("1, 10", "1/1024, 1")
        .invalid("0, 1", "2, 2")
        .knownAs("reciprocal")
        .is(
            a ->
                new AffineLaw(
                    new LogUniformShape(a.get(1).divide(a.get(0))), a.get(0), Scalar.ZERO));
  }

  private final Scalar r;

  private LogUniformShape(Scalar r) {
    this.r = r;
  }

  private static List<Scalar> interval(Choices choices) {
    Scalar lower = choices.of(Role.SCALE);
    return List.of(lower, lower.multiply(choices.oneOf("2, 10, 3/2, 1000, 17/16, 2^20")));
  }

  @Override
  public Scalar mean() {
    return moment(1);
  }

  @Override
  public Scalar variance() {
    return moment(2).subtract(mean().multiply(mean()));
  }

  /** m_k = (r^k − 1)/(k log r). */
  private Scalar moment(int k) {
    return r.power(Scalar.of(k)).subtract(Scalar.ONE).divide(Scalar.of(k).multiply(total()));
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    return IntStream.rangeClosed(0, order)
        .mapToObj(k -> k == 0 ? field.one() : moment(k).in(field))
        .toList();
  }

  @Override
  protected List<Density.Piece> pieces() {
    return List.of(Density.Piece.of("1/x", Map.of(), Support.between(Scalar.ONE, r)));
  }

  @Override
  protected Scalar total() {
    return r.log();
  }

  @Override
  public Optional<Draw> sampler(Scalar scale, Scalar shift) {
    double width = Scalars.toDouble(total());
    Draw standard = random -> StrictMath.exp(width * random.uniform());
    return Optional.of(standard.image(scale, shift));
  }
}
