package org.vwk.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vwk.Interrupted.assertStops;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.QuadratureRule;
import org.vwk.Vwk;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Value;

/** The classical weights: their scalings, and their large rules. */
class ClassicalRulesTest {
  /** From mpmath: Newton's method on the polynomial, and the textbook's formula for the weight. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          legendre | NATURAL | 1000 | 1 | -0.999984779632917418324298084532 | 0.0000172567697737392301177645801218
          jacobi(1/2, 2) | NATURAL | 9 | 7 | 0.832641396999724476456369329294 | 0.22336315461690351277652569221
          jacobi(-0.999, 300) | NATURAL | 200 | 199 | 0.999999979990071800545149488518 | 2.0158076500315915166603321482e+93
          jacobi(1/3, -1/2) | OVER_DENSITY | 100 | 98 | 0.998195912864626114159127486531 | 0.00187497132387327606666948971137
          laguerre | NATURAL | 400 | 399 | 1558.80798953283192745168245689 | 3.89717935927217627745389888274e-676
          laguerre(2000) | OVER_DENSITY | 150 | 0 | 1194.82941066178987268035869561 | 27.8918712611736623197002117803
          laguerre(-1/2) | OVER_DENSITY | 10 | 9 | 29.0249503402362257589122418163 | 9.68229404049355828998044086618
          hermite | NATURAL | 500 | 0 | -31.0507463800900202202420537126 | 9.66014144236946330264726171452e-420
          hermite | OVER_DENSITY | 500 | 251 | 0.148944883412513159571861906411 | 0.0992973225038006899423108238461
          """)
  void nodesAndWeightsAreTheTextbooks(
      String weight, Weights scaling, int size, int index, BigDecimal node, BigDecimal share) {
    Vwk vwk = Vwk.of(weight).withWeights(scaling);
    QuadratureRule rule = vwk.withDigits(30).gauss(size);
    assertThat(rule.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
    assertThat(rule.nodes().get(index).decimal()).isEqualByComparingTo(node);
    assertThat(rule.weights().get(index).decimal()).isEqualByComparingTo(share);
    QuadratureRule doubles = vwk.withBackend(Backend.doubles()).gauss(size);
    assertThat(doubles.nodeDoubles()[index])
        .isCloseTo(node.doubleValue(), within(1e-13 * Math.abs(node.doubleValue())));
    assertThat(
            doubles
                .weights()
                .get(index)
                .decimal()
                .divide(share, MathContext.DECIMAL64)
                .doubleValue())
        .isCloseTo(1, within(3e-13));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal(3, 2)",
        "gamma(1/1000, 1)",
        "1 - gamma(2500, 1)",
        "beta(1e-9, 2000)",
        "2 - beta(3, 1/3)"
      })
  void twoThousandNodesKeepTheMeanAndDoublesKeepTheirLastDigits(String law) {
    QuadratureRule rule = Vwk.of(law).gauss(2001);
    QuadratureRule doubles = Vwk.of(law).withBackend(Backend.doubles()).gauss(2001);
    BigDecimal mean = BigDecimal.ZERO;
    MathContext fine = new MathContext(40);
    for (int i = 0; i < rule.size(); i++) {
      Value weight = rule.weights().get(i);
      mean = mean.add(weight.decimal().multiply(rule.nodes().get(i).decimal()), fine);
      assertThat(doubles.weights().get(i).decimal().divide(weight.decimal(), fine).doubleValue())
          .isCloseTo(1, within(1e-15));
    }
    assertThat(rule.nodeDoubles()).isSorted().containsExactly(doubles.nodeDoubles(), within(1e-12));
    BigDecimal expected = Vwk.of(law).moment(1).decimal();
    assertThat(mean).isCloseTo(expected, within(expected.abs().movePointLeft(18)));
  }

  /** In turn: 1/1024, 1/4 and 3/4, 2/400 sin²(π/4), the centre 1/4, and 1/8 at a fixed node. */
  @Test
  void tiesGoToTheEvenDigit() {
    Vwk oneDigit = Vwk.of("beta(3/2, 3/2)").withDigits(1);
    assertThat(Vwk.of("beta(1/2, 1/2)").withDigits(6).gauss(1024).weights())
        .map(Value::toString)
        .containsOnly("0.000976562");
    assertThat(List.of(oneDigit.gaussNode(299, 99), oneDigit.gaussNode(299, 199)))
        .hasToString("[0.2, 0.8]");
    assertThat(oneDigit.gaussWeight(399, 99)).hasToString("0.002");
    assertThat(Vwk.of("uniform(0, 1/2)").withDigits(1).gaussNode(6001, 3000)).hasToString("0.2");
    QuadratureRule radau =
        Vwk.of("legendre").withDigits(2).withWeights(Weights.OVER_DENSITY).radau(4);
    assertThat(radau.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
    assertThat(radau.weights().get(0)).hasToString("0.12");
  }

  /** Legendre's end weights are 2/n² and 2/(n(n − 1)); the first here is the tie 2^−25. */
  @Test
  void rulesOnTheEndsOfTheSupportPassFiveThousandNodes() {
    QuadratureRule radau = Vwk.of("legendre").withDigits(17).radau(8192);
    assertThat(radau.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
    assertThat(radau.weights().get(0)).hasToString("2.9802322387695312e-8");
    assertThat(radau.integrate(Math::exp)).isCloseTo(2 * Math.sinh(1), within(1e-14));
    QuadratureRule lobatto = Vwk.of("legendre").withBackend(Backend.doubles()).lobatto(6001);
    assertThat(lobatto.weightDoubles()[6000]).isEqualTo(2.0 / (6001 * 6000));
    assertThat(lobatto.integrate(Math::exp)).isCloseTo(2 * Math.sinh(1), within(1e-14));
    assertThat(Vwk.of("jacobi(1, 0)").radau(5002).nodes().get(2501)).hasToString("0");
  }

  @Test
  void theMiddleNodeIsZeroWhateverTheShapeIs() {
    QuadratureRule rule = Vwk.of("gegenbauer(pi)").gauss(65);
    assertThat(rule.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
    assertThat(rule.nodes().get(32)).hasToString("0");
  }

  @Test
  void overDensityWeightsIntegrateTheDensityItself() {
    QuadratureRule rule = Vwk.of("gamma(3, 2)").withWeights(Weights.OVER_DENSITY).gauss(4);
    assertThat(rule.integrate(x -> x * x * x * Math.exp(-x / 2))).isCloseTo(96, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gamma(3, 1)          | NATURAL      | is for a classical weight
          poisson(1)           | OVER_DENSITY | has a density
          moments(1, 0, 1, 0)  | OVER_DENSITY | has a density
          """)
  void weightsThatALawLacksAreRefused(String law, Weights scaling, String message) {
    assertThatThrownBy(() -> Vwk.of(law).withWeights(scaling).gauss(2))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"laguerre(1)", "chebyshev_t"})
  void aDensityThatIsZeroOrInfiniteAtAFixedNodeIsRefused(String weight) {
    assertThatThrownBy(() -> Vwk.of(weight).withWeights(Weights.OVER_DENSITY).radau(3))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("density");
  }

  @Test
  void longWorkStopsWhenInterrupted() {
    assertStops(() -> Vwk.of("hermite").gauss(1_000_000));
    assertStops(() -> Vwk.of("legendre").kronrod(1000));
    assertStops(() -> Vwk.of("poisson(5)").gauss(5000));
  }
}
