package org.vwk.arithmetic.internal.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.symbolic.Condition.Kind;

/**
 * Where the symbols may lie. It turns demands on values into {@link Assumptions}, and refuses a
 * domain that is empty.
 */
record SymbolDomain(SymbolicArithmetic field) {
  private static final int MOST_SHOWN = 4;

  void assumePositive(List<Symbolic> values) {
    List<Condition> before = field.conditions();
    for (Symbolic value : values) {
      Optional<Surd> number = field.asSurd(value);
      if (number.isEmpty()) {
        assumePositive(field.reduce(value));
      } else if (number.get().signum() <= 0) {
        throw new RefusedException(impossible(List.of(value), " > 0"));
      }
    }
    if (!assumptions().isConsistent()) {
      field.assumeOnly(before);
      List<String> earlier = assumptions().isConsistent() ? field.conditionsText() : List.of();
      String beside = ", beside " + String.join(", ", earlier.stream().limit(MOST_SHOWN).toList());
      throw new RefusedException(impossible(values, " > 0") + (earlier.isEmpty() ? "" : beside));
    }
  }

  /** Of a sum without negative terms, the first is taken to be positive. */
  private void assumePositive(Symbolic value) {
    if (value.terms.size() > 1 && !isNonNegative(value)) {
      assumptions().add(new Condition(Kind.POSITIVE, value));
      return;
    }
    Map.Entry<Root, Fraction> term = value.terms.entrySet().iterator().next();
    assumptions().add(new Condition(signOf(term), true));
    factorsOf(term).forEach(assumptions()::addNonzero);
  }

  void assumeNonNegative(Symbolic value) {
    if (isNegative(value)) {
      throw new RefusedException(impossible(List.of(value), " >= 0"));
    }
    if (field.asSurd(value).isEmpty()) {
      Symbolic factored = field.asFraction(value).map(Symbolic::of).orElse(value);
      assumptions().add(new Condition(Kind.NON_NEGATIVE, factored));
    }
  }

  void assumeWhole(Symbolic value) {
    Optional<Surd> number = field.asSurd(value);
    if (number.isEmpty()) {
      assumptions().add(new Condition(Kind.WHOLE, value));
    } else if (!Kind.WHOLE.isMetBy(number.get())) {
      throw new RefusedException("a count must be a whole number, and not " + field.brief(value));
    }
  }

  private String impossible(List<Symbolic> values, String relation) {
    field.assumeOnly(List.of());
    List<String> shown =
        values.stream()
            .filter(value -> field.asSurd(value).filter(number -> number.signum() > 0).isEmpty())
            .map(field::brief)
            .limit(MOST_SHOWN)
            .toList();
    return "the law, or a degree that is asked of it, exists for no values of the symbols: it needs "
        + String.join(relation + " and ", shown)
        + relation;
  }

  void requireConsistent() {
    if (!assumptions().isConsistent()
        || field.conditions().stream()
            .anyMatch(c -> c.kind() != Kind.WHOLE && c.value() != null && isNegative(c.value()))) {
      throw new RefusedException("no values of the symbols meet all the conditions on them");
    }
  }

  void requireWitness() {
    requireConsistent();
    // Polynomials other than zero are nonzero together somewhere.
    if (field.conditions().stream().anyMatch(c -> c.kind() != Kind.NONZERO)
        && field.witnesses(field.symbols()).findAny().isEmpty()) {
      List<String> needs = new ArrayList<>(field.conditionsText());
      for (Condition condition : field.conditions()) {
        if (condition.kind() == Kind.WHOLE && condition.value() != null) {
          needs.add(field.brief(condition.value()) + " whole");
        }
      }
      throw new UndecidedException(
          "found no numbers for which all of this exists; it needs " + String.join(", ", needs));
    }
  }

  /** Whether its terms show that it is below zero everywhere. */
  private boolean isNegative(Symbolic value) {
    Optional<Surd> number = field.asSurd(value);
    if (number.isPresent()) {
      return number.get().signum() < 0;
    }
    Set<Map.Entry<Root, Fraction>> terms = field.reduce(value).terms.entrySet();
    return terms.stream().allMatch(term -> assumptions().sign(signOf(term)) < 0)
        && terms.stream().anyMatch(t -> factorsOf(t).stream().allMatch(assumptions()::isNonzero));
  }

  /** Whether its terms show that it is nowhere below zero. */
  boolean isNonNegative(Symbolic value) {
    return field.reduce(value).terms.entrySet().stream()
        .allMatch(term -> assumptions().sign(signOf(term)) > 0);
  }

  private FactorSet signOf(Map.Entry<Root, Fraction> term) {
    return FactorSet.ofSign(field.fractions.factored(term.getValue())).times(term.getKey().signs());
  }

  private Set<Integer> factorsOf(Map.Entry<Root, Fraction> term) {
    return field.fractions.factored(term.getValue()).powers().keySet();
  }

  private Assumptions assumptions() {
    return field.assumptions();
  }
}
