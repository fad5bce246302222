package org.vwk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Value;
import org.vwk.basis.BasisComputations;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;

class SymbolsTest {
  private static List<String> texts(JsonNode array) {
    List<String> texts = new ArrayList<>();
    array.forEach(item -> texts.add(item.isObject() ? item.get("exact").asText() : item.asText()));
    return texts;
  }

  @Test
  void krawtchoukRecurrenceReadsAsInATextbookByBothRoutes() {
    List<String> beta = List.of("1", "N*p*(1-p)", "2*p*(1-p)*(N-1)", "3*p*(1-p)*(N-2)");
    assertThat(texts(Run.json("recurrence", "binomial(N, p)", "--degree", "3").get("beta")))
        .isEqualTo(beta);
    JsonNode fromMoments = Run.json("recurrence", "binomial(N, p)", "--degree=3", "--from-moments");
    assertThat(texts(fromMoments.get("beta"))).isEqualTo(beta);
  }

  @Test
  void generalMomentsYieldThePapersPenalty() {
    JsonNode penalty = Run.json("penalty", "moments(1, 0, s^2, m3, m4)", "--signal", "b0,b1,b2");
    assertThat(penalty.at("/risk/exact").asText()).isEqualTo("m3^2*(b1^2+b2^2)/(s^2*(m4-s^4))");
    assertThat(penalty.at("/delta/exact").asText()).isEqualTo("m3/s^2");
    assertThat(penalty.at("/lambda/exact").asText()).isEqualTo("m3/sqrt(s^2)");
  }

  @Test
  void binomialSkewCoefficientIsOneLessTwiceP() {
    JsonNode penalty = Run.json("penalty", "binomial(N, p)", "--signal", "0,1,1");
    assertThat(penalty.at("/delta/exact").asText()).isEqualTo("1-2*p");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          binomial(N, p)                               | N > 2, p > 0, p < 1
          normal(m, s)                                 | s > 0
          uniform(a, b)                                | b-a > 0
          beta(a, b)                                   | a > 0, b > 0
          c*exponential(1)                             | c != 0
          student(nu)                                  | nu > 6
          negbinomial(r, 1/t)                          | r > 0, t > 1
          hypergeometric(M, K, n)                      | K > 2, M > 5, n > 2, M-K-2 > 0, M-n-2 > 0
          """)
  void conditionsAreThoseOfTheLawAndTheDegree(String law, String conditions) {
    assertThat(String.join(", ", texts(Run.json("basis", law, "--degree=3").get("conditions"))))
        .isEqualTo(conditions);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(0, s)                  | 1/s
          normal(0, -s)                 | -1/s
          s*normal(0, 1)                | 1/sqrt(s^2)
          (1 - 2*p)*normal(0, 1)        | 1/sqrt((2*p-1)^2)
          (p - 2)*bernoulli(p)          | 1/((2-p)*sqrt(p*(1-p)))
          normal(0, a*b)                | 1/(a*b)
          poisson(a*b)                  | 1/sqrt(a*b)
          """)
  void aRootLosesItsSquareOnlyWhereTheSignIsKnown(String law, String leading) {
    assertThat(Run.json("basis", law, "--degree=1").at("/polynomials/1/1/exact").asText())
        .isEqualTo(leading);
  }

  @Test
  void aConditionMayBeASumOfRoots() {
    assertThat(texts(Run.json("moments", "uniform(sqrt(2), b)", "--order=2").get("conditions")))
        .containsExactly("b-sqrt(2) > 0");
    assertThat(texts(Run.json("recurrence", "gamma(sqrt(2), t)", "--degree=2").get("conditions")))
        .containsExactly("t > 0");
  }

  @Test
  void aGreekLetterIsTypesetAsOne() {
    assertThat(Run.of("moments", "normal(μ, σ1)", "--order=2", "--format=latex").out())
        .contains("\\mu^{2} + \\sigma_{1}^{2}");
  }

  @Test
  void orthonormalFormsCarryOneSquareRoot() {
    String[] command = {"basis", "betabinomial(N, a, b)", "--degree", "3"};
    assertThat(Run.of(command).out().lines().filter(line -> line.matches("psi_[1-3].*")))
        .hasSize(3)
        .allSatisfy(line -> assertThat(line).containsOnlyOnce("sqrt"));
    assertThat(texts(Run.json(command).at("/polynomials/3")))
        .allSatisfy(coefficient -> assertThat(coefficient).containsOnlyOnce("sqrt"));
  }

