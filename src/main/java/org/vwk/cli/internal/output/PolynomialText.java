package org.vwk.cli.internal.output;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.vwk.syntax.internal.Brackets;

/** Writes a polynomial by ascending power, as an expression that the parser reads. */
public final class PolynomialText {
  private PolynomialText() {}

  /** The name of the polynomials' variable: x, unless a symbol has that name. */
  public static String variable(Collection<String> symbols) {
    return Stream.concat(Stream.of("x", "u", "z"), Stream.iterate(0, i -> i + 1).map(i -> "x" + i))
        .filter(name -> !symbols.contains(name))
        .findFirst()
        .orElseThrow();
  }

  /** The polynomial times a positive factor. */
  static String times(String factor, String polynomial) {
    if (factor.equals("1") || polynomial.equals("1")) {
      return factor.equals("1") ? polynomial : factor;
    }
    boolean reciprocal = factor.startsWith("1/") && !isSum(factor);
    return reciprocal
        ? bracketed(polynomial) + factor.substring(1)
        : bracketed(polynomial) + "*" + bracketed(factor);
  }

  static String of(List<String> coefficients, String variable) {
    StringBuilder text = new StringBuilder();
    for (int power = 0; power < coefficients.size(); power++) {
      if (coefficients.get(power).equals("0")) {
        continue;
      }
      String term = term(coefficients.get(power), power, variable);
      if (text.length() == 0) {
        text.append(term);
      } else {
        text.append(term.startsWith("-") ? " - " + term.substring(1) : " + " + term);
      }
    }
    return text.length() == 0 ? "0" : text.toString();
  }

  private static String term(String coefficient, int power, String variable) {
    if (power == 0) {
      return coefficient;
    }
    String monomial = power == 1 ? variable : variable + "^" + power;
    if (coefficient.equals("1") || coefficient.equals("-1")) {
      return coefficient.replace("1", monomial);
    }
    return bracketed(coefficient) + "*" + monomial;
  }

  private static String bracketed(String expression) {
    return isSum(expression) ? "(" + expression + ")" : expression;
  }

  private static boolean isSum(String expression) {
    return Brackets.isSum(expression) && !expression.matches("-?[0-9.]+e[+-][0-9]+");
  }
}
