package org.vwk.law.internal.density;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.ShapeByMoments;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.integration.Integrator;
import org.vwk.syntax.Scalar;

/**
 * A law that is known by its density alone. Its moments come from closed forms where every segment
 * is a {@link Kernel}, and otherwise from the integrator.
 */
public final class FormulaShape extends DensityShape implements ShapeByMoments {
  private final Density density;
  private final String text;
  private final Scalar origin;
  private final boolean even;
  private final List<Scalar> symbols = new ArrayList<>();
  private final boolean symbolic;

  /** What is integrated: of an even density, the positive half. */
  private final List<Density.Piece> integrated;

  private final Optional<List<KernelIntegrals>> kernels;
  private @Nullable Integrator ofHalf;

  private FormulaShape(List<Density.Piece> written, Scalar origin) {
    List<Density.Piece> pieces = Lists.map(written, piece -> piece.about(origin));
    this.text = String.join(" and ", Lists.map(pieces, Density.Piece::toString));
    this.origin = origin;
    pieces.forEach(
        piece -> piece.range().ends().stream().filter(Scalar::isSymbolic).forEach(symbols::add));
    pieces.forEach(piece -> symbols.addAll(piece.formula().symbolicConstants()));
    this.symbolic = !symbols.isEmpty();
    // Symmetry takes the formula to be real, which with symbols only its closed forms show.
    this.even =
        pieces.stream().noneMatch(piece -> piece.range().hasSymbols())
            && Symmetry.isEven(pieces)
            && (!symbolic || kernelsOf(pieces).isPresent());
    this.integrated = even ? Density.within(pieces, Support.HALF_LINE) : pieces;
    this.kernels = kernelsOf(integrated);
    this.density = new Density(pieces, Scalar.defined("integral of " + text, symbols, this::total));
  }

  private static Optional<List<KernelIntegrals>> kernelsOf(List<Density.Piece> pieces) {
    List<Density.Piece> segments = Segments.of(pieces);
    List<KernelIntegrals> found =
        segments.stream().flatMap(segment -> KernelIntegrals.of(segment).stream()).toList();
    return found.size() == segments.size() ? Optional.of(found) : Optional.empty();
  }

  /** The law with a density proportional to these pieces, which are taken to make one. */
  public static AffineLaw law(List<Density.Piece> pieces) {
    Support range = Density.range(pieces);
    // A shift may show that the density is even, or has a closed form.
    List<FormulaShape> candidates =
        Stream.concat(
                Stream.of(Scalar.ZERO, range.inside()).limit(range.hasSymbols() ? 1 : 2),
                Segments.roots(pieces.get(0).formula()).limit(4))
            .distinct()
            .map(centre -> new FormulaShape(pieces, centre))
            .toList();
    FormulaShape best =
        Collections.max(
            candidates,
            Comparator.<FormulaShape, Boolean>comparing(shape -> shape.kernels.isPresent())
                .thenComparing(shape -> shape.even));
    return new AffineLaw(best, Scalar.ONE, best.origin);
  }

  /** The same for a user's formula, which is refused if it is no density. */
  public static AffineLaw checked(Density.Piece piece) {
    Predicate<List<Scalar>> zero = p -> p.stream().allMatch(Scalar.ZERO::equals);
    if (Segments.of(List.of(piece)).stream()
        .allMatch(segment -> Polynomials.of(segment.formula()).filter(zero).isPresent())) {
      throw new RefusedException("the density is zero everywhere");
    }
    if (!piece.hasSymbols()) {
      new Integrator(List.of(piece), Scalar.ZERO).requireDensity();
    }
    return law(List.of(piece));
  }

  @Override
  protected Density formulas() {
    return density;
  }

  private <T> T total(Arithmetic<T> field) {
    Scalar unit = kernels.map(all -> all.get(0).unit()).orElse(Scalar.ONE);
    return field.multiply(
        integrals(field, 0).get(0), unit.multiply(Scalar.of(even ? 2 : 1)).in(field));
  }

  @Override
  protected Scalar origin() {
    return origin;
  }

  @Override
  public Optional<String> missingMoment(int order) {
    return symbolic || support().ends().size() == 2
        ? Optional.empty()
        : integrator()
            .divergence(order)
            .map(place -> "does not exist: its integral diverges at x = " + place);
  }

  @Override
  public <T> void assume(Assuming<T> field) {
    if (symbolic) {
      rawMoments(field, 0);
      field.assumePositive(integrals(field, 0));
    }
  }

  @Override
  public Scalar mean() {
    return even && !symbolic ? Scalar.ZERO : moment(1);
  }

  /** As a surd if it is one, so that exact work can go on from it. */
  @Override
  public Scalar moment(int order) {
    Scalar moment =
        Scalars.entry("moment " + order + " of " + text, symbols, this::rawMoments, order);
    try {
      return symbolic || kernels.isEmpty() ? moment : Scalar.of(moment.in(Arithmetics.exact()));
    } catch (NoExactAnswerException inexact) {
      return moment;
    }
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    List<T> integrals = integrals(field, order);
    return Lists.tabulate(
        order + 1, k -> k == 0 ? field.one() : field.divide(integrals.get(k), integrals.get(0)));
  }

  /** In units of the first kernel's, and of an even density over one half. */
  private <T> List<T> integrals(Arithmetic<T> field, int order) {
    IntFunction<T> integral =
        kernels
            .map(all -> fromKernels(field, all, order))
            .orElseGet(() -> ofHalf(field).integrals(field, order)::get);
    return Lists.tabulate(order + 1, k -> even && k % 2 == 1 ? field.zero() : integral.apply(k));
  }

  private <T> IntFunction<T> fromKernels(
      Arithmetic<T> field, List<KernelIntegrals> all, int order) {
    if (symbolic && field instanceof Assuming<T> assuming) {
      all.forEach(kernel -> kernel.assume(assuming, order));
    }
    Scalar first = all.get(0).unit();
    List<T> units =
        all.stream()
            .map(KernelIntegrals::unit)
            .map(unit -> unit.equals(first) ? field.one() : unit.divide(first).in(field))
            .toList();
    List<IntFunction<T>> each = all.stream().map(kernel -> kernel.in(field, order)).toList();
    return k -> field.dot(units, each.stream().map(integral -> integral.apply(k)).toList());
  }

  private synchronized Integrator ofHalf(Arithmetic<?> field) {
    if (symbolic && field instanceof Assuming) {
      throw new NoExactAnswerException("the moments are integrals with no known exact form");
    }
    if (ofHalf == null) {
      ofHalf =
          even
              ? new Integrator(integrated.stream().map(Density.Piece::numeric).toList(), origin)
              : integrator();
    }
    return ofHalf;
  }
}