  @Test
  void onlyConstantsHaveDecimals() {
    JsonNode moments = Run.json("moments", "poisson(a)", "--order", "1").get("moments");
    assertThat(moments.get(0).fieldNames())
        .toIterable()
        .containsExactly("exact", "decimal", "double");
    assertThat(moments.get(1).fieldNames()).toIterable().containsExactly("exact");
  }

  @Test
  void aSymbolNamedXIsNotThePolynomialsVariable() {
    assertThat(Run.of("basis", "poisson(x)", "--degree=1", "--form=monic").out())
        .contains("pi_1(u) = -x + u");
    assertThat(
            Run.of("basis", "normal(x, u)", "--degree=1", "--form=monic", "--format=latex").out())
        .contains("\\pi_{1}(z) &= -x + z", "$u > 0$");
  }

  @Test
  void csvSendsTheConditionsToStandardError() {
    Run run = Run.of("moments", "poisson(a)", "--order=1", "--format=csv");
    assertThat(run.errors()).contains("conditions: a > 0");
    assertThat(run.out()).contains("1,a,,");
  }

  @Test
  void whatHasNoSymbolicAnswerIsRefusedWithTheWayOut() {
    Run.of("moments", "poisson(a)", "--order=2", "--backend=mp")
        .isRefusedWith("'a'", "exact backend");
    Run.of("moments", "poisson(a)", "--order=2", "--backend=double")
        .isRefusedWith("'a' is a symbol");
    Run.of("basis", "lognormal(m, s)", "--degree=2").isRefusedWith("put numbers");
    Run.of("evaluate", "lognormal(0, 1)", "--degree=2", "--at=t").isRefusedWith("put numbers");
    Run.of("conditioning", "poisson(a)", "--degree=2").isRefusedWith("put numbers");
    Run.of("basis", "gamma(k, -k)", "--degree=1").isRefusedWith("no values of the symbols");
    Run.of("basis", "moments(1, m, m^2 - 1)", "--degree=1").isRefusedWith("no values");
    Run.of("basis", "discrete(a, 2*a - a, b)", "--degree=2").isRefusedWith("2 points");
    Run.of("moments", "discrete(0: a, 1: b)", "--order=2").isRefusedWith("sum to 1");
  }

  @Test
  void runawayWorkMeetsAStatedLimit() {
    Run run = Run.of("evaluate", "poisson(1)", "--degree=1", "--at=(a^2+1)^8000");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.errors()).contains("passes the limit of");
  }

  @Test
  void ourParserReadsAResultOfThousandsOfTerms() {
    String sum = IntStream.range(0, 3000).mapToObj(k -> "a^" + k).collect(Collectors.joining("-"));
    assertThat(Scalar.parse(sum).symbols()).containsExactly("a");
    assertThat(Scalar.parse(sum.replace("a", "1"))).isEqualTo(Scalar.of(-2998));
  }

  @Test
  void javaUsersGetFormulasAndConditions() {
    Answer answer = Backend.exact().run(BasisComputations.recurrence(Law.parse("poisson(a)"), 2));
    Value beta2 = answer.values("beta").get(2); // 2*a
    List<String> conditions = answer.conditions(); // [a > 0]

    assertThat(beta2.exact()).contains("2*a");
    assertThat(conditions).containsExactly("a > 0");
    assertThatThrownBy(beta2::toDouble).isInstanceOf(RefusedException.class);
  }

  @Test
  void aJobWithoutSymbolsDoesNotLoadRings() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                java,
                "-verbose:class",
                "-cp",
                path,
                Main.class.getName(),
                "basis",
                "poisson(2)",
                "--degree=2")
            .redirectErrorStream(true)
            .start();
    String loaded = process.inputReader().lines().collect(Collectors.joining("\n"));
    assertThat(loaded).contains("org.vwk.basis.Basis", "psi_2").doesNotContain("cc.redberry");
  }

  @Test
  void aSymbolicFactorMustNotVanishEvenForMoments() {
    assertThat(Run.json("moments", "c*normal(0, 1)", "--order", "2").get("conditions"))
        .hasToString("[\"c != 0\"]");
  }
}
