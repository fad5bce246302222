package org.vwk.askey.internal.lean;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.askey.internal.lean.Term.Kind;
import org.vwk.askey.internal.proof.terms.Linear;

/**
 * That a term is not zero, for all values of some indices that meet the premises. A theorem's
 * hypotheses say that the sides exist, and nothing else.
 *
 * @param proof the hypothesis' name, and the values that it was given so far
 */
record Hypothesis(Term term, List<String> indices, List<Premise> premises, String proof) {
  /** {@code lower ≤ upper}. */
  record Premise(Term lower, Term upper) {
    Linear slack() {
      return upper.above(lower);
    }

    boolean mentions(String index) {
      return lower.mentions(index) || upper.mentions(index);
    }

    @Override
    public String toString() {
      boolean constant =
          Stream.of(lower, upper).flatMap(Term::all).noneMatch(t -> t.kind() == Kind.INDEX);
      return (constant ? "(" + lower + " : Int)" : lower) + " ≤ " + upper;
    }
  }

  /** An index that runs from one end to the other. */
  record Run(String index, Term lower, Term upper) {
    List<Premise> premises() {
      return List.of(new Premise(lower, Term.index(index)), new Premise(Term.index(index), upper));
    }
  }

  /** What must not be zero for the term to exist, throughout the runs. They are not named yet. */
  static List<Hypothesis> of(Term term, PinnedRegion region, List<Run> runs) {
    Set<Hypothesis> found = new LinkedHashSet<>();
    new Search(region, List.of(), found).within(runs).visit(term);
    return List.copyOf(found);
  }

  private record Search(PinnedRegion region, List<Run> runs, Set<Hypothesis> found) {
    Search within(List<Run> more) {
      PinnedRegion inner =
          region.and(more.stream().flatMap(run -> run.premises().stream()).toList());
      return new Search(inner, Lists.concat(runs, more), found);
    }

    void visit(Term term) {
      if (term.kind() == Kind.SUM) {
        within(List.of(new Run(term.name(), term.part(0), term.part(1)))).visit(term.part(2));
        return;
      }
      term.parts().forEach(this::visit);
      if (term.is("/") || (term.is("power") && !region.holds(term.part(0).linear()))) {
        require(term.part(1));
      } else if (term.is("charlier") || term.is("kravchuk")) {
        require(term.part(term.parts().size() - 1));
      } else if (term.is("krawtchouk")) {
        require(term.part(2));
        add(
            LeanRule.result("krawtchouk_eq", term.parts()).part(1).part(0),
            new Premise(Term.ZERO, term.part(0)));
      } else if (term.is("pochhammer")) {
        add(
            LeanRule.result("pochhammer_negative", term.parts()).part(1),
            new Premise(term.part(0), Term.MINUS_ONE));
      }
    }

    private void require(Term term) {
      if (term.isMultiplicative()
          || term.kind() == Kind.NEGATION
          || term.kind() == Kind.FIXED_POWER) {
        term.parts().forEach(this::require);
      } else if (term.is("power")) {
        require(term.part(1));
      } else if (NonzeroProofs.plainly(term, region).isEmpty()) {
        if (term.asLinear().isPresent() || term.is("factorial")) {
          throw term.obstacle("it would have to assume that this is never zero: ");
        }
        add(term, new Premise(Term.ONE, Term.ONE));
      }
    }

    /** Only the runs that the term depends on are kept. */
    private void add(Term term, Premise where) {
      if (region.isNegative(where.slack())) {
        return;
      }
      List<Premise> premises =
          new ArrayList<>(region.holds(where.slack()) ? List.of() : List.of(where));
      List<String> indices = new ArrayList<>();
      for (int i = runs.size() - 1; i >= 0; i--) {
        String index = runs.get(i).index();
        if (term.mentions(index) || premises.stream().anyMatch(p -> p.mentions(index))) {
          indices.add(0, index);
          premises.addAll(0, runs.get(i).premises());
        }
      }
      found.add(new Hypothesis(term, indices, premises, ""));
    }
  }

  Hypothesis named(String name) {
    return new Hypothesis(term, indices, premises, name);
  }

  /** The hypotheses, and each again with this value if the index is its first. */
  static List<Hypothesis> at(List<Hypothesis> known, String index, Term value) {
    Stream<Hypothesis> instances =
        known.stream().filter(h -> h.indices.indexOf(index) == 0).map(h -> h.at(index, value));
    return Stream.concat(known.stream(), instances).distinct().toList();
  }

  private Hypothesis at(String index, Term value) {
    return new Hypothesis(
        term.replace(index, value),
        indices.subList(1, indices.size()),
        premises.stream()
            .map(p -> new Premise(p.lower.replace(index, value), p.upper.replace(index, value)))
            .toList(),
        proof + " " + value.whole());
  }

  boolean appliesIn(PinnedRegion region) {
    return indices.isEmpty()
        && premises.stream().allMatch(premise -> region.holds(premise.slack()));
  }

  String applied() {
    return "(" + proof + " (by omega)".repeat(premises.size()) + ")";
  }

  @Override
  public String toString() {
    String claim = premises.stream().map(p -> p + " → ").collect(joining()) + term.typed() + " ≠ 0";
    String binder = indices.stream().map(Term::quoted).collect(joining(" ", "∀ (", " : Int), "));
    return premises.isEmpty() ? claim : "(" + (indices.isEmpty() ? "" : binder) + claim + ")";
  }
}
