package org.vwk.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Value;
import org.vwk.basis.BasisComputations;
import org.vwk.law.Law;

class QuadratureTest {
  private static final MathContext REFERENCE = new MathContext(220);

  private static Answer rule(Backend backend, String law, int nodes) {
    return backend.run(BasisComputations.quadrature(Law.parse(law), nodes));
  }

  private static List<String> texts(Answer answer, String name) {
    return answer.values(name).stream().map(Value::toString).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(0, 1) | 30
          normal(10, 1/10) | 6
          exponential(1) | 27
          gamma(172, 1) | 2
          beta(1/2, 1/2) | 10
          beta(10000, 90000) | 24
          uniform(-1, 1) | 14
          1 - sqrt(2)*beta(2, 3) | 7
          poisson(1) | 30
          binomial(20, 1/1000) | 20
          negbinomial(5/2, 3/10) | 9
          betabinomial(12, 1/2, 3) | 8
          hypergeometric(30, 20, 17) | 8
          laplace(1, 2) | 15
          student(21) | 10
          lognormal(1/2, 1) | 12
          discrete(0, 1e-25, 2e-25, 1, 2, 2 + 1e-9, 1e9) | 6
          mixture(1/2: normal(0, 1e-12), 1/2: normal(1, 1e-12)) | 8
          moments(1, 0, 1, 2, 9, 44, 265) | 3
          """)
  void digitsAreThoseOfAPlainBisection(String text, int size) {
    Answer answer = rule(Backend.mp().withDigits(30), text, size);
    assertThat(answer.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
    Answer terms =
        Backend.mp().withDigits(220).run(BasisComputations.recurrence(Law.parse(text), size));
    List<BigDecimal> alpha = terms.values("alpha").stream().map(Value::decimal).toList();
    List<BigDecimal> beta = terms.values("beta").stream().map(Value::decimal).toList();
    for (int i : new int[] {0, 1, size / 2, size - 1}) {
      BigDecimal node = bisect(alpha, beta, i);
      assertRounds(node, answer.values("nodes").get(i));
      assertRounds(christoffel(alpha, beta, node), answer.values("weights").get(i));
    }
  }

  private static void assertRounds(BigDecimal reference, Value value) {
    assertThat(value.decimal())
        .isEqualByComparingTo(reference.round(new MathContext(30, RoundingMode.HALF_EVEN)));
    assertThat(value.toDouble()).isEqualTo(Double.parseDouble(reference.toString()));
  }

  private static BigDecimal bisect(List<BigDecimal> alpha, List<BigDecimal> beta, int index) {
    BigDecimal lower = new BigDecimal("-1.234567e12");
    BigDecimal upper = new BigDecimal("7.654321e12");
    for (int step = 0; step < 500; step++) {
      BigDecimal middle = lower.add(upper).multiply(new BigDecimal("0.5"), REFERENCE);
      List<BigDecimal> values = monic(alpha, beta, middle);
      long below =
          IntStream.range(0, alpha.size())
              .filter(k -> values.get(k).signum() == values.get(k + 1).signum())
              .count();
      lower = below <= index ? middle : lower;
      upper = below <= index ? upper : middle;
    }
    return lower;
  }

  private static List<BigDecimal> monic(
      List<BigDecimal> alpha, List<BigDecimal> beta, BigDecimal x) {
    List<BigDecimal> values = new ArrayList<>(List.of(BigDecimal.ONE));
    for (int k = 0; k < alpha.size(); k++) {
      BigDecimal back = k == 0 ? BigDecimal.ZERO : beta.get(k).multiply(values.get(k - 1));
      values.add(x.subtract(alpha.get(k)).multiply(values.get(k)).subtract(back, REFERENCE));
    }
    return values;
  }

  private static BigDecimal christoffel(
      List<BigDecimal> alpha, List<BigDecimal> beta, BigDecimal x) {
    List<BigDecimal> values = monic(alpha, beta, x);
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal norm = BigDecimal.ONE;
    for (int k = 0; k < alpha.size(); k++) {
      norm = norm.multiply(beta.get(k), REFERENCE);
      sum = sum.add(values.get(k).pow(2).divide(norm, REFERENCE), REFERENCE);
    }
    return BigDecimal.ONE.divide(sum, REFERENCE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(0, 1) | 101
          normal(10, 1/10) | 6
          exponential(1) | 27
          exponential(1) | 220
          gamma(172, 1) | 2
          gamma(1/1024, 1) | 30
          beta(1/2, 1/2) | 10
          beta(10000, 90000) | 24
          beta(2, 1) | 260
          bernoulli(1/2) | 2
          poisson(1) | 60
          poisson(1e-6) | 20
          binomial(60, 1/10) | 60
          binomial(60, 1/10) | 61
          hypergeometric(30, 20, 17) | 11
          negbinomial(3, 9/10) | 40
          laplace(0, 1) | 25
          student(22) | 11
          lognormal(0, 1) | 25
          normal(0, 1e-200) | 9
          discrete(-3, -1, 0, 0.001, 4, 100) | 5
          mixture(0.9: normal(0, 1/2), 0.1: normal(0, 2)) | 21
          """)
  void doublesKeepTheRelativeAccuracyOfEveryWeight(String text, int size) {
    Answer proved = rule(Backend.mp(), text, size);
    Answer doubles = rule(Backend.doubles(), text, size);
    BigDecimal sd = Law.parse(text).variance().sqrt().in(Arithmetics.multiprecision(30)).upper();
    for (String name : List.of("nodes", "weights")) {
      assertThat(doubles.values(name)).hasSize(size);
      for (int i = 0; i < size; i++) {
        BigDecimal expected = proved.values(name).get(i).decimal();
        BigDecimal scale = name.equals("nodes") ? expected.abs().max(sd) : expected;
        assertThat(doubles.values(name).get(i).decimal())
            .as("%s %d", name, i)
            .isCloseTo(expected, within(scale.multiply(new BigDecimal("3e-13"))));
      }
    }
  }

