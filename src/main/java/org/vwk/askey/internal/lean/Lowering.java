package org.vwk.askey.internal.lean;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Rational;
import org.vwk.askey.internal.lean.LeanRule.Rewrite;
import org.vwk.askey.internal.lean.Term.Kind;
import org.vwk.askey.internal.proof.terms.Linear;

/** Chooses the rule that takes a function's value one step towards the floor of its class. */
record Lowering(Reducer reducer, NonzeroProofs nonzero, Case where, Floors floors) {
  private static final int LARGEST_FACTOR = 1000;

  /** Empty for an atom. */
  Optional<Rewrite> next(Term term) {
    if (where.given().containsKey(term)) {
      return Optional.of(where.given().get(term));
    }
    if (term.kind() == Kind.SUM) {
      return sum(term);
    }
    Linear n = where.region().value(term.part(0));
    return switch (term.name()) {
      case "factorial" -> decide(n) ? rule(term, "eq") : Optional.empty();
      case "binomial", "krawtchouk", "kravchuk" -> rule(term, decide(n) ? "eq" : "negative");
      case "pochhammer" -> pochhammer(term, n);
      case "power" -> power(term, n);
      default -> family(term, n);
    };
  }

  private Optional<Rewrite> sum(Term term) {
    Linear length = difference(term.part(1), term.part(0));
    boolean fromStart = false;
    if (!length.isConstant() && !where.region().isNegative(length)) {
      Term first =
          floors.representative(
              term,
              other ->
                  other.part(2).equals(term.part(2))
                      && difference(other.part(0), term.part(0)).isConstant()
                      && difference(other.part(1), term.part(1)).isConstant());
      fromStart =
          floors.above(first, "start", difference(first.part(0), term.part(0)).constant()) > 0;
      if (!fromStart
          && floors.above(first, "end", difference(term.part(1), first.part(1)).constant()) == 0) {
        return Optional.empty();
      }
    }
    String arguments =
        term.part(0).whole() + " " + term.part(1).whole() + " " + term.function() + " (by omega))";
    if (!decide(length)) {
      return Optional.of(new Rewrite("(sum_empty " + arguments, Term.ZERO));
    }
    int end = fromStart ? 0 : 1;
    nonzero.specialise(term.name(), term.part(end));
    Term rest = term.withPart(end, term.part(end).with(fromStart ? '+' : '-', Term.ONE));
    return Optional.of(
        new Rewrite(
            (fromStart ? "(sum_first " : "(sum_last ") + arguments,
            rest.with('+', term.part(2).replace(term.name(), term.part(end)))));
  }

  private Linear difference(Term a, Term b) {
    return where.region().value(a.with('-', b));
  }

  /** Each family has two atoms: its lowest degree and the next. */
  private Optional<Rewrite> family(Term term, Linear n) {
    if (n.isConstant() || where.region().isNegative(n)) {
      return byDegree(term, n);
    }
    Term x = term.part(1);
    if (term.name().startsWith("hermite")) {
      Term first =
          floors.representative(
              term.withPart(0, Term.ONE), other -> equalUpToSign(other.part(1), x));
      if (!reducer.equal(first.part(1), x)) {
        return rule(term, "reflect");
      }
    } else if (where.usesOrigin()) {
      Optional<Rewrite> closed = towardsOrigin(term, n);
      if (closed.isPresent()) {
        return closed;
      }
    }
    // The places of the arguments that a rule shifts by 1.
    List<Integer> shifted =
        term.is("laguerre")
            ? List.of(2)
            : term.is("charlier")
                ? List.of(1)
                : term.is("monicKrawtchouk") ? List.of(1, 3) : List.of();
    Term first = floors.representative(term, other -> related(term, other, shifted));
    List<Long> offsets =
        shifted.stream().map(i -> offset(term.part(i), first.part(i)).orElseThrow()).toList();
    if (offsets.size() == 1
        && floors.above(first, "shift", term.is("laguerre") ? -offsets.get(0) : offsets.get(0))
            > 0) {
      return rule(term, "shift");
    }
    if (offsets.size() == 2 && floors.above(first, "success", offsets.get(0)) > 0) {
      return rule(term, "success");
    }
    if (offsets.size() == 2
        && floors.above(first, "failure", offsets.get(1) - offsets.get(0)) > 0) {
      return rule(term, "failure");
    }
    return floors.above(first, "degree", n.constant()) < 2 ? Optional.empty() : byDegree(term, n);
  }

  private Optional<Rewrite> towardsOrigin(Term term, Linear n) {
    long x = offset(term.part(1), Term.ZERO).orElse(-1L);
    if (x > 0 && !term.is("laguerre")) {
      return rule(term, term.is("charlier") ? "shift" : "success");
    }
    if (x != 0) {
      return Optional.empty();
    }
    if (!term.part(1).equals(Term.ZERO)) {
      return respelt(term, Term.ZERO);
    }
    List<Term> others = new ArrayList<>(term.parts());
    others.remove(1);
    return decide(n) ? rule(term.name() + "_origin", others) : rule(term, "negative");
  }

  private Optional<Rewrite> byDegree(Term term, Linear n) {
    return rule(term, decide(n.plus(-1)) ? "step" : decide(n) ? "zero" : "negative");
  }

