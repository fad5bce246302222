package org.vwk.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The numbers under test come from Hipparchus and from textbook formulas, never from vwk. */
class ConventionsTest extends Checking {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  private static double product(int count, IntToDoubleFunction factor) {
    return IntStream.range(0, count).mapToDouble(factor).reduce(1, (left, right) -> left * right);
  }

  private static double legendre(int n) {
    return PolynomialsUtils.createLegendrePolynomial(n).value(0.75);
  }

  private static double betaMoment(double a, double b, int order) {
    return product(order, k -> (a + k) / (a + b + k));
  }

  static Stream<Arguments> ofPolynomials() {
    String value = "value,%d,,0.75";
    IntToDoubleFunction physicists = n -> PolynomialsUtils.createHermitePolynomial(n).value(0.75);
    IntToDoubleFunction probabilists =
        n ->
            PolynomialsUtils.createHermitePolynomial(n).value(0.75 / Math.sqrt(2))
                / Math.pow(2, n / 2.0);
    return Stream.of(
        Arguments.of("monic", rows("normal(0, 1)", value, 0, 6, probabilists)),
        Arguments.of(
            "probabilists-hermite", rows("normal(0, 2)", "value,%d,,1.5", 0, 6, probabilists)),
        Arguments.of("classical", rows("uniform(-1, 1)", value, 0, 6, ConventionsTest::legendre)),
        Arguments.of("classical,physicists-hermite", rows("normal(0, 1)", value, 0, 6, physicists)),
        Arguments.of(
            "alternating-sign",
            rows("poisson(1)", "value,%d,,0", 0, 6, n -> 1 / Math.sqrt(product(n, k -> k + 1)))),
        Arguments.of(
            "classical,swapped-parameters,shifted-parameters,jacobi-interval",
            rows(
                "beta(2, 5)",
                value,
                0,
                6,
                n -> PolynomialsUtils.createJacobiPolynomial(n, 2, 5).value(0.75))),
        Arguments.of(
            "degree-plus-one",
            rows("uniform(-1, 1)", value, 0, 6, n -> legendre(n + 1) * Math.sqrt(2 * n + 3))),
        Arguments.of(
            "degree-minus-one",
            rows("uniform(-1, 1)", value, 1, 6, n -> legendre(n - 1) * Math.sqrt(2 * n - 1))),
        Arguments.of(
            "descending-powers",
            rows("exponential(1)", "coefficient,2,%d,", 0, 2, j -> new double[] {0.5, -2, 1}[j])));
  }

  static Stream<Arguments> ofClassicalWeights() {
    String value = "value,%d,,0.75";
    GaussIntegrator legendre = RULES.legendre(5);
    return Stream.of(
        Arguments.of(
            "orthonormal", rows("legendre", value, 0, 6, n -> legendre(n) * Math.sqrt(n + 0.5))),
        Arguments.of(
            "orthonormal,normalized-weights",
            rows("legendre", value, 0, 6, n -> legendre(n) * Math.sqrt(2 * n + 1))),
        Arguments.of(
            "monic",
            rows(
                "chebyshev_t",
                value,
                1,
                6,
                n -> Math.cos(n * Math.acos(0.75)) / Math.pow(2, n - 1))),
        Arguments.of(
            "physicists-hermite",
            rows(
                "hermite_e",
                value,
                0,
                6,
                n -> PolynomialsUtils.createHermitePolynomial(n).value(0.75))),
        Arguments.of(
            "swapped-parameters",
            rows(
                "jacobi(5, 2)",
                "derivative,%d,,0.75",
                0,
                6,
                n ->
                    PolynomialsUtils.createJacobiPolynomial(n, 2, 5)
                        .polynomialDerivative()
                        .value(0.75))),
        Arguments.of(
            "normalized-weights",
            rows("legendre", "weight,5,%d,", 0, 4, i -> legendre.getWeight(i) / 2)),
        Arguments.of(
            "unnormalized-weights",
            rows("legendre", "moment,%d,,", 0, 4, k -> k % 2 == 0 ? 2.0 / (k + 1) : 0)));
  }

