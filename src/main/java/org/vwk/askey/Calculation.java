package org.vwk.askey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.askey.internal.language.Inliner;
import org.vwk.askey.internal.language.ParsedFormula;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.ScalarValue;

/**
 * One formula in the language of docs/identities.md, in which {@code pi} is the constant.
 * Immutable.
 */
public final class Calculation {
  /** The formula is its left side. */
  private final Identity identity;

  private Calculation(Identity identity) {
    this.identity = identity;
  }

  /** Throws {@link RefusedException} where it is malformed. */
  public static Calculation parse(String formula) {
    return new Calculation(
        Identity.of(List.of(ParsedFormula.parse(formula), ParsedFormula.parse("0"))));
  }

  /** As {@link Identity#where}. */
  public Calculation where(String definition) {
    return new Calculation(identity.where(definition));
  }

  /** As {@link Identity#under}. */
  public Calculation under(Law law) {
    return new Calculation(identity.under(law));
  }

  /** As {@link Identity#withMillionsOfSteps}. */
  public Calculation withMillionsOfSteps(int millions) {
    return new Calculation(identity.withMillionsOfSteps(millions));
  }

  /**
   * Yields {@code value}. The formula is simplified exactly if it can be, and the backend rounds
   * what is left; doubles compute it from the start.
   */
  public Answer run(Backend backend) {
    Sides sides = new Sides(identity, true);
    Computation direct = new Numbers(identity.left(), List.of(), identity);
    if (backend.kind() == Backend.Kind.DOUBLE) {
      return backend.run(direct);
    }
    Computation simplified;
    try {
      simplified = simplified(sides);
    } catch (UndecidedException notExactly) {
      // The exact backend has no limit of its own on the work.
      if (!sides.symbols.isEmpty()
          || backend.kind() == Backend.Kind.EXACT
          || !NumericEvaluator.knows(identity.left())) {
        throw notExactly;
      }
      return backend.run(sides.field.work().isSpent() ? new OnlyRounded(direct) : direct);
    }
    return backend.run(simplified);
  }

  private Computation simplified(Sides sides) {
    Sides.Values<Symbolic> values = sides.parts(sides.at(Map.of(), Map.of())).get("");
    if (values == null) {
      throw new RefusedException("the value of this formula is not real");
    }
    sides.field.work().restart();
    sides.field.requireWitness();
    Optional<Surd> number = sides.field.asSurd(values.left());
    List<String> conditions = new ArrayList<>(sides.field.conditionsText());
    conditions.removeAll(sides.atoms.truisms());
    if (!sides.symbols.isEmpty()) {
      conditions.addAll(sides.atoms.conditions());
    } else if (!sides.atoms.conditions().isEmpty()) {
      // Enclosures show that what has cancelled is no pole, and the value may still be exact.
      Backend.mp().run(new Numbers(Inliner.plain("0"), sides.atoms.conditions(), identity));
    }
    return number.isPresent() && conditions.isEmpty()
        ? new ScalarValue(Scalar.of(number.get()))
        : new Numbers(Inliner.plain(sides.field.text(values.left())), conditions, identity);
  }

  /** Exact numbers have passed the limit on steps once, and would only grow again. */
  private record OnlyRounded(Computation computation) implements Computation {
    @Override
    public <T> void run(Arithmetic<T> field, Results<T> results) {
      if (!(field instanceof Inexact)) {
        throw new NoExactAnswerException("it takes more steps than --steps allows");
      }
      computation.run(field, results);
    }
  }

  /** A formula, and inequalities that numbers must meet and that symbols are assumed to. */
  private record Numbers(ParsedFormula formula, List<String> conditions, Identity context)
      implements Computation {
    @Override
    public <T> void run(Arithmetic<T> field, Results<T> results) {
      for (String condition : conditions) {
        String[] parts = condition.split(" (?=[<>!])|(?<=[<>=]) ", -1);
        T gap =
            NumericEvaluator.value(
                field, Inliner.plain(parts[0] + " - (" + parts[2] + ")"), context);
        require(field, parts[1].startsWith("<") ? field.negate(gap) : gap, parts[1], condition);
      }
      results.put("value", NumericEvaluator.value(field, formula, context));
    }

    private static <T> void require(Arithmetic<T> field, T gap, String relation, String condition) {
      if (relation.equals("!=")) {
        field.divide(field.one(), gap);
      } else if (field instanceof Assuming<T> symbolic && relation.endsWith("=")) {
        symbolic.assumeNonNegative(List.of(gap));
      } else if (field instanceof Assuming<T> symbolic) {
        symbolic.assumePositive(List.of(gap));
      } else if (field.signum(gap) < (relation.endsWith("=") ? 0 : 1)) {
        throw new RefusedException("this formula has no value: it needs " + condition);
      }
    }
  }

  /** The formula as it was written. */
  @Override
  public String toString() {
    return identity.toString();
  }
}