  private Optional<Rewrite> pochhammer(Term term, Linear n) {
    if (n.isConstant() || where.region().isNegative(n)) {
      return byDegree(term, n);
    }
    Term a = term.part(1);
    Optional<Linear> whole = a.asLinear().map(where.region()::normal);
    if (whole.isPresent() && !whole.get().equals(Linear.of(1))) {
      Linear start = whole.get();
      if (start.isConstant() && start.constant() < 1 && decide(n.plus(-1))) {
        return rule(term, "shift");
      }
      if (where.region().isBoundedBelow(start) && decide(start.plus(-1)) && decide(n)) {
        return a.kind() == Kind.CAST
            ? rule("pochhammer_whole", List.of(term.part(0), a.part(0)))
            : respelt(term, Term.of(start).cast());
      }
      if (where.region().isBoundedBelow(start.plus(n).times(-1))
          && !where.region().isBoundedBelow(start)
          && decide(n)) {
        return rule(term, "reflect");
      }
    }
    List<Integer> shifted = List.of(1);
    Term mirror = LeanRule.result("pochhammer_reflect", term.parts()).part(1);
    Term first =
        floors.representative(
            term, other -> related(term, other, shifted) || related(mirror, other, shifted));
    if (!related(term, first, shifted)) {
      return rule(term, decide(n) ? "reflect" : "negative");
    }
    if (floors.above(first, "shift", -offset(a, first.part(1)).orElseThrow()) > 0) {
      return decide(n.plus(-1)) ? rule(term, "shift") : byDegree(term, n);
    }
    return floors.above(first, "degree", n.constant()) == 0 ? Optional.empty() : byDegree(term, n);
  }

  private Optional<Rewrite> power(Term term, Linear n) {
    Term a = term.part(1);
    if (n.isConstant()) {
      if (n.constant() >= 0) {
        return byDegree(term, n);
      }
      return nonzero
          .proof(a)
          .flatMap(proof -> rule("power_minus", List.of(term.part(0), Term.of(n.times(-1)), a)));
    }
    Optional<Rewrite> factored = factored(term);
    if (factored.isPresent()) {
      return factored;
    }
    if (nonzero.proof(a).isEmpty()) {
      Term first = floors.representative(term, other -> related(term, other, List.of()));
      boolean lowest = floors.above(first, "degree", n.constant()) == 0;
      return lowest || !decide(n.plus(-1)) ? Optional.empty() : rule(term, "step");
    }
    String name = n.slopes().firstKey();
    Term index = Term.index(name);
    if (!n.equals(Linear.of(name))) {
      return rule(
          n.slope(name) > 0 ? "power_plus" : "power_minus", List.of(term.part(0), index, a));
    }
    return term.part(0).equals(index)
        ? Optional.empty()
        : Optional.of(reducer.respelt(term, term.withPart(0, index)));
  }

  /** Splits a power's base into factors, so that 4^n and (-2)^n have their 2^n in common. */
  private Optional<Rewrite> factored(Term term) {
    Term n = term.part(0);
    Term a = term.part(1);
    if (a.isMultiplicative()) {
      return rule(
          a.is("*") ? "power_of_product" : "power_of_quotient", List.of(n, a.part(0), a.part(1)));
    }
    if (a.equals(Term.ONE) || a.equals(Term.MINUS_ONE)) {
      return a.equals(Term.ONE) ? rule("power_of_one", List.of(n)) : Optional.empty();
    }
    if (a.kind() == Kind.NEGATION) {
      return respelt(term, Term.MINUS_ONE.with('*', a.part(0)));
    }
    if (a.kind() == Kind.FIXED_POWER && a.number().signum() > 0) {
      Term rest =
          Term.of(Kind.FIXED_POWER, a.number().subtract(BigInteger.ONE).toString(), a.part(0));
      return respelt(term, rest.with('*', a.part(0)));
    }
    if (a.kind() == Kind.NUMBER) {
      return IntStream.range(2, LARGEST_FACTOR)
          .mapToObj(BigInteger::valueOf)
          .filter(p -> p.compareTo(a.number()) < 0 && a.number().mod(p).signum() == 0)
          .findFirst()
          .flatMap(p -> respelt(term, Term.number(p).with('*', Term.number(a.number().divide(p)))));
    }
    Optional<Rational> value = reducer.constant(a);
    if (value.isPresent()) {
      return respelt(term, Term.number(value.get()));
    }
    Term first =
        floors.representative(term.withPart(0, Term.ONE), other -> equalUpToSign(other.part(1), a));
    return reducer.equal(first.part(1), a)
        ? Optional.empty()
        : respelt(term, Term.MINUS_ONE.with('*', first.part(1)));
  }

  private boolean equalUpToSign(Term a, Term b) {
    return reducer.equal(a, b) || reducer.equal(a, b.negated());
  }

  /**
   * Whether the degrees and the shifted arguments differ by whole numbers, and nothing else does.
   */
  private boolean related(Term a, Term b, List<Integer> shifted) {
    return difference(a.part(0), b.part(0)).isConstant()
        && IntStream.range(1, a.parts().size())
            .allMatch(
                i ->
                    shifted.contains(i)
                        ? offset(a.part(i), b.part(i)).isPresent()
                        : reducer.equal(a.part(i), b.part(i)));
  }

  private Optional<Long> offset(Term a, Term b) {
    return reducer
        .constant(a.with('-', b))
        .filter(Rational::isInteger)
        .map(d -> d.numerator().longValueExact());
  }

  private boolean decide(Linear form) {
    return where.region().decide(form);
  }

  private Optional<Rewrite> respelt(Term term, Term argument) {
    return Optional.of(reducer.respelt(term, term.withPart(1, argument)));
  }

  private Optional<Rewrite> rule(Term term, String suffix) {
    return rule(term.name() + "_" + suffix, term.parts());
  }

  private Optional<Rewrite> rule(String lemma, List<Term> arguments) {
    return Optional.of(LeanRule.apply(lemma, arguments, nonzero::require));
  }
}
