package org.vwk.askey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.syntax.Scalar;

/** Random formulas with roots, judged by the exact backend on numbers, which knows no symbols. */
class VerdictPropertiesTest {
  private static final List<String> NUMBERS =
      List.of("-7/2", "-1", "-1/3", "0", "1/3", "1/2", "1", "5");

  private record Formula(String text) implements Computation {
    @Override
    public <T> void run(Arithmetic<T> field, Results<T> results) {
      results.put("value", Scalar.parse(text).in(field));
    }
  }

  @Provide
  Arbitrary<String> formulas() {
    Arbitrary<String> atoms =
        Arbitraries.of("a", "b", "2", "(-3)", "(a - b)", "(1 - 2*a)", "(a*b)", "(a^2 + 1)");
    Arbitrary<String> rational = combine(atoms, "*", "/", "*", "+");
    Arbitrary<String> roots =
        Arbitraries.oneOf(
            atoms,
            rational.map(f -> "sqrt(" + f + ")"),
            atoms.map(f -> "sqrt(" + f + ")"),
            rational.map(f -> "sqrt(" + f + "^2)"));
    return combine(combine(roots, "*", "/", "+", "-"), "*", "/", "+");
  }

  private static Arbitrary<String> combine(Arbitrary<String> parts, String... operators) {
    return Combinators.combine(parts, Arbitraries.of(operators), parts)
        .as((f, op, g) -> "(" + f + op + g + ")");
  }

  @Property
  void aSimplifiedFormulaHasTheSameValueWhereverItsConditionsHold(
      @ForAll("formulas") String formula) {
    Optional<Answer> answer = simplified(formula);
    for (String a : answer.isPresent() ? NUMBERS : List.<String>of()) {
      for (String b : NUMBERS) {
        if (answer.get().conditions().stream().allMatch(condition -> holds(condition, a, b))) {
          assertThat(at(answer.get().value("value").toString(), a, b))
              .as("%s, %s", a, b)
              .isEqualTo(at(formula, a, b));
        }
      }
    }
  }

  @Property
  void aFormulaIsNeverRefutedAgainstItsOwnSimplification(@ForAll("formulas") String formula) {
    simplified(formula)
        .map(answer -> Identity.parse(formula + " == " + answer.value("value")).check())
        .ifPresent(verdict -> assertThat(verdict).isNotInstanceOf(Verdict.Refuted.class));
  }

  @Property
  void theNumbersOfACounterexampleRefuteIt(@ForAll("formulas") String formula) {
    if (simplified(formula).isPresent()
        && Identity.parse(formula + " == a + b").check() instanceof Verdict.Refuted refuted) {
      String a = String.valueOf(refuted.values().get("a"));
      String b = String.valueOf(refuted.values().get("b"));
      assertThat(refuted.left()).isEqualTo(at(formula, a, b)).isNotEqualTo(at("a + b", a, b));
    }
  }

  private static Optional<Answer> simplified(String formula) {
    try {
      return Optional.of(Backend.exact().run(new Formula(formula)));
    } catch (RefusedException | UndecidedException noValue) {
      return Optional.empty();
    }
  }

  private static boolean holds(String condition, String a, String b) {
    String[] parts = condition.split(" ", 3);
    int sign = at(parts[0], a, b).compareTo(at(parts[2], a, b));
    return parts[1].equals("!=")
        ? sign != 0
        : Integer.signum(sign) == (parts[1].equals(">") ? 1 : -1);
  }

  private static Surd at(String formula, String a, String b) {
    return Scalar.parse(formula.replace("a", "(" + a + ")").replace("b", "(" + b + ")"))
        .asSurd()
        .orElseThrow();
  }
}
