package org.vwk.volterra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;

/** Values that were computed independently, with SymPy. */
class PenaltyValuesTest {
  private static Answer penalty(String law, String signal, WienerEstimator estimator) {
    return Backend.exact()
        .run(
            VolterraComputations.penalty(
                Law.parse(law), Scalar.parseList(signal), 1, estimator, Scalar.of(1, 4)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "normal(0, 1) | 0 | 0 | [17/16, 761/400 + 6/25*sqrt(2), 1321/400]",
        "exponential(1) - 1 | 1/2 | 317/25 | [17/16, 4409/400, 7977/400]",
        "uniform(-sqrt(3), sqrt(3)) | 0 | 81/625 | [17/16, 1871/2800 + 12/125*sqrt(5), 3103/2800]",
        "mixture(0.9: normal(0, 1/2), 0.1: normal(0, 2)) | 0 | 531441/62500 | [17/16, 1342717/117200 + 6/125*sqrt(293), 2377709/117200]"
      })
  void thePapersFourLaws(String law, String selfNormalized, String fixedNorm, String variances) {
    Answer answer = penalty(law, "0.2, 0.8, 0.6", WienerEstimator.SELF_NORMALIZED);
    assertThat(answer.value("risk")).hasToString(selfNormalized);
    assertThat(answer.values("asymptoticVariances")).hasToString(variances);
    assertThat(penalty(law, "0.2, 0.8, 0.6", WienerEstimator.FIXED_NORM).value("risk"))
        .hasToString(fixedNorm);
  }

  @Test
  void theClosedFormsParameters() {
    Answer answer = penalty("3*exponential(1)", "0.2, 0.8, 0.6", WienerEstimator.SELF_NORMALIZED);
    assertThat(Stream.of("delta", "lambda", "rho", "gamma2").map(answer::value).toList())
        .hasToString("[6, 18, 18, 7/180]");
  }

  @Test
  void orderThree() {
    assertThat(
            penalty("exponential(1) - 1", "0.2, 0.8, 0.6, 0.4", WienerEstimator.SELF_NORMALIZED)
                .value("risk"))
        .hasToString("5663/2750");
  }

  @Test
  void theSelfNormalizedRiskIsNoLowerBound() {
    assertThat(
            penalty("exponential(1) - 1", "0, -3, 4", WienerEstimator.SELF_NORMALIZED)
                .value("risk"))
        .hasToString("25/2");
    assertThat(penalty("exponential(1) - 1", "0, -3, 4", WienerEstimator.FIXED_NORM).value("risk"))
        .hasToString("8");
  }

  @Test
  void symmetryDoesNotRemoveThePenaltyAtOrderThree() {
    assertThat(
            penalty("uniform(-sqrt(3), sqrt(3))", "0, 0, 0, 1", WienerEstimator.SELF_NORMALIZED)
                .value("risk"))
        .hasToString("7/10");
  }

  @Test
  void indicesAreGraded() {
    MultiIndices indices = MultiIndices.withCount(10, 3);
    assertThat(indices.stream().map(index -> index.toString().replaceAll("\\D", "")))
        .containsExactly("000", "100", "010", "001", "200", "110", "101", "020", "011", "002");
    assertThat(indices.indexOf(MultiIndex.of(0, 1, 1))).isEqualTo(8);
    assertThat(indices.indexOf(MultiIndex.of(0, 1, 2))).isEqualTo(-1);
    assertThat(MultiIndex.of(2, 0, 1).monomial("u")).isEqualTo("u[t]^2*u[t-2]");
    assertThat(MultiIndices.of(3, 10)).hasSize(286);
  }
}
