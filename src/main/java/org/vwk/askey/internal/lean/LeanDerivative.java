package org.vwk.askey.internal.lean;

import java.util.ArrayList;
import java.util.List;
import org.vwk.askey.internal.lean.LeanRule.Rewrite;
import org.vwk.askey.internal.lean.Term.Kind;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Obstacle;

/** Differentiates a polynomial in one symbol, with the proof of {@code HasDerivative}. */
record LeanDerivative(String variable, PinnedRegion region) {
  private static final int LONGEST_PROOF = 100_000;

  /** The value of {@code diff}. */
  static Rewrite of(Term diff, PinnedRegion region) {
    Rewrite inner = new LeanDerivative(diff.name(), region).of(diff.part(0));
    if (inner.proof().length() > LONGEST_PROOF) {
      throw new Obstacle("a derivative passes the limit on the length of a proof");
    }
    return new Rewrite(
        "(" + inner.proof() + ".diff_eq " + Term.quoted(diff.name()) + ")", inner.result());
  }

  private Rewrite of(Term term) {
    if (!term.mentions(variable)) {
      return new Rewrite("(HasDerivative.const " + term.argument() + ")", Term.ZERO);
    }
    return switch (term.kind()) {
      case SYMBOL -> new Rewrite("(HasDerivative.self " + Term.FIELD + ")", Term.ONE);
      case NEGATION -> {
        Rewrite inner = of(term.part(0));
        yield new Rewrite(inner.proof() + ".neg", inner.result().negated());
      }
      case OPERATION -> operation(term);
      case FIXED_POWER -> {
        Term n = Term.of(Kind.NUMBER, term.name());
        String proof = "(natPower_eq %s %s %s (by omega))".formatted(term.part(0).argument(), n, n);
        yield after(new Rewrite(proof, Term.of(Kind.CALL, "power", n, term.part(0))));
      }
      case DIFF -> after(of(term, region));
      case CALL -> call(term);
      default -> throw refusal(term);
    };
  }

  private Rewrite operation(Term term) {
    Term left = term.part(0);
    Term right = term.part(1);
    Rewrite first = of(left);
    if (term.is("/")) {
      if (right.mentions(variable)) {
        throw refusal(term);
      }
      return new Rewrite(
          "(" + first.proof() + ".div " + right.argument() + ")", first.result().with('/', right));
    }
    Rewrite second = of(right);
    return new Rewrite(
        "(" + first.proof() + "." + Reducer.lemma(term) + " " + second.proof() + ")",
        term.is("*")
            ? first.result().with('*', right).with('+', left.with('*', second.result()))
            : first.result().with(term.name().charAt(0), second.result()));
  }

  private Rewrite call(Term term) {
    Linear n = term.part(0).linear();
    String more = "";
    if (term.is("power") && region.holds(n)) {
      if (!region.decide(n.plus(-1))) {
        return after(LeanRule.apply("power_zero", term.parts(), Term::toString));
      }
      more = " (by omega)";
    } else if (term.is("laguerre") && !term.part(2).mentions(variable)) {
      more = " " + term.part(2).argument();
    } else if (!term.is("hermite") && !term.is("hermite_e")) {
      throw refusal(term);
    }
    Rewrite inner = of(term.part(1));
    List<Term> arguments = new ArrayList<>(term.parts());
    arguments.add(inner.result());
    return new Rewrite(
        "(" + inner.proof() + "." + term.name() + " " + term.part(0).whole() + more + ")",
        LeanRule.result(term.name(), arguments));
  }

  /** The derivative of what a term was rewritten to. */
  private Rewrite after(Rewrite rewrite) {
    Rewrite rest = of(rewrite.result());
    return new Rewrite(
        "(HasDerivative.rewrite (fun (%s : %s) => %s) %s)"
            .formatted(Term.quoted(variable), Term.FIELD, rewrite.proof(), rest.proof()),
        rest.result());
  }

  private Obstacle refusal(Term term) {
    return term.obstacle("it has no rule for the derivative in " + variable + " of ");
  }
}
