package org.vwk.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Value;
import org.vwk.basis.BasisComputations;
import org.vwk.law.Law;
import org.vwk.quadrature.internal.RuleKind;
import org.vwk.quadrature.internal.RuleRequest;
import org.vwk.quadrature.internal.RuleWarnings;
import org.vwk.syntax.Scalar;

/** Radau's, Lobatto's, Kronrod's and nested rules. */
class OtherRulesTest {
  private static final MathContext FINE = new MathContext(160);

  /** The option holds the fixed nodes, or for a Gauss rule the extensions. */
  private static RuleRequest request(String law, String rule, int nodes, @Nullable String option) {
    RuleKind kind = RuleKind.valueOf(rule.toUpperCase(Locale.ROOT));
    if (option == null) {
      return RuleRequest.of(Law.parse(law), kind, nodes);
    }
    return kind == RuleKind.GAUSS
        ? RuleRequest.of(
            Law.parse(law),
            kind,
            nodes,
            List.of(),
            Arrays.stream(option.split(", ")).map(Integer::valueOf).toList())
        : RuleRequest.of(Law.parse(law), kind, nodes, Scalar.parseList(option), List.of());
  }

  private static List<BigDecimal> decimals(Answer answer, String name) {
    return answer.values(name).stream().map(Value::decimal).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uniform(-1, 1)            | radau   | 1  |              | 0
          uniform(-1, 1)            | lobatto | 2  |              | 1
          uniform(-1, 1)            | radau   | 9  |              | 16
          uniform(-1, 1)            | radau   | 5  | 0            | 9
          beta(1/3, 4)              | radau   | 14 | 1            | 26
          beta(1/2, 3/2)            | radau   | 4  |              | 6
          beta(1/2, 1/2)            | lobatto | 3  | 1/4, 3/4     | 3
          beta(1/3, 4)              | lobatto | 14 |              | 25
          poisson(2)                | radau   | 20 |              | 38
          binomial(30, 1/3)         | lobatto | 12 |              | 21
          lognormal(0, 1/4)         | radau   | 6  |              | 10
          normal(0, 1)              | radau   | 6  | sqrt(2)      | 10
          normal(0, 1)              | lobatto | 7  | -5, 4        | 11
          uniform(-1, 1)            | lobatto | 6  | -1/10, 1/10  | 9
          uniform(-1, 1)            | lobatto | 5  | 2, 3         | 7
          laplace(0, 1)             | lobatto | 6  | -20, 20      | 9
          uniform(-1, 1)            | kronrod | 1  |              | 5
          uniform(-1, 1)            | kronrod | 10 |              | 31
          uniform(-1, 1)            | kronrod | 11 |              | 35
          beta(1/2, 1/2)            | kronrod | 2  |              | 7
          beta(1/2, 1/2) + 1        | kronrod | 6  |              | 23
          beta(3/2, 3/2)            | kronrod | 5  |              | 21
          beta(1/2, 3/2) + 1        | kronrod | 5  |              | 20
          beta(exp(1), 2)           | radau   | 1  | 1/2          | 0
          beta(2, 3)                | kronrod | 9  |              | 28
          exponential(1)            | kronrod | 1  |              | 4
          poisson(1/64)             | kronrod | 1  |              | 4
          normal(0, 1)              | kronrod | 4  |              | 13
          betabinomial(40, 1, 1)    | kronrod | 3  |              | 11
          uniform(-1, 1)            | gauss   | 3  | 4, 8, 16     | 47
          normal(0, 1)              | gauss   | 1  | 2, 6, 10, 16 | 51
          beta(2, 3/2)              | gauss   | 2  | 5            | 11
          """)
  void aRuleIntegratesEveryPowerToItsDegreeAndNotTheNext(
      String law, String rule, int nodes, @Nullable String option, int degree) {
    RuleRequest request = request(law, rule, nodes, option);
    assertThat(request.exactDegree()).isEqualTo(degree);
    Answer answer = Backend.mp().withDigits(100).run(request);
    assertThat(answer.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
    List<BigDecimal> points = decimals(answer, "nodes");
    assertThat(points).hasSize(request.size()).isSorted().doesNotHaveDuplicates();
    Answer moments =
        Backend.mp().withDigits(120).run(BasisComputations.moments(Law.parse(law), degree + 1));
    List<BigDecimal> terms = new ArrayList<>(decimals(answer, "weights"));
    for (int k = 0; k <= degree + 1; k++) {
      BigDecimal sum = terms.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
      BigDecimal size =
          terms.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::add);
      BigDecimal error = sum.subtract(moments.values("moments").get(k).decimal()).abs();
      assertThat(error.compareTo(size.movePointLeft(95)) <= 0)
          .as("power %d", k)
          .isEqualTo(k <= degree);
      for (int i = 0; i < terms.size(); i++) {
        terms.set(i, terms.get(i).multiply(points.get(i), FINE));
      }
    }
    if (option != null && !rule.equals("gauss")) {
      for (Scalar fixed : Scalar.parseList(option)) {
        assertThat(points).contains(fixed.asSurd().orElseThrow().toDecimal(100));
      }
    }
    Answer doubles = Backend.doubles().run(request);
    for (String name : answer.names()) {
      for (int i = 0; i < points.size(); i++) {
        double expected = answer.values(name).get(i).toDouble();
        double scale = name.equals("nodes") ? Math.max(Math.abs(expected), 1) : Math.abs(expected);
        assertThat(doubles.values(name).get(i).toDouble())
            .isCloseTo(expected, within(1e-12 * scale));
      }
    }
  }

  /** Entries of Boost.Math's tables, to 50 digits. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          7, 14, 0.99145537112081263920685469752632851664204433837033, 0.022935322010529224963732008058969591993560811275747
          7, 9, 0.40584515137739716690660641207696146334738201409937, 0.19035057806478540991325640242101368282607807545536
          10, 20, 0.99565716302580808073552728068900284792126058721948, 0.011694638867371874278064396062192048396217332481932
          10, 13, 0.43339539412924719079926594316578416220007183765625, 0.13470921731147332592805400177170683276099191300856
          15, 30, 0.99800229869339706028517284015227120907340644231556, 0.0053774798729233489877920514301276498183080402431284
          15, 20, 0.48508186364023968069365574023235061286633893089407, 0.088564443056211770647275443693774303212266732690656
          20, 40, 0.99885903158827766383831557654586300999957020432630, 0.0030735837185205315012182932460309874880335046882543
          20, 27, 0.51086700195082709800436405095525099842549132920243, 0.065834597133618422111563556969397943147223506343381
          25, 50, 0.99926210499260983419345748654034059370452496042280, 0.0019873838923303159265078518828434098894299804282506
          25, 33, 0.47300273144571496052218211500919204133181773846163, 0.054251129888545490144543370459875606826076838441263
          30, 60, 0.99948441005049063757132589570581081946887394701851, 0.0013890136986770076245515912267596996810488412919633
          30, 40, 0.49248046786177857499369306120770879564426564096319, 0.044814800133162663192355551616723243757431392796373
          """)
  void kronrodsRulesAreBoosts(int nodes, int index, BigDecimal node, BigDecimal weight) {
    Answer answer = Backend.mp().withDigits(50).run(request("legendre", "kronrod", nodes, null));
    assertThat(decimals(answer, "nodes").get(index)).isEqualTo(node);
    assertThat(decimals(answer, "weights").get(index)).isEqualTo(weight);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          legendre     | kronrod | 7 |      | nodes        | 10 | 0.586087235467691130294144838258730
          legendre     | kronrod | 7 |      | weights      | 7  | 0.209482141084727828012999174891714
          legendre     | kronrod | 7 |      | gaussWeights | 7  | 0.417959183673469387755102040816327
          legendre     | lobatto | 7 |      | nodes        | 1  | -0.830223896278566929872032213967
          legendre     | lobatto | 7 |      | weights      | 1  | 0.276826047361565948010700406290
          legendre     | gauss   | 3 | 4, 8 | nodes        | 14 | 0.99383196321275502221
          normal(0, 1) | kronrod | 4 |      | nodes        | 8  | 3.73130222433570295081325912554
          normal(0, 1) | kronrod | 4 |      | weights      | 3  | -0.177420534890079515726894428507
          """)
  void publishedConstantsAreReproduced(
      String law,
      String rule,
      int nodes,
      @Nullable String option,
      String name,
      int index,
      BigDecimal value) {
    Answer answer =
        Backend.mp().withDigits(value.precision()).run(request(law, rule, nodes, option));
    assertThat(decimals(answer, name).get(index)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"legendre, 2", "legendre, 70", "hermite, 4"})
  void gaussWeightsAreTheGaussRuleAtItsOwnNodes(String law, int nodes) {
    Answer kronrod = Backend.automatic().run(request(law, "kronrod", nodes, null));
    Answer gauss = Backend.automatic().run(request(law, "gauss", nodes, null));
    List<BigDecimal> points = decimals(gauss, "nodes");
    for (int i = 0; i <= 2 * nodes; i++) {
      int place = points.indexOf(decimals(kronrod, "nodes").get(i));
      assertThat(decimals(kronrod, "gaussWeights").get(i))
          .isEqualTo(place < 0 ? BigDecimal.ZERO : decimals(gauss, "weights").get(place));
    }
    assertThat(decimals(kronrod, "nodes")).containsAll(points);
  }

  @Test
  void pattersonsChainReaches255NestedNodes() {
    Answer last = Backend.mp().run(request("legendre", "gauss", 3, "4, 8, 16, 32, 64, 128"));
    Answer before = Backend.mp().run(request("legendre", "gauss", 3, "4, 8, 16, 32, 64"));
    assertThat(decimals(last, "nodes")).hasSize(255).containsAll(decimals(before, "nodes"));
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < 255; i++) {
      BigDecimal power = last.values("nodes").get(i).decimal().pow(382, FINE);
      sum = sum.add(power.multiply(last.values("weights").get(i).decimal()));
    }
    assertThat(sum)
        .isCloseTo(
            BigDecimal.valueOf(2).divide(BigDecimal.valueOf(383), FINE),
            within(new BigDecimal("1e-19")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          legendre       | lobatto | 4 | -1; -1/5*sqrt(5); 1/5*sqrt(5); 1 | 1/6; 5/6; 5/6; 1/6
          legendre       | radau   | 2 | -1; 1/3                          | 1/2; 3/2
          exponential(1) | radau   | 2 | 0; 2                             | 1/2; 1/2
          normal(0, 1)   | kronrod | 1 | -sqrt(3); 0; sqrt(3)             | 1/6; 2/3; 1/6
          """)
  void smallRulesAreExact(String law, String rule, int size, String nodes, String weights) {
    Answer answer = Backend.exact().run(request(law, rule, size, null));
    assertThat(answer.values("nodes")).map(Value::toString).containsExactly(nodes.split("; "));
    assertThat(answer.values("weights")).map(Value::toString).containsExactly(weights.split("; "));
  }

