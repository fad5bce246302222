package org.vwk.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.basis.BasisComputations;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.syntax.Scalar;

class LawDetailsTest {
  private static final Arithmetic<Surd> EXACT = Arithmetics.exact();
  private static final Law NORMAL = Law.parse("normal(0, 1)");

  private static void refused(String cause, ThrowingCallable call) {
    assertThatThrownBy(call).isInstanceOf(RefusedException.class).hasMessageContaining(cause);
  }

  private static AffineLaw law(String text) {
    return AffineLaw.of(Law.parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          student(nu)                               | [nu > 3]
          discrete(0: w, 1: 1 - w)                  | [w > 0, w < 1]
          mixture(w: poisson(1), 1 - w: poisson(2)) | [w > 0, w < 1]
          """)
  void symbolicMomentsHoldWhereTheyExist(String text, String conditions) {
    assertThat(Backend.exact().run(BasisComputations.moments(law(text), 3)).conditions())
        .hasToString(conditions);
  }

  @Test
  void aMixtureLacksTheMomentsThatAComponentLacks() {
    Law mixture = law("mixture(1/2: normal(0, 1), 1/2: student(3))");
    assertThat(mixture.hasMoment(2)).isTrue();
    assertThat(mixture.hasMoment(3)).isFalse();
  }

  @Test
  void fractionsThatWouldTakeMinutesAreLeftToMp() {
    Law mixture = law("mixture(1/2: normal(0, 1), 1/2: normal(0, 2 + 3^-100))");
    assertThat(Backend.automatic().run(BasisComputations.recurrence(mixture, 20)).backend())
        .isEqualTo("exact");
    assertThat(Backend.automatic().run(BasisComputations.recurrence(mixture, 70)).notes())
        .singleElement()
        .asString()
        .contains("grow too long");
  }

  /** Without this, a lost closed form would make the two routes to a basis the same route. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "normal(1, 2) | [1, 1] | [1, 4, 8]",
        "gamma(3, 1) | [3, 5] | [1, 3, 8]",
        "uniform(-1, 1) | [0, 0] | [1, 1/3, 4/15]",
        "beta(2, 1) | [2/3, 8/15] | [1, 1/18, 3/50]",
        "binomial(4, 1/4) | [1, 3/2] | [1, 3/4, 9/8]",
        "bernoulli(1/4) | [1/4, 3/4] | [1, 3/16]",
        "poisson(2) | [2, 3] | [1, 2, 4]",
        "negbinomial(1, 1/2) | [1, 4] | [1, 2, 8]",
        "betabinomial(2, 1, 1) | [1, 1] | [1, 2/3, 1/3]",
        "student(6) | [0, 0] | [1, 3/2, 15/2]"
      })
  void namedLawsHaveClosedForms(String text, String alpha, String beta) {
    RecurrenceTerms<Surd> terms = law(text).closedForm(EXACT, 4).orElseThrow();
    assertThat(terms.alpha(EXACT)).hasToString(alpha);
    assertThat(terms.beta()).hasToString(beta);
  }

  @Test
  void theLogNormalLawHasAClosedForm() {
    RecurrenceTerms<Double> terms =
        law("lognormal(0, 1)").closedForm(Arithmetics.doubles(), 2).orElseThrow();
    assertThat(terms.beta().get(1)).isCloseTo(Math.E * (Math.E - 1), within(1e-14));
  }

  /** The binomial theorem would lose every digit of these. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2*beta(2, 3) - 1",
        "centered(binomial(3, 1/3))",
        "discrete(1e9, 1e9 + 1, 1e9 + 3) - 1e9",
        "mixture(1/2: uniform(99, 101), 1/2: normal(100, 1)) - 100"
      })
  void plainDoublesKeepTheDigitsOfHighMoments(String text) {
    double exact = law(text).moments(EXACT, 50).get(50).toDouble();
    assertThat(law(text).moments(Arithmetics.doubles(), 50).get(50))
        .isCloseTo(exact, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 - 2*binomial(2, 1/2) | [-3, -1, 1]",
        "hypergeometric(4, 2, 2) | [0, 1, 2]",
        "hypergeometric(4, 3, 2) | [1, 2]",
        "discrete(exp(1), 3, 2, exp(1), sqrt(5)) | [2, sqrt(5), exp(1), 3]",
        "mixture(1/2: discrete(5, 1), 1/2: bernoulli(1/2)) | [0, 1, 5]"
      })
  void pointsAscend(String text, String points) {
    assertThat(law(text).points().orElseThrow()).hasToString(points);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(1)",
        "discrete(a, 1)",
        "c*bernoulli(1/2)",
        "bernoulli(1/2) + c",
        "binomial(10000, 1/2)",
        "mixture(1/2: discrete(1), 1/2: poisson(1))"
      })
  void pointsThatAreManyOrSymbolicAreNotListed(String text) {
    assertThat(law(text).points()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "poisson(1) + -2 | poisson(1) - 2",
        "poisson(1) + 0 | poisson(1) + 0",
        "poisson(1) + (1 - sqrt(2)) | poisson(1) + (1 - sqrt(2))",
        "(poisson(1) + 1)*2 | 2*(poisson(1) + 1)",
        "normal(-1, 1)*-2 | (-2)*normal(-1, 1)",
        "1 + -poisson(1) | -poisson(1) + 1",
        "2^2*poisson(1) | 4*poisson(1)"
      })
  void imagesAreWrittenWithTheBracketsThatTheyNeed(String text, String written) {
    assertThat(law(text)).hasToString(written);
  }

  @Test
  void aShiftedCentredLawIsNoLongerCentred() {
    assertThat(law("centered(poisson(3)) + 2").mean()).isEqualTo(Scalar.of(2));
    assertThat(law("2*centered(lognormal(0, 1))").mean()).isEqualTo(Scalar.ZERO);
  }

  @Test
  void missingMomentsAreRefusedByEveryMethod() {
    Law cauchy = law("student(1)");
    refused("the mean needs", cauchy::mean);
    refused("the variance needs", cauchy::variance);
    refused("standardizing needs", cauchy::standardized);
    refused("order 1", () -> cauchy.moments(EXACT, 1));
    refused("centering", () -> cauchy.centralMoments(EXACT, 1));
    refused("does not exist", () -> law("mixture(1/2: student(2), 1/2: poisson(1))").variance());
    refused("only m0 to m2", () -> law("moments(1, 0, 1)").moments(EXACT, 3));
    assertThat(cauchy.centralMoments(EXACT, 0)).containsExactly(Surd.ONE);
    assertThat(cauchy.hasMoment(0)).isTrue();
    assertThat(cauchy.hasMoment(-1)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "moments(1, 2, 1) | degree 1, where the variance is negative; if they were rounded, give more digits or stop at m1",
        "moments(1, 0, 1, 0, 3, 0, 8) | the Hankel matrix of m0 to m6 is not positive definite; if they were rounded, give more digits or stop at m5",
        "moments(1, 1, 1, 2) | m0 to m2 mean zero variance",
        "moments(1, 0, 1, 0, 1, 5) | m0 to m4 mean a law on 2 points",
        "moments(2) | and not 2",
        "normal + 1 | lacks its argument"
      })
  void refusalsSayWhatFails(String text, String cause) {
    refused(cause, () -> law(text));
  }

  @Test
  void momentsFixTheSupportOnlyOnceANormVanishes() {
    assertThat(law("moments(1, 0, 1, 0)").supportSize()).isEmpty();
    assertThat(law("moments(1, exp(1), 8)").supportSize()).isEmpty();
    assertThat(
            Laws.moments(law("uniform(0, 1)").moments(EXACT, 40).stream().map(Scalar::of).toList())
                .supportSize())
        .isEmpty();
  }

  @Test
  void factoriesRefuseListsThatDoNotPair() {
    List<Scalar> one = List.of(Scalar.ONE);
    refused("1 weights for 2 entries", () -> Laws.discrete(Scalar.parseList("1, 2"), one));
    refused("1 weights for 2 entries", () -> Laws.mixture(one, List.of(NORMAL, NORMAL)));
    refused("at least one", () -> Laws.sample(List.of()));
  }

  @Test
  void limitsLieWhereTheyAreStated() {
    assertThat(Laws.moments(Collections.nCopies(1001, Scalar.ONE)).supportSize()).hasValue(1);
    refused("limit of 1001", () -> Laws.moments(Collections.nCopies(1002, Scalar.ONE)));
    assertThat(NORMAL.moments(EXACT, 2000)).hasSize(2001);
    refused("from 0 to 2000", () -> NORMAL.moments(EXACT, 2001));
    assertThat(law("poisson(1)" + "+1".repeat(100)).mean()).isEqualTo(Scalar.of(101));
    refused("limit of 100", () -> law("poisson(1)" + "+1".repeat(101)));
  }
}
