package org.vwk.quadrature.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Ball;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Rounded;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.basis.BasisComputations;
import org.vwk.law.Law;
import org.vwk.law.Laws;
import org.vwk.law.internal.AffineLaw;
import org.vwk.quadrature.Weights;
import org.vwk.quadrature.internal.eigen.Node;
import org.vwk.syntax.Scalar;

/**
 * The routes to a rule without a backend, whose second run or higher precision would hide a fault.
 */
class SchemesTest {
  private static final Arithmetic<Surd> EXACT = Arithmetics.exact();

  private static AffineLaw law(String text) {
    return AffineLaw.of(Law.parse(text));
  }

  private static RuleRequest request(Law law, int size) {
    return RuleRequest.of(law, RuleKind.GAUSS, size);
  }

  private static <T> Rule<T> rule(Arithmetic<T> field, Law law, int size) {
    return request(law, size).in(field);
  }

  private static Rule<Enclosure> enclosed(AffineLaw law, int size, int bits) {
    return Schemes.gauss(law, size).enclosed(bits);
  }

  /** A law of that many points, which the routes know only by their moments. */
  private static Law disguised(String text, int size) {
    return Laws.moments(law(text).moments(EXACT, 2 * size - 1).stream().map(Scalar::of).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(1, 2)                                    | 7
          normal(0, 1e-20)                                | 4
          exponential(1)                                  | 20
          1 - 1e20*gamma(3, 1)                            | 2
          poisson(1e-6)                                   | 12
          binomial(20, 1/10)                              | 20
          lognormal(0, 1)                                 | 14
          laplace(0, 1)                                   | 6
          discrete(-3, -1, 0, 0.001, 4, 100)              | 5
          mixture(1/4: discrete(1, 2), 3/4: gamma(2, 1))  | 5
          """)
  void floatingRulesReachTheirOwnPrecision(String text, int size) {
    Rule<Enclosure> proved = enclosed(law(text), size, 130);
    assertThat(proved.weights()).allMatch(weight -> weight.accurateBits() >= 128);
    assertAgrees((Floating<Double>) Arithmetics.doubles(), law(text), proved, 2e-13);
    assertAgrees(WideArithmetic.COMPENSATED, law(text), proved, 1e-27);
  }

  private static <T> void assertAgrees(
      Floating<T> field, Law law, Rule<Enclosure> proved, double tolerance) {
    Rule<T> expected = proved.map(enclosure -> field.of(enclosure.rational(0)));
    Rule<T> rule = rule(field, law, proved.nodes().size());
    T sd = law.variance().sqrt().in(field);
    for (int i = 0; i < proved.nodes().size(); i++) {
      T node = expected.nodes().get(i);
      T error =
          field.divide(field.subtract(rule.nodes().get(i), node), field.max(field.abs(node), sd));
      assertThat(field.toDouble(error)).as("node %d", i).isCloseTo(0, within(tolerance));
      T ratio = field.divide(rule.weights().get(i), expected.weights().get(i));
      assertThat(field.toDouble(field.subtract(ratio, field.one())))
          .as("weight %d", i)
          .isCloseTo(0, within(tolerance));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "discrete(-1, 3)",
        "discrete(-2, 2)",
        "discrete(-3, -1, 1, 3)",
        "discrete(-3, -2, -1, 0, 1, 2, 3)",
        "discrete(-sqrt(5), -sqrt(3), -1/7, 1/7, sqrt(3), sqrt(5))",
        "discrete(1/3, 1/2, 1000000, 1000001)",
        "discrete(1 - sqrt(2), 1 + sqrt(2), 5 - sqrt(3), 5 + sqrt(3), -7/9)",
        "discrete(sqrt(2), 3)",
        "discrete(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13)"
      })
  void aRuleInSquareRootsIsFoundFromMomentsAlone(String text) {
    int size = (int) law(text).supportSize().orElseThrow();
    Rule<Surd> expected = rule(EXACT, law(text), size);
    assertThat(rule(EXACT, disguised(text, size), size)).isEqualTo(expected);
    assertThat(expected.weights()).containsOnly(Surd.of(Rational.of(1, size)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"normal(0, 1) | 6", "gamma(sqrt(2), 1) | 3", "poisson(1) | 4", "normal(0, 1) | 13"})
  void otherRootsHaveNoExactRule(String text, int size) {
    assertThatThrownBy(() -> rule(EXACT, law(text), size))
        .isInstanceOf(NoExactAnswerException.class)
        .hasMessageContaining("polynomial of degree " + size);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(0, 1)                                   | false
          a*normal(0, 1)                                 | true
          normal(0, 1) + a                               | true
          poisson(a)                                     | true
          student(a)                                     | true
          student(1)                                     | false
          moments(1, 0, 1, 0, a)                         | true
          moments(1, 0, 1, 0, 3)                         | false
          mixture(a: poisson(1), 1 - a: poisson(2))      | true
          mixture(1/2: poisson(1), 1/2: student(a))      | true
          mixture(1/2: poisson(1), 1/2: student(1))      | false
          """)
  void aSymbolIsFoundWhereverItStands(String text, boolean symbolic) {
    assertThat(law(text).hasSymbols()).isEqualTo(symbolic);
  }

  /** The sizes make a sixth of π a multiple of the nodes' spacing, so that many are fractions. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          beta(1/2, 1/2)     | 0, 1 | 73
          beta(1/2, 1/2)     | 0    | 65
          beta(1/2, 1/2)     | 1    | 65
          beta(1/2, 3/2)     | 0    | 72
          1 - beta(1/2, 3/2) | 1    | 72
          beta(3/2, 1/2)     | 1    | 72
          beta(2, 1)         | 1    | 64
          """)
  void closedFormsWithFixedEndsLieInTheMatrixsEnclosures(String text, String ends, int size) {
    List<Scalar> fixed = Scalar.parseList(ends);
    Scheme marched = Schemes.fixed(law(text), size, fixed);
    Rule<Enclosure> proved =
        new MatrixRule(new LawMatrix(law(text), size, fixed, false)).enclosed(80);
    int known = 0;
    for (int i = 0; i < size; i++) {
      known += countInside(marched.knownNode(i).flatMap(Scalar::asRational), proved.nodes().get(i));
      known += countInside(marched.knownWeight(i), proved.weights().get(i));
    }
    assertThat(known).isGreaterThan(2 * fixed.size());
  }

  private static int countInside(Optional<Rational> value, Enclosure ball) {
    value.ifPresent(it -> assertThat(it).isBetween(ball.rational(-1), ball.rational(1)));
    return value.isPresent() ? 1 : 0;
  }

  @Test
  void pastTwelveNodesARuleIsSoughtOnlyOnTheWholeSupport() {
    Law thirteen =
        Laws.discrete(IntStream.range(0, 13).mapToObj(n -> Scalar.of((long) n * n)).toList());
    List<Scalar> moments = thirteen.moments(EXACT, 26).stream().map(Scalar::of).toList();
    assertThat(rule(EXACT, Laws.moments(moments), 13)).isEqualTo(rule(EXACT, thirteen, 13));
    assertThatThrownBy(() -> rule(EXACT, Laws.moments(moments.subList(0, 26)), 13))
        .isInstanceOf(NoExactAnswerException.class);
  }

  /** The polynomial is (x − 1/2)(x² − 2^201). */
  @Test
  void aGuessedRootCountsOnlyOnceItIsSubstituted() {
    List<Surd> monic =
        Scalar.parseList("2^200, -2^201, -1/2, 1").stream().map(c -> c.in(EXACT)).toList();
    Surd root = Scalar.parse("sqrt(2^201)").in(EXACT);
    IntFunction<List<Rational>> near =
        bits -> {
          Rational close = Rational.of(root.toDecimal(bits * 3 / 10));
          return List.of(close.negate(), Rational.of(1, 2), close);
        };
    assertThat(ExactRule.roots(monic, near))
        .contains(List.of(root.negate(), Surd.of(Rational.of(1, 2)), root));
    assertThat(
            ExactRule.roots(monic, bits -> List.of(Rational.ZERO, Rational.of(1, 2), Rational.ONE)))
        .isEmpty();
  }

  @Test
  void aSymmetricRuleIsSymmetricToTheLastBit() {
    Rule<Double> doubles = rule(Arithmetics.doubles(), law("normal(0, 3/7)"), 15);
    Rule<Enclosure> proved = enclosed(law("normal(0, 3/7)"), 15, 50);
    for (int i = 0; i < 15; i++) {
      assertThat(doubles.nodes().get(i) + doubles.nodes().get(14 - i)).isZero();
      assertThat(doubles.weights().get(i)).isEqualTo(doubles.weights().get(14 - i));
      assertThat(proved.nodes().get(i).rational(1))
          .isEqualTo(proved.nodes().get(14 - i).rational(-1).negate());
      assertThat(proved.weights().get(i)).isEqualTo(proved.weights().get(14 - i));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "normal(-sqrt(3), 1) | 3 | 2",
        "gamma(3, 1/3) - 2/3 | 2 | 0",
        "laplace(-sqrt(2), 1) | 2 | 1"
      })
  void aNodeAtZeroIsProvedZeroAndOneBesideItIsNot(String text, int size, int index) {
    assertThat(rounded(text, size, 5, index).x().decimal()).isZero();
    assertThat(rounded(text + " + 2^-300", size, 5, index).x().toDouble()).isEqualTo(0x1p-300);
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal", "laplace"})
  void aZeroThatCannotBeTestedIsNotClaimed(String name) {
    assertThatThrownBy(() -> rounded(name + "(exp(1)*exp(1) - exp(2), 1)", 3, 5, 1))
        .isInstanceOf(RoundedRule.Unproved.class);
  }

  /** In the third law every node rounds to within 1e-500 of the one that is the tie. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(0.25, 1)                                         | 3 | 1 | node   | 0.2
          normal(0.25 + 1e-400, 1)                                | 3 | 1 | node   | 0.3
          normal(0.25, 1e-500)                                    | 3 | 2 | node   | 0.3
          gamma(3, 1/8)                                           | 2 | 0 | node   | 0.2
          moments(1, 0.25, 0.25, 0.25)                            | 2 | 1 | weight | 0.2
          moments(1, 0.25 + 1e-400, 0.25 + 1e-400, 0.25 + 1e-400) | 2 | 1 | weight | 0.3
          """)
  void onlyAProvedTieGoesToTheEvenDigit(
      String text, int size, int index, String quantity, BigDecimal expected) {
    Node<Rounded> node = rounded(text, size, 1, index);
    assertThat((quantity.equals("node") ? node.x() : node.weight()).decimal()).isEqualTo(expected);
  }

  private static Node<Rounded> rounded(String text, int size, int digits, int index) {
    return new RoundedRule(Schemes.gauss(law(text), size), Weights.PROBABILITY, digits).only(index);
  }

  /** Each cluster holds the two nodes of its own normal law, up to a relative 2^−190. */
  @Test
  void nodesCloserThanTheFirstPrecisionAreSeparatedAtAHigherOne() {
    Rule<Enclosure> rule =
        enclosed(law("mixture(1/4: normal(0, 2^-200), 3/4: normal(1, 2^-200))"), 4, 64);
    assertThat(rule.weights().stream().map(weight -> weight.rational(0).toDouble()))
        .containsExactly(0.125, 0.125, 0.375, 0.375);
    assertThat(rule.nodes().get(1).rational(0).toDouble()).isCloseTo(0x1p-200, within(0x1p-250));
  }

  @Test
  void aLawThatIsItsOwnRuleIsEnclosedToo() {
    Rule<Enclosure> rule = enclosed(law("binomial(2, 1/3)"), 3, 50);
    assertThat(Rational.of(1, 9))
        .isBetween(rule.weights().get(2).rational(-1), rule.weights().get(2).rational(1));
    assertThat(rule.weights()).allMatch(weight -> weight.accurateBits() >= 50);
    assertThat(enclosed(law("student(2) + 3"), 1, 50).nodes().get(0).rational(0))
        .isEqualTo(Rational.of(3));
  }

  @Test
  void sizesEndWhereTheyAreStated() {
    request(law("normal(0, 1)"), 2_000_000);
    request(law("poisson(1)"), 5000);
    assertThatThrownBy(() -> request(law("bernoulli(1/2)"), 3))
        .hasMessageContaining("has 2 points");
    request(law("laplace(0, 1)"), 500);
    request(Laws.discrete(IntStream.range(0, 501).mapToObj(Scalar::of).toList()), 501);
    assertThatThrownBy(() -> BasisComputations.quadrature(law("laplace(0, 1)"), 501))
        .hasMessageContaining("degree 501");
    assertThatThrownBy(() -> rule(EXACT, law("student(1)"), 1))
        .hasMessageContaining("a rule of 1 node needs");
    assertThatThrownBy(() -> rule(EXACT, law("discrete(1)"), 2))
        .hasMessageContaining("has 1 point,");
  }

  @Test
  void plainDoublesSayWhenTheyBreakDown() {
    for (String text : List.of("normal(0, 1e-200)", "discrete(0, 1e-30, 1, 1 + 1e-30)")) {
      assertThatThrownBy(() -> rule(Arithmetics.doubles(), law(text), 3))
          .isInstanceOf(ImpreciseException.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "normal(0, 1e-30) | 30",
        "normal(1e40, 1) | 30",
        "normal(0, 1e400) | 30",
        "normal(0, 1) | 400",
        "normal(0, exp(-1e5)) | 400"
      })
  void ballsHoldHermitesRuleAtEverySize(String text, int digits) {
    Arithmetic<Ball> balls = Arithmetics.multiprecision(digits);
    Law law = law(text);
    Rule<Ball> rule = rule(balls, law, 3);
    Ball node = law.mean().add(law.variance().multiply(Scalar.of(3)).sqrt()).in(balls);
    for (Ball one :
        List.of(
            balls.divide(rule.nodes().get(2), node),
            balls.multiply(rule.weights().get(0), balls.of(6)))) {
      assertThat(BigDecimal.ONE).isBetween(one.lower(), one.upper());
      assertThat(one.upper().subtract(one.lower()))
          .isLessThan(BigDecimal.ONE.movePointLeft(digits - 20));
    }
  }
}
