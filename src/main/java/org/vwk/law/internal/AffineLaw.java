package org.vwk.law.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.law.Family;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;

/** The law of scale · X + shift, where X has the shape. Every {@link Law} is one of these. */
public final class AffineLaw implements Law {
  public static final int MAX_ORDER = 2000;

  private final Shape shape;
  private final Scalar scale;
  private final Scalar shift;
  private final String text;

  /** Kept apart, since a transcendental mean less itself is not known to be zero. */
  private final boolean centered;

  private final Ranges ranges;

  public AffineLaw(Shape shape, String text) {
    this(shape, Scalar.ONE, Scalar.ZERO, text);
  }

  public AffineLaw(Shape shape, Scalar scale, Scalar shift, String text) {
    this(shape, scale, shift, text, false, Ranges.NONE);
  }

  private AffineLaw(
      Shape shape, Scalar scale, Scalar shift, String text, boolean centered, Ranges ranges) {
    this.shape = shape;
    this.scale = scale;
    this.shift = shift;
    this.text = text;
    this.centered = centered;
    this.ranges = ranges;
  }

  /** The same law, for symbols that make these positive. */
  public AffineLaw wherePositive(Scalar... values) {
    List<Scalar> positive = new ArrayList<>(ranges.positive());
    positive.addAll(List.of(values));
    Ranges more = new Ranges(positive, ranges.counts());
    return new AffineLaw(shape, scale, shift, text, centered, more);
  }

  /** The same law, whose polynomials end at the least of these whole numbers. */
  public AffineLaw withDegreesUpTo(Scalar... counts) {
    Ranges more = new Ranges(ranges.positive(), List.of(counts));
    return new AffineLaw(shape, scale, shift, text, centered, more);
  }

  /** Tells an arithmetic of symbols what the law demands of them, up to that degree. */
  public <T> void assumeRanges(Arithmetic<T> field, int degree) {
    ranges.assume(field, degree);
  }

  public static AffineLaw of(Law law) {
    if (law instanceof AffineLaw affine) {
      return affine;
    }
    throw new RefusedException("a law must come from Law.parse or from Laws");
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

  @Override
  public Optional<Family> family() {
    return shape instanceof ClassicalShape classical
        ? Optional.of(classical.family())
        : Optional.empty();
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
    return shape
        .points()
        .map(
            points -> {
              List<Scalar> images = new ArrayList<>();
              points.forEach(point -> images.add(point.multiply(scale).add(shift)));
              if (scale.signum().orElseThrow() < 0) {
                Collections.reverse(images);
              }
              return images;
            });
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
    if (order == 0) {
      return List.of(field.one());
    }
    assumeRanges(field, 0);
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
    return image(factor, offset, text);
  }

  private AffineLaw image(Scalar factor, Scalar offset, String name) {
    Scalar moved = shift.equals(Scalar.ZERO) ? offset : shift.multiply(factor).add(offset);
    return new AffineLaw(
        shape, scale.multiply(factor), moved, name, centered && offset.equals(Scalar.ZERO), ranges);
  }

  @Override
  public AffineLaw plus(Scalar offset) {
    boolean negative = offset.asRational().filter(value -> value.signum() < 0).isPresent();
    String term = negative ? " - " + offset.negate() : " + " + bracketed(offset.toString());
    return image(Scalar.ONE, offset, text + term);
  }

  @Override
  public AffineLaw times(Scalar factor) {
    if (factor.signum().orElse(1) == 0) {
      throw new RefusedException("a law times 0 has zero variance; use a factor other than 0");
    }
    String prefix = factor.equals(Scalar.of(-1)) ? "-" : bracketed(factor.toString()) + "*";
    AffineLaw scaled = image(factor, Scalar.ZERO, prefix + bracketed(text));
    return factor.isSymbolic() ? scaled.wherePositive(factor.multiply(factor)) : scaled;
  }

  @Override
  public AffineLaw centered() {
    requireMoment(1, "centering");
    Scalar offset = scale.multiply(shape.mean()).negate();
    return new AffineLaw(shape, scale, offset, "centered(" + text + ")", true, ranges);
  }

  @Override
  public AffineLaw standardized() {
    requireMoment(2, "standardizing");
    if (shape.supportSize() == 1) {
      throw new RefusedException("a law with zero variance cannot be standardized");
    }
    Scalar factor = Scalar.ONE.divide(variance().sqrt());
    return centered().image(factor, Scalar.ZERO, "standardized(" + text + ")");
  }

  /** In brackets if it is a sum, or has a sign in front. */
  private static String bracketed(String expression) {
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < expression.length(); i++) {
      char next = expression.charAt(i);
      quoted ^= next == '"';
      depth += quoted ? 0 : next == '(' ? 1 : next == ')' ? -1 : 0;
      if (depth == 0 && (next == '+' || next == '-')) {
        return "(" + expression + ")";
      }
    }
    return expression;
  }

  @Override
  public String toString() {
    return text;
  }
}
