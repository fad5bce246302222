package org.vwk.law.internal.named;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.ExactBudget;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Discretized;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.MomentTransforms;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.ShapeByMoments;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.Variates;
import org.vwk.law.internal.density.Accurate;
import org.vwk.law.internal.density.Truncation;
import org.vwk.syntax.Scalar;

/** A classical discrete shape on some of its consecutive points. */
final class TruncatedLattice implements ShapeByMoments {
  private static final int MOST_SUMMED = 100_000;

  private final LatticeShape whole;
  private final Support support;
  private final Scalar first;
  private final long size;

  private TruncatedLattice(LatticeShape whole, Support support) {
    this.whole = whole;
    this.support = support;
    this.first = support.lower().orElseThrow();
    this.size =
        support.upper().map(last -> LatticeShape.countUpTo(last.subtract(first))).orElse(UNBOUNDED);
    if (size > MOST_SUMMED && Math.max(droppedBelow(), droppedAbove()) > MOST_SUMMED) {
      throw new RefusedException(
          "truncated: the points that are kept, or else those dropped on each side, may be at most "
              + MOST_SUMMED);
    }
  }

  static Optional<Truncation> of(LatticeShape whole, Support range) {
    if (range.hasSymbols() || whole.support().hasSymbols()) {
      throw Truncation.needsNumbers();
    }
    Optional<Scalar> lower = range.lower().map(x -> floor(x.negate()).negate());
    Optional<Scalar> upper = range.upper().map(TruncatedLattice::floor);
    Support kept = whole.support().within(Support.interval(lower, upper));
    if (!kept.spans(kept.lower().orElseThrow())) {
      return Optional.empty();
    }
    TruncatedLattice shape =
        new TruncatedLattice(whole, new Support(Support.Kind.POINTS, kept.lower(), kept.upper()));
    Scalar total = shape.sum(0);
    Scalar probability = shape.size > MOST_SUMMED ? total : total.multiply(whole.mass(shape.first));
    return Optional.of(new Truncation(new AffineLaw(shape), probability));
  }

  private static Scalar floor(Scalar x) {
    Rational above = x.asRational().orElseGet(() -> x.in(Enclosures.rigorous(256)).rational(1));
    Scalar near = Scalar.of(Rational.of(above.floor()));
    return Scalars.compare(near, x) > 0 ? near.subtract(Scalar.ONE) : near;
  }

  private long droppedBelow() {
    return LatticeShape.countUpTo(first.subtract(whole.firstPoint())) - 1;
  }

  private long droppedAbove() {
    if (support.upper().isEmpty()) {
      return 0;
    }
    Scalar last = support.upper().get();
    return whole
        .lastPoint()
        .map(end -> LatticeShape.countUpTo(end.subtract(last)) - 1)
        .orElse(UNBOUNDED);
  }

  @Override
  public Scalar moment(int order) {
    return sum(order).divide(sum(0));
  }

  private Scalar sum(int order) {
    List<Scalar> symbols = Stream.of(whole.mean()).filter(Scalar::isSymbolic).toList();
    return Scalars.entry(
        "sum of order " + order + " of " + whole + " on " + support, symbols, this::sums, order);
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    List<T> sums = sums(field, order);
    return sums.stream().map(sum -> field.divide(sum, sums.get(0))).toList();
  }

  /** Over few points, in units of the first mass; over many, the moments less what is dropped. */
  private <T> List<T> sums(Arithmetic<T> field, int order) {
    if (size <= MOST_SUMMED) {
      return powerSums(field, first, size, order);
    }
    return field instanceof Inexact<T> inexact
        ? Accurate.in(inexact, balls -> remainder(balls, order))
        : remainder(field, order);
  }

  private <T> List<T> remainder(Arithmetic<T> field, int order) {
    List<T> sums = new ArrayList<>(whole.rawMoments(field, order));
    drop(field, sums, whole.firstPoint(), droppedBelow());
    support.upper().ifPresent(last -> drop(field, sums, last.add(Scalar.ONE), droppedAbove()));
    return sums;
  }

  private <T> void drop(Arithmetic<T> field, List<T> sums, Scalar start, long count) {
    if (count > 0) {
      T unit = whole.mass(start).in(field);
      List<T> dropped = powerSums(field, start, count, sums.size() - 1);
      for (int k = 0; k < sums.size(); k++) {
        sums.set(k, field.subtract(sums.get(k), field.multiply(unit, dropped.get(k))));
      }
    }
  }

  private <T> List<T> powerSums(Arithmetic<T> field, Scalar start, long count, int order) {
    // The masses' fractions grow by some ten bits a point.
    ExactBudget.expect(field, (double) count * (order + 1), 10.0 * count);
    List<T> points = Lists.tabulate((int) count, i -> start.add(Scalar.of(i)).in(field));
    return MomentTransforms.powerSums(
        field, points, whole.relativeMasses(field, start, count), order);
  }

  @Override
  public long supportSize() {
    return size;
  }

  @Override
  public Optional<List<Scalar>> points() {
    return LatticeShape.listed(first, size);
  }

  @Override
  public <T> List<T> masses(Arithmetic<T> field) {
    return masses(field, size);
  }

  /** Of the first points, as if they were all. */
  private <T> List<T> masses(Arithmetic<T> field, long count) {
    return MomentTransforms.normalized(field, whole.relativeMasses(field, first, count));
  }

  @Override
  public Support support() {
    return support;
  }

  @Override
  public Scalar densityAt(Scalar x) {
    Scalar mass = whole.densityAt(x);
    return support.spans(x)
        ? mass.divide(of(whole, support).orElseThrow().probability())
        : Scalar.ZERO;
  }

  @Override
  public Optional<Truncation> truncated(Support range) {
    Scalar own = of(whole, support).orElseThrow().probability();
    return of(whole, support.within(range))
        .map(part -> new Truncation(part.law(), part.probability().divide(own)));
  }

  @Override
  public <T> Optional<Discretized<T>> discretized(Floating<T> field, int order) {
    long count = size <= LatticeShape.MOST_POINTS_LISTED ? size : pointsThatMatter(order);
    T mean = mean().subtract(first).in(field);
    List<T> offsets = Lists.tabulate((int) count, i -> field.subtract(field.of(i), mean));
    return Optional.of(new Discretized<>(offsets, masses(field, count)));
  }

  /** Up to where a mass times that power of its place is negligible, even after cancellation. */
  private long pointsThatMatter(int order) {
    double logMass = 0;
    // The first point adds nothing to a moment about itself, however great its mass.
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i + 1 < size; i++) {
      logMass += StrictMath.log(Scalars.toDouble(whole.massRatio(first.add(Scalar.of(i)))));
      double logTerm = logMass + order * StrictMath.log(i + 2.0);
      greatest = Math.max(greatest, logTerm);
      if (i > order && logTerm < greatest - 90 - 3 * order) {
        return i + 2L;
      }
      if (i > 10 * MOST_SUMMED) {
        throw new RefusedException("this truncated law is too wide for doubles; use --backend mp");
      }
    }
    return size;
  }

  @Override
  public Optional<Draw> sampler(Scalar scale, Scalar shift) {
    WideArithmetic wide = WideArithmetic.COMPENSATED;
    ToIntFunction<Variates> index =
        Draw.index(masses(wide, pointsThatMatter(0)).stream().mapToDouble(wide::toDouble));
    double start = LatticeShape.count(first);
    return Optional.of(
        LatticeShape.image(random -> start + index.applyAsInt(random), scale, shift));
  }
}