  static Stream<Arguments> ofRulesAndParameters() {
    GaussIntegrator hermite = RULES.hermite(5);
    GaussIntegrator legendre = RULES.legendre(5);
    GaussIntegrator laguerre = RULES.laguerre(4);
    String moment = "moment,%d,,";
    return Stream.of(
        Arguments.of(
            "proportional-weights",
            rows("discrete(1, 2, 2, 5, 5, 5, 5)", "weight,3,%d,", 0, 2, i -> 1 << i)),
        Arguments.of(
            "physicists-hermite", rows("normal(0, 1)", "node,5,%d,", 0, 4, hermite::getPoint)),
        Arguments.of(
            "unnormalized-weights", rows("normal(0, 1)", "weight,5,%d,", 0, 4, hermite::getWeight)),
        Arguments.of(
            "unnormalized-weights",
            rows("uniform(-1, 1)", "weight,5,%d,", 0, 4, legendre::getWeight)),
        Arguments.of("unnormalized-weights", rows("gamma(4, 1)", "weight,1,%d,", 0, 0, i -> 6)),
        Arguments.of(
            "descending-nodes",
            rows("exponential(1)", "node,4,%d,", 0, 3, i -> laguerre.getPoint(3 - i))),
        Arguments.of(
            "degree-plus-one", rows("exponential(1)", "node,3,%d,", 0, 3, laguerre::getPoint)),
        Arguments.of(
            "index-from-one",
            rows("exponential(1)", "node,4,%d,", 1, 4, i -> laguerre.getPoint(i - 1))),
        Arguments.of(
            "complement-p",
            rows(
                "negbinomial(3, 0.25)",
                "beta,%d,,",
                1,
                5,
                k -> k * (k + 2) * 0.25 / (0.75 * 0.75))),
        Arguments.of(
            "rate-for-scale",
            rows("gamma(3, 2)", moment, 0, 5, n -> product(n, k -> (3 + k) / 2.0))),
        Arguments.of(
            "rate-for-scale",
            rows("exponential(2) - 1", "alpha,%d,,", 0, 5, k -> 2 * (2 * k + 1) - 1)),
        Arguments.of("variance-for-sd", rows("normal(1, 3)", "beta,%d,,", 1, 5, k -> 3 * k)),
        Arguments.of("sd-for-variance", rows("normal(1, 3)", "beta,%d,,", 1, 5, k -> 81 * k)),
        Arguments.of(
            "swapped-parameters", rows("beta(2, 5)", moment, 0, 5, n -> betaMoment(5, 2, n))),
        Arguments.of(
            "shifted-parameters", rows("beta(2, 5)", moment, 0, 5, n -> betaMoment(3, 6, n))),
        Arguments.of(
            "shifted-parameters-down", rows("gamma(3, 1)", "alpha,%d,,", 0, 5, k -> 2 * k + 2)),
        Arguments.of(
            "beta0-mass",
            rows("normal(0, 1)", "beta,%d,,", 0, 5, k -> k == 0 ? Math.sqrt(2 * Math.PI) : k)),
        Arguments.of("root-of-beta", rows("poisson(2)", "beta,%d,,", 1, 5, k -> Math.sqrt(2 * k))),
        Arguments.of(
            "central-moments",
            rows("exponential(1)", moment, 0, 4, k -> new double[] {1, 0, 1, 2, 9}[k])),
        Arguments.of(
            "double-inputs",
            rows("normal(1000000.1, 1)", "value,%d,,1000000", 1, 1, k -> 1000000 - 1000000.1)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"ofPolynomials", "ofClassicalWeights", "ofRulesAndParameters"})
  void conventionIsNamedAndPassesOnceDeclared(String convention, String rows) throws IOException {
    JsonNode result = graded(rows);
    assertThat(result.get("diagnoses").findValuesAsText("convention")).containsExactly(convention);
    assertThat(result.at("/diagnoses/0/explained")).isEqualTo(result.get("failed"));
    assertThat(graded(rows, "--convention", convention).get("failed").asInt()).isZero();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"ofPolynomials", "ofClassicalWeights", "ofRulesAndParameters"})
  void conventionIsNotNamedForNumbersThatAreOnlyNearIt(String convention, String rows)
      throws IOException {
    StringBuilder spoilt = new StringBuilder();
    for (String row : rows.split("\n")) {
      int comma = row.lastIndexOf(',') + 1;
      spoilt
          .append(row, 0, comma)
          .append(Double.parseDouble(row.substring(comma)) * (1 + 1e-7) + 1e-7 * Math.PI)
          .append('\n');
    }
    assertThat(graded(spoilt.toString()).get("diagnoses")).isEmpty();
  }

  @Test
  void conventionsThatFitEquallyAreBothNamedUnlessOtherNumbersDecide() throws IOException {
    String weights = rows("binomial(1, 0.25)", "weight,2,%d,", 0, 1, i -> 0.25 + 0.5 * i);
    JsonNode alone = graded(weights).at("/diagnoses/0");
    assertThat(alone.get("convention").asText()).isEqualTo("complement-p");
    assertThat(alone.at("/alternatives/0").asText()).isEqualTo("descending-nodes");
    JsonNode both = graded(weights + rows("binomial(1, 0.25)", "node,2,%d,", 0, 1, i -> 1 - i));
    assertThat(both.get("diagnoses").findValuesAsText("convention"))
        .containsExactly("descending-nodes");
  }

  @Test
  void oneWrongSignAmongRightNumbersIsNoConvention() throws IOException {
    JsonNode result =
        graded(
            rows(
                "uniform(-1, 1)",
                "value,%d,,0.75",
                0,
                7,
                n -> (n == 3 ? -1 : 1) * legendre(n) * Math.sqrt(2 * n + 1)));
    assertThat(result.get("failed").asInt()).isOne();
    assertThat(result.get("diagnoses")).isEmpty();
  }

