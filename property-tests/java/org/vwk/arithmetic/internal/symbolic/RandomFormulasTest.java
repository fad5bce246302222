package org.vwk.arithmetic.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.syntax.Scalar;

/**
 * Formulas in symbols against the same formulas on numbers, which the exact arithmetic computes.
 */
class RandomFormulasTest {
  private static final Pattern SYMBOL = Pattern.compile("\\b[ab]\\b");

  @Provide
  Arbitrary<String> formulas() {
    return Arbitraries.longs().map(Random::new).map(random -> formula(random, 3, true));
  }

  private static String formula(Random random, int depth, boolean roots) {
    if (depth == 0) {
      List<String> leaves = List.of("a", "b", "(1 - a)", "(2*b + 1)", "(a - b)", "2", "(-1/3)");
      return leaves.get(random.nextInt(leaves.size()));
    }
    int kind = random.nextInt(roots ? 7 : 5);
    String left = formula(random, depth - 1, roots && kind < 5);
    return switch (kind) {
      case 0, 1, 2 -> "(" + left + "+-*".charAt(kind) + formula(random, depth - 1, roots) + ")";
      case 3 -> "(" + left + "/" + formula(random, Math.min(depth - 1, 1), roots) + ")";
      case 4 -> "(" + left + "^2)";
      case 5 -> "sqrt(" + left + ")";
      default -> "sqrt(" + left + "^2)";
    };
  }

  @Property
  void textAndConditionsMeanWhatTheFormulaDoes(@ForAll("formulas") String formula) {
    Workbench bench = new Workbench();
    Symbolic value = valueIfAny(bench, formula);
    List<String> conditions = bench.field.conditionsText();
    String text = bench.field.text(value);
    for (Rational a : List.of(Rational.of(-2), Rational.ZERO, Rational.of(1, 3), Rational.of(3))) {
      for (Rational b :
          List.of(Rational.of(-5, 2), Rational.of(-1, 2), Rational.of(1, 3), Rational.of(7))) {
        Map<String, Rational> numbers = Map.of("a", a, "b", b);
        Point point = new Point(bench.field, numbers);
        boolean admissible = conditions.stream().allMatch(condition -> holds(condition, numbers));
        assertThat(point.meets(bench.field.conditions()))
            .as("%s at %s", conditions, numbers)
            .isEqualTo(admissible);
        if (admissible) {
          Surd expected = at(formula, numbers);
          assertThat(point.valueOf(value)).as("at %s", numbers).isEqualTo(expected);
          assertThat(at(text, numbers)).as("%s at %s", text, numbers).isEqualTo(expected);
        }
      }
    }
  }

  private static Symbolic valueIfAny(Workbench bench, String formula) {
    try {
      Symbolic value = bench.value(formula);
      bench.field.conditionsText();
      return value;
    } catch (RefusedException | UndecidedException nowhereDefined) {
      Assume.that(false);
      throw nowhereDefined;
    }
  }

  private static boolean holds(String condition, Map<String, Rational> numbers) {
    String[] parts = condition.split(" ", 3);
    int sign = at(parts[0], numbers).compareTo(at(parts[2], numbers));
    return parts[1].equals("!=") ? sign != 0 : sign == (parts[1].equals(">") ? 1 : -1);
  }

  private static Surd at(String text, Map<String, Rational> numbers) {
    return Scalar.parse(
            SYMBOL.matcher(text).replaceAll(name -> "(" + numbers.get(name.group()) + ")"))
        .in(Arithmetics.exact());
  }
}
