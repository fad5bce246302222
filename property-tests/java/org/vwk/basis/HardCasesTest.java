package org.vwk.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.PublicData;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.Value;
import org.vwk.law.Law;
import org.vwk.law.Laws;
import org.vwk.syntax.Scalar;

/** Inputs on which published libraries fail, each on every backend. */
class HardCasesTest {
  private static final List<Backend> BACKENDS =
      List.of(Backend.exact(), Backend.mp(), Backend.doubles());

  private static void lastIs(Computation job, String name, double expected) {
    for (Backend backend : BACKENDS) {
      List<Value> values = backend.run(job).values(name);
      assertThat(values.get(values.size() - 1).toDouble())
          .isCloseTo(expected, withinPercentage(1e-10));
    }
  }

  private static Computation value(String law, int degree, Form form, String x) {
    return BasisComputations.values(Law.parse(law), degree, form, List.of(Scalar.parse(x)));
  }

  @Test
  void farFromTheOrigin() {
    // He_6(1) = 16.
    lastIs(value("normal(10, 1/10)", 6, Form.ORTHONORMAL, "10.1"), "values", 16 / Math.sqrt(720));
    lastIs(
        value("normal(1e30, 1/10)", 6, Form.ORTHONORMAL, "1e30 + 0.1"),
        "values",
        16 / Math.sqrt(720));
  }

  @Test
  void removableSingularitiesOfJacobi() {
    lastIs(BasisComputations.recurrence(Law.parse("beta(3/2, 1/2)"), 1), "alpha", 0.75);
    lastIs(BasisComputations.recurrence(Law.parse("beta(1/2, 1/2)"), 1), "beta", 1.0 / 8);
    lastIs(
        value("beta(1/2, 1/2)", 10, Form.ORTHONORMAL, "0.9"),
        "values",
        Math.sqrt(2) * Math.cos(10 * Math.acos(0.8)));
  }

  @Test
  void totalMassOverflows() {
    lastIs(BasisComputations.recurrence(Law.parse("gamma(172, 1)"), 2), "beta", 2 * 173);
    lastIs(
        BasisComputations.recurrence(Law.parse("beta(10000, 90000)"), 1), "beta", 0.09 / 100_001);
  }

  @Test
  void normsUnderflow() {
    // Under the density 2x, ψ_n(1) = √(n + 1), so the scale of a value is √(1 + 2 + … + 301).
    for (Backend backend : BACKENDS) {
      Value last =
          backend.run(value("beta(2, 1)", 300, Form.ORTHONORMAL, "1")).values("values").get(300);
      assertThat(last.toDouble()).isCloseTo(Math.sqrt(301), within(1e-12 * Math.sqrt(301 * 151)));
    }
  }

  @Test
  void monomialEvaluation() {
    lastIs(value("uniform(-1, 1)", 80, Form.CLASSICAL, "0.8"), "values", 0.0840873033770287);
  }

  @Test
  void falseBreakdown() {
    lastIs(
        BasisComputations.polynomials(Law.parse("uniform(-1, 1)"), 10, Form.CLASSICAL),
        "polynomials",
        46189.0 / 256);
  }

  @Test
  void centredData() {
    Law law = Laws.sample(Stream.of(-3, -1, 0, 4).map(BigDecimal::valueOf).toList());
    lastIs(BasisComputations.recurrence(law, 1), "beta", 6.5);
    BackendAgreementTest.checkDoubles(law, 3, List.of(Scalar.ZERO));
  }

  @Test
  void unstableRecurrenceAtALawsOwnPoints() {
    double factorial = IntStream.rangeClosed(1, 40).asDoubleStream().reduce(1, (a, b) -> a * b);
    lastIs(value("poisson(1)", 40, Form.ORTHONORMAL, "0"), "values", 1 / Math.sqrt(factorial));
    lastIs(value("binomial(50, 0.01)", 50, Form.CLASSICAL, "0"), "values", 1);
    assertThat(Basis.of(Arithmetics.doubles(), Law.parse("poisson(1)"), 40).valuesAt(0.0).get(40))
        .isCloseTo(1 / Math.sqrt(factorial), withinPercentage(1e-10));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "laplace(3, 2)",
        "lognormal(0, 1/4)",
        "student(201)",
        "mixture(0.9: normal(0, 1/2), 0.1: normal(0, 2))"
      })
  void lawsOutsideTheAskeySchemeReachDegreeFiftyInDoubles(String law) {
    BackendAgreementTest.checkDoubles(Law.parse(law), 50, List.of(Scalar.of(1, 3), Scalar.of(5)));
  }

  @ParameterizedTest
  @CsvSource({
    "concrete.csv, age, 365",
    "fremtpl2-severity.csv, ClaimAmount, 1128",
    "gas-turbine/gt_2015.csv, AP, 1013",
    "cascaded-tanks.csv, uEst, 3.2567"
  })
  void realColumnsReachDegreeTenInDoubles(String file, String column, String x) {
    BackendAgreementTest.checkDoubles(
        Laws.sample(PublicData.file(file), column), 10, List.of(Scalar.parse(x)));
  }

  @Test
  void doublesRefuseRawMomentsAtHighDegree() {
    Law law = Laws.moments(IntStream.rangeClosed(1, 61).mapToObj(k -> Scalar.of(1, k)).toList());
    BackendAgreementTest.checkDoubles(law, 8, List.of(Scalar.ONE));
    assertThatThrownBy(() -> Backend.doubles().run(BasisComputations.recurrence(law, 30)))
        .isInstanceOf(UndecidedException.class)
        .hasMessageContaining("cancellation");
    assertThatThrownBy(() -> Basis.of(Arithmetics.doubles(), law, 8))
        .isInstanceOf(UndecidedException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 22.9564392374",
    "3, 990.040333245",
    "4, 72526.1978448",
    "5, 8715872.39040",
    "6, 1627447463.97"
  })
  void conditionNumbersOfTheCentredExponential(int degree, String expected) {
    Computation job = BasisComputations.conditioning(Law.parse("exponential(1) - 1"), degree);
    assertThat(Backend.mp().withDigits(12).run(job).value("hankelCondition")).hasToString(expected);
    assertThat(Backend.doubles().withDigits(12).run(job).value("hankelCondition").decimal())
        .isEqualByComparingTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "normal(0, 1) | 0 | 1",
        "normal(0, 1) | 1 | 1",
        "normal(0, 1 + 1e-15) | 1 | (1 + 1e-15)^2",
        "normal(0, 1) | 2 | 3 + 2*sqrt(2)"
      })
  void repeatedAndCloseEigenvaluesAreNoObstacle(String law, int degree, String expected) {
    Answer answer =
        Backend.automatic()
            .withDigits(40)
            .run(BasisComputations.conditioning(Law.parse(law), degree));
    assertThat(answer.value("hankelCondition").decimal())
        .isEqualTo(Scalar.parse(expected).asSurd().orElseThrow().toDecimal(40));
    assertThat(answer.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
  }
}
