package org.vwk.arithmetic.internal.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Numbers the factors that one computation meets, from 1. Each is primitive, with a positive
 * leading coefficient, and irreducible unless it was too large to factor. No result rests on
 * irreducibility: it only brings fractions to lowest terms.
 */
final class Factors {
  // Factoring cannot be interrupted, and is exponential in the degree at worst.
  private static final int MOST_TERMS = 1500;
  private static final int HIGHEST_DEGREE = 40;
  private static final int MOST_BITS = 1000;

  private static final int FEW_TERMS = 12;
  private static final int TRIES_PER_TERM = 4;

  private final Work work;
  private final List<Polynomial> known = new ArrayList<>(List.of(Polynomial.ONE));
  private final Map<Polynomial, Integer> numbers = new HashMap<>();
  private final Set<Integer> variables = new HashSet<>();
  int mostTerms = MOST_TERMS;

  Factors(Work work) {
    this.work = work;
  }

  Polynomial get(int number) {
    return known.get(number);
  }

  int numberOf(Polynomial factor) {
    return numbers.computeIfAbsent(
        factor,
        fresh -> {
          known.add(fresh);
          return known.size() - 1;
        });
  }

  /** The exponent of each factor of a primitive polynomial with a positive leading coefficient. */
  SortedMap<Integer, Integer> split(Polynomial whole) {
    SortedMap<Integer, Integer> powers = new TreeMap<>();
    whole.variables().stream()
        .filter(variables::add)
        .forEach(variable -> numberOf(Polynomial.variable(variable)));
    Polynomial rest = divideByKnown(whole, Integer.MAX_VALUE, powers);
    if (!isSettled(rest) && isAffordable(rest)) {
      // Dividing again checks what Rings found.
      for (Polynomial found : rest.factor(work)) {
        rest = divideOut(rest, numberOf(found), powers);
      }
    }
    if (!rest.isConstant()) {
      powers.merge(numberOf(rest), 1, Integer::sum);
    }
    return powers;
  }

  /** Whether trying each known factor costs little beside a sum of that length. */
  boolean paysToSearch(Polynomial sum) {
    return sum.size() > FEW_TERMS && known.size() < TRIES_PER_TERM * sum.size();
  }

  /** What is left after the known factors up to that degree, whose exponents it raises. */
  Polynomial divideByKnown(Polynomial whole, int degree, Map<Integer, Integer> powers) {
    Polynomial rest = whole;
    for (int number = 1; number < known.size() && !isSettled(rest); number++) {
      rest = get(number).degree() <= degree ? divideOut(rest, number, powers) : rest;
    }
    return rest;
  }

  private boolean isSettled(Polynomial rest) {
    return rest.degree() <= 1 || numbers.containsKey(rest);
  }

  private Polynomial divideOut(Polynomial whole, int number, Map<Integer, Integer> powers) {
    Polynomial rest = whole;
    for (Optional<Polynomial> quotient = rest.divide(get(number), work);
        quotient.isPresent();
        quotient = rest.divide(get(number), work)) {
      rest = quotient.get();
      powers.merge(number, 1, Integer::sum);
    }
    return rest;
  }

  private boolean isAffordable(Polynomial whole) {
    return whole.size() <= mostTerms
        && whole.bits() <= MOST_BITS
        && whole.variables().stream().allMatch(variable -> whole.degree(variable) <= HIGHEST_DEGREE)
        && work.allowsFactoring(2000 + 10L * whole.size() * (whole.degree() + whole.bits() / 30));
  }
}
