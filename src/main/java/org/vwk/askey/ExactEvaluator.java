package org.vwk.askey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.formal.Atoms;
import org.vwk.askey.internal.formal.FiniteFunctions;
import org.vwk.askey.internal.formal.Memory;
import org.vwk.askey.internal.formal.PowerSeries;
import org.vwk.askey.internal.formal.PowerSeriesArithmetic;
import org.vwk.askey.internal.formal.Scope;
import org.vwk.askey.internal.formal.SeriesFunctions;
import org.vwk.askey.internal.formal.Transcendentals;
import org.vwk.askey.internal.language.ParsedFormula;

/** Gives the formulas of one identity their exact values. */
final class ExactEvaluator extends Evaluator<PowerSeries> {
  final SymbolicArithmetic field;
  final PowerSeriesArithmetic series;
  final Atoms atoms;
  final Transcendentals constants;

  /** Whether the claim is about power series. Only then may a series be summed that may diverge. */
  final boolean isFormal;

  private final SeriesFunctions functions;
  private final List<String> taken;
  private final @Nullable MatchedBasis basis;
  private final Memory<PowerSeries> polynomials;

  /** The names that are taken are those that no inner variable may have. */
  ExactEvaluator(
      PowerSeriesArithmetic series,
      Atoms atoms,
      @Nullable MatchedBasis basis,
      List<String> taken,
      boolean isFormal) {
    super(series, new FiniteFunctions<>(series, series::asSurd, series::brief));
    this.field = series.field();
    this.series = series;
    this.atoms = atoms;
    this.constants = new Transcendentals(field, atoms);
    this.functions = new SeriesFunctions(series, constants);
    this.basis = basis;
    this.isFormal = isFormal;
    this.polynomials = new Memory<>(field);
    this.taken = taken;
  }

  /** A symbol that is neither the user's nor in use further out. */
  String fresh(String name, Scope<PowerSeries> scope) {
    String fresh = name.replace('\'', '_') + "_" + (scope.depth() + 1);
    while (taken.contains(fresh)) {
      fresh = "_" + fresh;
    }
    return fresh;
  }

  @Override
  void step() {
    field.work().charge(1);
  }

  @Override
  PowerSeries power(PowerSeries base, PowerSeries exponent) {
    return functions.power(base, exponent);
  }

  @Override
  PowerSeries abs(PowerSeries value) {
    Symbolic real = series.real(value);
    return field.asSurd(real).isPresent()
        ? super.abs(value)
        : power(series.square(value), series.of(Rational.of(1, 2)));
  }

  @Override
  PowerSeries elementary(String function, List<PowerSeries> arguments) {
    PowerSeries first = arguments.get(0);
    return switch (function) {
      case "gamma" -> series.of(constants.gamma(series.real(first)));
      case "exp" -> functions.exp(first);
      case "log" -> functions.log(first);
      case "cos" -> functions.cos(first);
      case "sin" -> functions.sin(first);
      default -> series.of(first, arguments.get(1));
    };
  }

  @Override
  void assumeNoPole(PowerSeries value) {
    if (value.parts().anyMatch(part -> field.asSurd(part).isEmpty())) {
      constants.gamma(series.real(value));
    }
  }

  /** What has roots or sines in it means nothing under other conditions or atoms. */
  @Override
  PowerSeries family(ClassicalFamily family, int degree, List<PowerSeries> arguments) {
    return arguments.stream().allMatch(PowerSeries::isRational)
            && !family.definition().contains("cos")
        ? polynomials.recall(
            List.of(family, degree, arguments), () -> super.family(family, degree, arguments))
        : super.family(family, degree, arguments);
  }

  @Override
  PowerSeries ofLaw(String function, int degree, PowerSeries x, Scope<PowerSeries> scope) {
    Map<String, Symbolic> parameters = inLaw(scope);
    PowerSeries monic = basis().monic(series, parameters, degree, x);
    return function.equals("P")
        ? monic
        : series.divide(monic, series.of(basis().norm(parameters, degree)));
  }

  List<PowerSeries> moments(Scope<PowerSeries> scope, int order) {
    return basis().moments(inLaw(scope), order).stream().map(series::of).toList();
  }

  /** The values of those of the law's symbols that are bound: real, algebraic and no series. */
  Map<String, Symbolic> inLaw(Scope<PowerSeries> scope) {
    Map<String, Symbolic> parameters = new HashMap<>();
    for (String symbol : basis().symbols()) {
      Optional.ofNullable(scope.inLaw().get(symbol))
          .ifPresent(value -> parameters.put(symbol, series.real(value)));
    }
    if (parameters.values().stream().anyMatch(atoms::occurIn)) {
      throw new UndecidedException("cannot decide this: a parameter of the law is transcendental");
    }
    return parameters;
  }

  private MatchedBasis basis() {
    if (basis == null) {
      throw new RefusedException(MatchedBasis.NO_LAW);
    }
    return basis;
  }

  @Override
  PowerSeries analytic(String function, List<ParsedFormula> parts, Scope<PowerSeries> scope) {
    Analysis analysis = new Analysis(this);
    return switch (function) {
      case "E" -> analysis.expectation(parts.get(0), scope);
      case "diff" -> analysis.derivative(parts, scope);
      case "integrate" -> analysis.integral(parts, scope);
      case "functional" -> analysis.functional(parts, scope);
      case "limit" -> new Limit(this, parts, scope).value();
      default -> new EndlessSum(this, parts, scope).value();
    };
  }

  @Override
  PowerSeries endless(
      IntFunction<PowerSeries> partialSum, Stream<PowerSeries> parameters, PowerSeries z) {
    if (series.isZero(z)) {
      return series.one();
    }
    if (!isFormal || z.low() < 1 || !parameters.allMatch(PowerSeries::isConstant)) {
      return super.endless(partialSum, parameters, z);
    }
    int last = (series.terms() - 1) / z.low();
    return series.add(partialSum.apply(last), PowerSeries.remainder((last + 1) * z.low()));
  }
}
