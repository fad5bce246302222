package org.vwk.askey.internal.lean;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.vwk.arithmetic.Rational;
import org.vwk.askey.internal.lean.Term.Kind;
import org.vwk.askey.internal.proof.terms.Obstacle;
import org.vwk.syntax.internal.Expression;

/** Turns a syntax tree into a term with the same shape, so that a theorem says what was typed. */
final class TermReader {
  private static final int HIGHEST_FIXED = 64;
  private static final int MOST_OPERANDS = 200;

  private final Map<String, String> indices;
  private final Set<String> taken;

  private TermReader(Map<String, String> indices, Set<String> taken) {
    this.indices = indices;
    this.taken = taken;
  }

  /** A reader for these formulas, whose other names are symbols. */
  static TermReader of(List<Expression> formulas, List<String> indices) {
    Map<String, String> own = new HashMap<>();
    indices.forEach(index -> own.put(index, index));
    TermReader first = new TermReader(own, Set.copyOf(indices));
    Stream<String> symbols = formulas.stream().flatMap(formula -> first.field(formula).symbols());
    return new TermReader(own, Set.copyOf(Stream.concat(symbols, indices.stream()).toList()));
  }

  Term field(Expression expression) {
    return read(expression, false);
  }

  Term whole(Expression expression) {
    Term term = read(expression, true);
    if (term.asLinear().isEmpty()) {
      throw term.obstacle(
          "a degree, an exponent and the end of a range must be whole and linear in the indices, unlike ");
    }
    return term;
  }

  private Term read(Expression expression, boolean whole) {
    if (expression instanceof Expression.Literal literal) {
      return Term.number(literal.value());
    }
    if (expression instanceof Expression.Name name) {
      String index = indices.get(name.name());
      if (index == null) {
        return Term.of(Kind.SYMBOL, name.name());
      }
      return whole ? Term.index(index) : Term.index(index).cast();
    }
    if (expression instanceof Expression.Negation negation) {
      return read(negation.operand(), whole).negated();
    }
    if (expression instanceof Expression.Chain chain && chain.steps().size() < MOST_OPERANDS) {
      Term term = read(chain.first(), whole);
      for (Expression.Step step : chain.steps()) {
        term = term.with(step.operator(), read(step.operand(), whole));
      }
      return term;
    }
    if (expression instanceof Expression.Power power) {
      Term base = field(power.base());
      return isFixed(power.exponent())
          ? Term.of(Kind.FIXED_POWER, whole(power.exponent()).name(), base)
          : Term.of(Kind.CALL, "power", whole(power.exponent()), base);
    }
    if (expression instanceof Expression.Call call) {
      return call(call);
    }
    throw new Obstacle("it has a list, or more than " + MOST_OPERANDS + " terms in a row");
  }

  private static boolean isFixed(Expression expression) {
    return expression instanceof Expression.Literal literal
        && literal.value().isInteger()
        && literal.value().signum() >= 0
        && literal.value().compareTo(Rational.of(HIGHEST_FIXED)) <= 0;
  }

  private Term call(Expression.Call call) {
    List<Expression> parts = call.parts();
    return switch (call.name()) {
      case "hermite",
          "hermite_e",
          "laguerre",
          "charlier",
          "krawtchouk",
          "kravchuk",
          "monicKrawtchouk",
          "factorial" ->
          new Term(
              Kind.CALL,
              call.name(),
              Stream.concat(Stream.of(whole(parts.get(0))), parts.stream().skip(1).map(this::field))
                  .toList());
      case "rising" -> Term.of(Kind.CALL, "pochhammer", whole(parts.get(1)), field(parts.get(0)));
      case "choose" -> Term.of(Kind.CALL, "binomial", whole(parts.get(1)), field(parts.get(0)));
      case "sum" -> sum(parts);
      case "diff" -> derivative(parts);
      default ->
          throw new Obstacle(
              "it knows hermite, hermite_e, laguerre, charlier, krawtchouk, kravchuk, factorial, binomial,"
                  + " pochhammer, sum and diff, and not "
                  + call.name());
    };
  }

  /** An index that would hide another name gets a subscript, which no formula can hold. */
  private Term sum(List<Expression> parts) {
    String typed = ((Expression.Name) parts.get(0)).name();
    String index = typed;
    while (taken.contains(index)) {
      index += "₁";
    }
    TermReader inner = new TermReader(new HashMap<>(indices), new HashSet<>(taken));
    inner.indices.put(typed, index);
    inner.taken.add(index);
    return Term.of(
        Kind.SUM, index, whole(parts.get(1)), whole(parts.get(2)), inner.field(parts.get(3)));
  }

  private Term derivative(List<Expression> parts) {
    Term variable = field(parts.get(1));
    if (variable.kind() != Kind.SYMBOL || !isFixed(parts.get(2))) {
      throw new Obstacle("a derivative must be of a fixed order, and in a symbol that is no index");
    }
    Term term = field(parts.get(0));
    for (long order = whole(parts.get(2)).linear().constant(); order > 0; order--) {
      term = Term.of(Kind.DIFF, variable.name(), term);
    }
    return term;
  }
}
