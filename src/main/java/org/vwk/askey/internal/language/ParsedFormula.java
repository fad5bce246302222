package org.vwk.askey.internal.language;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Parser;
import org.vwk.syntax.internal.Source;

/** An expression of the identity language, and the text that it came from. */
public record ParsedFormula(Source source, Expression expression) {
  /** Marks, among bound names, one that the law sees too. No name can begin with it. */
  private static final String IN_LAW = "->";

  /**
   * What formulas refer to.
   *
   * @param free the names that nothing in them binds, in the order of their first use
   * @param all every name in them
   * @param lawUses for each use of the law, the names that are bound there
   */
  public record Uses(
      Set<String> free, Set<String> all, Set<String> functions, Set<Set<String>> lawUses) {
    /** For formulas that the {@link Inliner} gave. It refuses an infinity out of its place. */
    public static Uses of(ParsedFormula... formulas) {
      Uses uses =
          new Uses(new LinkedHashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
      List.of(formulas).forEach(formula -> formula.collect(uses, Set.of()));
      return uses;
    }

    public boolean leavesFree(String lawSymbol) {
      return lawUses.stream().anyMatch(bound -> !bound.contains(IN_LAW + lawSymbol));
    }
  }

  public static ParsedFormula parse(String text) {
    Source source = new Source(text.strip());
    return new ParsedFormula(source, Parser.expression(source));
  }

  public ParsedFormula part(Expression part) {
    return new ParsedFormula(source, part);
  }

  public List<ParsedFormula> parts() {
    return expression.parts().stream().map(this::part).toList();
  }

  /** The name that this formula must be. */
  public String variable() {
    return Vocabulary.variable(source, expression);
  }

  public Uses uses() {
    return Uses.of(this);
  }

  /** 1 for {@code inf}, −1 for {@code -inf}, and 0 for anything else. */
  public int infinity() {
    return Vocabulary.infinity(expression);
  }

  private void collect(Uses uses, Set<String> bound) {
    if (expression instanceof Expression.Name name) {
      if (Vocabulary.infinity(name) != 0) {
        throw source.error(
            name.position(),
            "'" + name.name() + "' belongs in limit(f, t, inf) and sum(n, 0, inf, term) only");
      }
      uses.all().add(name.name());
      if (!bound.contains(name.name())) {
        uses.free().add(name.name());
      }
    } else if (expression instanceof Expression.Call call) {
      collectCall(call, uses, bound);
    } else {
      parts().forEach(part -> part.collect(uses, bound));
    }
  }

  private void collectCall(Expression.Call call, Uses uses, Set<String> bound) {
    List<Expression> arguments = call.parts();
    uses.functions().add(call.name());
    if (List.of("P", "psi", "E").contains(call.name())) {
      uses.lawUses().add(bound);
    }
    for (int i = 0; i < arguments.size(); i++) {
      Set<String> inner = new HashSet<>(bound);
      for (Vocabulary.Binder binder : Vocabulary.binders(call.name())) {
        if (i == binder.place() || binder.reach().contains(i)) {
          String variable = binder.variable(source, arguments);
          inner.add(variable);
          inner.add(binder.kind() == Vocabulary.Binder.Kind.IN_LAW ? IN_LAW + variable : variable);
        }
      }
      int infinity = Vocabulary.infinity(arguments.get(i));
      boolean mayBeInfinite =
          switch (call.name()) {
            case "limit" -> i == 2;
            case "sum" -> i == 2 && infinity > 0;
            case "integrate" -> i >= 2;
            default -> false;
          };
      if (infinity == 0 || !mayBeInfinite) {
        part(arguments.get(i)).collect(uses, inner);
      }
    }
  }
}
