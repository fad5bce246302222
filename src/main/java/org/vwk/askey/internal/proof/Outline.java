package org.vwk.askey.internal.proof;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vwk.askey.internal.proof.checker.Checker;
import org.vwk.askey.internal.proof.checker.Derivation;
import org.vwk.askey.internal.proof.checker.Goal;
import org.vwk.askey.internal.proof.checker.Statement;
import org.vwk.askey.internal.proof.checker.Step;
import org.vwk.askey.internal.proof.terms.IndexForm;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Symbols;
import org.vwk.askey.internal.proof.terms.TermText;

/** Tells a reader the steps that the checker verified, leaving out the divisions into cases. */
final class Outline {
  /** A goal has the name of the one above it, or the other name if its form is no longer that. */
  private record Above(String name, @Nullable IndexForm form, String otherName) {}

  private final Checker checker;
  private final Symbols symbols;
  private final Statement.@Nullable Limit limit;
  private final String isZero;
  private final TermText text;
  private final IdentityHashMap<Derivation, Above> above = new IdentityHashMap<>();
  private final List<Prover.Line> lines = new ArrayList<>();
  private final Map<String, Set<String>> reduced = new LinkedHashMap<>();
  private final Map<String, Set<String>> computed = new LinkedHashMap<>();
  private int inductions;
  private boolean telescopes;

  Outline(Checker checker, Symbols symbols, Statement.@Nullable Limit limit) {
    this.limit = limit;
    this.isZero = limit == null ? "is 0" : "tends to 0";
    this.checker = checker;
    this.symbols = symbols;
    this.text = new TermText(symbols);
  }

  void add(Goal goal, Derivation derivation) {
    Above parent = above.getOrDefault(derivation, new Above("D", null, "D"));
    String name = Objects.equals(goal.form(), parent.form()) ? parent.name() : parent.otherName();
    String next = name;
    if (derivation.step() instanceof Step.Induction induction) {
      next = "D" + ++inductions;
      List<String> terms = new ArrayList<>();
      for (int i = induction.coefficients().size() - 1; i >= 0; i--) {
        if (!symbols.field.isZero(induction.coefficients().get(i))) {
          String shifted = name + "(" + Linear.of(induction.index()).plus(i) + ")";
          terms.add(text.times(induction.coefficients().get(i), shifted));
        }
      }
      lines.add(
          new Prover.Line(
              "For %s, by induction on %s, %s %s if the same is true of its first cases and of %s"
                  .formatted(where(goal), induction.index(), name, isZero, next),
              next + "(" + induction.index() + ") == " + TermText.sum(terms)));
    } else if (derivation.step() instanceof Step.Telescope telescope) {
      telescopes = true;
      lines.add(
          new Prover.Line(
              "For %s, terms of a sum in %s are T(%s+1) - T(%3$s), so only its ends remain"
                  .formatted(where(goal), name, symbols.sumIndex),
              "T(" + symbols.sumIndex + ") == " + text.of(telescope.certificate())));
    } else if (derivation.step() instanceof Step.Reduce
        && derivation.rest().isEmpty()
        && checker.isInRanges(goal)) {
      (goal.indices().isEmpty() ? computed : reduced)
          .computeIfAbsent(name, same -> new LinkedHashSet<>())
          .add(where(goal));
    }
    Above mine = new Above(name, goal.form(), next);
    derivation.rest().forEach(rest -> above.put(rest, mine));
  }

  String method() {
    return telescopes
        ? "creative telescoping"
        : inductions > 0 ? "induction" : "contiguous relations";
  }

  List<Prover.Line> lines() {
    List<Prover.Line> all = new ArrayList<>();
    all.add(line("Let D be the left side less the right, with each family as its series"));
    if (limit != null) {
      String s = symbols.large;
      String value =
          limit.point() == null
              ? s + "*" + s
              : "off its point by the reciprocal of " + s + " or its square,";
      all.add(
          line(
              "In place of the limit, %s grows, and %s is %s up to its sign"
                  .formatted(s, limit.variable(), value)));
    }
    if (lines.stream().anyMatch(line -> line.formula().contains("F("))) {
      all.add(
          new Prover.Line(
              "F is a series times its divisors, one for each lower parameter",
              "F(n, [a], [b], z) == pochhammer(b, n)*hyper([-n, a], [b], z)"));
    }
    if (lines.stream().anyMatch(line -> line.formula().contains("G("))) {
      all.add(
          new Prover.Line("G is Hermite's series", "G(n, z) == hyper([-n/2, (1-n)/2], [], 4*z)"));
    }
    all.addAll(lines);
    reduced.forEach(
        (name, places) ->
            all.add(
                line(
                    "By contiguous relations, %s %s for %s"
                        .formatted(name, isZero, String.join("; and for ", places)))));
    computed.forEach(
        (name, places) ->
            all.add(
                line(
                    "%s is computed, and %s, at %s"
                        .formatted(name, isZero, String.join("; ", places)))));
    return all;
  }

  private static Prover.Line line(String words) {
    return new Prover.Line(words, "");
  }

  private static String where(Goal goal) {
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, Linear> place : goal.place().entrySet()) {
      String index = place.getKey();
      Linear value = place.getValue();
      if (!value.equals(Linear.of(index))) {
        parts.add(
            value.slope(index) == 0 ? index + " = " + value : value + " in place of " + index);
      }
    }
    goal.region().constraints().forEach(side -> parts.add(inequality(side)));
    return String.join(", ", parts);
  }

  private static String inequality(Linear side) {
    Linear rising = Linear.of(0);
    for (String index : side.slopes().keySet()) {
      rising = rising.plus(Linear.of(index).times(Math.max(side.slope(index), 0)));
    }
    Linear rest = rising.minus(side);
    return rising.isConstant()
        ? side.constant() + " >= " + rest.plus(side.constant())
        : rising + " >= " + rest;
  }
}