  /** 2 is a node of gamma(3, 1)'s Gauss rule with two, so that rule serves and 7 gets no weight. */
  @Test
  void aWeightThatIsZeroIsProvedZero() {
    Answer answer = Backend.mp().run(request("gamma(3, 1/3)", "lobatto", 3, "2/3, 7"));
    assertThat(answer.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
    assertThat(answer.values("weights")).map(Value::toDouble).containsExactly(0.75, 0.25, 0.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(0, 1)   | kronrod | 3    |          | nodes are not real
          hermite        | kronrod | 30   |          | nodes are not real
          laguerre       | kronrod | 2    |          | nodes are not real
          normal(0, 1)   | gauss   | 1    | 2, 4     | nodes are not real
          legendre       | gauss   | 3    | 5        | no such extension
          gegenbauer(pi) | radau   | 6    | 0        | 0 is a node of the Gauss rule
          legendre       | gauss   | 4    | 3        | at least 5 more
          legendre       | gauss   | 3    | 4, 2     | no such extension
          legendre       | radau   | 4    | 0        | 0 is a node of the Gauss rule
          gamma(3, 1/3)  | radau   | 3    | 2/3      | 2/3 is a node of the Gauss rule
          normal(0, 1)   | radau   | 3    |          | --fixed X
          exponential(1) | lobatto | 3    |          | --fixed X,Y
          legendre       | lobatto | 1    |          | from 2 to
          legendre       | lobatto | 3    | 1        | two with --rule lobatto
          legendre       | lobatto | 3    | 1, 1     | must differ
          legendre       | radau   | 3    | a        | must be a number
          student(7)     | kronrod | 2    |          | moment of order 7
          bernoulli(1/3) | radau   | 3    |          | has 2 points
          legendre       | kronrod | 1001 |          | at most 2001 nodes
          legendre       | gauss   | 1    | 300      | at most 256
          legendre       | lobatto | 501  | 1, 2     | limited to 500
          legendre       | radau   | 5001 | 2        | 5000 nodes
          """)
  void aRuleThatDoesNotExistIsRefusedOnEveryBackend(
      String law, String rule, int nodes, @Nullable String option, String message) {
    for (Backend backend : List.of(Backend.automatic(), Backend.mp(), Backend.doubles())) {
      assertThatThrownBy(() -> backend.run(request(law, rule, nodes, option)))
          .isInstanceOf(RefusedException.class)
          .hasMessageContaining(message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(0, 1)   | kronrod | 4  |      | 2 weights are negative
          exponential(1) | kronrod | 1  |      | 1 node lies outside the support
          legendre       | lobatto | 4  | -2, 2 | 2 nodes lie outside the support
          chebyshev_t    | kronrod | 13 |      |
          beta(2, 3)     | lobatto | 13 |      |
          """)
  void negativeWeightsAndStrayNodesAreReported(
      String law, String rule, int nodes, @Nullable String option, @Nullable String warning) {
    RuleRequest request = request(law, rule, nodes, option);
    for (Backend backend : List.of(Backend.automatic(), Backend.doubles())) {
      assertThat(RuleWarnings.of(request, backend, backend.run(request)))
          .isEqualTo(warning == null ? List.of() : List.of(warning));
    }
  }
}
