package org.vwk.askey.internal.formal;

import java.util.ArrayList;
import java.util.List;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.symbolic.Symbolic;

/** The elementary functions of a power series: at its constant term, times a series in the rest. */
public record SeriesFunctions(PowerSeriesArithmetic values, Transcendentals constants) {
  /** From f′ = h′f: k fₖ = Σ j hⱼ fₖ₋ⱼ. */
  public PowerSeries exp(PowerSeries h) {
    if (h.low() < 0) {
      values.leading(h);
      throw noSeries("exp, cos or sin of what is infinite there");
    }
    Complex<Symbolic> constant = values.coefficient(h, 0);
    Symbolic angle = complex().imaginary(constant);
    Complex<Symbolic> first =
        complex().multiply(Complex.of(constants.exp(constant.real())), constants.turn(angle));
    if (h.isConstant()) {
      return values.of(first);
    }
    int count = Math.min(values.terms(), h.precision());
    List<Complex<Symbolic>> slopes =
        Lists.tabulate(count, j -> times(values.coefficient(h, j), j, 1));
    List<Complex<Symbolic>> f = new ArrayList<>(List.of(first));
    for (int k = 1; k < count; k++) {
      f.add(times(values.convolution(slopes, f, k, 1), 1, k));
    }
    return values.of(0, f, count);
  }

  public PowerSeries cos(PowerSeries angle) {
    return values.divide(values.add(turn(angle), turn(values.negate(angle))), values.of(2));
  }

  public PowerSeries sin(PowerSeries angle) {
    return values.divide(
        values.subtract(turn(angle), turn(values.negate(angle))),
        values.of(values.zero(), values.of(2)));
  }

  private PowerSeries turn(PowerSeries angle) {
    return exp(values.of(values.zero(), angle));
  }

  /** The integral of f′/f, for an f that starts with 1. */
  public PowerSeries log(PowerSeries f) {
    if (f.low() != 0 || !complex().isZero(complex().subtract(values.leading(f), complex().one()))) {
      throw new UndecidedException(
          "cannot decide an identity with log, unless it is of a series that starts with 1");
    }
    if (f.isConstant()) {
      return values.zero();
    }
    PowerSeries slope = values.divide(values.derivative(f), f);
    int low = slope.low();
    int count = (int) Math.min(PowerSeriesArithmetic.known(slope), values.terms());
    return values.of(
        low + 1L,
        Lists.tabulate(count, k -> times(values.coefficient(slope, low + k), 1, low + k + 1)),
        low + 1L + count);
  }

  /** For an exponent that is no whole number. */
  public PowerSeries power(PowerSeries base, PowerSeries exponent) {
    PowerSeries first = values.of(values.leading(base));
    if (base.low() != 0) {
      throw noSeries("a root or a symbolic power of what is zero or infinite there");
    }
    boolean startsWithOne = values.isZero(values.subtract(first, values.one()));
    if (!exponent.isConstant() && !startsWithOne) {
      throw noSeries("the variable in an exponent; for e^t write exp(t)");
    }
    PowerSeries scale =
        startsWithOne
            ? first
            : values.of(constants.power(values.real(first), values.real(exponent)));
    return base.isConstant()
        ? scale
        : values.multiply(scale, exp(values.multiply(exponent, log(values.divide(base, first)))));
  }

  private static UndecidedException noSeries(String what) {
    return new UndecidedException("cannot expand this as a power series: it has " + what);
  }

  private Complex<Symbolic> times(Complex<Symbolic> value, int numerator, int denominator) {
    return complex().multiply(value, complex().of(Rational.of(numerator, denominator)));
  }

  private ComplexArithmetic<Symbolic> complex() {
    return values.complex();
  }
}
