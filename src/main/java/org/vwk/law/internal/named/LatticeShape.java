package org.vwk.law.internal.named;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Integers;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.MomentTransforms;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Truncation;
import org.vwk.syntax.Scalar;

/** A shape of a classical family, whose points are consecutive integers. */
interface LatticeShape extends Shape {
  /** More points than any degree can exhaust. */
  int MOST_POINTS_LISTED = 10_000;

  /** Up to here doubles count exactly, with room to spare. */
  double LARGEST_COUNT = 1e15;

  /** The mass at one of its points. */
  Scalar mass(Scalar k);

  /** The mass at k + 1 over the mass at k. */
  Scalar massRatio(Scalar k);

  /** Draws the shape itself. */
  Draw counter();

  /** The falling factorial moment of order k + 1 over that of order k. */
  <T> IntFunction<T> factorialMomentRatio(Arithmetic<T> field);

  default Scalar firstPoint() {
    return Scalar.ZERO;
  }

  default Optional<Scalar> lastPoint() {
    return Optional.empty();
  }

  /** An order past which the factorial moments are zero. */
  default long lastFactorialMoment() {
    return supportSize() - 1;
  }

  @Override
  default <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    int last = (int) Math.min(order, lastFactorialMoment());
    List<T> factorial = NumberLists.runningProducts(field, last, factorialMomentRatio(field));
    return MomentTransforms.fromFactorial(field, factorial, order);
  }

  @Override
  default Optional<List<Scalar>> points() {
    return listed(firstPoint(), supportSize());
  }

  /** That many points from the first, unless they are too many to list. */
  static Optional<List<Scalar>> listed(Scalar first, long count) {
    return count > MOST_POINTS_LISTED
        ? Optional.empty()
        : Optional.of(Lists.tabulate((int) count, i -> first.add(Scalar.of(i))));
  }

  @Override
  default <T> List<T> masses(Arithmetic<T> field) {
    return MomentTransforms.normalized(field, relativeMasses(field, firstPoint(), supportSize()));
  }

  /** Of that many points from the first, in units of its own. */
  default <T> List<T> relativeMasses(Arithmetic<T> field, Scalar first, long count) {
    return NumberLists.runningProducts(
        field, Math.toIntExact(count - 1), i -> massRatio(first.add(Scalar.of(i))).in(field));
  }

  @Override
  default Scalar densityAt(Scalar x) {
    if (x.isSymbolic()) {
      throw new RefusedException("a discrete law has its masses at numbers, not at symbols");
    }
    return Scalars.isWhole(x) && support().spans(x) ? mass(x) : Scalar.ZERO;
  }

  @Override
  default Optional<Truncation> truncated(Support range) {
    return TruncatedLattice.of(this, range);
  }

  @Override
  default Support support() {
    return new Support(Support.Kind.LATTICE, Optional.of(firstPoint()), lastPoint());
  }

  @Override
  default Optional<Draw> sampler(Scalar scale, Scalar shift) {
    return Optional.of(image(counter(), scale, shift));
  }

  /** Over a common denominator, so that three steps of 1/10 give 0.3 and not a neighbour of it. */
  static Draw image(Draw counter, Scalar scale, Scalar shift) {
    BigInteger common =
        Integers.commonDenominator(
            Stream.of(scale, shift).flatMap(x -> x.asRational().stream()).toList());
    Scalar unit =
        common.doubleValue() > LARGEST_COUNT ? Scalar.ONE : Scalar.of(Rational.of(common));
    Draw scaled = counter.image(scale.multiply(unit), shift.multiply(unit));
    double divisor = Scalars.toDouble(unit);
    return random -> scaled.from(random) / divisor;
  }

  /** A count for a sampler. */
  static double count(Scalar value) {
    double count = Scalars.toDouble(value);
    if (count > LARGEST_COUNT) {
      throw new RefusedException(
          "counts above 1e15 cannot be sampled in doubles; use a normal law instead");
    }
    return count;
  }

  /** The number of integers from 0 to a whole number. */
  static long countUpTo(Scalar last) {
    return last.asRational()
        .map(value -> value.numerator().add(BigInteger.ONE).min(BigInteger.valueOf(UNBOUNDED)))
        .map(BigInteger::longValueExact)
        .orElse(UNBOUNDED);
  }
}
