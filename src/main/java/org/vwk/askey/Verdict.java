package org.vwk.askey;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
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
   * @param order for power series, the last power that was compared; nothing is claimed beyond it
   * @param proof where a range has no end. The conditions may then have indices in them
   */
  record Holds(
      int cases,
      List<String> symbols,
      List<String> conditions,
      OptionalInt order,
      Optional<Proof> proof)
      implements Verdict {
    public Holds(int cases, List<String> symbols, List<String> conditions, OptionalInt order) {
      this(cases, symbols, conditions, order, Optional.empty());
    }

    public Holds(int cases, List<String> symbols, List<String> conditions) {
      this(cases, symbols, conditions, OptionalInt.empty());
    }
  }

  /**
   * A proof for every index, which a checker has verified.
   *
   * @param method {@code contiguous relations}, {@code induction} or {@code creative telescoping}
   * @param casesChecked at how many combinations of indices the sides were also evaluated
   */
  record Proof(String method, List<Step> steps, int casesChecked) {
    /** A sentence without its stop, and the equation that it leads to, which may be empty. */
    public record Step(String words, String equation) {
      @Override
      public String toString() {
        return equation.isEmpty() ? words + "." : words + ": " + equation;
      }
    }
  }

  /**
   * The sides differ.
   *
   * @param indices where it fails: the first such, in the order of the ranges, if they all end
   * @param difference the left side less the right, at those indices
   * @param factor the left side over the right, where that is a constant: a number, or else free of
   *     an x that both sides depend on
   * @param values numbers for the symbols that refute the identity; an angle t is given by a
   *     tangent, under a name such as {@code tan(t/2)}
   * @param left the left side at those numbers
   * @param right the right side at those numbers
   * @param part what the difference and the sides are of, if not of the whole values: a coefficient
   *     of a power series, or a real or imaginary part
   * @param unit a transcendental number other than zero, such as {@code exp(-1)}, of which left and
   *     right are then the multiples
   * @param hints conventions under which it holds
   */
  record Refuted(
      Map<String, Integer> indices,
      String difference,
      Optional<String> factor,
      Map<String, Rational> values,
      Surd left,
      Surd right,
      Optional<String> part,
      Optional<String> unit,
      List<Hint> hints)
      implements Verdict {
    public Refuted(
        Map<String, Integer> indices,
        String difference,
        Optional<String> factor,
        Map<String, Rational> values,
        Surd left,
        Surd right) {
      this(
          indices,
          difference,
          factor,
          values,
          left,
          right,
          Optional.empty(),
          Optional.empty(),
          List.of());
    }

    Refuted with(List<Hint> found) {
      return new Refuted(indices, difference, factor, values, left, right, part, unit, found);
    }
  }

  /**
   * Why a false identity may have been thought true.
   *
   * @param mended the identity with that cause removed, which was checked and holds
   */
  record Hint(String cause, Identity mended) {}

  /** Neither a proof nor a counterexample was found within the limits. */
  record Undecided(String reason) implements Verdict {}
}
