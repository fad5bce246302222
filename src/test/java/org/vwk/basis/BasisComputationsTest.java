package org.vwk.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vwk.Interrupted.assertStops;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.basis.internal.Routes;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;

/** One small case of each computation, worked by hand. */
class BasisComputationsTest {
  private static final Arithmetic<Surd> EXACT = Arithmetics.exact();
  private static final Arithmetic<Double> DOUBLES = Arithmetics.doubles();
  private static final Law GAMMA = Law.parse("2*gamma(3, 1)");

  @Test
  void exactAnswersAreThoseOfLaguerre() {
    Backend exact = Backend.exact();
    assertThat(exact.run(BasisComputations.moments(GAMMA, 2)))
        .hasToString("{moments=[[1, 6, 48]]} (exact)");
    assertThat(exact.run(BasisComputations.recurrenceFromMoments(GAMMA, 2)))
        .hasToString("{alpha=[[6, 10]], beta=[[1, 12, 32]]} (exact)");
    assertThat(
            exact.run(BasisComputations.polynomials(GAMMA, 2, Form.CLASSICAL)).rows("polynomials"))
        .hasToString("[[1], [3, -1/2], [6, -2, 1/8]]");
    assertThat(
            exact
                .run(BasisComputations.values(GAMMA, 2, Form.MONIC, Scalar.parseList("0, 4")))
                .rows("values"))
        .hasToString("[[1, -6, 48], [1, -2, 0]]");
    Basis<Surd> monic = Basis.of(EXACT, GAMMA, 2, Form.MONIC);
    assertThat(monic.powers()).hasToString("[[1], [6, 1], [48, 16, 1]]");
    assertThat(monic.valuesAt(Surd.of(4))).hasToString("[1, -2, 0]");
  }

  /** Each has an entry that is zero, which doubles miss by a rounding error. */
  @Test
  void doublesJudgeAZeroOnTheScaleOfItsNeighbours() {
    Law balanced = Law.parse("discrete(-0.3, 0.1, 0.2)");
    Law symmetric =
        Law.parse(
            "mixture(0.3: normal(-0.7, 0.1), 0.4: uniform(-0.3, 0.3), 0.3: normal(0.7, 0.1))");
    assertNearZero(BasisComputations.moments(symmetric, 3), "moments", 3);
    assertNearZero(BasisComputations.recurrence(symmetric, 3), "alpha", 2);
    assertNearZero(BasisComputations.polynomials(symmetric, 3, Form.MONIC), "polynomials", 8);
    assertNearZero(
        BasisComputations.values(
            Law.parse("gamma(3, 0.1)"), 2, Form.CLASSICAL, Scalar.parseList("0.2")),
        "values",
        2);
    assertNearZero(BasisComputations.quadrature(symmetric, 3), "nodes", 1);
    assertNearZero(BasisComputations.quadrature(balanced, 1), "nodes", 0);
  }

  private static void assertNearZero(Computation job, String name, int index) {
    assertThat(Backend.doubles().run(job).values(name).get(index).toDouble())
        .isCloseTo(0, within(1e-14));
  }

  /** With He for the standard normal law, He₁² = He₂ + 1, and He₁ He₂ = He₃ + 2 He₁. */
  @Test
  void productsAndOtherPolynomialsHaveTheirCoordinates() {
    ScaledRecurrence<Surd> hermite =
        ScaledRecurrence.monic(EXACT, Routes.toDegree(EXACT, Law.parse("normal(0, 1)"), 3));
    assertThat(hermite.products(hermite, Surd.ZERO, List.of(Surd.ZERO, Surd.ONE), 2))
        .hasToString("[[0, 1], [1, 0, 1], [0, 2, 0, 1]]");
    ScaledRecurrence<Surd> laguerre =
        ScaledRecurrence.orthonormal(EXACT, Routes.toDegree(EXACT, Law.parse("exponential(1)"), 2));
    assertThat(hermite.products(laguerre, Surd.of(-1), List.of(Surd.ONE), 2))
        .hasToString("[[1], [-1, 1], [3/2, -2, 1/2]]");
  }

  @Test
  void aNumberOfTheArithmeticIsTakenWithAllItsDigits() {
    WideArithmetic wide = WideArithmetic.COMPENSATED;
    Wide x = Scalar.parse("6 + 2^-70").in(wide);
    assertThat(wide.toDouble(Basis.of(wide, GAMMA, 1, Form.MONIC).valuesAt(x).get(1)))
        .isCloseTo(0x1p-70, withinPercentage(1e-10));
  }

  /** The Hankel matrix of the coin on 0 and 2 is [[1, 1], [1, 2]], with eigenvalues (3 ± √5)/2. */
  @Test
  void theConditionNumberIsTheRatioOfTheEigenvalues() {
    Computation job = BasisComputations.conditioning(Law.parse("discrete(0, 2)"), 1);
    Surd ratio = Scalar.parse("(3 + sqrt(5))/(3 - sqrt(5))").in(EXACT);
    assertThat(Backend.mp().run(job).value("hankelCondition").decimal())
        .isEqualTo(ratio.toDecimal(20));
    assertThat(Conditioning.ofHankel(DOUBLES, Law.parse("discrete(0, 2)"), 1))
        .isCloseTo(ratio.toDouble(), within(1e-13));
    assertThat(Conditioning.ofHankel(DOUBLES, Law.parse("normal(0, 1)"), 1))
        .isCloseTo(1, within(1e-13));
  }

  @Test
  void whatIsPastALimitIsRefusedBeforeAnyWork() {
    assertThatThrownBy(() -> BasisComputations.polynomials(GAMMA, 1001, Form.MONIC))
        .hasMessageContaining("degree 1000");
    assertThatThrownBy(() -> BasisComputations.polynomials(GAMMA, -1, Form.MONIC))
        .hasMessageContaining("from 0 to 5000");
    assertThat(BasisComputations.polynomials(GAMMA, 1000, Form.MONIC)).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSymbolicRecurrenceHoldsWhereItsNormsArePositive(boolean fromMoments) {
    for (Map.Entry<String, String> each :
        Map.of(
                "moments(1, 0, 1, 0, k)",
                "[k > 1]",
                "binomial(N, 1/2)",
                "[N > 1]",
                "c*normal(0, 1)",
                "[c != 0]",
                "beta(a, 1)",
                "[a > 0]",
                "student(nu)",
                "[nu > 4]",
                "hypergeometric(9, K, 4)",
                "[K > 1, K < 8]")
            .entrySet()) {
      Law law = Law.parse(each.getKey());
      Computation job =
          fromMoments
              ? BasisComputations.recurrenceFromMoments(law, 2)
              : BasisComputations.recurrence(law, 2);
      assertThat(Backend.exact().run(job).conditions()).hasToString(each.getValue());
    }
  }

  @Test
  void longLoopsStopWhenInterrupted() {
    Basis<Double> basis = Basis.of(DOUBLES, GAMMA, 3);
    assertStops(basis::coefficients);
    assertStops(basis::powers);
  }
}
