package org.vwk.oracle.internal.hunt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.law.Law;
import org.vwk.law.internal.Scalars;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.LawFields;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Parser;
import org.vwk.syntax.internal.ScalarReader;
import org.vwk.syntax.internal.Source;

/**
 * The domain of a library, as in {@code alpha >= 0 and (degree < 50 or abs(x) <= 1)}. A comparison
 * with a name that a query does not have, such as x for a node, does not exclude that query.
 */
public final class Where {
  public static final Where ANYWHERE = new Where(values -> true);

  private static final Pattern OR = Pattern.compile("\\bor\\b");
  private static final Pattern AND = Pattern.compile("\\band\\b");
  private static final Pattern RELATION = Pattern.compile("[<>=!]=|[<>=]");
  private static final int LONGEST = 2000;

  private final Predicate<Map<String, Scalar>> condition;

  private Where(Predicate<Map<String, Scalar>> condition) {
    this.condition = condition;
  }

  /** It may name the degree, the index, x, and those parameters. */
  public static Where parse(String text, Collection<String> parameters) {
    Set<String> names = new LinkedHashSet<>(List.of("degree", "index", "x"));
    names.addAll(parameters);
    try {
      if (text.length() > LONGEST) {
        throw new RefusedException("the limit is " + LONGEST + " characters");
      }
      return new Where(condition(text.strip(), names));
    } catch (RefusedException refusal) {
      throw new RefusedException("--where: " + refusal.getMessage(), refusal);
    }
  }

  /** Whether it could hold for some query about that law. */
  boolean admits(Law law) {
    return condition.test(LawFields.arguments(law));
  }

  /** The same at that degree. */
  boolean admits(Law law, int degree) {
    return condition.test(values(law, degree));
  }

  boolean holdsFor(Query query) {
    Map<String, Scalar> values = values(query.law(), query.degree());
    if (query.quantity().isIndexed()) {
      values.put("index", Scalar.of(query.index()));
    } else if (Recipe.hasPoint(query)) {
      values.put("x", query.point());
    }
    return condition.test(values);
  }

  private static Map<String, Scalar> values(Law law, int degree) {
    Map<String, Scalar> values = new HashMap<>(LawFields.arguments(law));
    values.put("degree", Scalar.of(degree));
    return values;
  }

  private static Predicate<Map<String, Scalar>> condition(String text, Set<String> names) {
    for (Pattern word : List.of(OR, AND)) {
      List<String> parts = split(text, word, new ArrayList<>());
      if (parts.size() > 1) {
        return parts.stream()
            .map(part -> condition(part, names))
            .reduce(word.equals(OR) ? Predicate::or : Predicate::and)
            .orElseThrow();
      }
    }
    List<String> relations = new ArrayList<>();
    List<String> sides = split(text, RELATION, relations);
    if (!relations.isEmpty()) {
      return test(sides, names, numbers -> holds(relations, numbers));
    }
    if (text.matches("(?s)whole\\s*\\(.*\\)")) {
      String formula = text.substring(text.indexOf('('));
      return test(List.of(formula), names, numbers -> Scalars.isWhole(numbers.get(0)));
    }
    if (text.startsWith("(") && text.endsWith(")")) {
      return condition(text.substring(1, text.length() - 1).strip(), names);
    }
    throw new RefusedException(
        "expected a comparison such as 'x >= 0', or whole(NAME), not " + Source.quote(text));
  }

  private static Predicate<Map<String, Scalar>> test(
      List<String> formulas, Set<String> names, Predicate<List<Scalar>> test) {
    Set<String> used = new HashSet<>();
    formulas.forEach(formula -> used.addAll(Scalar.parse(formula).symbols()));
    for (String name : used) {
      if (!names.contains(name)) {
        throw new RefusedException(
            "unknown name "
                + Source.quote(name)
                + "; these queries have "
                + String.join(", ", names));
      }
    }
    return values -> {
      try {
        return !values.keySet().containsAll(used)
            || test.test(formulas.stream().map(formula -> value(formula, values)).toList());
      } catch (RefusedException undefined) {
        return false;
      }
    };
  }

  private static Scalar value(String formula, Map<String, Scalar> values) {
    Source source = new Source(formula);
    return new ScalarReader(source, values).read(Parser.expression(source));
  }

  /** Each relation stands between two neighbours. */
  private static boolean holds(List<String> relations, List<Scalar> numbers) {
    return IntStream.range(0, relations.size())
        .allMatch(
            i -> holds(relations.get(i), Scalars.compare(numbers.get(i), numbers.get(i + 1))));
  }

  private static boolean holds(String relation, int order) {
    return order == 0
        ? relation.endsWith("=") && !relation.equals("!=")
        : relation.equals("!=") || relation.startsWith(order < 0 ? "<" : ">");
  }

  /** At the separators outside all brackets, which are added to the list. */
  private static List<String> split(String text, Pattern separator, List<String> found) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (Matcher next = separator.matcher(text); next.find(); ) {
      if (text.chars().limit(next.start()).map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() == 0) {
        parts.add(text.substring(start, next.start()).strip());
        found.add(next.group());
        start = next.end();
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }
}