  @Test
  void conventionIsNamedThoughAccuracyIsLostFurtherUp() throws IOException {
    String rows = rows("uniform(-1, 1)", "value,%d,,0.75", 0, 80, ConventionsTest::legendre);
    JsonNode diagnosis = graded(rows).at("/diagnoses/0");
    assertThat(diagnosis.get("convention").asText()).isEqualTo("classical");
    JsonNode declared = graded(rows, "--convention", "classical");
    assertThat(declared.get("failed")).isEqualTo(diagnosis.get("remaining"));
    assertThat(declared.at("/summary/0/lostAtDegree").asInt()).isBetween(15, 35);
    assertThat(declared.at("/failures/0/degree").asInt()).isGreaterThan(75);
    assertThat(declared.get("diagnoses")).isEmpty();
  }

  @Test
  void eachFamilyHasItsOwnDiagnosisAndItsOwnDeclaration() throws IOException {
    String rows =
        "\"negbinomial(3, 0.25)\",moment,1,,,1\n\"binomial(8, 0.25)\",moment,1,,,2\n\"gamma(3, 2)\",moment,1,,,1.5\n";
    assertThat(graded(rows).get("diagnoses").findValuesAsText("convention"))
        .containsExactly("complement-p", "rate-for-scale");
    assertThat(graded(rows, "--convention", "complement-p,rate-for-scale").get("failed").asInt())
        .isOne();
    assertThat(
            graded(rows, "--convention", "negbinomial:complement-p,rate-for-scale")
                .get("failed")
                .asInt())
        .isZero();
  }

  @Test
  void repeatedQueryAndConstantAreNoEvidenceOfAConvention() throws IOException {
    String doubled = "\"binomial(3, 1/4)\",beta,3,,,1.125\n\"binomial(5, 1/4)\",beta,5,,,1.875\n";
    for (String rows :
        List.of(
            "\"binomial(1, 1/2)\",beta,1,,,0.5\n".repeat(3) + doubled,
            rows("poisson(2)", "moment,%d,,", 1, 1, k -> 1)
                + rows("poisson(3)", "moment,%d,,", 1, 1, k -> 1),
            rows("poisson(1)", "beta,%d,,", 2, 2, k -> 1),
            rows("lognormal(0, 8)", "moment,%d,,", 1, 1, k -> -1),
            rows("poisson(1)", "moment,%d,,", 1, 4, k -> 1))) {
      assertThat(graded(rows).get("diagnoses")).as(rows).isEmpty();
    }
  }

  @Test
  void weightsOfOneLawMustShareOneMass() throws IOException {
    String rows = rows("normal(0, 1)", "weight,2,%d,", 0, 1, i -> Math.sqrt((i + 1) * Math.PI) / 2);
    assertThat(graded(rows, "--convention", "unnormalized-weights").get("failed").asInt()).isOne();
  }

  @Test
  void conventionAboutOtherNumbersHidesNoDiagnosis() throws IOException {
    double[] cubic = PolynomialsUtils.createLegendrePolynomial(3).getCoefficients();
    String rows = rows("legendre", "coefficient,3,%d,", 0, 3, i -> cubic[3 - i]);
    assertThat(graded(rows, "--convention=descending-nodes").at("/diagnoses/0/convention").asText())
        .isEqualTo("descending-powers");
  }

  @Test
  void rootOfBetaIsTakenOfTheMassToo() throws IOException {
    String rows =
        rows(
            "legendre",
            "beta,%d,,",
            0,
            4,
            k -> k == 0 ? Math.sqrt(2) : k / Math.sqrt(4 * k * k - 1));
    assertThat(graded(rows, "--convention=root-of-beta,beta0-mass").get("failed").asInt()).isZero();
  }

  @Test
  void commonFactorOfWeightsIsPositiveAndScalesNegativeOnesToo() throws IOException {
    String header = "law,quantity,degree,index,rule,value\n";
    String rows =
        "hermite_e,weight,4,3,kronrod,%s1.7742053489007952\nhermite_e,weight,4,4,kronrod,%s16/3\n";
    String convention = "--convention=proportional-weights";
    assertThat(check(header + rows.formatted("-", ""), convention).out()).contains("2 passed");
    assertThat(check(header + rows.formatted("", "-"), convention).out()).contains("2 failed");
  }

  /** L_4^(−3)(x) = x³ (x − 4)/24, and P_2^(−2, −2) is the constant 1/4. */
  @Test
  void weightWithoutOrthogonalityHasConventionsToo() throws IOException {
    String monic = rows("laguerre(-3)", "value,4,,%d", 1, 3, x -> x * x * x * (x - 4));
    assertThat(graded(monic).at("/diagnoses/0/convention").asText()).isEqualTo("monic");
    String shifted = monic.replace("(-3)", "(-4)") + "\"jacobi(-3, -3)\",value,2,,0,refused\n";
    assertThat(
            graded(shifted, "--convention=monic,shifted-parameters", "--precision=single")
                .get("passed")
                .asInt())
        .isEqualTo(4);
    check(HEADER + "laguerre(-3),value,5000,,1,1\n", "--convention=monic").isRefusedWith("200");
  }
}
