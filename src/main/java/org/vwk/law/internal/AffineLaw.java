package org.vwk.law.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.Family;
import org.vwk.law.Law;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.law.internal.named.Textbook;
import org.vwk.syntax.Scalar;

/** The law of scale · X + shift, where X has the shape. Every {@link Law} is one of these. */
public final class AffineLaw implements Law {
  public static final int MAX_ORDER = 2000;

  private final Shape shape;
  private final Scalar scale;
  private final Scalar shift;
  private final Origin origin;

  // Every query asks for these two, so they are kept. Threads that race find the same answer.
  private volatile @Nullable Boolean namesPi;
  private volatile @Nullable Boolean hasSymbols;

  /** Kept apart, since a transcendental mean less itself is not known to be zero. */
  private final boolean centered;

  private final Ranges ranges;

  /** A law that is yet to be {@link #written}. */
  public AffineLaw(Shape shape) {
    this(shape, Scalar.ONE);
  }

  public AffineLaw(Shape shape, Scalar scale) {
    this(shape, scale, Scalar.ZERO);
  }

  public AffineLaw(Shape shape, Scalar scale, Scalar shift) {
    this(shape, scale, shift, "a law");
  }

  public AffineLaw(Shape shape, Scalar scale, Scalar shift, String text) {
    this(shape, scale, shift, Origin.unwritten(text), false, Ranges.NONE);
  }

  private AffineLaw(
      Shape shape, Scalar scale, Scalar shift, Origin origin, boolean centered, Ranges ranges) {
    this.shape = shape;
    this.scale = scale;
    this.shift = shift;
    this.origin = origin;
    this.centered = centered;
    this.ranges = ranges;
  }

  /** The same law, as written that way. */
  public AffineLaw written(Origin way) {
    return new AffineLaw(shape, scale, shift, way, centered, ranges);
  }

  /** The same law, for symbols that make these positive. */
  public AffineLaw wherePositive(Scalar... values) {
    Ranges more = new Ranges(Lists.concat(ranges.positive(), List.of(values)), ranges.counts());
    return new AffineLaw(shape, scale, shift, origin, centered, more);
  }

  /** The same law, whose polynomials end at the least of these whole numbers. */
  public AffineLaw withDegreesUpTo(Scalar... counts) {
    Ranges more = new Ranges(ranges.positive(), List.of(counts));
    return new AffineLaw(shape, scale, shift, origin, centered, more);
  }

  /**
   * Tells an arithmetic of symbols what the law and all its parts demand of them, up to that
   * degree. Where the symbol pi is the constant, refuses if that makes no such law.
   */
  public <T> void assumeRanges(Arithmetic<T> field, int degree) {
    if (field instanceof Assuming<T> symbolic) {
      ranges.assume(symbolic, degree);
      origin.assume(symbolic);
      shape.assume(symbolic);
      if (centered) {
        shape.rawMoments(field, 1);
      }
    } else if (field instanceof Inexact && namesPi()) {
      numeric(this).requireMoment(2 * degree, "degree " + degree);
    } else if (!(field instanceof Inexact)) {
      // A symbol that no result shows may still have conditions; meeting it changes the arithmetic.
      origin.all().flatMap(Origin::constrained).findAny().ifPresent(number -> number.in(field));
    }
  }

  public static AffineLaw of(Law law) {
    if (law instanceof AffineLaw affine) {
      return affine;
    }
    throw new RefusedException("a law must come from Law.parse or from Laws");
  }

  /** For work that takes no symbols: the law in which the symbol pi is the constant. */
  public static AffineLaw numeric(Law law) {
    AffineLaw affine = of(law);
    return affine.namesPi() ? affine.rewrite(Scalar::withPi, NamedLaw::of) : affine;
  }

  private boolean namesPi() {
    if (namesPi == null) {
      namesPi = origin.namesPi();
    }
    return namesPi;
  }

  public Shape shape() {
    return shape;
  }

  public Scalar scale() {
    return scale;
  }

  public Scalar shift() {
    return shift;
  }

  public Origin origin() {
    return origin;
  }

  public boolean hasSymbols() {
    if (hasSymbols == null) {
      hasSymbols =
          scale.isSymbolic()
              || shift.isSymbolic()
              || shape.parts().map(MixtureShape::hasSymbols).orElseGet(this::shapeHasSymbols);
    }
    return hasSymbols;
  }

  /** A location shows in the scale, the shift or the shape's mean, unless centering removed it. */
  private boolean shapeHasSymbols() {
    Origin root = origin.root();
    return root.constrained().findAny().isPresent()
        || (root.definition().isPresent() && hasMoment(1) && shape.mean().isSymbolic());
  }

