package org.vwk.arithmetic.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;

class ConditionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p, 1 - p               |                   | p > 0, p < 1
          a, a - 2, a - 1        |                   | a > 2
          1 - 2*a, 3 - a         |                   | a < 1/2
          b, a                   |                   | a > 0, b > 0
          a*b                    |                   | a*b > 0
          -a*b                   |                   | -a*b > 0
          a*b, a                 |                   | a > 0, b > 0
          a*b, -a                |                   | a < 0, b < 0
          a*b*c, a               |                   | a > 0, b*c > 0
          a*(b - 1), b*c, a      |                   | a > 0, b > 1, c > 0
          a^2*b                  |                   | b > 0, a != 0
          a + b, a, b            |                   | a > 0, b > 0
          a + b, a + b + 1       |                   | a+b > 0
          a - b, a - b - 1       |                   | a-b-1 > 0
          b - a, b - a + 2       |                   | b-a > 0
          a + b, a*b + 1         |                   | a+b > 0, a*b+1 > 0
          a^2 + 1                |                   |
          a^2 + b^2              |                   | a^2+b^2 > 0
          sqrt(a) + b, b         |                   | a > 0, b > 0, b+sqrt(a) > 0
          b, sqrt(a) + b         |                   | a > 0, b > 0
          b - sqrt(2)            |                   | b-sqrt(2) > 0
          2                      | 1/(b*(a + 1)*c^2) | b != 0, c != 0, a+1 != 0
          a                      | 1/(a*(a + 1))     | a > 0
          -a                     | 1/(a - 1)         | a < 0
          a                      | 1/(a - 1)         | a > 0, a-1 != 0
          a - b                  | 1/(a - b + 1)     | a-b > 0
          b - a                  | 1/(a - b - 1)     | b-a > 0
          a - b                  | 1/(a - b - 1)     | a-b > 0, a-b-1 != 0
          a*b                    | 1/a               | a*b > 0
          1                      | 1/(a^2 + 1)       |
          1                      | sqrt(1 - a^2)     | (1-a)*(a+1) > 0
          """)
  void conditionsAreFewAndPlain(String positive, String computed, String expected) {
    Workbench bench = Workbench.assuming(positive);
    if (computed != null) {
      bench.value(computed);
    }
    assertThat(bench.conditions()).isEqualTo(expected == null ? "" : expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a + 1    | a            | a >= 0
          a        | a            | a > 0
          a - 1    | a            | a > 1
          a        | 1 - 2*a      | a > 0, a <= 1/2
          1        | a^2, 2, 0    |
          1        | b - a^2      | b-a^2 >= 0
          a, b     | a*b          | a > 0, b > 0
          """)
  void aBoundaryThatIsAllowedIsShown(String positive, String nonNegative, String expected) {
    Workbench bench = Workbench.assuming(positive);
    bench.field.assumeNonNegative(bench.values(nonNegative));
    assertThat(bench.conditions()).isEqualTo(expected == null ? "" : expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b - 10^40*a^2 - 10^40, a               | 0           | 0         | met
          b - a, a + 1/10^30 - b                 | 0           | 0         | met
          a^2 - 2, 2 + 1/10^9 - a^2, a           | 0           | 0         | met
          1                                      | -(a - 7/3)^2 | 0        | met
          N                                      | 0           | N/977 + 1/1009 | met
          1                                      | -1 - a^2    | 0         | refused
          a                                      | -a          | 0         | refused
          a                                      | -sqrt(a) - 1 | 0        | refused
          a - b, b - c, c - a                    | 0           | 0         | undecided
          1 - a^2 - b^2, a*b - 1                 | 0           | 0         | undecided
          N, 1 - N                               | 0           | N         | undecided
          """)
  void aPointThatMeetsTheConditionsIsFoundOrElseNothingIsClaimed(
      String positive, String nonNegative, String whole, String outcome) {
    Workbench bench = Workbench.assuming(positive);
    String found = "met";
    try {
      bench.field.assumeNonNegative(bench.values(nonNegative));
      bench.field.assumeWhole(bench.values(whole));
      bench.field.requireWitness();
    } catch (RefusedException contradictory) {
      found = "refused";
    } catch (UndecidedException none) {
      found = "undecided";
    }
    assertThat(found).isEqualTo(outcome);
  }

  @Test
  void aSumOfSquaresStillMustNotVanish() {
    Workbench vanishing = Workbench.assuming("c^2 + d^2*sqrt(2)");
    assertThat(new Point(vanishing.field, Map.of()).meets(vanishing.field.conditions())).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a               | -3*a              | -1
          a*b             | a/b               | 1
          a*b, b*c        | -a*c              | -1
          a - 2           | a - 1             | 1
          1 - a           | a - 2             | -1
          a, 1 - a        | a^2 - a + 1       | 1
          a, 1 - a        | a^2 - 2           | -1
          2*a - 1, 2 - 3*a | 9*a^2 - 5        | -1
          2*a - 1, 2 - 3*a | 5*a^2 - 1        | 1
          2*a - 1         | 5*a^2 - 1         | 1
          -2*a - 1        | 5*a^2 - 1         | 1
          a, 1 - b        | a - b + 1         | 1
          b               | a^2 + b           | 1
          1               | -a^2              | -1
          a               | 1 - sqrt(2) + 0*a | -1
          a               | a - 1             | 0
          a               | b                 | 0
          a               | a + b             | 0
          a*b             | a                 | 0
          a, 1 - a        | 2*a^2 - 1         | 0
          2*a - 1, 2 - 3*a | 9*a^2 - 3        | 0
          2*a - 1         | 3*a^2 - 1         | 0
          -2*a - 1        | 3*a^2 - 1         | 0
          a               | sqrt(a) - 1       | 0
          """)
  void aSignIsKnownOnlyWhereItFollows(String positive, String expression, int sign) {
    Workbench bench = Workbench.assuming(positive);
    Symbolic value = bench.value(expression);
    if (sign == 0) {
      assertThatThrownBy(() -> bench.field.signum(value))
          .isInstanceOf(UndecidedException.class)
          .hasMessageStartingWith("cannot tell the sign of ");
    } else {
      assertThat(bench.field.signum(value)).isEqualTo(sign);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a, -a             | a > 0 and -a > 0
          a - 1, 1 - a, 2   | a-1 > 0 and 1-a > 0
          a - 2, 1 - a      | a-2 > 0 and 1-a > 0
          a*b, a, -b        | a*b > 0 and a > 0 and -b > 0
          -a^2 - 1          | -(a^2+1) > 0
          a, a - a          | 0 > 0
          """)
  void conditionsThatContradictEachOtherAreRefused(String positive, String needs) {
    assertThatThrownBy(() -> Workbench.assuming(positive))
        .isInstanceOf(RefusedException.class)
        .hasMessageEndingWith("it needs " + needs);
  }

  @Test
  void aContradictionNamesTheEarlierConditionsToo() {
    assertThatThrownBy(() -> Workbench.assuming("b - a").assume("a - b"))
        .hasMessageEndingWith("it needs a-b > 0, beside b-a > 0");
  }

  @Test
  void conditionsCanBeSetAsideAndTakenUpAgain() {
    Workbench bench = Workbench.assuming("a");
    List<Condition> positive = bench.field.conditions();
    bench.field.assumeOnly(List.of());
    bench.assume("-a");
    assertThat(bench.conditions()).isEqualTo("a < 0");
    bench.field.assume(positive);
    assertThatThrownBy(bench::conditions).hasMessageContaining("no values of the symbols");
    bench.field.assumeOnly(positive);
    assertThat(bench.conditions()).isEqualTo("a > 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a - 1, 5 - a | 2  | 2
          a - 1, 5 - a | 1  | 3
          a - 1, 5 - a | 5  | 5/3
          a - 1, 5 - a | 0  | 3
          a - 1, 5 - a | -3 | 2
          a - 1        | 2  | 2
          a - 1        | 1  | 2
          a - 1        | -3 | 4
          5 - a        | 4  | 4
          5 - a        | 5  | 0
          5 - a        | 7  | -2
          b            | -3 | -3
          """)
  void aNumberIsMovedIntoTheOpenInterval(String positive, int number, String moved) {
    SymbolicArithmetic field = Workbench.assuming(positive).field;
    assertThat(field.assumptions().bounds().into(field.variable("a")).apply(Rational.of(number)))
        .hasToString(moved);
  }

  @ParameterizedTest
  @CsvSource({"a - 3, false", "a - 2, true", "a - 1, true"})
  void anIntervalWhoseEndsMeetIsEmpty(String negative, boolean empty) {
    Bounds bounds = new Bounds(new Work(1));
    bounds.narrow(Workbench.polynomial("a - 2"), 1);
    bounds.narrow(Workbench.polynomial(negative), -1);
    assertThat(bounds.isEmpty()).isEqualTo(empty);
  }

  @Test
  void boundsSayNothingOfAPolynomialPastTheirLimits() {
    Work work = new Work(30);
    Bounds bounds = new Bounds(work);
    assertThat(bounds.narrow(Polynomial.variable(0), 1)).isTrue();
    assertThat(bounds.narrow(Polynomial.variable(0), 1)).isFalse();
    bounds.narrow(Polynomial.variable(1), 1);
    Bounds.Sign positive = new Bounds.Sign(1, true);
    Polynomial twoHundred =
        Workbench.geometric(0, 10)
            .multiply(Workbench.geometric(1, 10), work)
            .multiply(Workbench.polynomial("c^2 + 1"), work);
    assertThat(bounds.signOf(twoHundred)).isEqualTo(positive);
    assertThat(bounds.signOf(twoHundred.add(Workbench.polynomial("d^2"), work)))
        .isEqualTo(Bounds.Sign.UNKNOWN);
    assertThat(bounds.signOf(Workbench.geometric(0, 25))).isEqualTo(positive);
    assertThat(bounds.signOf(Workbench.geometric(0, 26))).isEqualTo(Bounds.Sign.UNKNOWN);
    assertThat(bounds.signOf(Workbench.polynomial("c^2 + 1"))).isEqualTo(positive);
    assertThat(bounds.signOf(Workbench.polynomial("c^2"))).isEqualTo(new Bounds.Sign(1, false));
    assertThat(bounds.signOf(Workbench.polynomial("0"))).isEqualTo(Bounds.Sign.UNKNOWN);
    assertThat(bounds.signOf(Workbench.polynomial("-a*c^2 - d^2")))
        .isEqualTo(new Bounds.Sign(-1, false));
  }
}
