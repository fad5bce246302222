package org.vwk.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.syntax.Scalar;

class ExactNumbersTest {
  private static Surd surd(String text) {
    return Scalar.parse(text).asSurd().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "sqrt(8), 2*sqrt(2)",
    "sqrt(1/2), 1/2*sqrt(2)",
    "-sqrt(3)/sqrt(9/3), -1",
    "sqrt(1009^2), 1009",
    "sqrt(2*1009^2), 1009*sqrt(2)",
    "sqrt(6)*sqrt(10), 2*sqrt(15)",
    "sqrt(3) - sqrt(2) + 1/2, 1/2 - sqrt(2) + sqrt(3)",
    "1/(1 + sqrt(2)), -1 + sqrt(2)",
    "1/(sqrt(2) + sqrt(3) + sqrt(5)), 1/4*sqrt(2) + 1/6*sqrt(3) - 1/12*sqrt(30)",
    "sqrt(3 + 2*sqrt(2)), 1 + sqrt(2)",
    "sqrt(5 - 2*sqrt(6)), -sqrt(2) + sqrt(3)",
    "sqrt(1009*1013^2) - 1013*sqrt(1009), 0",
    "sqrt(1009*1013^2) + sqrt(1009*1019^2), 2032*sqrt(1009)",
    "sqrt(1009*1013^2)*sqrt(1009), 1022117",
    "exp(0), 1"
  })
  void rootsSimplify(String expression, String expected) {
    assertThat(surd(expression)).hasToString(expected);
  }

  @Test
  void hiddenSquaresOfAnySizeDoNotHideEquality() {
    assertThat(surd("sqrt((2^521 - 1)*(2^607 - 1)^2)"))
        .isEqualTo(surd("(2^607 - 1)*sqrt(2^521 - 1)"));
    assertThat(surd("sqrt(2^521 - 1)"))
        .isNotEqualTo(surd("sqrt(2^521 + 1)"))
        .isLessThan(surd("sqrt(2^521 + 1)"));
  }

  @Test
  void theExactArithmeticKnowsItsZerosAndFractions() {
    Arithmetic<Surd> exact = Arithmetics.exact();
    assertThat(exact.isZero(surd("sqrt(8) - 2*sqrt(2)"))).isTrue();
    assertThat(exact.isZero(surd("sqrt(8)"))).isFalse();
    assertThat(exact.asRational(surd("sqrt(9/4)"))).contains(Rational.of(3, 2));
  }

  @Test
  void cancellationBetweenRootsCostsNoDigit() {
    Surd tiny = surd("(sqrt(2) - 1)^200");
    assertThat(tiny.toDouble())
        .isCloseTo(Math.pow(Math.sqrt(2) + 1, -200), withinPercentage(1e-11));
    assertThat(tiny.negate().signum()).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 + sqrt(2)",
        "3 + sqrt(2)",
        "sqrt(2)",
        "sqrt(2) + sqrt(3)",
        "1 + sqrt(2) + sqrt(3)"
      })
  void nestedRootsAreNotExact(String radicand) {
    assertThatThrownBy(() -> surd(radicand).sqrt())
        .isInstanceOf(NoExactAnswerException.class)
        .hasMessageContaining("nested");
  }

  @Test
  void whatDoesNotExistOrDoesNotFitIsRefused() {
    assertThatThrownBy(() -> Surd.of(-1).sqrt()).hasMessageContaining("negative");
    assertThatThrownBy(() -> Surd.ONE.divide(Surd.ZERO)).hasMessage("division by zero");
    assertThatThrownBy(() -> Rational.of(1, 0)).hasMessage("division by zero");
    assertThatThrownBy(() -> Rational.ZERO.pow(-1)).hasMessage("division by zero");
    assertThatThrownBy(() -> Rational.ofDouble(Double.NaN)).hasMessageContaining("finite");
    assertThatThrownBy(() -> Rational.ONE.toDecimal(0)).hasMessageContaining("at least 1");
    assertThatThrownBy(() -> Rational.of(3).pow(Integer.MAX_VALUE)).hasMessageContaining("limit");
    assertThatThrownBy(() -> Rational.of(new BigDecimal("1e999999999")))
        .hasMessageContaining("limit");
    assertThatThrownBy(
            () ->
                Surd.ONE.divide(surd("sqrt(2)+sqrt(3)+sqrt(5)+sqrt(7)+sqrt(11)+sqrt(13)+sqrt(17)")))
        .hasMessageContaining("independent square roots");
    assertThat(Rational.of(-1).pow(Integer.MAX_VALUE)).isEqualTo(Rational.of(-1));
  }

  /** Hipparchus's BigFraction gives 0 for the first two, and misreads the subnormal. */
  @Test
  void doublesAreRightAtTheEndsOfTheirRange() {
    assertThat(surd("2^1023/(2^1024 + 1)").toDouble()).isEqualTo(0.5);
    assertThat(surd("3*2^-1074").toDouble()).isEqualTo(3 * Double.MIN_VALUE);
    assertThat(Rational.ofDouble(Double.MIN_VALUE)).isEqualTo(Rational.of(2).pow(-1074));
    assertThat(surd("2^-1075").toDouble()).isZero();
    assertThat(surd("2^1024 - 2^970 - 1").toDouble()).isEqualTo(Double.MAX_VALUE);
    assertThat(surd("2^970 - 2^1024").toDouble()).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aDecimalIsNotRoundedThroughADouble() {
    Surd pontius = surd("7.32059160401002506e-7");
    assertThat(pontius.toDecimal(15)).hasToString("7.32059160401003E-7");
    assertThat(new BigDecimal(pontius.toDouble()).round(new MathContext(15)))
        .hasToString("7.32059160401002E-7");
  }
}