  /**
   * The law written again: every number in it is mapped, weights are scaled to sum to 1 again, and
   * then each named law is made by the function. A part in which nothing changes stays itself.
   */
  public AffineLaw rewrite(
      UnaryOperator<Scalar> number, BiFunction<NamedLaw, List<Scalar>, Law> named) {
    return origin.rewritten(number, named).map(AffineLaw::of).orElse(this);
  }

  /** Whether it is a classical weight under its textbook name, and no image of one. */
  public boolean isClassicalWeight() {
    return origin.definition().filter(NamedLaw::isWeight).isPresent();
  }

  /** The integral of a classical weight function, or of a density as it was written. */
  public Optional<Scalar> naturalMass() {
    return origin.name().equals("density")
        ? shape.density().map(Density::total)
        : origin
            .definition()
            .flatMap(NamedLaw::textbook)
            .map(facts -> facts.mass().apply(origin.numbers()));
  }

  /** What its weights may sum to in a library that leaves a constant out. */
  public List<Scalar> usualMasses() {
    return shape.usualMasses(scale.abs());
  }

  /** The probability density at a point, or of a discrete law the mass; zero off the support. */
  public Scalar density(Scalar x) {
    Scalar standard = shape.densityAt(x.subtract(shift).divide(scale));
    return isDiscrete() ? standard : standard.divide(scale.abs());
  }

  public boolean isDiscrete() {
    Support.Kind kind = shape.support().kind();
    return shape
        .parts()
        .map(mixture -> mixture.components().stream().allMatch(AffineLaw::isDiscrete))
        .orElse(kind == Support.Kind.LATTICE || kind == Support.Kind.POINTS);
  }

  /**
   * The density of a continuous law, for many points inside its support. Its constants are computed
   * once, and it is safe across threads.
   */
  public <T> UnaryOperator<T> density(Arithmetic<T> field) {
    UnaryOperator<T> standard = shape.densityIn(field);
    T start = shift.in(field);
    T unit = scale.in(field);
    T width = scale.abs().in(field);
    return x -> field.divide(standard.apply(field.divide(field.subtract(x, start), unit)), width);
  }

  /** Of the classical polynomials in x: the leading coefficient of degree k + 1 over that of k. */
  public <T> Optional<IntFunction<T>> leadingRatio(Arithmetic<T> field) {
    if (family().isEmpty()) {
      return Optional.empty();
    }
    Origin root = origin.root();
    Optional<BiFunction<List<Scalar>, Integer, Scalar>> own =
        root.definition().flatMap(NamedLaw::textbook).map(Textbook::leadingRatio);
    if (own.isPresent()) {
      Scalar stretch = scale.divide(root.definition().orElseThrow().of(root.numbers()).scale);
      return Optional.of(k -> own.get().apply(root.numbers(), k).divide(stretch).in(field));
    }
    IntFunction<T> standard = shape.leadingRatio(field);
    T stretch = scale.in(field);
    return Optional.of(k -> field.divide(standard.apply(k), stretch));
  }

  public Support support() {
    return shape.support().image(scale, shift);
  }

  /** The masses at the {@link #points}, where those are listed. */
  public <T> List<T> masses(Arithmetic<T> field) {
    List<T> masses = new ArrayList<>(shape.masses(field));
    if (scale.signum().orElseThrow() < 0) {
      Collections.reverse(masses);
    }
    return masses;
  }

  @Override
  public Optional<Family> family() {
    return shape.family();
  }

  @Override
  public OptionalLong supportSize() {
    long size = shape.supportSize();
    return size == Shape.UNBOUNDED ? OptionalLong.empty() : OptionalLong.of(size);
  }

  /** The points of a finite law in ascending order, where they are known numbers. */
  public Optional<List<Scalar>> points() {
    if (scale.isSymbolic() || shift.isSymbolic()) {
      return Optional.empty();
    }
    return shape.points().map(this::images);
  }

  private List<Scalar> images(List<Scalar> points) {
    boolean reversed = scale.signum().orElseThrow() < 0;
    int last = points.size() - 1;
    return Lists.view(
        last + 1, i -> points.get(reversed ? last - i : i).multiply(scale).add(shift));
  }

  @Override
  public boolean hasMoment(int order) {
    return order >= 0 && shape.missingMoment(order).isEmpty();
  }

  /** Refuses unless the moment exists; the purpose is what needs it, such as "degree 3". */
  public void requireMoment(int order, String purpose) {
    Optional<String> missing = shape.missingMoment(order);
    if (missing.isPresent()) {
      throw new RefusedException(
          purpose + " needs the moment of order " + order + ", which " + missing.get());
    }
  }

