package org.vwk.arithmetic.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;

class CalculusTest {
  private Workbench bench = new Workbench();

  private Calculus inX() {
    return new Calculus(bench.field, "x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a                   | 0
          x^3 + a*x + 1       | 3*x^2 + a
          (x + 1)^3/(x - a)^2 | 3*(x + 1)^2/(x - a)^2 - 2*(x + 1)^3/(x - a)^3
          sqrt(x^2 + a)       | x/sqrt(x^2 + a)
          x*sqrt(2*a*x) + x   | 3/2*sqrt(2*a*x) + 1
          sqrt(x^2)           | x/sqrt(x^2)
          """)
  void derivativesAreThoseOfTheTables(String expression, String derivative) {
    assertThat(bench.equal(inX().derivative(bench.value(expression)), derivative)).isTrue();
  }

  @Test
  void anAbsoluteValueHasNoDerivativeAtItsCorner() {
    inX().derivative(bench.value("sqrt(x^2)*sqrt(a^2)"));
    assertThat(bench.conditions()).isEqualTo("x != 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a                       | [a]
          (x + a)^2*(a + 1)/b     | [a^2*(a+1)/b, 2*a*(a+1)/b, (a+1)/b]
          x^2 + 3 + x*sqrt(a)     | [3, sqrt(a), 1]
          (x^2 - a^2)/(x - a)     | [a, 1]
          a/x                     |
          x + sqrt(x)             |
          sqrt(x^2)               |
          """)
  void onlyAPolynomialHasCoefficients(String expression, String expected) {
    assertThat(
            inX()
                .coefficients(bench.value(expression))
                .map(list -> list.stream().map(bench.field::text).toList().toString()))
        .isEqualTo(Optional.ofNullable(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "x^2 + 1, true",
    "1/x, true",
    "sqrt(x), true",
    "sqrt(x^2)/x, true",
    "a^2 + 1, false",
    "sqrt(a)/b, false",
    "x - x + a, false"
  })
  void theVariableIsFoundWhereverItStands(String expression, boolean occurs) {
    assertThat(inX().occursIn(bench.value(expression))).isEqualTo(occurs);
  }

  @Test
  void onlyAConditionOnTheVariableRestrictsIt() {
    bench.value("x/a");
    assertThat(inX().isRestricted()).isFalse();
    bench.value("a/x");
    assertThat(inX().isRestricted()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 + a*x + 1       | 2     | 2*a+5       |
          (x + 1)^2/(x - a)   | b     | (b+1)^2/(b-a) | a-b != 0
          x/a                 | 3     | 3/a         | a != 0
          sqrt(2*x)           | a + 1 | sqrt(2*(a+1)) | a > -1
          sqrt(-x)            | -4    | 2           |
          0*sqrt(x) + x       | a     | a           | a > 0
          sqrt(x^2)           | -3    | 3           |
          sqrt(x^2)           | 0     | 0           |
          """)
  void aPointTakesTheVariablesPlaceInTheConditionsToo(
      String expression, String point, String expected, String conditions) {
    Symbolic value = inX().leaveAt(bench.value(expression), bench.value(point));
    assertThat(bench.field.text(value)).isEqualTo(expected);
    assertThat(bench.conditions()).isEqualTo(conditions == null ? "" : conditions);
  }

  @ParameterizedTest
  @CsvSource({"1/(x - 1), is zero at this point", "sqrt(x - 2), negative"})
  void aPointOutsideTheDomainIsRefused(String expression, String message) {
    assertThatThrownBy(() -> inX().leaveAt(bench.value(expression), bench.field.one()))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSumOfRootsIsFollowedOnlyWhereItIsFreeOfTheVariable() {
    bench = Workbench.assuming("a - sqrt(2)");
    assertThat(bench.field.text(inX().leaveAt(bench.value("x"), bench.field.one()))).isEqualTo("1");
    bench.assume("x - sqrt(2)");
    assertThatThrownBy(() -> inX().leaveAt(bench.value("x"), bench.field.one()))
        .isInstanceOf(UndecidedException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a                                               | a
          x - x                                           | 0
          1/x                                             | 0
          (2*x + 1)^2/(3*x^2 + a)                         | 4/3
          (a*x^2 + 1)/(x*(x + 1)) + sqrt(2)/x             | a
          sqrt(a)*x/(x + 1)                               | sqrt(a)
          sqrt(4*x^2 + 1)/x                               | 2
          sqrt(x^2 + a*x) - x                             | a/2
          x*(sqrt(x^2 + 2*x) - x - 1)                     | -1/2
          x^2*(sqrt(x^2 + 2*x) - x - 1 + 1/(2*x))         | 1/2
          x^3*(sqrt(x^2 + 2*x) - x - 1 + (x - 1)/(2*x^2)) | -5/8
          sqrt(x^4 + 6*x^2 + 1) - x^2                     | 3
          sqrt((1 - x)^2)/x                               | 1
          x^2/(x + 1)                                     |
          x*sqrt(a)                                       |
          x*(1 + sqrt(2))                                 |
          sqrt(x^2 + 1)                                   |
          """)
  void limitsAtInfinityAreThoseOfTheSeries(String expression, String limit) {
    assertThat(inX().leaveAtInfinity(bench.value(expression)).map(bench.field::text))
        .isEqualTo(Optional.ofNullable(limit));
  }

  @Test
  void aSumOfRootsThatStaysFiniteHasItsLimit() {
    assertThat(inX().leaveAtInfinity(bench.value("(sqrt(a) + b)*x/(x + 1)")).map(bench.field::text))
        .contains("b + sqrt(a)");
  }

  @ParameterizedTest
  @CsvSource({"sqrt(x), fourth roots", "x*(sqrt(a) + b), whether this limit is finite"})
  void aLimitThatCannotBeFollowedIsUndecided(String expression, String message) {
    assertThatThrownBy(() -> inX().leaveAtInfinity(bench.value(expression)))
        .isInstanceOf(UndecidedException.class)
        .hasMessageContaining(message);
  }
}
