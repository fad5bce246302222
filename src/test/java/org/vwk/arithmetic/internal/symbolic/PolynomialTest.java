package org.vwk.arithmetic.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vwk.arithmetic.internal.symbolic.Workbench.geometric;
import static org.vwk.arithmetic.internal.symbolic.Workbench.polynomial;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.Rational;

class PolynomialTest {
  private final Work work = new Work(Work.USUAL_MILLIONS_OF_STEPS);

  @Test
  void aProductInBlocksHasEveryCoefficientOfTheConvolution() {
    Polynomial product = geometric(0, 701).multiply(geometric(0, 1201), work);
    assertThat(product.size()).isEqualTo(1901);
    for (Polynomial.Term term : product.terms()) {
      int power = term.exponents().get(0);
      assertThat(term.coefficient()).isEqualTo(Math.min(Math.min(power + 1, 1901 - power), 701));
    }
  }

  @Test
  void aProductOfTooManyTermsIsUndecided() {
    assertThatThrownBy(() -> geometric(0, 501).multiply(geometric(1, 500), work))
        .hasMessageContaining("250000 terms");
  }

  @Test
  void aPolynomialKnowsItsSizes() {
    Polynomial sample = polynomial("-12*a^2*c + 18*c - 600");
    assertThat(List.of(sample.size(), sample.bits(), sample.degree())).containsExactly(3, 10, 3);
    assertThat(IntStream.range(0, 4).map(sample::degree)).containsExactly(2, 0, 1, 0);
    assertThat(sample.variables()).containsExactly(0, 2);
    assertThat(sample.content()).isEqualTo(-6);
    assertThat(sample.valueAt(List.of(Rational.of(1, 2), Rational.ZERO, Rational.of(2)), work))
        .isEqualTo(Rational.of(-570));
  }

  @Test
  void equalityIgnoresVariablesThatDoNotOccur() {
    Polynomial narrow = polynomial("a + 1");
    Polynomial wide = polynomial("a + e + 1").add(polynomial("-e"), work);
    assertThat(narrow)
        .isEqualTo(wide)
        .hasSameHashCodeAs(wide)
        .isNotEqualTo(polynomial("a + 2"))
        .doesNotHaveSameHashCodeAs(polynomial("a + 2"));
    assertThat(narrow.add(polynomial("b"), work)).isEqualTo(polynomial("a + b + 1"));
    assertThat(narrow).isEqualTo(polynomial("1 + a"));
  }

  /** The hash of a variable is its value at the point where divisions are tried first. */
  @Test
  void aDivisorThatVanishesAtTheProbeStillDivides() {
    Polynomial a = Polynomial.variable(0);
    Polynomial root = Polynomial.constant(BigInteger.valueOf(a.hashCode()));
    Polynomial divisor = a.add(root.scale(BigInteger.valueOf(-1), work), work);
    assertThat(divisor.hashCode()).isZero();
    assertThat(a).isNotEqualTo(root);
    assertThat(divisor.multiply(polynomial("b + 1"), work).divide(divisor, work))
        .contains(polynomial("b + 1"));
    assertThat(polynomial("a*b + 1").divide(divisor, work)).isEmpty();
  }

  @Test
  void aPowerIsRepeatedMultiplication() {
    assertThat(Polynomial.ONE.timesPower(polynomial("2*a"), 11, work).terms())
        .containsExactly(new Polynomial.Term(BigInteger.valueOf(2048), List.of(11)));
    assertThat(Polynomial.ONE.timesPower(polynomial("a + 1"), 4, work).terms())
        .extracting(term -> term.coefficient().intValue())
        .containsExactly(1, 4, 6, 4, 1);
    assertThatThrownBy(() -> Polynomial.ONE.timesPower(polynomial("a"), 100_001, work))
        .hasMessageContaining("degree 100000");
  }

  @Test
  void factorsArePrimitiveAndIrreducible() {
    assertThat(polynomial("-6*(a - b)^2*(a^2 + 1)*(1 - 2*b)").factor(work))
        .containsExactlyInAnyOrder(
            polynomial("a - b"), polynomial("a^2 + 1"), polynomial("2*b - 1"));
  }

  @ParameterizedTest
  @CsvSource({
    "a^40 - 1, 8",
    "a^41 - 1, 1",
    "a^2 - 2^998, 2",
    "a^2 - 2^1002, 1",
    "(a^2 - 2^998)*(b + 2), 3",
    "a^50*b + a^50, 2"
  })
  void aPolynomialIsFactoredWithinTheLimitsOnly(String expression, int count) {
    assertThat(new Factors(work).split(polynomial(expression))).hasSize(count);
  }

  @Test
  void pastItsBudgetFactoringUsesOnlyTheFactorsMetBefore() {
    Factors factors = new Factors(work);
    int known = factors.numberOf(polynomial("a^2 + 1"));
    assertThat(work.allowsFactoring(10_000_000 - 2080)).isTrue();
    assertThat(work.allowsFactoring(2081)).isFalse();
    // Four terms of degree 2 cost 2,000 + 10 · 4 · 2 steps, and of degree 3 more than is left.
    assertThat(factors.split(polynomial("(a^2 + 2)*(b + 1)"))).hasSize(1);
    assertThat(factors.split(polynomial("(a + 2)*(b + 3)"))).hasSize(2);
    assertThat(work.allowsFactoring(1)).isFalse();
    assertThat(factors.split(polynomial("(a^2 + 1)^2*(b^2 - 4)")))
        .hasSize(2)
        .containsEntry(known, 2);
    work.restart();
    assertThat(work.allowsFactoring(10_000_000)).isTrue();
  }
}