  @Override
  public Scalar mean() {
    requireMoment(1, "the mean");
    return centered ? Scalar.ZERO : scale.multiply(shape.mean()).add(shift);
  }

  @Override
  public Scalar variance() {
    requireMoment(2, "the variance");
    return scale.multiply(scale).multiply(shape.variance());
  }

  @Override
  public <T> List<T> moments(Arithmetic<T> field, int order) {
    if (order < 0 || order > MAX_ORDER) {
      throw new RefusedException("the order must be from 0 to " + MAX_ORDER + ", not " + order);
    }
    requireMoment(order, "the list of moments");
    if (field instanceof Inexact && namesPi()) {
      numeric(this).requireMoment(order, "the list of moments");
    }
    assumeRanges(field, 0);
    if (order == 0) {
      return List.of(field.one());
    }
    Optional<RecurrenceTerms<T>> stable =
        field instanceof Floating ? closedForm(field, order) : Optional.empty();
    List<T> moments =
        new ArrayList<>(
            stable
                .map(terms -> MomentTransforms.fromRecurrence(field, terms, order))
                .orElseGet(() -> shape.moments(field, scale, shift, order)));
    moments.set(0, field.one());
    if (centered) {
      moments.set(1, field.zero());
    }
    return Collections.unmodifiableList(moments);
  }

  public boolean hasClosedForm() {
    return shape.closedForm(Arithmetics.doubles()).isPresent();
  }

  @Override
  public <T> List<T> centralMoments(Arithmetic<T> field, int order) {
    return (order < 1 ? this : centered()).moments(field, order);
  }

  /** The recurrence to that order of moments, at least 1, if the shape has a formula for it. */
  public <T> Optional<RecurrenceTerms<T>> closedForm(Arithmetic<T> field, int order) {
    return shape
        .closedForm(field)
        .map(form -> place(field, RecurrenceTerms.of(field, form, shape.supportSize(), order)));
  }

  /** Carries the recurrence of the shape over to this law. */
  public <T> RecurrenceTerms<T> place(Arithmetic<T> field, RecurrenceTerms<T> ofShape) {
    return ofShape.affine(field, scale.in(field), mean().in(field));
  }

  /** The law of factor · X + offset, under the same name: for use inside a computation. */
  public AffineLaw image(Scalar factor, Scalar offset) {
    Scalar moved = shift.equals(Scalar.ZERO) ? offset : shift.multiply(factor).add(offset);
    boolean stillCentered = centered && offset.equals(Scalar.ZERO);
    return new AffineLaw(shape, scale.multiply(factor), moved, origin, stillCentered, ranges);
  }

  @Override
  public AffineLaw plus(Scalar offset) {
    boolean negative = offset.asRational().filter(value -> value.signum() < 0).isPresent();
    String text = this + (negative ? " - " + offset.negate() : " + " + Origin.bracketed(offset));
    return image(Scalar.ONE, offset)
        .written(Origin.image(text, this, List.of(offset), (law, by) -> law.plus(by.get(0))));
  }

  @Override
  public AffineLaw times(Scalar factor) {
    if (factor.signum().orElse(1) == 0) {
      throw new RefusedException("a law times 0 has zero variance; use a factor other than 0");
    }
    String prefix = factor.equals(Scalar.of(-1)) ? "-" : Origin.bracketed(factor) + "*";
    String text = prefix + Origin.bracketed(this);
    AffineLaw scaled =
        image(factor, Scalar.ZERO)
            .written(Origin.image(text, this, List.of(factor), (law, by) -> law.times(by.get(0))));
    return factor.isSymbolic() ? scaled.wherePositive(factor.multiply(factor)) : scaled;
  }

  @Override
  public AffineLaw centered() {
    requireMoment(1, "centering");
    Scalar offset = scale.multiply(shape.mean()).negate();
    Origin moved =
        Origin.image("centered(" + this + ")", this, List.of(), (law, none) -> law.centered());
    return new AffineLaw(shape, scale, offset, moved, true, ranges);
  }

  @Override
  public AffineLaw standardized() {
    requireMoment(2, "standardizing");
    if (shape.supportSize() == 1) {
      throw new RefusedException("a law with zero variance cannot be standardized");
    }
    String text = "standardized(" + this + ")";
    Scalar factor = Scalar.ONE.divide(variance().sqrt());
    return centered()
        .image(factor, Scalar.ZERO)
        .written(Origin.image(text, this, List.of(), (law, none) -> law.standardized()));
  }

  @Override
  public String toString() {
    return origin.text();
  }
}
