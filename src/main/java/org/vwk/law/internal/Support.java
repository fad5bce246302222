package org.vwk.law.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.syntax.Scalar;

/**
 * Where a law lies.
 *
 * @param lower its least point, and nothing if it has none or that is not known
 * @param upper its greatest point, likewise
 */
public record Support(Kind kind, Optional<Scalar> lower, Optional<Scalar> upper) {
  public static final Support LINE = new Support(Kind.INTERVAL, Optional.empty(), Optional.empty());
  public static final Support HALF_LINE = from(Scalar.ZERO);
  public static final Support UNKNOWN =
      new Support(Kind.UNKNOWN, Optional.empty(), Optional.empty());

  /** What lies between the ends. */
  public enum Kind {
    /** A density. */
    INTERVAL,
    /** The consecutive integers of a classical family, or their affine images. */
    LATTICE,
    /** Other points with masses. */
    POINTS,
    /** Whatever the parts of a mixture have. */
    MIXED,
    /** Nothing is known but moments or a recurrence; the ends too are not known. */
    UNKNOWN
  }

  public static Support from(Scalar lower) {
    return new Support(Kind.INTERVAL, Optional.of(lower), Optional.empty());
  }

  public static Support between(Scalar lower, Scalar upper) {
    return new Support(Kind.INTERVAL, Optional.of(lower), Optional.of(upper));
  }

  /** Of scale · X + shift. A scale with symbols has no sign, and so the image has no ends. */
  public Support image(Scalar scale, Scalar shift) {
    int sign = scale.signum().orElse(0);
    Function<Optional<Scalar>, Optional<Scalar>> move =
        end -> end.filter(x -> sign != 0).map(x -> Scalars.sum(Scalars.product(scale, x), shift));
    return new Support(
        kind, move.apply(sign < 0 ? upper : lower), move.apply(sign < 0 ? lower : upper));
  }

  public static Support interval(Optional<Scalar> lower, Optional<Scalar> upper) {
    return new Support(Kind.INTERVAL, lower, upper);
  }

  /** Those that it has. */
  public List<Scalar> ends() {
    return Stream.concat(lower.stream(), upper.stream()).toList();
  }

  /** Both ends in the law language, with that between them. */
  public String endsAsText(String between) {
    return lower.map(Scalar::toString).orElse("-inf")
        + between
        + upper.map(Scalar::toString).orElse("inf");
  }

  /** Nothing unless it has both ends. */
  public Optional<Scalar> width() {
    return upper.flatMap(end -> lower.map(end::subtract));
  }

  public boolean hasSymbols() {
    return ends().stream().anyMatch(Scalar::isSymbolic);
  }

  /** Whether a number lies strictly between the ends. */
  public boolean surrounds(Scalar x) {
    return lower.filter(end -> Scalars.compare(x, end) <= 0).isEmpty()
        && upper.filter(end -> Scalars.compare(x, end) >= 0).isEmpty();
  }

  /** The midpoint, or some point of an infinite range. */
  public Scalar inside() {
    if (lower.isPresent() && upper.isPresent()) {
      return Scalars.product(Scalars.HALF, Scalars.sum(lower.get(), upper.get()));
    }
    return lower
        .map(Scalar.ONE::add)
        .or(() -> upper.map(end -> end.subtract(Scalar.ONE)))
        .orElse(Scalar.ZERO);
  }

  /** The intervals into which ascending points inside divide it. */
  public List<Support> cutAt(List<Scalar> points) {
    return Lists.tabulate(
        points.size() + 1,
        i ->
            interval(
                i == 0 ? lower : Optional.of(points.get(i - 1)),
                i == points.size() ? upper : Optional.of(points.get(i))));
  }

  /** Its part within another range, whose end is taken wherever symbols leave the order open. */
  public Support within(Support other) {
    return new Support(kind, inner(lower, other.lower, 1), inner(upper, other.upper, -1));
  }

  private static Optional<Scalar> inner(Optional<Scalar> own, Optional<Scalar> other, int inward) {
    boolean keep =
        other.isEmpty()
            || (own.isPresent()
                && Scalars.sum(own.get(), other.get().negate()).signum().orElse(-inward) * inward
                    >= 0);
    return keep ? own : other;
  }

  /** False where the ends are known to meet or cross. */
  public boolean hasWidth() {
    return lower.isEmpty()
        || upper.isEmpty()
        || Scalars.sum(upper.get(), lower.get().negate()).signum().orElse(1) > 0;
  }

  /** Whether a number lies between the ends, or on one; true wherever symbols leave it open. */
  public boolean spans(Scalar x) {
    return x.isSymbolic()
        || (lower.filter(end -> !end.isSymbolic() && Scalars.compare(x, end) < 0).isEmpty()
            && upper.filter(end -> !end.isSymbolic() && Scalars.compare(x, end) > 0).isEmpty());
  }
}
