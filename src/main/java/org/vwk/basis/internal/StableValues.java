package org.vwk.basis.internal;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.Support;
import org.vwk.syntax.Scalar;

/**
 * Orthonormal values in floating point.
 *
 * <p>At a point x₀ of a discrete law, ψ_k(x₀) is the recurrence's decaying solution, which rounding
 * errors swamp. So those values are found another way, and ψ_k(x) = ψ_k(x₀) + (x − x₀) D_k for the
 * nearest x₀. The divided differences D_k obey the recurrence with ψ_k(x₀) as a source, and grow.
 */
public final class StableValues<T> {
  private final Floating<T> field;
  private final AffineLaw law;
  private final ScaledRecurrence<T> recurrence;
  private final @Nullable Lanczos<T> lanczos;
  private final DecayingSolution<T> decaying;

  public StableValues(Floating<T> field, AffineLaw law, int degree) {
    Routes.requireDegree(law, degree);
    boolean discrete =
        degree > 0
            && law.support().kind() == Support.Kind.POINTS
            && law.shape().points().isPresent();
    if (discrete) {
      Routes.requireAffordable(2 * degree);
    }
    this.field = field;
    this.law = law;
    this.lanczos = discrete ? Lanczos.of(field, law, 2 * degree).orElse(null) : null;
    RecurrenceTerms<T> terms =
        lanczos == null ? Routes.toDegree(field, law, degree) : lanczos.terms();
    this.recurrence = ScaledRecurrence.orthonormal(field, terms);
    this.decaying = new DecayingSolution<>(field, law, recurrence);
  }

  public ScaledRecurrence<T> recurrence() {
    return recurrence;
  }

  /** For a degree of at least 1. */
  public List<T> at(Scalar x) {
    T centered = x.subtract(law.mean()).in(field);
    Scalar standard = x.subtract(law.shift()).divide(law.scale());
    Shape shape = law.shape();
    if (lanczos != null) {
      List<Scalar> atoms = shape.points().orElseThrow();
      int nearest = nearestIndex(atoms, standard);
      List<T> atAtom =
          JacobiBlocks.keeps(atoms.size())
              ? lanczos.valuesAtRow(nearest)
              : atOneOfMany(atoms, nearest);
      return from(atAtom, standard.subtract(atoms.get(nearest)), centered);
    }
    if (shape.support().kind() == Support.Kind.LATTICE) {
      Scalar atom = nearestPoint(shape, standard);
      T atomCentered = atom.subtract(shape.mean()).multiply(law.scale()).in(field);
      return decaying
          .at(atomCentered)
          .map(values -> from(values, standard.subtract(atom), centered))
          .orElseGet(() -> recurrence.values(centered));
    }
    return recurrence.values(centered);
  }

  /**
   * Over all degrees, mass · ψ_k² sums to 1 at a point, and the values decay only once most of that
   * is used up. Few points of a long sample get so far, and each takes a pass over the others.
   */
  private List<T> atOneOfMany(List<Scalar> atoms, int index) {
    Scalar offset = atoms.get(index).subtract(law.shape().mean());
    List<T> forward = recurrence.values(offset.multiply(law.scale()).in(field));
    T mass = law.shape().densityAt(atoms.get(index)).in(field);
    if (field.toDouble(field.multiply(mass, field.dot(forward, forward))) < 0.25) {
      return forward;
    }
    int order = 2 * recurrence.terms().degree();
    return new Lanczos<>(field, JacobiBlocks.setApart(field, law, order, index), law, order)
        .valuesAtRow(0);
  }

  private List<T> from(List<T> atAtom, Scalar standardDistance, T centered) {
    if (standardDistance.equals(Scalar.ZERO)) {
      return atAtom;
    }
    T distance = standardDistance.multiply(law.scale()).in(field);
    List<T> source =
        Lists.tabulate(atAtom.size() - 1, k -> field.multiply(distance, atAtom.get(k)));
    List<T> changes = recurrence.solve(centered, field.zero(), source);
    return Lists.tabulate(atAtom.size(), k -> field.add(changes.get(k), atAtom.get(k)));
  }

  private static int nearestIndex(List<Scalar> atoms, Scalar x) {
    int found = Collections.binarySearch(atoms, approximate(x), Scalars::compare);
    int above = Math.min(found < 0 ? -found - 1 : found, atoms.size() - 1);
    if (above == 0) {
      return 0;
    }
    Scalar middle = atoms.get(above - 1).add(atoms.get(above)).divide(Scalar.of(2));
    return Scalars.compare(approximate(x), middle) < 0 ? above - 1 : above;
  }

  private static Scalar nearestPoint(Shape shape, Scalar x) {
    Scalar first = shape.support().lower().orElseThrow();
    Rational steps = approximate(x.subtract(first)).asRational().orElseThrow();
    BigInteger index = steps.add(Rational.of(1, 2)).floor().max(BigInteger.ZERO);
    if (shape.supportSize() != Shape.UNBOUNDED) {
      index = index.min(BigInteger.valueOf(shape.supportSize() - 1));
    }
    return first.add(Scalar.of(Rational.of(index)));
  }

  private static Scalar approximate(Scalar x) {
    WideArithmetic wide = WideArithmetic.COMPENSATED;
    return x.asRational().isPresent() ? x : Scalar.of(wide.toDecimal(x.in(wide)));
  }
}
