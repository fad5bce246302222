package org.vwk.law.internal.density;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.vwk.arithmetic.RefusedException;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.density.Formula.Kind;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Parser;
import org.vwk.syntax.internal.ScalarReader;
import org.vwk.syntax.internal.Source;

/** Gives a syntax tree its meaning as a function of x. */
public record FormulaReader(ScalarReader numbers) {
  private static final String VARIABLE = "x";
  private static final int MAX_PARTS = 1000;
  private static final Scalar HIGHEST_PEAK = Scalar.of(100_000_000);

  /** Other names than those given, and pi, are symbols. */
  public static Formula parse(String text, Map<String, Scalar> names) {
    Source source = new Source(text);
    return read(source, Parser.expression(source), names);
  }

  public static Formula read(Source source, Expression expression, Map<String, Scalar> names) {
    if (expression.nodes().size() > MAX_PARTS) {
      throw source.error(
          expression.position(),
          "a density passes the limit of " + MAX_PARTS + " numbers, names and operations");
    }
    Map<String, Scalar> known = new HashMap<>(names);
    known.put("pi", Scalar.PI);
    return new FormulaReader(new ScalarReader(source, known)).formula(expression);
  }

  private Formula formula(Expression expression) {
    return expression.mentions(List.of(VARIABLE))
        ? numbers.source().at(expression.position(), () -> varying(expression))
        : Formula.of(numbers.read(expression));
  }

  private Formula varying(Expression expression) {
    if (expression instanceof Expression.Name) {
      return Formula.X;
    }
    if (expression instanceof Expression.Negation negation) {
      return formula(negation.operand()).negate();
    }
    if (expression instanceof Expression.Power power) {
      Formula base = formula(power.base());
      Formula exponent = formula(power.exponent());
      if (base.equals(Formula.of(Scalar.symbol("e"))) && !exponent.isConstant()) {
        // As a symbol, e could give no result here.
        return exp(exponent);
      }
      return exponent.isConstant()
          ? base.power(exponent.value())
          : exponent.times(base.apply(Kind.LOG)).apply(Kind.EXP);
    }
    if (expression instanceof Expression.Call call) {
      return call(
          numbers.function(call, ScalarReader.FUNCTIONS), formula(call.arguments().get(0).value()));
    }
    if (!(expression instanceof Expression.Chain chain)) {
      throw new RefusedException("expected a formula in x");
    }
    Formula result = formula(chain.first());
    for (Expression.Step step : chain.steps()) {
      Formula operand = formula(step.operand());
      result =
          switch (step.operator()) {
            case '+' -> result.plus(operand);
            case '-' -> result.plus(operand.negate());
            case '*' -> result.times(operand);
            default -> result.times(operand.power(Scalar.of(-1)));
          };
    }
    return result;
  }

  /** A square is completed, which shows where a peak lies and that it is symmetric. */
  private static Formula exp(Formula exponent) {
    List<Scalar> p = Polynomials.of(exponent).orElse(List.of());
    if (p.size() != 3
        || !p.stream().allMatch(c -> c.asSurd().isPresent())
        || p.subList(1, 3).contains(Scalar.ZERO)) {
      return exponent.apply(Kind.EXP);
    }
    Scalar shift = p.get(1).divide(Scalars.TWO.multiply(p.get(2)));
    Scalar peak = p.get(0).subtract(p.get(2).multiply(shift.pow(2)));
    Formula square = Formula.line(shift, Scalar.ONE).power(Scalars.TWO).times(p.get(2));
    return peak.abs().subtract(HIGHEST_PEAK).signum().orElseThrow() > 0
        ? exponent.apply(Kind.EXP)
        : square.apply(Kind.EXP).times(peak.exp());
  }

  private static Formula call(String name, Formula x) {
    return switch (name) {
      case "sqrt" -> x.power(Scalars.HALF);
      case "exp" -> exp(x);
      // In this form cosh x − 1 does not cancel.
      case "cosh" ->
          Formula.ONE.plus(
              x.times(Scalars.HALF).apply(Kind.SINH).power(Scalars.TWO).times(Scalars.TWO));
      default -> x.apply(Kind.valueOf(name.toUpperCase(Locale.ROOT)));
    };
  }
}
