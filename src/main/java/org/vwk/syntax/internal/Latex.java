package org.vwk.syntax.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Typesets expressions, and users' text as text. */
public final class Latex {
  private static final String GREEK_LETTERS = "αβγδεζηθκλμνξπρστφχψω";
  private static final List<String> GREEK =
      List.of(
          "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda",
          "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "phi", "chi", "psi", "omega");
  private static final Pattern SUBSCRIPTED = Pattern.compile("(\\p{L}+)_?([0-9]+)");

  private static final Pattern DECIMAL =
      Pattern.compile("(?<![\\w.])[0-9]++(?:\\.[0-9]++(?:e[+-]?[0-9]++)?|e[+-]?[0-9]++)");

  private Latex() {}

  /** For math mode, from text that the parser reads. */
  public static String formula(String expression) {
    return typeset(Parser.expression(shielded(expression)));
  }

  /** An equation that the parser reads, with that relation between its sides. */
  public static String equation(String equation, String relation) {
    return Parser.equation(shielded(equation)).stream()
        .map(Latex::typeset)
        .collect(Collectors.joining(relation));
  }

  /** A decimal keeps its digits, so it travels through the parser as text. */
  private static Source shielded(String text) {
    return new Source(DECIMAL.matcher(text).replaceAll("\"$0\""));
  }

  /** For text mode. */
  public static String escape(String text) {
    return text.codePoints().mapToObj(Latex::escape).collect(Collectors.joining());
  }

  private static String escape(int character) {
    return switch (character) {
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) character;
      default -> Character.isISOControl(character) ? " " : Character.toString(character);
    };
  }

  private static String typeset(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return literal.value().isInteger()
          ? literal.value().toString()
          : fraction(literal.value().numerator(), literal.value().denominator());
    }
    if (expression instanceof Expression.Name name) {
      return name(name.name());
    }
    if (expression instanceof Expression.Negation negation) {
      return "-" + factor(negation.operand());
    }
    if (expression instanceof Expression.Power power) {
      String base = typeset(power.base());
      boolean plain =
          power.base() instanceof Expression.Name
              || (power.base() instanceof Expression.Literal literal
                  && literal.value().isInteger());
      return (plain ? base : bracket(base)) + "^{" + typeset(power.exponent()) + "}";
    }
    if (expression instanceof Expression.Call call) {
      String inside =
          call.arguments().stream().map(a -> typeset(a.value())).collect(Collectors.joining(", "));
      return call.name().equals("sqrt")
          ? "\\sqrt{" + inside + "}"
          : "\\operatorname{" + escape(call.name()) + "}" + bracket(inside);
    }
    if (expression instanceof Expression.Items items) {
      return items.parts().stream()
          .map(Latex::typeset)
          .collect(Collectors.joining(", ", "\\left[", "\\right]"));
    }
    if (expression instanceof Expression.Span span) {
      return typeset(span.from()) + ", \\dots, " + typeset(span.to());
    }
    if (expression instanceof Expression.Chain chain) {
      return chain.isSum() ? sum(chain) : product(chain);
    }
    return escape(((Expression.Text) expression).text())
        .replaceAll("e\\+?(-?[0-9]+)$", " \\\\times 10^{$1}");
  }

  private static String sum(Expression.Chain chain) {
    StringBuilder text = new StringBuilder(typeset(chain.first()));
    chain.steps().forEach(s -> text.append(" " + s.operator() + " " + factor(s.operand())));
    return text.toString();
  }

  private static String product(Expression.Chain chain) {
    boolean negative = chain.first() instanceof Expression.Negation;
    List<Expression> above = new ArrayList<>();
    List<Expression> below = new ArrayList<>();
    above.add(chain.first() instanceof Expression.Negation minus ? minus.operand() : chain.first());
    chain.steps().forEach(step -> (step.operator() == '*' ? above : below).add(step.operand()));
    if (above.size() > 1
        && above.get(0) instanceof Expression.Literal one
        && typeset(one).equals("1")) {
      above.remove(0);
    }
    String text = below.isEmpty() ? factors(above) : fraction(whole(above), whole(below));
    return negative ? "-" + text : text;
  }

  private static String whole(List<Expression> factors) {
    return factors.size() == 1 ? typeset(factors.get(0)) : factors(factors);
  }

  private static String factors(List<Expression> factors) {
    StringBuilder text = new StringBuilder();
    for (Expression factor : factors) {
      String next = factor(factor);
      if (text.length() > 0) {
        text.append(
            Character.isDigit(next.charAt(0)) || next.startsWith("\\frac") ? " \\cdot " : " ");
      }
      text.append(next);
    }
    return text.toString();
  }

  private static String factor(Expression expression) {
    String text = typeset(expression);
    return expression.isSum() || text.startsWith("-") ? bracket(text) : text;
  }

  private static String name(String name) {
    Matcher subscripted = SUBSCRIPTED.matcher(name);
    if (subscripted.matches()) {
      return name(subscripted.group(1)) + "_{" + subscripted.group(2) + "}";
    }
    int letter = name.length() == 1 ? GREEK_LETTERS.indexOf(name) : -1;
    if (letter >= 0) {
      return "\\" + GREEK.get(letter);
    }
    if (GREEK.contains(name)) {
      return "\\" + name;
    }
    return name.matches("[A-Za-z]") ? name : "\\textit{" + escape(name) + "}";
  }

  private static String fraction(Object above, Object below) {
    return "\\frac{" + above + "}{" + below + "}";
  }

  private static String bracket(String text) {
    return "\\left(" + text + "\\right)";
  }
}
