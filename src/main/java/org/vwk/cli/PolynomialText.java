package org.vwk.cli;

import java.util.List;

/** Writes a polynomial in x by ascending power, as an expression that the parser reads. */
final class PolynomialText {
  private PolynomialText() {}

  static String of(List<String> coefficients) {
    StringBuilder text = new StringBuilder();
    for (int power = 0; power < coefficients.size(); power++) {
      if (coefficients.get(power).equals("0")) {
        continue;
      }
      String term = term(coefficients.get(power), power);
      if (text.length() == 0) {
        text.append(term);
      } else {
        text.append(term.startsWith("-") ? " - " + term.substring(1) : " + " + term);
      }
    }
    return text.length() == 0 ? "0" : text.toString();
  }

  private static String term(String coefficient, int power) {
    if (power == 0) {
      return coefficient;
    }
    String monomial = power == 1 ? "x" : "x^" + power;
    if (coefficient.equals("1") || coefficient.equals("-1")) {
      return coefficient.replace("1", monomial);
    }
    return (isSum(coefficient) ? "(" + coefficient + ")" : coefficient) + "*" + monomial;
  }

  private static boolean isSum(String expression) {
    int depth = 0;
    for (int i = 0; i < expression.length(); i++) {
      char next = expression.charAt(i);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (depth == 0 && i > 0 && (next == '+' || next == '-')) {
        return !expression.matches("-?[0-9.]+e[+-][0-9]+");
      }
    }
    return false;
  }
}
