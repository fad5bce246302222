package org.vwk.askey.internal.formal;

import static org.vwk.askey.internal.formal.PowerSeries.EXACT;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.arithmetic.internal.symbolic.Calculus;
import org.vwk.arithmetic.internal.symbolic.Condition;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;

/**
 * Laurent series in one variable, with complex symbolic coefficients. A series keeps a set number
 * of terms from its first, and knows up to which order it is right.
 */
public final class PowerSeriesArithmetic implements Arithmetic<PowerSeries> {
  private static final int MOST_EXTRA_TERMS = 100;
  private static final int HIGHEST_ORDER = 1_000_000;

  /** All the terms that were kept have cancelled. */
  private static final class TooFewTerms extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final SymbolicArithmetic field;
  private final ComplexArithmetic<Symbolic> complex;
  private final Complex<Symbolic> nothing;
  private int terms = 1;

  public PowerSeriesArithmetic(SymbolicArithmetic field) {
    this.field = field;
    this.complex = new ComplexArithmetic<>(field);
    this.nothing = complex.zero();
  }

  public SymbolicArithmetic field() {
    return field;
  }

  public ComplexArithmetic<Symbolic> complex() {
    return complex;
  }

  /** How many terms a series keeps at present. */
  public int terms() {
    return terms;
  }

  /** Does the work with ever more terms, until the result is right up to and with that order. */
  public <R> R toOrder(int order, Supplier<R> work, ToIntFunction<R> precision) {
    int outer = terms;
    try {
      for (terms = order + 1; terms <= order + MOST_EXTRA_TERMS; ) {
        try {
          R result = work.get();
          long missing = order + 1L - precision.applyAsInt(result);
          if (missing <= 0) {
            return result;
          }
          terms += (int) Math.min(missing, terms);
        } catch (TooFewTerms cancelled) {
          terms += Math.max(1, terms - order);
        }
      }
      throw new UndecidedException(
          "cannot decide this: more than " + MOST_EXTRA_TERMS + " terms of a series cancel");
    } finally {
      terms = outer;
    }
  }

  public PowerSeries variable() {
    return new PowerSeries(1, List.of(complex.one()), EXACT);
  }

  public PowerSeries of(Complex<Symbolic> constant) {
    return complex.isZero(constant)
        ? PowerSeries.ZERO
        : new PowerSeries(0, List.of(constant), EXACT);
  }

  public PowerSeries of(Symbolic real) {
    return of(Complex.of(real));
  }

  @Override
  public PowerSeries of(Surd value) {
    return of(field.of(value));
  }

  @Override
  public PowerSeries of(Rational value) {
    return of(field.of(value));
  }

  /** Σ cₖ t^(low + k) + O(t^precision), cut to the terms that are kept. */
  PowerSeries of(long low, List<Complex<Symbolic>> coefficients, long precision) {
    int first = 0;
    while (first < coefficients.size() && complex.isZero(coefficients.get(first))) {
      first++;
    }
    int end = coefficients.size();
    while (end > first && complex.isZero(coefficients.get(end - 1))) {
      end--;
    }
    long known = end - first > terms ? low + first + terms : precision;
    if (Math.abs(low) > HIGHEST_ORDER) {
      throw new UndecidedException("a series passes the limit of order " + HIGHEST_ORDER);
    }
    int right = known > 2L * HIGHEST_ORDER ? EXACT : (int) known;
    return first == end
        ? PowerSeries.remainder(right)
        : end - first > terms
            ? of(low + first, coefficients.subList(first, first + terms), right)
            : new PowerSeries((int) low + first, coefficients.subList(first, end), right);
  }

  /** re + i·im. */
  public PowerSeries of(PowerSeries re, PowerSeries im) {
    return add(re, multiply(of(complex.of(field.zero(), field.one())), im));
  }

  @Override
  public PowerSeries symbol(String name) {
    return of(field.symbol(name));
  }

  public Complex<Symbolic> coefficient(PowerSeries series, int order) {
    if (order >= series.precision()) {
      throw new TooFewTerms();
    }
    return order < series.low() || order >= series.end()
        ? nothing
        : series.coefficients().get(order - series.low());
  }

  /** The first coefficient, which is zero only for an exact zero. */
  public Complex<Symbolic> leading(PowerSeries series) {
    return coefficient(series, series.low());
  }

  /** For what takes neither a series nor a complex number. */
  public Symbolic real(PowerSeries value) {
    if (!value.isConstant()) {
      throw new UndecidedException("cannot expand this as a power series");
    }
    return complex.real(leading(value));
  }

  @Override
  public PowerSeries add(PowerSeries left, PowerSeries right) {
    if (isZero(left) || isZero(right)) {
      return isZero(left) ? right : left;
    }
    if (left.isConstant() && right.isConstant()) {
      return of(complex.add(leading(left), leading(right)));
    }
    int low = Math.min(left.low(), right.low());
    int end = Math.max(left.end(), right.end());
    int precision = Math.min(left.precision(), right.precision());
    precision = end - low > 2 * terms ? Math.min(precision, low + 2 * terms) : precision;
    List<Complex<Symbolic>> sums = new ArrayList<>();
    for (int order = low; order < Math.min(end, precision); order++) {
      sums.add(complex.add(coefficient(left, order), coefficient(right, order)));
    }
    return of(low, sums, precision);
  }

  @Override
  public PowerSeries negate(PowerSeries value) {
    return new PowerSeries(
        value.low(),
        value.coefficients().stream().map(complex::negate).toList(),
        value.precision());
  }

