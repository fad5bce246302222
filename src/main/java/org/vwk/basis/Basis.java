package org.vwk.basis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.basis.internal.ErrorScales;
import org.vwk.basis.internal.Routes;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.basis.internal.StableValues;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.syntax.Scalar;

/**
 * The orthogonal polynomials of a law, from degree 0 up, in one {@link Form}. Immutable. A
 * classical weight is taken as the probability law to which it is proportional.
 *
 * @param <T> the type of the numbers
 */
public final class Basis<T> {
  private static final int MAX_DEGREE_OF_COEFFICIENTS = 1000;

  private final Arithmetic<T> field;
  private final AffineLaw law;
  private final ScaledRecurrence<T> scaled;
  private final @Nullable StableValues<T> stable;

  /** What the polynomials of {@code scaled} are multiplied by, to have the form asked for. */
  private final List<T> factors;

  private final boolean unscaled;

  private Basis(
      Arithmetic<T> field,
      AffineLaw law,
      ScaledRecurrence<T> scaled,
      @Nullable StableValues<T> stable,
      Form form) {
    this.field = field;
    this.law = law;
    this.scaled = scaled;
    this.stable = stable;
    this.unscaled = form == Form.ORTHONORMAL && stable != null;
    this.factors = factors(form);
  }

  /** The orthonormal ψ<sub>0</sub> to ψ<sub>degree</sub>: the paper's matched basis. */
  public static <T> Basis<T> of(Arithmetic<T> arithmetic, Law law, int degree) {
    return of(arithmetic, law, degree, Form.ORTHONORMAL);
  }

  /** Throws {@link RefusedException} where the law has no polynomial of that degree or form. */
  public static <T> Basis<T> of(Arithmetic<T> arithmetic, Law law, int degree, Form form) {
    AffineLaw affine = AffineLaw.of(law);
    if (form == Form.CLASSICAL && law.family().isEmpty()) {
      throw new RefusedException(
          "this law has no classical family; use the orthonormal or the monic form");
    }
    if (arithmetic instanceof Floating<T> floating) {
      StableValues<T> stable = new StableValues<>(floating, AffineLaw.numeric(law), degree);
      return new Basis<>(arithmetic, affine, stable.recurrence(), stable, form);
    }
    RecurrenceTerms<T> terms = Routes.toDegree(arithmetic, law, degree);
    return new Basis<>(arithmetic, affine, ScaledRecurrence.monic(arithmetic, terms), null, form);
  }

  public Arithmetic<T> arithmetic() {
    return field;
  }

  public Law law() {
    return law;
  }

  public int degree() {
    return scaled.terms().degree();
  }

  public ThreeTermRecurrence<T> recurrence() {
    return new ThreeTermRecurrence<>(field, scaled.terms());
  }

  /** Row k holds the k + 1 coefficients of polynomial k, by ascending power. To degree 1,000. */
  public List<List<T>> coefficients() {
    requireCoefficients(degree());
    List<List<T>> rows =
        stable == null || degree() == 0
            ? scaled.coefficients()
            : scaled.coefficients(stable.at(Scalar.ZERO));
    return Lists.tabulate(
        rows.size(), k -> Lists.map(rows.get(k), c -> field.multiply(c, factors.get(k))));
  }

  /** Row k holds the k + 1 coordinates of x<sup>k</sup>: the inverse of {@link #coefficients}. */
  public List<List<T>> powers() {
    requireCoefficients(degree());
    List<List<T>> rows = new ArrayList<>();
    List<T> power = List.of(field.one());
    for (int k = 0; k <= degree(); k++) {
      List<T> current = k == 0 ? power : scaled.multiplyByCentered(power, scaled.terms().mean());
      rows.add(Lists.tabulate(k + 1, j -> field.divide(current.get(j), factors.get(j))));
      power = current;
    }
    return List.copyOf(rows);
  }

  /** All the polynomials at x, by the recurrence and never from their coefficients. */
  public List<T> valuesAt(Scalar x) {
    return derivativesAt(x, 0);
  }

  /** All the polynomials at a number of this arithmetic. */
  public List<T> valuesAt(T x) {
    if (field instanceof Floating<T> floating) {
      Scalar leading = Scalar.ofDouble(floating.toDouble(x));
      T rest = field.subtract(x, leading.in(field));
      return valuesAt(leading.add(Scalar.ofDouble(floating.toDouble(rest))));
    }
    return rescale(scaled.values(field.subtract(x, scaled.terms().mean())));
  }

  /** The derivatives of that order at x; of order 0, the values. */
  List<T> derivativesAt(Scalar x, int order) {
    List<T> values = unscaledAt(x);
    return rescale(order == 0 ? values : scaled.derivatives(centered(x), values, order));
  }

  /** In floating point, what their errors are measured against. */
  List<T> scalesAt(ErrorScales<T> scales, Scalar x, int order) {
    return rescale(scales.ofValues(scaled, x, unscaledAt(x), Math.min(order, degree() + 1), 0));
  }

  private List<T> unscaledAt(Scalar x) {
    if (degree() == 0) {
      return List.of(field.one());
    }
    return stable == null ? scaled.values(centered(x)) : stable.at(x);
  }

  private T centered(Scalar x) {
    return degree() == 0 ? field.zero() : x.subtract(law.mean()).in(field);
  }

  private List<T> rescale(List<T> values) {
    return unscaled ? List.copyOf(values) : NumberLists.entrywise(field, values, factors);
  }

  private List<T> factors(Form form) {
    IntFunction<T> wanted = leadingRatio(form);
    return NumberLists.runningProducts(
        field,
        degree(),
        k -> unscaled ? field.one() : field.multiply(wanted.apply(k), scaled.upper().get(k + 1)));
  }

  /** The leading coefficient of degree k + 1 over that of degree k. */
  private IntFunction<T> leadingRatio(Form form) {
    if (form == Form.CLASSICAL && law.family().isPresent()) {
      return law.leadingRatio(field).orElseThrow();
    }
    return form == Form.MONIC
        ? k -> field.one()
        : k -> field.divide(field.one(), field.sqrt(scaled.terms().beta().get(k + 1)));
  }

  static void requireCoefficients(int degree) {
    if (degree > MAX_DEGREE_OF_COEFFICIENTS) {
      throw new RefusedException(
          "coefficients are limited to degree "
              + MAX_DEGREE_OF_COEFFICIENTS
              + "; the recurrence and values go higher");
    }
  }
}
