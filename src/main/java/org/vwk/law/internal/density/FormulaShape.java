package org.vwk.law.internal.density;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.integration.Integrator;
import org.vwk.syntax.Scalar;

/**
 * A law that is known by its density alone. Its moments come from closed forms where every segment
 * is a {@link Kernel}, and otherwise from the integrator.
 */
public final class FormulaShape extends DensityShape {
  private final List<Density.Piece> pieces;
  private final Scalar origin;
  private final boolean even;
  private final boolean symbolic;

  /** What is integrated: of an even density, the positive half. */
  private final List<Density.Piece> integrated;

  private final Optional<List<KernelIntegrals>> kernels;
  private final Scalar total;
  private @Nullable Integrator ofHalf;

  private FormulaShape(List<Density.Piece> written, Scalar origin) {
    this.pieces = written.stream().map(piece -> piece.about(origin)).toList();
    this.origin = origin;
    this.symbolic = pieces.stream().anyMatch(Density.Piece::hasSymbols);
    // Symmetry takes the formula to be real, which with symbols only its closed forms show.
    this.even =
        pieces.stream().noneMatch(piece -> piece.range().hasSymbols())
            && Symmetry.isEven(pieces)
            && (!symbolic || kernelsOf(pieces).isPresent());
    this.integrated = even ? Density.within(pieces, Support.HALF_LINE) : pieces;
    this.kernels = kernelsOf(integrated);
    this.total =
        defined(
            "integral",
            new Scalar.Definition() {
              @Override
              public <T> T in(Arithmetic<T> field) {
                Scalar unit = kernels.map(all -> all.get(0).unit()).orElse(Scalar.ONE);
                return field.multiply(
                    integrals(field, 0).get(0), unit.multiply(Scalar.of(even ? 2 : 1)).in(field));
              }
            });
  }

  private static Optional<List<KernelIntegrals>> kernelsOf(List<Density.Piece> pieces) {
    List<Density.Piece> segments = Segments.of(pieces);
    List<KernelIntegrals> found =
        segments.stream().flatMap(segment -> KernelIntegrals.of(segment).stream()).toList();
    return found.size() == segments.size() ? Optional.of(found) : Optional.empty();
  }

  /** The law with a density proportional to these pieces, which are taken to make one. */
  public static AffineLaw law(List<Density.Piece> pieces) {
    Support range =
        Support.interval(
            pieces.get(0).range().lower(), pieces.get(pieces.size() - 1).range().upper());
    // A shift may show that the density is even, or has a closed form.
    List<FormulaShape> candidates =
        Stream.of(
                Stream.of(Scalar.ZERO, range.inside()).limit(range.hasSymbols() ? 1 : 2),
                Segments.roots(pieces.get(0).formula()).limit(4))
            .flatMap(centres -> centres)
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
  protected List<Density.Piece> pieces() {
    return pieces;
  }

  @Override
  protected Scalar total() {
    return total;
  }

  @Override
  protected Scalar origin() {
    return origin;
  }

  @Override
  public Optional<String> missingMoment(int order) {
    boolean bounded = support().lower().isPresent() && support().upper().isPresent();
    return symbolic || bounded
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

  @Override
  public Scalar variance() {
    Scalar mean = mean();
    return moment(2).subtract(mean.multiply(mean));
  }

  /** As a surd if it is one, so that exact work can go on from it. */
  private Scalar moment(int order) {
    Scalar moment =
        defined(
            "moment " + order,
            new Scalar.Definition() {
              @Override
              public <T> T in(Arithmetic<T> field) {
                return rawMoments(field, order).get(order);
              }
            });
    try {
      return symbolic || kernels.isEmpty() ? moment : Scalar.of(moment.in(Arithmetics.exact()));
    } catch (NoExactAnswerException inexact) {
      return moment;
    }
  }

  private Scalar defined(String name, Scalar.Definition definition) {
    Stream<Scalar> ends =
        pieces.stream()
            .flatMap(
                piece ->
                    Stream.concat(piece.range().lower().stream(), piece.range().upper().stream()));
    Stream<Scalar> constants =
        pieces.stream().flatMap(piece -> piece.formula().all()).map(Formula::value);
    String text =
        pieces.stream()
            .map(Density.Piece::toString)
            .collect(Collectors.joining(" and ", name + " of ", ""));
    return Scalar.defined(
        text, Stream.concat(ends, constants).filter(Scalar::isSymbolic).toList(), definition);
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    List<T> integrals = integrals(field, order);
    return IntStream.rangeClosed(0, order)
        .mapToObj(k -> k == 0 ? field.one() : field.divide(integrals.get(k), integrals.get(0)))
        .toList();
  }

  /** In units of the first kernel's, and of an even density over one half. */
  private <T> List<T> integrals(Arithmetic<T> field, int order) {
    IntFunction<T> integral =
        kernels
            .map(all -> fromKernels(field, all, order))
            .orElseGet(() -> ofHalf(field).integrals(field, order)::get);
    return IntStream.rangeClosed(0, order)
        .mapToObj(k -> even && k % 2 == 1 ? field.zero() : integral.apply(k))
        .toList();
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
