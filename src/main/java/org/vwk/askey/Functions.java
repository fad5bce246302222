package org.vwk.askey;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Source;

/** The functions of the identity language: their names, which ignore case, and their arguments. */
final class Functions {
  /** Names that users know, and that no exact method here decides. */
  private static final Set<String> TRANSCENDENTAL = Set.of("exp", "log", "ln", "sin", "cos", "tan");

  private static final Map<String, List<String>> PARAMETERS = parameters();

  private Functions() {}

  private static Map<String, List<String>> parameters() {
    Map<String, List<String>> all = new LinkedHashMap<>();
    for (ClassicalFamily family : ClassicalFamily.values()) {
      all.put(
          family.toString(),
          Stream.concat(Stream.of("n", "x"), family.parameters().stream()).toList());
    }
    all.put("P", List.of("n", "x"));
    all.put("psi", List.of("n", "x"));
    all.put("E", List.of("f"));
    all.put("sum", List.of("k", "from", "to", "term"));
    all.put("choose", List.of("a", "k"));
    all.put("rising", List.of("a", "k"));
    all.put("factorial", List.of("k"));
    all.put("sqrt", List.of("a"));
    all.put("min", List.of("j", "k"));
    all.put("diff", List.of("f", "x"));
    all.put("limit", List.of("f", "t", "inf"));
    return Collections.unmodifiableMap(all);
  }

  /** The function's name as this class spells it. */
  static String name(Source source, Expression.Call call) {
    Optional<String> known =
        PARAMETERS.keySet().stream().filter(call.name()::equalsIgnoreCase).findFirst();
    if (known.isEmpty() && TRANSCENDENTAL.contains(call.name().toLowerCase(Locale.ROOT))) {
      throw new UndecidedException(
          "cannot decide an identity with "
              + call.name()
              + ": only rational functions and square roots are exact");
    }
    return known.orElseThrow(
        () -> source.unknown(call.position(), "function", call.name(), PARAMETERS.keySet()));
  }

  /** The arguments in the order of the parameters; they may be given by name. */
  static List<Expression> arguments(Source source, Expression.Call call) {
    String name = name(source, call);
    List<String> parameters = PARAMETERS.getOrDefault(name, List.of());
    Expression[] ordered = new Expression[parameters.size()];
    boolean fits = call.arguments().size() == ordered.length;
    for (int i = 0; fits && i < ordered.length; i++) {
      Expression.Argument argument = call.arguments().get(i);
      int slot = argument.name() == null ? i : parameters.indexOf(argument.name().name());
      fits = argument.key() == null && slot >= 0 && ordered[slot] == null;
      ordered[Math.max(slot, 0)] = argument.value();
    }
    if (!fits) {
      throw source.error(
          call.position(), "expected " + name + "(" + String.join(", ", parameters) + ")");
    }
    return List.of(ordered);
  }

  /** The name of the variable that a sum, a derivative or a limit is over. */
  static String variable(Source source, Expression argument) {
    if (argument instanceof Expression.Name name) {
      return name.name();
    }
    throw source.error(argument.position(), "expected the name of a variable here");
  }

  /** 1 for {@code inf}, −1 for {@code -inf}, and 0 for anything else. */
  static int infinity(Expression expression) {
    if (expression instanceof Expression.Negation negation) {
      return -infinity(negation.operand());
    }
    return expression instanceof Expression.Name name && name.name().matches("(?i)inf|infinity|oo")
        ? 1
        : 0;
  }
}
