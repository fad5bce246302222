package org.vwk.askey.internal.lean;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.askey.internal.lean.Term.Kind;
import org.vwk.askey.internal.proof.terms.Linear;

/**
 * A proof for a sum that telescopes, by induction on an index in its upper end. The step says that
 * the difference of the sides is a multiple of the one before, and in that the sum cancels.
 *
 * @param run a copy of the index, which climbs to it
 * @param left the side, with that copy in some of the index's places or in all
 */
record Induction(Hypothesis.Run run, Term left, Term right, Term sum) {
  private static final int MOST_PLACES = 8;

  /** The inductions worth trying; {@code ranges} has each index's first value. */
  static List<Induction> candidates(
      Term left, Term right, List<Hypothesis.Run> ranges, PinnedRegion region) {
    Term both = left.with('-', right);
    Set<Induction> all = new LinkedHashSet<>();
    for (Hypothesis.Run range : ranges) {
      String n = range.index();
      Term copy = Term.index(n + "₀");
      List<Term> versions = new ArrayList<>(List.of(both.replace(n, copy)));
      versions.addAll(versions(both, Term.index(n), copy));
      for (Term version : versions) {
        Term sum =
            version
                .all()
                .filter(term -> term.kind() == Kind.SUM && term.part(1).mentions(copy.name()))
                .findFirst()
                .orElse(null);
        if (sum == null) {
          continue;
        }
        for (Term start : List.of(range.lower(), sum.part(0))) {
          if (!start.mentions(n)
              && !start.mentions(copy.name())
              && region.holds(Term.index(n).above(start))) {
            Hypothesis.Run run = new Hypothesis.Run(copy.name(), start, Term.index(n));
            all.add(new Induction(run, version.part(0), version.part(1), sum));
          }
        }
      }
    }
    return List.copyOf(all);
  }

  /**
   * The term with the copy in each choice of the index's places outside the summands. If these
   * depend on the index, one such choice may say what the sum is up to any end.
   */
  private static List<Term> versions(Term term, Term index, Term copy) {
    if (term.equals(index)) {
      return List.of(copy, index);
    }
    if (term.kind() == Kind.SUM) {
      return List.of(term.withPart(1, term.part(1).replace(index.name(), copy)));
    }
    List<Term> all = List.of(term);
    for (int i = 0; i < term.parts().size(); i++) {
      int place = i;
      List<Term> choices = versions(term.part(i), index, copy);
      all =
          all.stream()
              .flatMap(version -> choices.stream().map(part -> version.withPart(place, part)))
              .limit(1 << MOST_PLACES)
              .toList();
    }
    return all;
  }

  /** Whether it speaks only of the identity itself, at indices within its ranges. */
  boolean staysWithin(List<Hypothesis.Premise> bounds, PinnedRegion region) {
    String n = run.upper().name();
    PinnedRegion climbing = region.and(run.premises());
    return !left.with('-', right).mentions(n)
        && bounds.stream()
            .allMatch(bound -> climbing.holds(bound.slack().substitute(n, Linear.of(run.index()))));
  }

  Optional<List<String>> prove(Case outer) {
    Term j = Term.index(run.index());
    Linear height = j.above(run.lower());
    Case inner = outer.and(height).and(run.upper().above(j)).at(run.index(), j);
    String start = "intro " + j + " _ _ _";
    String tactic =
        "refine induction_upto (fun (%s : Int) => %s = %s) %s %s (by omega) ?_ ?_"
            .formatted(j, left.typed(), right, run.lower().whole(), run.upper());
    return inner
        .and(height.times(-1))
        .prove(left, right)
        .map(first -> Lists.concat(List.of(start), first))
        .flatMap(
            first ->
                step(inner.and(height.plus(-1)).at(run.index(), previous(j)))
                    .map(step -> Lists.concat(List.of(start + " previous₀"), step))
                    .map(step -> Case.branches(tactic, List.of(first, step))));
  }

  private Optional<List<String>> step(Case start) {
    Term difference = left.with('-', right);
    List<Separation> separations =
        difference
            .all()
            .filter(term -> term.kind() == Kind.SUM)
            .distinct()
            .flatMap(term -> Separation.of(term, run.index()).stream())
            .flatMap(now -> Stream.of(now, now.map(this::previous)))
            .toList();
    List<String> lines = new ArrayList<>();
    Case known = start;
    for (Separation separation : separations) {
      String name = Reducer.numbered("e", lines.size() + 1);
      Optional<List<String>> proof = separation.prove(name, start);
      if (proof.isEmpty()) {
        return proof;
      }
      lines.addAll(proof.get());
      // The last term of a reversed sum is the first of the one that the hypotheses speak of.
      Term own = separation.sum();
      known =
          known
              .knowing(own, new LeanRule.Rewrite(name, separation.result()))
              .at(own.name(), own.part(0));
    }
    Term factor = factor(difference);
    lines.add("refine of_previous " + factor.argument() + " previous₀ ?_");
    return known
        .prove(difference, factor.with('*', previous(difference)))
        .map(rest -> Lists.concat(lines, rest));
  }

  private Term previous(Term term) {
    return term.replace(run.index(), Term.index(run.index()).with('-', Term.ONE));
  }

  /** The ratio of the sum's coefficient in the term to that coefficient one step before. */
  private Term factor(Term term) {
    for (int i = 0; !term.equals(sum) && i < term.parts().size(); i++) {
      if (term.part(i).all().anyMatch(sum::equals)) {
        Term inner = factor(term.part(i));
        return term.isMultiplicative() ? scaled(inner, term.part(1 - i), term.is("/")) : inner;
      }
    }
    return Separation.of(sum, run.index())
        .map(parts -> scaled(Term.ONE, parts.outside(), false))
        .orElse(Term.ONE);
  }

  private Term scaled(Term ratio, Term coefficient, boolean divides) {
    if (!coefficient.mentions(run.index())) {
      return ratio;
    }
    if (coefficient.isMultiplicative()) {
      return scaled(
          scaled(ratio, coefficient.part(0), divides),
          coefficient.part(1),
          divides != coefficient.is("/"));
    }
    if (coefficient.kind() == Kind.NEGATION) {
      return scaled(ratio, coefficient.part(0), divides);
    }
    Term before = previous(coefficient);
    return ratio.with('*', divides ? before.with('/', coefficient) : coefficient.with('/', before));
  }
}