  @Test
  void fiveHundredNodesAtFiftyDigitsIntegrateTheHighestMomentTheyShould() {
    Answer answer = rule(Backend.mp().withDigits(50), "normal(0, 1)", 500);
    assertThat(answer.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
    for (int order : new int[] {0, 2, 400, 998}) {
      BigDecimal sum = BigDecimal.ZERO;
      for (int i = 0; i < 500; i++) {
        BigDecimal power = answer.values("nodes").get(i).decimal().pow(order, REFERENCE);
        sum = sum.add(power.multiply(answer.values("weights").get(i).decimal()), REFERENCE);
      }
      BigDecimal moment = BigDecimal.ONE;
      for (int odd = 1; odd < order; odd += 2) {
        moment = moment.multiply(BigDecimal.valueOf(odd));
      }
      assertThat(sum).isCloseTo(moment, within(moment.multiply(new BigDecimal("1e-47"))));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bernoulli(1/2) | 0; 1 | 1/2; 1/2
          student(2) | 0 | 1
          discrete(7) | 7 | 1
          normal(0, 1) | -sqrt(3); 0; sqrt(3) | 1/6; 2/3; 1/6
          exponential(1) | 2 - sqrt(2); 2 + sqrt(2) | 1/2 + 1/4*sqrt(2); 1/2 - 1/4*sqrt(2)
          -binomial(2, 1/3) | -2; -1; 0 | 1/9; 4/9; 4/9
          hypergeometric(10, 7, 6) | 3; 4; 5; 6 | 1/6; 1/2; 3/10; 1/30
          betabinomial(2, 1, 2) | 0; 1; 2 | 1/2; 1/3; 1/6
          mixture(1/2: bernoulli(1/2), 1/2: discrete(1, 3)) | 0; 1; 3 | 1/4; 1/2; 1/4
          moments(1, 8/3, 10, 134/3, 214, 3158/3) | 1; 2; 5 | 1/3; 1/3; 1/3
          -sqrt(2)*moments(1, 8/3, 10, 134/3, 214, 3158/3) | -5*sqrt(2); -2*sqrt(2); -sqrt(2) | 1/3; 1/3; 1/3
          moments(1, 1, 13/3, 9, 89/3, 81) | -sqrt(2); sqrt(2); 3 | 1/3; 1/3; 1/3
          """)
  void ruleIsExactWhereSquareRootsExpressIt(String law, String nodes, String weights) {
    Answer answer = rule(Backend.exact(), law, nodes.split("; ").length);
    assertThat(texts(answer, "nodes")).containsExactly(nodes.split("; "));
    assertThat(texts(answer, "weights")).containsExactly(weights.split("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(0, 1) | 31 | 15
          uniform(0, 2/3) - 1/3 | 15 | 7
          mixture(1/2: normal(-1/3, 1), 1/2: normal(1/3, 1)) | 15 | 7
          poisson(2) - 1 | 2 | 0
          gamma(3, 1) - 2 | 2 | 0
          """)
  void nodeThatIsZeroIsProvedZero(String law, int size, int index) {
    Answer answer = rule(size == 2 ? Backend.mp() : Backend.automatic(), law, size);
    assertThat(answer.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
    assertThat(answer.values("nodes").get(index).decimalText()).isEqualTo("0");
  }

  @Test
  void zeroThatOnlyTranscendentalNumbersMakeUpIsCalledEstimated() {
    Answer answer = rule(Backend.mp(), "normal(exp(1)*exp(1) - exp(2), 1)", 3);
    assertThat(answer.guarantee()).isEqualTo(Guarantee.ESTIMATED);
    assertThat(answer.values("nodes").get(1).decimal()).isZero();
  }

  @Test
  void thousandDigitsOfANodeAreThoseOfItsFormula() {
    Answer answer = rule(Backend.mp().withDigits(1000), "normal(0, 1)", 4);
    MathContext fine = new MathContext(1050);
    BigDecimal node = BigDecimal.valueOf(6).sqrt(fine).add(BigDecimal.valueOf(3)).sqrt(fine);
    assertThat(answer.values("nodes").get(3).decimal())
        .isEqualTo(node.round(new MathContext(1000)));
  }

  /** The guess is −1 plus a number below the last bit of a pair of doubles. */
  @Test
  void nodeBesideAWholeNumberIsRefinedToAnyDigits() {
    Answer answer = rule(Backend.mp().withDigits(40), "poisson(1)", 40);
    assertThat(answer.values("nodes").get(1).decimal()).isEqualByComparingTo("1");
    assertThat(answer.values("weights").get(0).decimalText())
        .isEqualTo("0.3678794411714423215955237701614608674458");
  }

  @Test
  void nodeThatIsNearlyZeroIsNotTakenForZero() {
    Answer answer = rule(Backend.mp(), "normal(1e-3000, 1)", 15);
    assertThat(answer.values("nodes").get(7).decimal()).isEqualByComparingTo("1e-3000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(0.25, 1) | 15 | 1 | nodes | 7 | 0.2
          normal(0.35, 1) | 15 | 1 | nodes | 7 | 0.4
          normal(-0.25, 1) | 15 | 1 | nodes | 7 | -0.2
          normal(0.25 + 1e-400, 1) | 13 | 1 | nodes | 6 | 0.3
          beta(1/2, 1/2) | 16 | 2 | weights | 3 | 0.062
          beta(3/2, 3/2) | 15 | 2 | weights | 7 | 0.12
          beta(3/2, 3/2) | 15 | 2 | weights | 3 | 0.062
          """)
  void tieIsProvedAndGoesToTheEvenDigit(
      String law, int size, int digits, String name, int index, String expected) {
    Answer answer = rule(Backend.automatic().withDigits(digits), law, size);
    assertThat(answer.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
    assertThat(answer.values(name).get(index).decimalText()).isEqualTo(expected);
  }

  @Test
  void nodeHalfwayBetweenDoublesGoesToTheEvenOne() {
    Answer answer = rule(Backend.automatic(), "normal(1 + 3*2^-53, 1)", 13);
    assertThat(answer.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
    assertThat(answer.values("nodes").get(6).toDouble()).isEqualTo(1 + 0x1p-51);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bernoulli(1/2) | 3 | the law has 2 points
          student(5) | 3 | moment of order 5
          moments(1, 0, 1) | 2 | moment of order 3
          normal(0, 1) | 0 | from 1 to 2000000
          normal(0, 1) | 2000001 | from 1 to 2000000
          poisson(1) | 5001 | 5000 nodes
          gamma(1e13, 1) | 5001 | 5000 nodes
          laplace(0, 1) | 501 | the limit is 500
          binomial(N, 1/2) | 2 | needs numbers
          moments(1, 0, 1, s) | 2 | needs numbers
          mixture(1/3: moments(1, 1/3, 1/9, 1/27, 1/81, 1/243), 2/3: discrete(2)) | 3 | has 2 points
          """)
  void ruleThatDoesNotExistIsRefused(String law, int size, String message) {
    for (Backend backend : List.of(Backend.automatic(), Backend.mp())) {
      assertThatThrownBy(() -> rule(backend, law, size))
          .isInstanceOf(RefusedException.class)
          .hasMessageContaining(message);
    }
  }

  @Test
  void doublesGiveALatticeLawsTinyNodeItsDigits() {
    double proved = rule(Backend.mp(), "poisson(1)", 40).values("nodes").get(0).toDouble();
    double computed = rule(Backend.doubles(), "poisson(1)", 40).values("nodes").get(0).toDouble();
    assertThat(computed / proved).isCloseTo(1, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mixture(1/2: poisson(1), 1/2: poisson(3)) | 45
          mixture(0.99: discrete(0), 0.01: uniform(5, 6)) | 20
          """)
  void doublesDoNotRefuseARuleForOneTinyNode(String law, int size) {
    List<Value> proved = rule(Backend.mp(), law, size).values("nodes");
    List<Value> computed = rule(Backend.doubles(), law, size).values("nodes");
    for (int i = 0; i < size; i++) {
      assertThat(computed.get(i).toDouble()).isCloseTo(proved.get(i).toDouble(), within(1e-11));
    }
  }

  @Test
  void exactBackendRefusesRootsOfACubic() {
    assertThatThrownBy(() -> rule(Backend.exact(), "exponential(1)", 3))
        .isInstanceOf(NoExactAnswerException.class);
  }
}
