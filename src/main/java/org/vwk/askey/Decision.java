package org.vwk.askey;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.symbolic.Condition;
import org.vwk.arithmetic.internal.symbolic.Point;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;

/**
 * Decides one identity. It holds only where the difference of its sides reduces to zero, under
 * conditions that some numbers meet; otherwise a {@link Refutation} looks for a counterexample.
 */
final class Decision {
  private final Identity identity;
  private final Sides sides;
  private final SymbolicArithmetic field;

  private final Set<Condition> conditions = new LinkedHashSet<>();
  private final Set<String> truisms = new LinkedHashSet<>();
  private final Set<String> onAtoms = new LinkedHashSet<>();
  private final Set<Symbolic> gammaArguments = new LinkedHashSet<>();

  /** The cases whose conditions speak of atoms. */
  private final List<Map<String, Integer>> doubtful = new ArrayList<>();

  private Decision(Identity identity) {
    this.identity = identity;
    this.sides = new Sides(identity, false);
    this.field = sides.field;
  }

  static Verdict of(Identity identity) {
    try {
      return new Decision(identity).decide(true);
    } catch (UndecidedException undecided) {
      return new Verdict.Undecided(String.valueOf(undecided.getMessage()));
    }
  }

  /** Without the search for a counterexample. */
  static boolean holds(Identity identity) {
    return new Decision(identity).decide(false).holds();
  }

  private Verdict decide(boolean refutes) {
    List<Map<String, Integer>> cases = sides.cases();
    for (int i = 0; i < cases.size(); i++) {
      String place = cases.get(i).isEmpty() ? "" : "at " + Sides.describe(cases.get(i)) + ": ";
      try {
        Optional<Map.Entry<String, Sides.Values<Symbolic>>> differing =
            sides.differing(sides.at(cases.get(i), Map.of()));
        if (differing.isPresent() && !refutes) {
          return new Verdict.Undecided("the difference does not reduce to zero");
        }
        if (differing.isPresent()) {
          return new Refutation(sides, cases.subList(i, cases.size()), differing.get().getKey())
              .of(differing.get().getValue());
        }
        gatherConditions(cases.get(i));
      } catch (UndecidedException undecided) {
        throw new UndecidedException(place + undecided.getMessage());
      } catch (NoExactAnswerException inexact) {
        throw new UndecidedException(place + "cannot decide this exactly: " + inexact.reason());
      } catch (RefusedException refusal) {
        throw new RefusedException(place + refusal.getMessage(), refusal);
      }
    }
    List<String> symbols = sides.symbols.stream().sorted().toList();
    return new Verdict.Holds(cases.size(), symbols, conditionsText(), identity.order());
  }

  /** Takes in the conditions of the latest evaluation. */
  private void gatherConditions(Map<String, Integer> indices) {
    field.requireWitness();
    conditions.addAll(field.conditions());
    truisms.addAll(sides.atoms.truisms());
    onAtoms.addAll(sides.atoms.conditions());
    gammaArguments.addAll(sides.atoms.gammaArguments());
    if (sides.atoms.areRestricted(sides.atoms.names())) {
      doubtful.add(indices);
    }
  }

  /** All that were gathered. On an empty domain anything would hold, so numbers must meet them. */
  private List<String> conditionsText() {
    field.work().restart();
    field.assumeOnly(conditions);
    try {
      field.requireWitness();
    } catch (RefusedException contradictory) {
      throw new UndecidedException(
          "the sides agree at each index, but for no values of the symbols do they exist at all the"
              + " indices; check fewer indices at a time");
    }
    List<String> lines =
        Lists.concat(
            field.conditionsText().stream().filter(line -> !truisms.contains(line)).toList(),
            onAtoms);
    if ((!gammaArguments.isEmpty() && field.witnesses(field.symbols()).noneMatch(this::avoidsPoles))
        || (!doubtful.isEmpty() && sides.candidates().noneMatch(this::meetsAll))) {
      throw new UndecidedException(
          "found no numbers for which both sides exist; they need " + String.join(", ", lines));
    }
    return lines;
  }

  private boolean avoidsPoles(Map<String, Rational> numbers) {
    Point point = new Point(field, numbers);
    return gammaArguments.stream()
        .flatMap(argument -> point.valueOf(argument).asRational().stream())
        .noneMatch(value -> value.isInteger() && value.signum() <= 0);
  }

  private boolean meetsAll(Map<String, Rational> numbers) {
    try {
      for (Map<String, Integer> indices : doubtful) {
        sides.at(indices, numbers);
        if (sides.angles().findAny().isEmpty()) {
          return false;
        }
      }
      return true;
    } catch (RefusedException | UndecidedException inadmissible) {
      return false;
    }
  }
}
