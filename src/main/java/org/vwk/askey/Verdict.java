package org.vwk.askey;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;

/** What the check of an {@link Identity} established. */
public sealed interface Verdict {
  /** True only for {@link Holds}; an undecided identity may hold all the same. */
  default boolean holds() {
    return this instanceof Holds;
  }

  /**
   * The sides are equal at each index in the ranges. Nothing is claimed for other indices.
   *
   * @param cases the number of combinations of indices
   * @param symbols the free symbols
   * @param conditions inequalities in the symbols; the sides exist and are equal wherever all hold
   */
  record Holds(int cases, List<String> symbols, List<String> conditions) implements Verdict {}

  /**
   * The sides differ.
   *
   * @param indices the first that fail, in the order of the ranges
   * @param difference the left side less the right, at those indices
   * @param factor the left side over the right, where that is a constant: a number, or else free of
   *     an x that both sides depend on
   * @param values numbers for the symbols that refute the identity
   * @param left the left side at those numbers
   * @param right the right side at those numbers
   */
  record Refuted(
      Map<String, Integer> indices,
      String difference,
      Optional<String> factor,
      Map<String, Rational> values,
      Surd left,
      Surd right)
      implements Verdict {}

  /** Neither a proof nor a counterexample was found within the limits. */
  record Undecided(String reason) implements Verdict {}
}
