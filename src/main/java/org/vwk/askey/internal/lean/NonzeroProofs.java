package org.vwk.askey.internal.lean;

import java.util.List;
import java.util.Optional;
import org.vwk.askey.internal.lean.Term.Kind;

/** Writes the proofs that divisors are not zero, in one case. */
final class NonzeroProofs {
  private final Reducer reducer;
  private final PinnedRegion region;
  private List<Hypothesis> hypotheses;

  NonzeroProofs(Reducer reducer, Case where) {
    this.reducer = reducer;
    this.region = where.region();
    this.hypotheses = where.hypotheses();
  }

  /** Makes the hypotheses about a sum's terms known at one of them. */
  void specialise(String index, Term value) {
    hypotheses = Hypothesis.at(hypotheses, index, value);
  }

  String require(Term term) {
    return proof(term).orElseThrow(() -> term.obstacle("it cannot show that this is not zero: "));
  }

  /** The proof that the term is not zero, from the hypotheses and the ranges. */
  Optional<String> proof(Term term) {
    List<Hypothesis> usable = hypotheses.stream().filter(h -> h.appliesIn(region)).toList();
    return usable.stream()
        .filter(h -> h.term().equals(term))
        .findFirst()
        .map(Hypothesis::applied)
        .or(() -> plainly(term, region).map(proof -> viaWhole(term, proof)))
        .or(() -> byFactors(term))
        .or(() -> usable.stream().flatMap(h -> byValue(term, h).stream()).findFirst())
        .or(() -> asNumber(term));
  }

  /** The proof that a whole number or a factorial is not zero, which takes no hypothesis. */
  static Optional<String> plainly(Term term, PinnedRegion region) {
    if (term.kind() == Kind.NUMBER && term.number().signum() > 0) {
      return Optional.of("(number_ne_zero " + Term.FIELD + " " + term + " (by omega))");
    }
    if (term.is("factorial") && region.holds(term.part(0).linear())) {
      return Optional.of(
          "(factorial_ne_zero " + Term.FIELD + " " + term.part(0).whole() + " (by omega))");
    }
    return term.asLinear()
        .filter(region::isNonzero)
        .map(
            value ->
                "(whole_ne_zero " + Term.FIELD + " " + Term.of(value).whole() + " (by omega))");
  }

  private String viaWhole(Term term, String proof) {
    return term.kind() == Kind.NUMBER || term.kind() == Kind.CALL
        ? proof
        : same(term, Term.of(term.linear()).cast(), proof);
  }

  private String same(Term term, Term other, String proof) {
    return term.equals(other)
        ? proof
        : "(same_ne_zero " + reducer.equality(term, other) + " " + proof + ")";
  }

  private Optional<String> byFactors(Term term) {
    if (term.isMultiplicative()) {
      String lemma = term.is("*") ? "(product_ne_zero " : "(quotient_ne_zero ";
      return proof(term.part(0))
          .flatMap(a -> proof(term.part(1)).map(b -> lemma + a + " " + b + ")"));
    }
    if (term.is("power")) {
      return proof(term.part(1))
          .map(base -> "(power_ne_zero " + term.part(0).whole() + " " + base + ")");
    }
    return switch (term.kind()) {
      case NEGATION -> proof(term.part(0)).map(operand -> "(negation_ne_zero " + operand + ")");
      case FIXED_POWER ->
          proof(term.part(0)).map(base -> "(natPower_ne_zero " + term.name() + " " + base + ")");
      default -> Optional.empty();
    };
  }

  private Optional<String> byValue(Term term, Hypothesis hypothesis) {
    Term other = hypothesis.term();
    if (term.kind() == Kind.CALL && reducer.alike(term, other)) {
      return Optional.of(
          "(same_ne_zero "
              + reducer.respelt(term, other).proof()
              + " "
              + hypothesis.applied()
              + ")");
    }
    // To reduce a function would bring it among the atoms, and might ask for more cases.
    if (other.all().anyMatch(part -> part.kind() == Kind.CALL || part.kind() == Kind.SUM)) {
      return Optional.empty();
    }
    if (reducer.equal(term, other)) {
      return Optional.of(same(term, other, hypothesis.applied()));
    }
    return reducer.equal(term, other.negated())
        ? Optional.of(
            same(term, other.negated(), "(negation_ne_zero " + hypothesis.applied() + ")"))
        : Optional.empty();
  }

  private Optional<String> asNumber(Term term) {
    return reducer
        .constant(term)
        .filter(value -> value.signum() != 0)
        .map(Term::number)
        .map(number -> same(term, number, require(number)));
  }
}
