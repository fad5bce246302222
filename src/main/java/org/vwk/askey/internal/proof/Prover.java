package org.vwk.askey.internal.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.symbolic.Calculus;
import org.vwk.arithmetic.internal.symbolic.Condition;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.proof.checker.Checker;
import org.vwk.askey.internal.proof.checker.Derivation;
import org.vwk.askey.internal.proof.checker.Statement;
import org.vwk.askey.internal.proof.search.Search;
import org.vwk.askey.internal.proof.terms.Forms;
import org.vwk.askey.internal.proof.terms.Obstacle;
import org.vwk.askey.internal.proof.terms.Symbols;
import org.vwk.syntax.internal.Expression;

/**
 * Proves a statement: the search finds a derivation, and the checker verifies it from the start.
 */
public final class Prover {
  /** A sentence, and the equation that it leads to, which may be empty. */
  public record Line(String words, String formula) {}

  /** The conditions are on the parameters, and may have indices in them. */
  public record Result(String method, List<Line> lines, List<String> conditions) {}

  private Prover() {}

  /**
   * Throws {@link UndecidedException} where it has no proof. The search and the checker may each
   * take that many steps.
   *
   * @param suspect is told of indices at which the statement may be false
   */
  public static Result prove(
      Statement statement, int millionsOfSteps, Consumer<Map<String, Long>> suspect) {
    Forms forms = forms(statement, millionsOfSteps);
    SymbolicArithmetic field = forms.symbols.field;
    try {
      Derivation derivation = new Search(statement, forms, suspect).find();
      field.work().restart();
      Checker checker = new Checker(statement, forms);
      Outline outline = new Outline(checker, forms.symbols, statement.limit());
      checker.verify(derivation, outline::add);
      // Of the field's own conditions, those on roots are the statement's.
      field.assumeOnly(field.conditions().stream().filter(Condition::positive).toList());
      new Calculus(field, forms.symbols.large).leaveAtInfinity(field.zero());
      field.assumeOnly(field.conditions().stream().filter(Condition::positive).toList());
      field.requireWitness();
      List<String> conditions = new ArrayList<>(field.conditionsText());
      checker.divisors().forEach(divisor -> conditions.add(divisor + " != 0"));
      return new Result(outline.method(), outline.lines(), conditions.stream().distinct().toList());
    } catch (Obstacle | RefusedException unproved) {
      throw new UndecidedException(String.valueOf(unproved.getMessage()));
    } catch (UndecidedException limit) {
      throw limit;
    } catch (ArithmeticException overflow) {
      throw new UndecidedException("an index passes the limit of 2^63");
    }
  }

  static Forms forms(Statement statement, int millionsOfSteps) {
    Set<String> taken = new HashSet<>(statement.indices());
    collect(statement.left(), Set.of(), taken);
    collect(statement.right(), Set.of(), taken);
    if (statement.limit() != null && statement.limit().point() != null) {
      collect(statement.limit().point(), Set.of(), taken);
    }
    SymbolicArithmetic field = new SymbolicArithmetic(millionsOfSteps);
    return new Forms(
        new Symbols(
            field,
            statement.indices(),
            fresh("k", taken),
            fresh("j", taken),
            fresh("s", taken),
            statement.nodes().stream().anyMatch(Prover::hasHalfAngle) ? 2 : 1,
            baseOfSeries(statement)));
  }

  /** The q of its q-series, unless it has a derivative, a limit, a sum or a product too. */
  private static @Nullable String baseOfSeries(Statement statement) {
    List<Expression> nodes = statement.nodes();
    if (statement.limit() != null
        || nodes.stream().anyMatch(node -> isCall(node, "diff|sum|product|at"))) {
      return null;
    }
    for (Expression node : nodes) {
      if (node.isCall("qhyper")
          && node.parts().get(2) instanceof Expression.Name q
          && !statement.indices().contains(q.name())) {
        return q.name();
      }
    }
    return null;
  }

  /** Halves double the degrees, so they are used only where an angle has a quotient in it. */
  private static boolean hasHalfAngle(Expression node) {
    return isCall(node, "cos|sin|tan")
        && node.nodes().stream()
            .anyMatch(
                part ->
                    part instanceof Expression.Chain chain
                        && chain.steps().stream().anyMatch(step -> step.operator() == '/'));
  }

  private static boolean isCall(Expression node, String names) {
    return node instanceof Expression.Call call && call.name().matches(names);
  }

  /** The names that no sum or product binds. */
  private static void collect(Expression formula, Set<String> bound, Set<String> free) {
    List<Expression> parts = formula.parts();
    if (formula instanceof Expression.Name name && !bound.contains(name.name())) {
      free.add(name.name());
    } else if (isCall(formula, "sum|product")) {
      Set<String> inner = new HashSet<>(bound);
      inner.add(((Expression.Name) parts.get(0)).name());
      parts.subList(1, 3).forEach(end -> collect(end, bound, free));
      collect(parts.get(3), inner, free);
    } else {
      parts.forEach(part -> collect(part, bound, free));
    }
  }

  private static String fresh(String name, Set<String> taken) {
    return taken.contains(name) ? fresh(name + name.charAt(0), taken) : name;
  }
}
