package org.vwk.law.internal.named;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.MixtureShape;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Source;

/** On [0, 1], with a density that rises in a line from 0 to the mode c, and falls in one to 1. */
record TriangularShape(Scalar c) implements Shape {
  static NamedLaw triangular() {
    return NamedLaw.called(
            "triangular",
            Role.LOCATION.named("lower"),
            Role.LOCATION.named("mode"),
            Role.LOCATION.named("upper"))
        .above("upper", "lower")
        .cases(TriangularShape::corners)
        .examples("0, 1/4, 1", "-1, 0, 1", "2, 2, 5")
        .invalid("0, 2, 1", "1, 1, 1")
        .knownAs("triang", "triangle")
        .is(a -> of(a.get(0), a.get(1), a.get(2)));
  }

  private static AffineLaw of(Scalar lower, Scalar mode, Scalar upper) {
    Scalar width = upper.subtract(lower);
    Scalar c =
        mode.equals(lower)
            ? Scalar.ZERO
            : mode.equals(upper) ? Scalar.ONE : mode.subtract(lower).divide(width);
    if (!Support.between(Scalar.ZERO, Scalar.ONE).spans(c)) {
      throw new RefusedException(
          "triangular: mode must lie from lower to upper, but is " + Source.brief(mode));
    }
    return new AffineLaw(new TriangularShape(c), width, lower);
  }

  private static List<Scalar> corners(Choices choices) {
    Scalar lower = choices.of(Role.LOCATION);
    Scalar width = choices.of(Role.SCALE);
    Scalar c = choices.oneOf("1/2, 0, 1, 1/4, 15/16, 2^-10");
    return List.of(lower, lower.add(c.multiply(width)), lower.add(width));
  }

  @Override
  public <T> void assume(Assuming<T> field) {
    field.assumeNonNegative(List.of(c.in(field), rest().in(field)));
  }

  @Override
  public Scalar mean() {
    return c.add(Scalar.ONE).divide(Scalar.of(3));
  }

  @Override
  public Scalar variance() {
    return Scalar.ONE.subtract(c.multiply(rest())).divide(Scalar.of(18));
  }

  /** m_k = 2(1 + c + … + c^k)/((k + 1)(k + 2)). */
  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    T mode = c.in(field);
    T sum = field.zero();
    List<T> moments = new ArrayList<>();
    for (long k = 0; k <= order; k++) {
      sum = field.add(field.multiply(sum, mode), field.one());
      moments.add(field.multiply(sum, field.of(Rational.of(2, (k + 1) * (k + 2)))));
    }
    return moments;
  }

  @Override
  public Support support() {
    return Support.between(Scalar.ZERO, Scalar.ONE);
  }

  @Override
  public Optional<Density> density() {
    List<Density.Piece> sides =
        sides(
            () -> Density.Piece.of("x/c", Map.of("c", c), Support.between(Scalar.ZERO, c)),
            () ->
                Density.Piece.of("(1 - x)/d", Map.of("d", rest()), Support.between(c, Scalar.ONE)));
    return Optional.of(new Density(sides, Scalars.HALF));
  }

  @Override
  public Optional<MixtureShape> parts() {
    AffineLaw ramp = BetaShape.beta().of(Scalars.TWO, Scalar.ONE);
    return Optional.of(
        new MixtureShape(
            sides(() -> c, this::rest),
            sides(
                () -> ramp.image(c, Scalar.ZERO), () -> ramp.image(rest().negate(), Scalar.ONE))));
  }

  /** A mode at an end leaves one side only. */
  private <S> List<S> sides(Supplier<S> rising, Supplier<S> falling) {
    if (c.equals(Scalar.ZERO) || c.equals(Scalar.ONE)) {
      return List.of(c.equals(Scalar.ONE) ? rising.get() : falling.get());
    }
    return List.of(rising.get(), falling.get());
  }

  private Scalar rest() {
    return Scalar.ONE.subtract(c);
  }
}
