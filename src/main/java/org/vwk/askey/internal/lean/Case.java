package org.vwk.askey.internal.lean;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.lean.LeanRule.Rewrite;
import org.vwk.askey.internal.lean.Term.Kind;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Obstacle;

/**
 * What is known in one case of a proof.
 *
 * @param given terms that have a known value here
 * @param usesOrigin whether a family at x = 0 is put in closed form, which takes it out of its
 *     class
 * @param depth how many splits led here
 */
record Case(
    SymbolicArithmetic field,
    PinnedRegion region,
    List<Hypothesis> hypotheses,
    Map<Term, Rewrite> given,
    boolean usesOrigin,
    int depth) {
  private static final int MOST_SPLITS = 24;
  private static final int MOST_PASSES = 30;
  private static final int MOST_LINES = 3000;

  Case(SymbolicArithmetic field, PinnedRegion region, List<Hypothesis> hypotheses) {
    this(field, region, hypotheses, Map.of(), false, 0);
  }

  Case and(Linear form) {
    return new Case(field, region.and(form), hypotheses, given, false, depth + 1);
  }

  /** With the hypotheses about every value of the index known at this one. */
  Case at(String index, Term value) {
    return new Case(
        field, region, Hypothesis.at(hypotheses, index, value), given, usesOrigin, depth);
  }

  /**
   * The tactics that prove {@code left = right} here, if the rules reduce the sides to the same.
   */
  Optional<List<String>> prove(Term left, Term right) {
    if (region.holds(Linear.of(-1))) {
      return Optional.of(List.of("exfalso", "omega"));
    }
    if (depth > MOST_SPLITS) {
      return Optional.empty();
    }
    try {
      Reducer reducer = reduced(left, right);
      return reducer.equal(left, right)
          ? Optional.of(reducer.proof(left, right))
          : proveOtherwise(left, right, reducer);
    } catch (Obstacle.Sign split) {
      return both(
          "by_cases " + name() + " : (0 : Int) ≤ " + Term.of(split.form),
          and(split.form),
          and(split.form.opposite()),
          left,
          right);
    }
  }

  private Reducer reduced(Term left, Term right) {
    Floors floors = new Floors();
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      Reducer reducer = new Reducer(this, floors);
      reducer.value(left.with('-', right));
      if (!floors.sank()) {
        return reducer;
      }
    }
    throw new Obstacle("its terms do not reduce to a common basis");
  }

  /** The atoms may not be independent after all: at x = 0, as signs, or over a short range. */
  private Optional<List<String>> proveOtherwise(Term left, Term right, Reducer reducer) {
    if (!usesOrigin) {
      return new Case(field, region, hypotheses, given, true, depth).prove(left, right);
    }
    for (Term atom : reducer.atoms()) {
      if (atom.is("power")
          && atom.part(1).equals(Term.MINUS_ONE)
          && atom.part(0).kind() == Kind.INDEX) {
        return both(
            "rcases sign_cases %s %s with %s | %s"
                .formatted(Term.FIELD, atom.part(0), name(), name()),
            knowing(atom, new Rewrite(name(), Term.ONE)),
            knowing(atom, new Rewrite(name(), Term.MINUS_ONE)),
            left,
            right);
      }
    }
    region.splitShortRange();
    return Optional.empty();
  }

  Case knowing(Term term, Rewrite value) {
    Map<Term, Rewrite> more = new HashMap<>(given);
    more.put(term, value);
    return new Case(field, region, hypotheses, more, false, depth + 1);
  }

  private String name() {
    return Reducer.numbered("c", depth + 1);
  }

  private static Optional<List<String>> both(
      String split, Case first, Case second, Term left, Term right) {
    return first
        .prove(left, right)
        .flatMap(a -> second.prove(left, right).map(b -> branches(split, List.of(a, b))));
  }

  /** A tactic, and the proofs of the goals that it leaves. */
  static List<String> branches(String tactic, List<List<String>> proofs) {
    List<String> lines = new ArrayList<>(List.of(tactic));
    for (List<String> proof : proofs) {
      for (int i = 0; i < proof.size(); i++) {
        lines.add((i == 0 ? "· " : "  ") + proof.get(i));
      }
    }
    if (lines.size() > MOST_LINES) {
      throw new Obstacle("its proof passes the limit of " + MOST_LINES + " lines");
    }
    return lines;
  }
}
