package org.vwk.askey.internal.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.askey.ClassicalFamily;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Source;

/** The functions of the identity language: their names, which ignore case, and their arguments. */
public final class Vocabulary {
  /** An argument with a number after it may be left out. */
  private static final String SIGNATURES =
      """
      P n x; psi n x; E f; sum k from to term; product k from to term;
      choose a k; rising a k; factorial k; double_factorial k; gamma a;
      min j k; max j k; floor a; ceil a; delta m n; abs a; sqrt a; complex re im;
      exp a; log a; cos a; sin a; tan a; cosh a; sinh a;
      diff f x k=1; integrate f x a b; limit f t inf side=0; at f x a;
      functional f x k basis moment; hyper upper lower z; hyp2f1 a b c z;
      qpochhammer a q n; qbinomial n k q; qhyper upper lower q z;
      laguerre n x alpha=0; kravchuk k x n q""";

  private static final Map<String, String> SYNONYMS =
      Map.of("binomial", "choose", "pochhammer", "rising", "ln", "log", "ceiling", "ceil");

  /**
   * A variable that a function declares.
   *
   * @param place the argument that names it, or −1 for the x of {@code E}
   * @param reach the arguments in which it is bound
   */
  record Binder(int place, List<Integer> reach, Kind kind) {
    /** What the variable is. */
    enum Kind {
      /** A whole number that runs. */
      INDEX,
      /** The variable of a polynomial. */
      LOCAL,
      /** A variable that the law sees too. */
      IN_LAW
    }

    String variable(Source source, List<Expression> arguments) {
      return place < 0 ? "x" : Vocabulary.variable(source, arguments.get(place));
    }
  }

  private static final Map<String, List<String>> PARAMETERS = parameters();

  private Vocabulary() {}

  private static Map<String, List<String>> parameters() {
    Map<String, List<String>> all = new LinkedHashMap<>();
    for (ClassicalFamily family : ClassicalFamily.values()) {
      all.put(family.toString(), Lists.concat(List.of("n", "x"), family.parameters()));
    }
    for (String signature : SIGNATURES.split(";\\s", -1)) {
      List<String> words = List.of(signature.split(" ", -1));
      all.put(words.get(0), words.subList(1, words.size()));
    }
    return Collections.unmodifiableMap(all);
  }

  /** The function's name as this class spells it. A slip may have meant one of the user's own. */
  static String name(Source source, Expression.Call call, List<String> own) {
    String typed = SYNONYMS.getOrDefault(call.name().toLowerCase(Locale.ROOT), call.name());
    Optional<String> name =
        PARAMETERS.keySet().stream().filter(typed::equalsIgnoreCase).findFirst();
    if (name.isEmpty()) {
      List<String> known = new ArrayList<>(own);
      known.addAll(PARAMETERS.keySet());
      known.addAll(List.of("binomial", "pochhammer"));
      throw source.unknown(call.position(), "function", call.name(), known);
    }
    return name.get();
  }

  static List<String> parametersOf(String function) {
    return PARAMETERS.getOrDefault(function, List.of());
  }

  /** The arguments in the order of the parameters; they may be given by name. */
  static List<Expression> arguments(Source source, Expression.Call call, List<String> parameters) {
    List<String> names = parameters.stream().map(p -> p.split("=", -1)[0]).toList();
    Expression[] ordered = new Expression[parameters.size()];
    boolean fits = call.arguments().size() <= ordered.length;
    for (int i = 0; fits && i < call.arguments().size(); i++) {
      Expression.Argument argument = call.arguments().get(i);
      int slot = argument.name() == null ? i : names.indexOf(argument.name().name());
      fits = argument.key() == null && slot >= 0 && ordered[slot] == null;
      ordered[Math.max(slot, 0)] = argument.value();
    }
    for (int i = 0; fits && i < ordered.length; i++) {
      String[] usual = parameters.get(i).split("=", -1);
      fits = ordered[i] != null || usual.length > 1;
      if (fits && ordered[i] == null) {
        ordered[i] = new Expression.Literal(Rational.of(Long.parseLong(usual[1])), call.position());
      }
    }
    if (!fits) {
      throw source.error(
          call.position(), "expected " + call.name() + "(" + String.join(", ", parameters) + ")");
    }
    return List.of(ordered);
  }

  /** A derivative declares none: it is taken at its variable, which therefore stays free. */
  static List<Binder> binders(String function) {
    return switch (function) {
      case "sum", "product" -> List.of(new Binder(0, List.of(3), Binder.Kind.INDEX));
      case "E" -> List.of(new Binder(-1, List.of(0), Binder.Kind.LOCAL));
      case "limit", "integrate", "at" -> List.of(new Binder(1, List.of(0), Binder.Kind.IN_LAW));
      case "functional" ->
          List.of(
              new Binder(1, List.of(0, 3), Binder.Kind.LOCAL),
              new Binder(2, List.of(3, 4), Binder.Kind.INDEX));
      default -> List.of();
    };
  }

  public static Optional<ClassicalFamily> family(String function) {
    return Stream.of(ClassicalFamily.values())
        .filter(family -> family.name().equalsIgnoreCase(function))
        .findFirst();
  }

  /** The name of the variable that a sum, a derivative or a limit is over. */
  static String variable(Source source, Expression argument) {
    if (argument instanceof Expression.Name name) {
      return name.name();
    }
    throw source.error(argument.position(), "expected the name of a variable here");
  }

  /** 1 for {@code inf}, −1 for {@code -inf}, and 0 for anything else. */
  public static int infinity(Expression expression) {
    if (expression instanceof Expression.Negation negation) {
      return -infinity(negation.operand());
    }
    return expression instanceof Expression.Name name
            && Stream.of("inf", "infinity", "oo").anyMatch(name.name()::equalsIgnoreCase)
        ? 1
        : 0;
  }
}
