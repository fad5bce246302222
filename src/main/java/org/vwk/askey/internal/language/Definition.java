package org.vwk.askey.internal.language;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vwk.arithmetic.RefusedException;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Source;

/** A user's name for a formula or, with parameters, a user's function. */
public record Definition(String name, List<String> parameters, ParsedFormula body) {
  /** The first = outside brackets. */
  private static final Pattern SIDES = Pattern.compile("(?s)([^=(]++(?:\\([^()]*+\\)\\s*+)?)=(.*)");

  /** Reads {@code z = 2*x} or {@code K(k, x) = ...}. */
  public static Definition parse(String text) {
    Matcher sides = SIDES.matcher(Source.withPlainSpaces(text));
    if (sides.matches() && !sides.group(1).isBlank()) {
      Expression head = ParsedFormula.parse(sides.group(1)).expression();
      List<String> parameters =
          head.parts().stream().map(p -> p instanceof Expression.Name n ? n.name() : "").toList();
      if (head instanceof Expression.Name name) {
        return new Definition(name.name(), parameters, ParsedFormula.parse(sides.group(2)));
      }
      if (head instanceof Expression.Call call
          && !parameters.isEmpty()
          && !parameters.contains("")
          && Set.copyOf(parameters).size() == parameters.size()) {
        return new Definition(call.name(), parameters, ParsedFormula.parse(sides.group(2)));
      }
    }
    throw new RefusedException(
        "a definition looks like alpha = k - 1 or K(k, x) = k*x, and not like "
            + Source.quote(text));
  }

  /** A function and a symbol may have the same name, so a function's key ends in a bracket. */
  public String key() {
    return parameters.isEmpty() ? name : name + "(";
  }

  @Override
  public String toString() {
    String head = parameters.isEmpty() ? name : key() + String.join(", ", parameters) + ")";
    return head + " = " + body.source().text();
  }
}
