package org.vwk.volterra;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Parser;
import org.vwk.syntax.internal.ScalarReader;
import org.vwk.syntax.internal.Source;

/** Multiplies out a polynomial in named variables. Any other name is a symbol in a coefficient. */
final class PolynomialReader {
  private static final int MAX_PRODUCTS = 1_000_000;

  private final Source source;
  private final List<String> variables;
  private final MultiIndex constant;
  private long products;

  private PolynomialReader(Source source, List<String> variables) {
    this.source = source;
    this.variables = variables;
    this.constant = MultiIndex.constant(variables.size());
  }

  /** The coefficient of each monomial. */
  static Map<MultiIndex, Scalar> read(String text, List<String> variables) {
    Source source = new Source(text);
    return new PolynomialReader(source, variables).read(Parser.expression(source));
  }

  private Map<MultiIndex, Scalar> read(Expression expression) {
    if (!expression.mentions(variables)) {
      return Map.of(constant, new ScalarReader(source).read(expression));
    }
    if (expression instanceof Expression.Name name) {
      return Map.of(constant.withExponent(variables.indexOf(name.name()), 1), Scalar.ONE);
    }
    if (expression instanceof Expression.Negation negation) {
      return times(read(negation.operand()), Scalar.of(-1));
    }
    if (expression instanceof Expression.Power power) {
      return source.at(power.position(), () -> power(power));
    }
    if (expression instanceof Expression.Chain chain) {
      return source.at(chain.position(), () -> chain(chain));
    }
    throw notAPolynomial(expression, "a function cannot take a variable");
  }

  private Map<MultiIndex, Scalar> chain(Expression.Chain chain) {
    Map<MultiIndex, Scalar> value = new LinkedHashMap<>(read(chain.first()));
    for (Expression.Step step : chain.steps()) {
      Expression operand = step.operand();
      switch (step.operator()) {
        case '+' -> addTo(value, read(operand));
        case '-' -> addTo(value, times(read(operand), Scalar.of(-1)));
        case '*' -> value = times(value, read(operand));
        default -> value = times(value, Scalar.ONE.divide(number(operand, "a divisor")));
      }
    }
    return value;
  }

  private Map<MultiIndex, Scalar> power(Expression.Power power) {
    Rational exponent =
        number(power.exponent(), "an exponent")
            .asRational()
            .filter(value -> value.isInteger() && value.signum() >= 0)
            .orElseThrow(
                () ->
                    notAPolynomial(power.exponent(), "an exponent must be a whole number from 0"));
    Map<MultiIndex, Scalar> base = read(power.base());
    Map<MultiIndex, Scalar> value = Map.of(constant, Scalar.ONE);
    requireDegree(exponent.numerator().doubleValue());
    for (int k = 0; k < exponent.numerator().intValue(); k++) {
      value = times(value, base);
    }
    return value;
  }

  private Map<MultiIndex, Scalar> times(Map<MultiIndex, Scalar> left, Scalar factor) {
    return times(left, Map.of(constant, factor));
  }

  private Map<MultiIndex, Scalar> times(
      Map<MultiIndex, Scalar> left, Map<MultiIndex, Scalar> right) {
    products += (long) left.size() * right.size();
    if (products > MAX_PRODUCTS) {
      throw new RefusedException(
          "multiplying this out passes the limit of " + MAX_PRODUCTS + " products of terms");
    }
    Map<MultiIndex, Scalar> product = new LinkedHashMap<>();
    left.forEach(
        (first, a) ->
            right.forEach(
                (second, b) -> addTo(product, Map.of(times(first, second), a.multiply(b)))));
    return product;
  }

  private static MultiIndex times(MultiIndex left, MultiIndex right) {
    MultiIndex product = left;
    for (int variable : right.factors().keySet()) {
      product = product.withExponent(variable, left.exponent(variable) + right.exponent(variable));
    }
    requireDegree(product.degree());
    return product;
  }

  private static void addTo(Map<MultiIndex, Scalar> sum, Map<MultiIndex, Scalar> more) {
    Interruption.check();
    more.forEach(
        (index, coefficient) -> {
          sum.merge(index, coefficient, Scalar::add);
          sum.remove(index, Scalar.ZERO);
        });
  }

  private static void requireDegree(double degree) {
    if (degree > WienerPenalty.MAX_DEGREE) {
      throw new RefusedException(
          "the polynomial's degree passes the limit of " + WienerPenalty.MAX_DEGREE);
    }
  }

  private Scalar number(Expression expression, String role) {
    if (expression.mentions(variables)) {
      throw notAPolynomial(expression, role + " cannot have a variable");
    }
    return new ScalarReader(source).read(expression);
  }

  private RefusedException notAPolynomial(Expression expression, String reason) {
    return source.error(expression.position(), "this is not a polynomial: " + reason);
  }
}
