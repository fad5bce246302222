package org.vwk.askey;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.special.Functions;
import org.vwk.askey.internal.formal.Complex;
import org.vwk.askey.internal.formal.ComplexArithmetic;
import org.vwk.askey.internal.formal.FiniteFunctions;
import org.vwk.askey.internal.formal.PolynomialArithmetic;
import org.vwk.askey.internal.formal.PolynomialArithmetic.Element;
import org.vwk.askey.internal.formal.Scope;
import org.vwk.askey.internal.language.ParsedFormula;
import org.vwk.basis.ThreeTermRecurrence;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;

/** Gives a formula its value on any backend. Of analysis it knows expectations only. */
final class NumericEvaluator<T> extends Evaluator<Complex<Element<T>>> {
  /** A step in rounded numbers takes longer than one in symbols, so these count for several. */
  private static final int STEPS_PER_NODE = 10;

  private static final int STEPS_PER_PRODUCT = 4;

  private static final class Budget {
    private long stepsLeft;

    Budget(int millions) {
      stepsLeft = 1_000_000L * millions;
    }

    void charge(long steps) {
      Interruption.check();
      stepsLeft -= steps;
      if (stepsLeft < 0) {
        throw new UndecidedException("this passes the limit on steps; raise --steps");
      }
    }
  }

  private final Arithmetic<T> field;
  private final PolynomialArithmetic<T> polynomials;
  private final ComplexArithmetic<Element<T>> complex;
  private final @Nullable Law law;
  private final Budget budget;

  private NumericEvaluator(
      PolynomialArithmetic<T> polynomials,
      ComplexArithmetic<Element<T>> complex,
      @Nullable Law law,
      Budget budget) {
    super(
        complex,
        new FiniteFunctions<>(
            complex,
            v -> complex.asRational(v).map(Surd::of),
            v -> complex.asRational(v).map(Rational::toString).orElse("a rounded number")));
    this.field = polynomials.field();
    this.polynomials = polynomials;
    this.complex = complex;
    this.law = law;
    this.budget = budget;
  }

  /** Under that identity's law and limit on steps. */
  static <T> T value(Arithmetic<T> field, ParsedFormula formula, Identity context) {
    Budget budget = new Budget(context.millionsOfSteps());
    PolynomialArithmetic<T> polynomials =
        new PolynomialArithmetic<>(field, count -> budget.charge((long) STEPS_PER_PRODUCT * count));
    NumericEvaluator<T> evaluator =
        new NumericEvaluator<>(
            polynomials, new ComplexArithmetic<>(polynomials), context.law().orElse(null), budget);
    return evaluator.number(evaluator.value(formula, Scope.of(Map.of())));
  }

  static boolean knows(ParsedFormula formula) {
    return Collections.disjoint(
        formula.uses().functions(), List.of("diff", "limit", "integrate", "functional"));
  }

  private T number(Complex<Element<T>> value) {
    return polynomials.number(complex.real(value));
  }

  private Complex<Element<T>> of(T number) {
    return Complex.of(polynomials.constant(number));
  }

  @Override
  void step() {
    budget.charge(STEPS_PER_NODE);
  }

  @Override
  Complex<Element<T>> symbol(String name) {
    return of(name.equals("pi") ? Functions.pi(field) : field.symbol(name));
  }

  /** A backend tells by a refusal's type what to try next, so none is given a place. */
  @Override
  Complex<Element<T>> at(ParsedFormula formula, int position, Supplier<Complex<Element<T>>> work) {
    return work.get();
  }

  @Override
  Complex<Element<T>> power(Complex<Element<T>> base, Complex<Element<T>> exponent) {
    return finite
        .whole(complex.add(exponent, exponent), "an exponent")
        .map(halves -> complex.pow(complex.sqrt(base), halves))
        .orElseGet(() -> of(Functions.power(field, number(base), number(exponent))));
  }

  @Override
  Complex<Element<T>> elementary(String function, List<Complex<Element<T>>> arguments) {
    return function.equals("complex")
        ? complex.apply(function, arguments)
        : of(
            new ComplexArithmetic<>(field)
                .apply(function, List.of(Complex.of(number(arguments.get(0)))))
                .real());
  }

  /** With real arguments a family is real, though rounding may leave it an imaginary part. */
  @Override
  Complex<Element<T>> family(
      ClassicalFamily family, int degree, List<Complex<Element<T>>> arguments) {
    Complex<Element<T>> value = super.family(family, degree, arguments);
    return arguments.stream().allMatch(a -> a.imaginary() == null)
        ? Complex.of(value.real())
        : value;
  }

  @Override
  Complex<Element<T>> ofLaw(
      String function, int degree, Complex<Element<T>> x, Scope<Complex<Element<T>>> scope) {
    ThreeTermRecurrence<T> recurrence = ThreeTermRecurrence.of(field, law(scope), degree);
    Complex<Element<T>> monic =
        MatchedBasis.monic(complex, recurrence, this::of, x, (k, next) -> next.get());
    return function.equals("P")
        ? monic
        : complex.divide(
            monic, of(field.sqrt(recurrence.beta().stream().reduce(field.one(), field::multiply))));
  }

  @Override
  Complex<Element<T>> analytic(
      String function, List<ParsedFormula> parts, Scope<Complex<Element<T>>> scope) {
    if (!function.equals("E")) {
      throw new UndecidedException(
          function.equals("sum")
              ? "cannot compute a sum to infinity"
              : "cannot compute " + function + " in doubles");
    }
    Complex<Element<T>> body =
        value(parts.get(0), scope.withLocal("x", Complex.of(polynomials.variable())));
    List<T> coefficients = complex.real(body).coefficients();
    return of(field.dot(coefficients, law(scope).moments(field, coefficients.size() - 1)));
  }

  private Law law(Scope<Complex<Element<T>>> scope) {
    if (law == null) {
      throw new RefusedException(MatchedBasis.NO_LAW);
    }
    if (!scope.inLaw().isEmpty()) {
      throw new UndecidedException("cannot compute a law inside at(...) in rounded numbers");
    }
    return AffineLaw.numeric(law);
  }
}
