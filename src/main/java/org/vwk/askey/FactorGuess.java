package org.vwk.askey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.symbolic.Calculus;
import org.vwk.arithmetic.internal.symbolic.Condition;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.language.Range;
import org.vwk.syntax.internal.Brackets;

/**
 * Guesses a factor in one index, free of x, by which the sides differ: c·bⁿ times at most two of
 * the usual sequences. The guess is not yet checked.
 */
final class FactorGuess {
  private static final int MOST_VALUES = 9;
  private static final List<String> SEQUENCES =
      List.of(
          "#!",
          "(# + 1)",
          "(2*# + 1)",
          "#",
          "binomial(2*#, #)",
          "(2*#)!",
          "(2*# + 1)!",
          "(# + 1)!",
          "sqrt(#!)",
          "sqrt(2*# + 1)");
  private static final List<String> IN_A_SYMBOL =
      List.of("pochhammer(@, #)", "pochhammer(@ + 1, #)", "binomial(@, #)", "pochhammer(2*@, #)");

  /** A factor as it is written after another, and its values. */
  private record Sequence(String text, List<Symbolic> values) {}

  private final Sides sides;
  private final SymbolicArithmetic field;
  private final String index;

  /** By the index's value. */
  private final SortedMap<Integer, Symbolic> ratios = new TreeMap<>();

  private final List<Condition> conditions = new ArrayList<>();

  /** Whether a side has a symbol that the ratio lacks, so that the ratio is no triviality. */
  private boolean cancels;

  private FactorGuess(Sides sides, String index) {
    this.sides = sides;
    this.field = sides.field;
    this.index = index;
  }

  static Optional<Verdict.Hint> of(Identity identity) {
    Sides sides = new Sides(identity, false);
    for (Range range : identity.order().isPresent() ? List.<Range>of() : identity.indexRanges()) {
      FactorGuess guess = new FactorGuess(sides, range.index());
      Optional<Verdict.Hint> hint = guess.gather() ? guess.hint(identity) : Optional.empty();
      if (hint.isPresent()) {
        return hint;
      }
    }
    return Optional.empty();
  }

  /** False as soon as the ratio is seen to depend on x or on another index. */
  private boolean gather() {
    for (Map<String, Integer> indices : sides.cases()) {
      int n = indices.getOrDefault(index, 0);
      if (ratios.size() == MOST_VALUES && !ratios.containsKey(n)) {
        break;
      }
      Sides.Values<Symbolic> values = sides.parts(sides.at(indices, Map.of())).get("");
      if (values == null || field.isZero(values.left()) != field.isZero(values.right())) {
        return false;
      }
      if (!field.isZero(values.left())) {
        List<Condition> own = field.conditions();
        Symbolic ratio = field.divide(values.left(), values.right());
        Symbolic earlier = ratios.computeIfAbsent(n, first -> ratio);
        if (has(ratio, "x") || !field.isZero(field.subtract(earlier, ratio))) {
          return false;
        }
        cancels |= sides.symbols.stream().anyMatch(s -> has(values.left(), s) && !has(ratio, s));
        conditions.addAll(own);
      }
    }
    field.assumeOnly(conditions);
    return ratios.size() >= (cancels ? 2 : 4);
  }

  private boolean has(Symbolic value, String symbol) {
    return new Calculus(field, symbol).occursIn(value);
  }

  private Optional<Verdict.Hint> hint(Identity identity) {
    Optional<String> closed = closedForm();
    if (closed.isPresent()) {
      String cause = "with the factor " + closed.get() + " on the right";
      return Optional.of(new Verdict.Hint(cause, identity.withRightTimes(closed.get())));
    }
    String table =
        ratios.entrySet().stream()
            .map(r -> bracketed(r.getValue()) + "*delta(" + index + ", " + r.getKey() + ")")
            .collect(Collectors.joining(" + ", "(", ")"));
    String cause = "with a factor on the right that depends on " + index + " alone";
    return Optional.of(new Verdict.Hint(cause, identity.withRightTimes(table)))
        .filter(hint -> cancels);
  }

  /** Each unknown takes one value, and one more must confirm them. */
  private Optional<String> closedForm() {
    Sequence plain = new Sequence("", List.copyOf(ratios.values()));
    Optional<String> found = geometric(plain);
    List<Sequence> usual = found.isEmpty() && ratios.size() >= 4 ? usual() : List.of();
    for (int i = 0; i < usual.size() && found.isEmpty(); i++) {
      found = geometric(over(plain, usual.get(i)));
    }
    for (int i = 0; i < usual.size() && found.isEmpty() && ratios.size() >= 5; i++) {
      Sequence once = over(plain, usual.get(i));
      for (int j = i; j < usual.size() && found.isEmpty(); j++) {
        found = geometric(over(once, usual.get(j)));
      }
    }
    return found;
  }

  private List<Sequence> usual() {
    List<String> texts = new ArrayList<>(SEQUENCES);
    for (String symbol : sides.symbols) {
      if (ratios.values().stream().anyMatch(ratio -> has(ratio, symbol))) {
        IN_A_SYMBOL.forEach(text -> texts.add(text.replace("@", symbol)));
      }
    }
    List<Sequence> usual = new ArrayList<>();
    for (String pattern : texts) {
      String text = pattern.replace("#", index);
      try {
        List<Symbolic> values =
            ratios.keySet().stream().map(n -> sides.valueOf(text, Map.of(index, n))).toList();
        List<Symbolic> inverses = values.stream().map(v -> field.divide(field.one(), v)).toList();
        usual.addAll(List.of(new Sequence("*" + text, values), new Sequence("/" + text, inverses)));
      } catch (RefusedException | UndecidedException notThere) {
        // It has a zero or a pole among these values.
      }
    }
    return usual;
  }

  private Sequence over(Sequence rest, Sequence factor) {
    List<Symbolic> values =
        Lists.tabulate(
            ratios.size(), i -> field.divide(rest.values().get(i), factor.values().get(i)));
    return new Sequence(rest.text() + factor.text(), values);
  }

  /** The whole factor, if what is left of the ratios is c·bⁿ. */
  private Optional<String> geometric(Sequence rest) {
    List<Integer> places = List.copyOf(ratios.keySet());
    List<Symbolic> values = rest.values();
    Symbolic base = field.divide(values.get(1), values.get(0));
    boolean constant = field.isZero(field.subtract(base, field.one()));
    if (!constant && (places.size() < 3 || places.get(1) != places.get(0) + 1)) {
      return Optional.empty();
    }
    Symbolic start = field.multiply(values.get(0), field.pow(base, -places.get(0)));
    for (int i = 2; i < places.size(); i++) {
      if (!field.isZero(
          field.subtract(values.get(i), field.multiply(start, field.pow(base, places.get(i)))))) {
        return Optional.empty();
      }
    }
    String power = constant ? "" : "*" + bracketed(base) + "^" + index;
    return Optional.of((bracketed(start) + power + rest.text()).replaceFirst("^1\\*", ""));
  }

  private String bracketed(Symbolic value) {
    return Brackets.unlessWord(field.text(value));
  }
}
