package org.vwk.basis;

import static org.vwk.arithmetic.internal.NumberLists.times;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.ExactBudget;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.PrecisionLoop;
import org.vwk.basis.internal.ErrorScales;
import org.vwk.basis.internal.Routes;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.MixtureShape;
import org.vwk.law.internal.Support;
import org.vwk.syntax.Scalar;

/** The polynomials at points, or their derivatives, in any form: a row for each point. */
final class Evaluation implements Computation {
  private static final String VALUES = "values";

  /** From this many values on, the mp backend works on binary balls, one point at a time. */
  private static final long MANY_VALUES = 2000;

  private static final PrecisionLoop LOOP =
      new PrecisionLoop(1 << 19, "the values cancel beyond the limit of 524,288 working bits");

  private final AffineLaw law;
  private final int degree;
  private final Form form;
  private final List<Scalar> points;
  private final int order;
  private final boolean weighted;

  /** Row i is multiplied by the root of entry i. */
  private final List<Scalar> squares;

  Evaluation(Law law, int degree, Form form, List<Scalar> points, int order, boolean weighted) {
    Routes.requireDegree(law, degree);
    if (order < 0) {
      throw new RefusedException("the order of a derivative must be at least 0, not " + order);
    }
    this.weighted = weighted;
    this.law = weighted ? AffineLaw.numeric(law) : AffineLaw.of(law);
    this.degree = degree;
    this.form = form;
    this.points = weighted ? points.stream().map(Scalar::withPi).toList() : List.copyOf(points);
    this.order = order;
    this.squares =
        weighted
            ? this.points.stream().map(this.law::density).toList()
            : Collections.nCopies(points.size(), squareOfFactor(law, form));
  }

  /** Orthonormal under a classical weight function, ψ_k is the law's over the root of the mass. */
  static Scalar squareOfFactor(Law law, Form form) {
    AffineLaw affine = AffineLaw.of(law);
    return form == Form.ORTHONORMAL && affine.isClassicalWeight()
        ? Scalar.ONE.divide(affine.naturalMass().orElseThrow())
        : Scalar.ONE;
  }

  @Override
  public <T> void run(Arithmetic<T> field, Results<T> results) {
    long count = points.size() * (degree + 1L);
    boolean hasFactors = !squares.stream().allMatch(Scalar.ONE::equals);
    if (hasFactors) {
      // Each value is a fraction and a root of about this length, and takes several gcds.
      ExactBudget.expect(field, 30.0 * count, 8.0 * degree);
    }
    if (count >= MANY_VALUES && field instanceof Inexact<T> balls && !(field instanceof Floating)) {
      runOnBinaryBalls(balls, results);
      return;
    }
    Basis<T> basis = Basis.of(field, law, degree, form);
    ErrorScales<T> scales = new ErrorScales<>(field, law);
    IntFunction<T> roots = roots(field);
    for (int i = 0; i < points.size(); i++) {
      Scalar x = points.get(i);
      if (weighted && field instanceof Assuming) {
        Assuming.positive(
            field,
            margins(law, x).map(gap -> gap.in(field)).filter(gap -> !field.isZero(gap)).toList());
      }
      T root = roots.apply(i);
      List<T> row = basis.derivativesAt(x, order);
      if (hasFactors && field instanceof Inexact<T> balls && !(field instanceof Floating)) {
        row = withExactZeros(balls, row, x);
      }
      results.putRow(
          VALUES,
          times(field, root, row),
          () -> times(field, root, basis.scalesAt(scales, x, order)));
    }
  }

  private <T> IntFunction<T> roots(Arithmetic<T> field) {
    if (weighted || points.isEmpty()) {
      return i -> field.sqrt(squares.get(i).in(field));
    }
    T common = field.sqrt(squares.get(0).in(field));
    return i -> common;
  }

  /** In symbols, the density's formula holds where these distances to the ends are positive. */
  private static Stream<Scalar> margins(AffineLaw law, Scalar x) {
    Scalar standard = x.subtract(law.shift()).divide(law.scale());
    Optional<MixtureShape> parts = law.shape().parts();
    if (parts.isPresent() && law.shape().density().isEmpty()) {
      return parts.get().components().stream().flatMap(part -> margins(part, standard));
    }
    Support ends = law.shape().support();
    return Stream.of(
            ends.lower().map(standard::subtract), ends.upper().map(end -> end.subtract(standard)))
        .flatMap(Optional::stream)
        .filter(Scalar::isSymbolic);
  }

  private <T> void runOnBinaryBalls(Inexact<T> field, Results<T> results) {
    Enclosures wanted = Enclosures.serving(field);
    Map<Integer, Basis<Enclosure>> bases = new HashMap<>();
    Function<Integer, Basis<Enclosure>> basis =
        bits -> Basis.of(Enclosures.rigorous(bits), law, degree, form);
    IntFunction<Enclosure> roots = roots(wanted);
    for (int i = 0; i < points.size(); i++) {
      Scalar x = points.get(i);
      List<Enclosure> row =
          LOOP.until(
              // The enclosures lose about two bits at each degree.
              wanted.bits() + 2 * degree + 32,
              bits -> bases.computeIfAbsent(bits, basis).derivativesAt(x, order),
              found -> isSharp(found, wanted.bits()));
      Enclosure root = roots.apply(i);
      List<Enclosure> cut = withExactZeros(wanted, row, x).stream().map(wanted::round).toList();
      results.putRow(VALUES, times(wanted, root, cut).stream().map(field::ofEnclosure).toList());
    }
  }

  private static boolean isSharp(List<Enclosure> row, int bits) {
    return IntStream.range(0, row.size())
        .allMatch(k -> row.get(k).accurateBits() >= bits || looksZero(row, k, bits));
  }

  /** Two neighbours never share a zero, while a lack of precision would spoil both. */
  private static boolean looksZero(List<Enclosure> row, int k, int bits) {
    return k > 0
        && !row.get(k).hasSign()
        && !row.get(k).isExactZero()
        && row.get(k - 1).accurateBits() >= bits;
  }

  /**
   * No enclosure shows a zero, and the backend cannot ask for the exact row if its factor is
   * transcendental. But the monic polynomials, which have the same zeros, may be exact.
   */
  private <T> List<T> withExactZeros(Inexact<T> field, List<T> row, Scalar x) {
    List<Enclosure> balls = row.stream().map(field::enclose).toList();
    int last =
        IntStream.range(0, row.size())
            .filter(k -> looksZero(balls, k, field.digits()))
            .max()
            .orElse(0);
    if (last == 0 || law.hasSymbols() || x.isSymbolic()) {
      return row;
    }
    try {
      List<Surd> exact =
          Basis.of(Arithmetics.exact(), law, last, Form.MONIC).derivativesAt(x, order);
      return Lists.tabulate(
          row.size(), k -> k <= last && exact.get(k).isZero() ? field.zero() : row.get(k));
    } catch (NoExactAnswerException transcendental) {
      return row;
    }
  }
}
