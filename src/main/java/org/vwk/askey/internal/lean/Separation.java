package org.vwk.askey.internal.lean;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.askey.internal.lean.Term.Kind;
import org.vwk.askey.internal.proof.terms.Linear;

/**
 * A sum whose terms depend on an index in its upper end, as a factor times a sum whose terms do
 * not, so that induction applies: the sum of {@code 2^(n-k)*f(k)}, or of {@code f(n-k)}.
 *
 * @param summand the sum's own, or that of the sum in the opposite order
 */
record Separation(Term sum, Term summand, Term outside, Term inside) {
  static Optional<Separation> of(Term sum, String index) {
    Term reversed = sum.part(2).replace(sum.name(), opposite(sum));
    return Stream.of(sum.part(2), reversed)
        .map(
            summand ->
                new Separation(sum, summand, Term.ONE, Term.ONE)
                    .with(collected(summand, index), '*', index))
        .filter(parts -> sum.part(2).mentions(index) && !parts.inside.mentions(index))
        .findFirst();
  }

  private static Term opposite(Term sum) {
    return sum.part(0).with('+', sum.part(1)).with('-', Term.index(sum.name()));
  }

  /** The same term with like indices collected, so that n - (n - k) has no n. */
  private static Term collected(Term term, String index) {
    if (!term.mentions(index)) {
      return term;
    }
    if (term.asLinear().isPresent()) {
      return Term.of(term.linear()).cast();
    }
    List<Term> parts = new ArrayList<>();
    for (Term part : term.parts()) {
      boolean whole = parts.size() < term.wholeParts() && part.mentions(index);
      parts.add(whole ? Term.of(part.linear()) : collected(part, index));
    }
    return new Term(term.kind(), term.name(), parts);
  }

  private Separation with(Term factor, char operator, String index) {
    if (!factor.mentions(index)) {
      return new Separation(sum, summand, outside, inside.with(operator, factor));
    }
    if (!factor.mentions(sum.name())) {
      return new Separation(sum, summand, outside.with(operator, factor), inside);
    }
    if (factor.isMultiplicative()) {
      char second = factor.is("/") == (operator == '/') ? '*' : '/';
      return with(factor.part(0), operator, index).with(factor.part(1), second, index);
    }
    if (factor.kind() == Kind.NEGATION) {
      return with(Term.MINUS_ONE.with('*', factor.part(0)), operator, index);
    }
    if (factor.is("power")
        && !factor.part(1).mentions(index)
        && !factor.part(1).mentions(sum.name())) {
      Linear exponent = factor.part(0).linear();
      Linear own = Linear.of(index).times(exponent.slope(index));
      return with(factor.withPart(0, Term.of(own)), operator, index)
          .with(factor.withPart(0, Term.of(exponent.minus(own))), operator, index);
    }
    return new Separation(sum, summand, outside, inside.with(operator, factor));
  }

  Separation map(UnaryOperator<Term> change) {
    return new Separation(change.apply(sum), change.apply(summand), change.apply(outside), inside);
  }

  Term result() {
    return outside.with('*', sum.withPart(2, inside));
  }

  /** The tactics that prove the sum equal to the result, under this name. */
  Optional<List<String>> prove(String name, Case outer) {
    Term k = Term.index(sum.name());
    String ends = sum.part(0).whole() + " " + sum.part(1).whole();
    String scaled =
        "sum_scaled %s %s %s %s ?_"
            .formatted(
                ends,
                sum.withPart(2, summand).function(),
                sum.withPart(2, inside).function(),
                outside.argument());
    String start =
        summand.equals(sum.part(2))
            ? "refine " + scaled
            : "refine (sum_reversed %s %s).trans (%s)".formatted(ends, sum.function(), scaled);
    String have = "have " + name + " : " + sum + " = " + result() + " := by";
    return outer
        .and(k.above(sum.part(0)))
        .and(sum.part(1).above(k))
        .at(sum.name(), k)
        .at(sum.name(), opposite(sum))
        .prove(summand, outside.with('*', inside))
        .map(proof -> Lists.concat(List.of(start, "intro " + k + " _ _"), proof))
        .map(
            proof -> Lists.concat(List.of(have), proof.stream().map(line -> "  " + line).toList()));
  }
}
