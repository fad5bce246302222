package org.vwk.askey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.arithmetic.internal.symbolic.Calculus;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.formal.PowerSeries;
import org.vwk.askey.internal.formal.PowerSeriesArithmetic;
import org.vwk.askey.internal.formal.Scope;
import org.vwk.askey.internal.language.ParsedFormula;

/** Derivatives, and the linear maps on polynomials: expectations, integrals and functionals. */
final class Analysis {
  private final ExactEvaluator evaluator;
  private final SymbolicArithmetic field;
  private final PowerSeriesArithmetic series;

  Analysis(ExactEvaluator evaluator) {
    this.evaluator = evaluator;
    this.field = evaluator.field;
    this.series = evaluator.series;
  }

  PowerSeries expectation(ParsedFormula body, Scope<PowerSeries> scope) {
    String inner = evaluator.fresh("x", scope);
    List<PowerSeries> coefficients =
        coefficients(body, scope.deeper().withLocal("x", series.symbol(inner)), inner, "E[...]");
    return series.dot(coefficients, evaluator.moments(scope, coefficients.size() - 1));
  }

  PowerSeries integral(List<ParsedFormula> parts, Scope<PowerSeries> scope) {
    if (parts.stream().anyMatch(part -> part.infinity() != 0)) {
      throw new UndecidedException(
          "cannot decide an integral to infinity; write it as E[...], with its weight as the law");
    }
    String name = parts.get(1).variable();
    String inner = evaluator.fresh(name, scope);
    PowerSeries from = evaluator.value(parts.get(2), scope);
    PowerSeries to = evaluator.value(parts.get(3), scope);
    if (from.low() < 0 || to.low() < 0) {
      throw new UndecidedException("cannot expand this as a power series: an end is infinite");
    }
    List<PowerSeries> coefficients =
        coefficients(
            parts.get(0), scope.deeper().with(name, series.symbol(inner)), inner, "integrate");
    PowerSeries sum = series.zero();
    for (int k = 1; k <= coefficients.size(); k++) {
      PowerSeries rise = series.subtract(series.pow(to, k), series.pow(from, k));
      sum =
          series.add(
              sum, series.multiply(coefficients.get(k - 1), series.divide(rise, series.of(k))));
    }
    return sum;
  }

  /** The linear map that takes each polynomial of a basis to its moment. */
  PowerSeries functional(List<ParsedFormula> parts, Scope<PowerSeries> scope) {
    String inner = evaluator.fresh(parts.get(1).variable(), scope);
    String index = parts.get(2).variable();
    Scope<PowerSeries> inside =
        scope.deeper().withLocal(parts.get(1).variable(), series.symbol(inner));
    List<PowerSeries> rest = coefficients(parts.get(0), inside, inner, "functional");
    List<List<PowerSeries>> basis = new ArrayList<>();
    for (int size = 0; size < rest.size(); size = basis.get(basis.size() - 1).size()) {
      Scope<PowerSeries> at = inside.withLocal(index, series.of(basis.size()));
      basis.add(coefficients(parts.get(3), at, inner, "functional"));
      if (basis.get(basis.size() - 1).size() <= size) {
        throw new RefusedException("the degrees of a functional's basis must rise with " + index);
      }
    }
    PowerSeries sum = series.zero();
    for (int k = basis.size() - 1; k >= 0; k--) {
      List<PowerSeries> element = basis.get(k);
      int degree = element.size() - 1;
      if (degree < rest.size()) {
        PowerSeries share = series.divide(rest.get(degree), element.get(degree));
        NumberLists.addMultiple(series, rest, series.negate(share), element.subList(0, degree));
        rest.set(degree, series.zero());
        PowerSeries moment = evaluator.value(parts.get(4), scope.withLocal(index, series.of(k)));
        sum = series.add(sum, series.multiply(share, moment));
      }
    }
    if (!rest.stream().allMatch(left -> left.coefficients().isEmpty())) {
      throw new RefusedException("this polynomial is no combination of the functional's basis");
    }
    return rest.stream().reduce(sum, series::add);
  }

  /** At least one, by ascending power of the inner variable. */
  private List<PowerSeries> coefficients(
      ParsedFormula body, Scope<PowerSeries> scope, String inner, String user) {
    Calculus calculus = new Calculus(field, inner);
    return series
        .coefficients(evaluator.value(body, scope), calculus)
        .filter(found -> !calculus.isRestricted() && !evaluator.atoms.dependOn(inner))
        .orElseThrow(
            () ->
                new UndecidedException("cannot decide this: " + user + " takes polynomials only"));
  }

  PowerSeries derivative(List<ParsedFormula> parts, Scope<PowerSeries> scope) {
    String name = parts.get(1).variable();
    int order =
        evaluator.finite.count(evaluator.value(parts.get(2), scope), "the k of diff(f, x, k)");
    if (order < 0 || (name.equals("pi") && evaluator.atoms.knowsPi())) {
      throw new RefusedException("a derivative is in a variable, and of an order from 0");
    }
    PowerSeries bound = scope.values().get(name);
    if (bound != null && !bound.isConstant()) {
      return inSeriesVariable(parts.get(0), name, order, scope);
    }
    List<Calculus> moving =
        Lists.map(
            Lists.concat(List.of(name), evaluator.atoms.names()),
            symbol -> new Calculus(field, symbol));
    if (bound == null
        && Stream.concat(scope.values().values().stream(), scope.inLaw().values().stream())
            .flatMap(PowerSeries::parts)
            .noneMatch(part -> moving.stream().anyMatch(symbol -> symbol.occursIn(part)))) {
      return derivative(evaluator.value(parts.get(0), scope), name, order);
    }
    // What else is bound stays fixed, though its value may have this very symbol in it.
    String inner = evaluator.fresh(name, scope);
    Scope<PowerSeries> varied = scope.varied(name, series.symbol(inner)).deeper();
    Symbolic point = bound == null ? field.symbol(name) : series.real(bound);
    PowerSeries slope = derivative(evaluator.value(parts.get(0), varied), inner, order);
    PowerSeries there = series.map(slope, part -> evaluator.constants.leaveAt(part, inner, point));
    evaluator.atoms.forget(inner);
    return there;
  }

  private PowerSeries derivative(PowerSeries value, String symbol, int order) {
    PowerSeries slope = value;
    for (int k = 0; k < order; k++) {
      slope = series.map(slope, part -> evaluator.constants.derivative(part, symbol));
    }
    return slope;
  }

  private PowerSeries inSeriesVariable(
      ParsedFormula body, String name, int order, Scope<PowerSeries> scope) {
    if (!scope.values().entrySet().stream()
        .allMatch(
            bound ->
                bound.getKey().equals(name)
                    ? bound.getValue().equals(series.variable())
                    : bound.getValue().isConstant())) {
      throw new UndecidedException("cannot expand this derivative as a power series");
    }
    PowerSeries slope = evaluator.value(body, scope);
    for (int k = 0; k < order; k++) {
      slope = series.derivative(slope);
    }
    return slope;
  }
}
