package org.vwk.quadrature.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.basis.Basis;
import org.vwk.basis.Form;
import org.vwk.basis.internal.Routes;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.syntax.Scalar;

/**
 * A law's own Jacobi matrix. With one or two fixed nodes its last α, or α and β, are chosen so that
 * (x − α)π_(n−1) − βπ_(n−2) vanishes there, which gives Radau's and Lobatto's rules (Golub, 1973).
 */
record LawMatrix(AffineLaw law, int size, List<Scalar> fixed, boolean symmetric)
    implements JacobiMatrix {
  /** A fixed node's distance from the mean, and π_(n−1) and π_(n−2) there. */
  private record Values<T>(T x, T last, T previous) {}

  @Override
  public <T> RecurrenceTerms<T> terms(Arithmetic<T> field) {
    int order = 2 * size - 1 - fixed.size();
    RecurrenceTerms<T> own = ofLaw(field, law, order, symmetric);
    if (own.beta().size() <= order / 2) {
      if (field instanceof Floating) {
        throw new ImpreciseException("the recurrence breaks down");
      }
      Schemes.requireSupport(own.beta().size(), size);
    }
    if (fixed.isEmpty()) {
      return own;
    }
    List<T> offsets = new ArrayList<>(own.offsets());
    List<T> beta = new ArrayList<>(own.beta());
    Values<T> a = valuesAt(field, own, fixed.get(0));
    if (fixed.size() == 1) {
      requireNonzero(field, a.last(), fixed.get(0) + " is a node of the Gauss rule with one fewer");
      T pull = field.divide(field.multiply(beta.get(size - 1), a.previous()), a.last());
      offsets.add(field.subtract(a.x(), pull));
    } else {
      Values<T> b = valuesAt(field, own, fixed.get(1));
      T first = field.multiply(a.last(), b.previous());
      T second = field.multiply(b.last(), a.previous());
      T determinant = field.subtract(first, second);
      requireNonzero(field, determinant, "no choice of the other nodes reaches its degree");
      T moment = field.subtract(field.multiply(a.x(), first), field.multiply(b.x(), second));
      offsets.add(field.divide(moment, determinant));
      T product = field.multiply(field.subtract(b.x(), a.x()), field.multiply(a.last(), b.last()));
      beta.add(field.divide(product, determinant));
    }
    offsets.set(size - 1, symmetric ? field.zero() : offsets.get(size - 1));
    return new RecurrenceTerms<>(own.mean(), offsets, beta);
  }

  /** The law's terms to that order of moments, with the zeros that its symmetry proves. */
  static <T> RecurrenceTerms<T> ofLaw(
      Arithmetic<T> field, AffineLaw law, int order, boolean symmetric) {
    RecurrenceTerms<T> terms = Routes.toOrder(field, law, order);
    List<T> zeros = Collections.nCopies(terms.offsets().size(), field.zero());
    return symmetric ? new RecurrenceTerms<>(terms.mean(), zeros, terms.beta()) : terms;
  }

  @Override
  public boolean isCheap() {
    return law.hasClosedForm();
  }

  @Override
  public int expectedLoss() {
    return (isCheap() ? 0 : 10 * size) + (fixed.isEmpty() ? 0 : 3 * size);
  }

  /** With fixed nodes a divisor may be zero, which no precision shows. */
  @Override
  public int patience() {
    return fixed.isEmpty() ? JacobiMatrix.super.patience() : 64;
  }

  /** At a point of a lattice the plain recurrence diverges, which only enclosures would notice. */
  private <T> Values<T> valuesAt(Arithmetic<T> field, RecurrenceTerms<T> own, Scalar point) {
    T x = point.subtract(symmetric ? Schemes.centre(law) : law.mean()).in(field);
    List<T> values =
        field instanceof Floating && law.hasMoment(2 * size - 2)
            ? Basis.of(field, law, size - 1, Form.MONIC).valuesAt(point)
            : ScaledRecurrence.monic(field, own).valuesTo(size - 1, x);
    return new Values<>(x, values.get(size - 1), values.get(size - 2));
  }

  private <T> void requireNonzero(Arithmetic<T> field, T value, String cause) {
    if (field.isZero(value)) {
      throw field instanceof Floating
          ? new ImpreciseException("a divisor cancels to zero")
          : new RefusedException("there is no such rule of " + size + " nodes: " + cause);
    }
  }
}
