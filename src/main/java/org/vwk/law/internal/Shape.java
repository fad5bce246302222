package org.vwk.law.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.law.Family;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.density.Truncation;
import org.vwk.syntax.Scalar;

/**
 * A law up to location and scale. Its moments are all that it must have. They and its closed-form
 * recurrence are separate formulas on purpose: they are the two independent routes to the basis.
 */
public interface Shape {
  /** The support size of a law whose points are infinitely many, or not known. */
  long UNBOUNDED = Long.MAX_VALUE;

  Scalar mean();

  Scalar variance();

  <T> List<T> rawMoments(Arithmetic<T> field, int order);

  /** The moments of scale · X + shift. */
  default <T> List<T> moments(Arithmetic<T> field, Scalar scale, Scalar shift, int order) {
    return MomentTransforms.affine(field, rawMoments(field, order), scale, shift);
  }

  /** Why there is no moment of that order, if there is none. */
  default Optional<String> missingMoment(int order) {
    return Optional.empty();
  }

  default <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    return Optional.empty();
  }

  /** The family of its polynomials, if they are in the Askey scheme. */
  default Optional<Family> family() {
    return Optional.empty();
  }

  /**
   * Where it has a {@link #family}: the leading coefficient of degree k + 1 over that of degree k,
   * in the shape's variable and the normalisation of Koekoek, Lesky and Swarttouw.
   */
  default <T> IntFunction<T> leadingRatio(Arithmetic<T> field) {
    throw new IllegalStateException("this law has no classical family");
  }

  default long supportSize() {
    return UNBOUNDED;
  }

  /** The points of a finite law in ascending order, where they are known and few enough to list. */
  default Optional<List<Scalar>> points() {
    return Optional.empty();
  }

  /** The masses at the {@link #points}, where those are listed. */
  default <T> List<T> masses(Arithmetic<T> field) {
    throw new IllegalStateException("this law lists no points");
  }

  default Support support() {
    return Support.UNKNOWN;
  }

  default Optional<Density> density() {
    return Optional.empty();
  }

  /** The density at a point, or of a discrete law the mass; zero off the support. */
  default Scalar densityAt(Scalar x) {
    return density()
        .orElseThrow(
            () -> new RefusedException("only this law's moments are known, and no density"))
        .at(x);
  }

  /** The shape on a range, or nothing if it has no mass there. */
  default Optional<Truncation> truncated(Support range) {
    Density density =
        density()
            .orElseThrow(
                () ->
                    new RefusedException(
                        "truncated: only this law's moments are known, and they do not say what lies in a range"));
    return Truncation.ofDensity(density, support(), range);
  }

  /** The density as a function, inside the support. */
  default <T> UnaryOperator<T> densityIn(Arithmetic<T> field) {
    return density().orElseThrow(() -> new RefusedException("this law has no density")).in(field);
  }

  /**
   * For the three shapes whose polynomials obey a differential equation: no number for the normal
   * shape, a for gamma(a, 1), and a and b for beta(a, b).
   */
  default Optional<List<Scalar>> pearson() {
    return Optional.empty();
  }

  /** What the weights of scale · X may sum to in a library that leaves its constant out. */
  default List<Scalar> usualMasses(Scalar scale) {
    return List.of(Scalar.ONE);
  }

  /** Tells an arithmetic of symbols what the shape demands beyond its parameters' ranges. */
  default <T> void assume(Assuming<T> field) {}

  /** The same law as a mixture, which gives it a sampler and a stable route in doubles. */
  default Optional<MixtureShape> parts() {
    return Optional.empty();
  }

  /**
   * A finite law with the same moments to that order, to the working precision: another stable
   * route in doubles. Of a law that lists its points, it has those, in their order.
   */
  default <T> Optional<Discretized<T>> discretized(Floating<T> field, int order) {
    return Optional.empty();
  }

  /** Draws the shape itself. Without this a law is drawn from its {@link #parts}. */
  default Optional<Draw> draw() {
    return Optional.empty();
  }

  /** Draws scale · X + shift. */
  default Optional<Draw> sampler(Scalar scale, Scalar shift) {
    return draw().map(standard -> standard.image(scale, shift));
  }
}
