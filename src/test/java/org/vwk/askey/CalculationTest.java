package org.vwk.askey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.law.Law;

class CalculationTest {
  private static Answer answer(String formula, String law) {
    return Calculation.parse(formula).under(Law.parse(law)).run(Backend.automatic());
  }

  /** The decimals are mpmath's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          jacobi(5, 1/2, -2, -2)                | normal(0, 1)    | 27/512
          gamma(7/2)/gamma(1/2) + cos(pi/3)     | normal(0, 1)    | 19/8
          sin(1)^2 + cos(1)^2                   | normal(0, 1)    | 1
          E[psi(3, x)^2*x]                      | poisson(1/2)    | 7/2
          gamma(sqrt(2) + pi)/gamma(sqrt(2) + pi) | normal(0, 1)  | 1
          pi                                    | normal(0, 1)    | 3.1415926535897932385
          sqrt(1 + sqrt(2))                     | normal(0, 1)    | 1.5537739740300373073
          log(2)                                | normal(0, 1)    | 0.69314718055994530942
          at(diff(exp(x^2), x), x, 1)           | normal(0, 1)    | 5.4365636569180904707
          meixner_pollaczek(1, 1, 1, 1)         | normal(0, 1)    | 2.7635465813520724481
          E[x^2]                                | lognormal(0, 1) | 7.3890560989306502272
          E[x^2]                                | legendre        | 1/3
          E[x^2]                                | density(exp(-x^3), 0, inf) | 0.37328217390739522833
          E[x]                                  | uniform(0, pi)  | 1.5707963267948966192
          """)
  void aValueIsExactWhereItCanBeAndElseCorrectlyRounded(String formula, String law, String value) {
    assertThat(answer(formula, law).value("value")).hasToString(value);
  }

  @Test
  void aTripleProductOfLegendrePolynomialsHasAllItsDigits() {
    Calculation cube = Calculation.parse("E[P(20, x)^3]").under(Law.parse("uniform(-1, 1)"));
    assertThat(cube.run(Backend.exact().withDigits(30)).value("value").decimalText())
        .isEqualTo("3.84789626528898061272765719221e-19");
  }

  @Test
  void doublesComputeOnTheirOwnAndRefuseNoise() {
    Calculation cancelling = Calculation.parse("legendre(80, 0.8)");
    assertThatThrownBy(() -> cancelling.run(Backend.doubles()))
        .isInstanceOf(UndecidedException.class);
    assertThat(Calculation.parse("0.1 + 0.2").run(Backend.doubles()).value("value").toDouble())
        .isEqualTo(0.1 + 0.2);
  }

  @Test
  void aPoleThatCancelsGivesNoValue() {
    assertThatThrownBy(() -> answer("0*gamma(sqrt(pi^2) - pi)", "normal(0, 1)"))
        .isInstanceOf(UndecidedException.class);
  }

  @Test
  void theProductsInsideAFunctionCountAsSteps() {
    Calculation large = Calculation.parse("qbinomial(2000, 1000, 1/3)").withMillionsOfSteps(1);
    assertThatThrownBy(() -> large.run(Backend.doubles())).hasMessageContaining("raise --steps");
  }

  /** The decimal is mpmath's. */
  @Test
  void pastTheLimitOnStepsAValueIsRoundedAndNotComputedExactlyAgain() {
    Answer answer = Calculation.parse("10000!").withMillionsOfSteps(1).run(Backend.automatic());
    assertThat(answer.value("value")).hasToString("2.8462596809170545189e+35659");
  }

  @Test
  void aValueInSymbolsKeepsItsConditions() {
    Answer answer = answer("E[x]*b/b", "poisson(a)");
    assertThat(answer.value("value")).hasToString("a");
    assertThat(answer.conditions()).containsExactly("a > 0", "b != 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0*sqrt(3 - pi)  | has no value
          complex(1, 1)   | not real
          1/sin(pi)       | division by zero
          """)
  void whatHasNoValueIsRefused(String formula, String phrase) {
    assertThatThrownBy(() -> answer(formula, "normal(0, 1)"))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(phrase);
  }
}