  @Override
  public PowerSeries multiply(PowerSeries left, PowerSeries right) {
    if (isZero(left) || isZero(right)) {
      return PowerSeries.ZERO;
    }
    if (left.isConstant() && right.isConstant()) {
      return of(complex.multiply(leading(left), leading(right)));
    }
    List<Complex<Symbolic>> a = left.coefficients();
    List<Complex<Symbolic>> b = right.coefficients();
    int all = a.size() + b.size() - 1;
    long known = Math.min(Math.min(known(left), known(right)), all > terms ? terms : EXACT);
    List<Complex<Symbolic>> products =
        Lists.tabulate(
            (int) Math.min(all, known), k -> convolution(a, b, k, Math.max(0, k - b.size() + 1)));
    long low = (long) left.low() + right.low();
    return of(low, products, low + known);
  }

  /** Σ aⱼ bₖ₋ⱼ, from that j. */
  Complex<Symbolic> convolution(
      List<Complex<Symbolic>> a, List<Complex<Symbolic>> b, int k, int from) {
    Complex<Symbolic> sum = nothing;
    for (int j = from; j <= k && j < a.size(); j++) {
      Complex<Symbolic> product = complex.multiply(a.get(j), b.get(k - j));
      sum = j == from ? product : complex.add(sum, product);
    }
    return sum;
  }

  @Override
  public PowerSeries divide(PowerSeries dividend, PowerSeries divisor) {
    Complex<Symbolic> inverse = complex.divide(complex.one(), leading(divisor));
    List<Complex<Symbolic>> below = divisor.coefficients();
    if (isZero(dividend)) {
      return dividend;
    }
    long known =
        Math.min(Math.min(known(dividend), known(divisor)), below.size() > 1 ? terms : EXACT);
    long count = below.size() > 1 ? known : Math.min(known, dividend.coefficients().size());
    List<Complex<Symbolic>> quotient = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Complex<Symbolic> next = coefficient(dividend, dividend.low() + k);
      next = k == 0 ? next : complex.subtract(next, convolution(below, quotient, k, 1));
      quotient.add(complex.multiply(next, inverse));
    }
    long low = (long) dividend.low() - divisor.low();
    return of(low, quotient, low + known);
  }

  /** How many terms are right, from the first. */
  static long known(PowerSeries series) {
    return (long) series.precision() - series.low();
  }

  /** In the series' own variable. */
  public PowerSeries derivative(PowerSeries series) {
    List<Complex<Symbolic>> slopes = new ArrayList<>();
    for (int order = series.low(); order < series.end(); order++) {
      slopes.add(complex.multiply(coefficient(series, order), complex.of(order)));
    }
    return of(series.low() - 1L, slopes, series.precision() - 1L);
  }

  /** A linear map on each real and imaginary part, which starts from the same conditions. */
  public PowerSeries map(PowerSeries series, UnaryOperator<Symbolic> linear) {
    List<Condition> before = field.conditions();
    Set<Condition> after = new LinkedHashSet<>();
    List<Complex<Symbolic>> parts = series.coefficients();
    List<Complex<Symbolic>> images = new ArrayList<>();
    // A map may change the conditions, so it runs on zero too.
    for (Complex<Symbolic> coefficient : parts.isEmpty() ? List.of(nothing) : parts) {
      Complex<Symbolic> image =
          coefficient.map(
              part -> {
                field.assumeOnly(before);
                Symbolic mapped = linear.apply(part);
                after.addAll(field.conditions());
                return mapped;
              });
      images.add(complex.of(image.real(), image.imaginary()));
    }
    field.assumeOnly(after);
    return of(series.low(), images, series.precision());
  }

  /** At least one coefficient, by ascending power, if it is a polynomial in that variable. */
  public Optional<List<PowerSeries>> coefficients(PowerSeries series, Calculus variable) {
    List<PowerSeries> sums = new ArrayList<>(List.of(PowerSeries.remainder(series.precision())));
    for (int order = series.low(); order < series.end(); order++) {
      Complex<Symbolic> coefficient = coefficient(series, order);
      Optional<List<Symbolic>> real = variable.coefficients(coefficient.real());
      Optional<List<Symbolic>> imaginary = variable.coefficients(complex.imaginary(coefficient));
      if (real.isEmpty() || imaginary.isEmpty()) {
        return Optional.empty();
      }
      int size = Math.max(real.get().size(), imaginary.get().size());
      List<Symbolic> re = NumberLists.padded(field, real.get(), size);
      List<Symbolic> im = NumberLists.padded(field, imaginary.get(), size);
      for (int k = 0; k < size; k++) {
        if (k == sums.size()) {
          sums.add(PowerSeries.remainder(series.precision()));
        }
        sums.set(k, add(sums.get(k), of(order, List.of(complex.of(re.get(k), im.get(k))), EXACT)));
      }
    }
    return Optional.of(sums);
  }

  public Optional<Surd> asSurd(PowerSeries value) {
    return value.isConstant() && leading(value).imaginary() == null
        ? field.asSurd(real(value))
        : Optional.empty();
  }

  /** Short enough for a message. */
  public String brief(PowerSeries value) {
    return !value.isConstant()
        ? "a power series"
        : leading(value).imaginary() == null ? field.brief(real(value)) : "a complex number";
  }

  @Override
  public PowerSeries sqrt(PowerSeries value) {
    return of(field.sqrt(real(value)));
  }

  @Override
  public PowerSeries exp(PowerSeries value) {
    return of(field.exp(real(value)));
  }

  @Override
  public int signum(PowerSeries value) {
    return field.signum(real(value));
  }

  /** Whether it is known to be zero in all its terms. */
  @Override
  public boolean isZero(PowerSeries value) {
    return value.precision() == EXACT
        && value.coefficients().size() < 2
        && complex.isZero(leading(value));
  }

  @Override
  public Optional<Rational> asRational(PowerSeries value) {
    return value.isConstant() ? complex.asRational(leading(value)) : Optional.empty();
  }
}
