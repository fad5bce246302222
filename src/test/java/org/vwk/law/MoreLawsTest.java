package org.vwk.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.Rational;
import org.vwk.basis.BasisComputations;
import org.vwk.cli.Run;
import org.vwk.identify.Sampler;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.SampleShape;
import org.vwk.syntax.Scalar;

/** Truncations and densities, against values that were computed outside this project. */
class MoreLawsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "truncated(normal(145, 10), 125, 165) | 1 | 77.3741303549923247179913673677",
        "density(1/x - 1/(exp(x) - 1), 0, 3) | 5 | 0.5682125704202267282787",
        "density((sin(x) - x*cos(x))^2/x^6, 0, 5) | 5 | 1.787706493896832873327",
        "density((x - log(1 + x))/x^2.5, 0, 3) | 5 | 0.5659368946815389033096",
        "weibull(1.1, 90) - 180 | 2 | 20951.1564511043680548661041255",
        "density(x/(exp(x) - 1), 0, inf) | 3 | 11.56744408657869148844530",
        "density(exp(-1/x - x), 0, inf) | 3 | 9.776110045536486484358712",
        "density(exp(-x^4), -inf, inf) | 3 | 0.5051042323448222978184702",
        "density(exp(-30*x^2), 0, 1) | 3 | 0.01683207172083314478977921",
        "density(log(1 + exp(-x)), 0, inf) | 3 | 9.111659635283877857731806",
        "density(abs(x^3 - 2), 0, 2) | 3 | 0.2882550513565860721937769",
        "density(abs(sinh(x) - 1e-9), 0, 1) | 3 | 0.06117836356507927908128637",
        "density(abs(cosh(x) - 2), 0, 2) | 3 | 0.2454294179857960454172037",
        "density(abs(sin(x)), 0, 7) | 3 | 3.840714406393443949933941",
        "density(-log(x)/sqrt(x*(1 - x)), 0, 1) | 3 | 0.06187548088191650795313012",
        "density(1 + 1e6*exp(-1e14*(x - 0.3)^2), 0, 1) | 3 | 0.07252230562106741375841147",
        "truncated(normal(0, 1), -41, -40) | 3 | 0.005562605288370996333637589",
        "truncated(normal(0, 1), 1, 1e300) | 3 | 0.7224580487699391996897315",
        "truncated(lognormal(0, 1), 0, 5) | 3 | 1.567884920817508479349129",
        "truncated(gamma(5/2, 2), 1, 7) | 3 | 2.336464302775955724383014",
        "truncated(poisson(3), 1, inf) | 3 | 7.642201871647529129512550"
      })
  void betaIsCorrectlyRounded(String law, int degree, BigDecimal beta) {
    Answer answer =
        Backend.mp()
            .withDigits(beta.precision())
            .run(BasisComputations.recurrence(Law.parse(law), degree));
    assertThat(answer.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
    assertThat(answer.values("beta").get(degree).decimal()).isEqualByComparingTo(beta);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "density(1 - abs(x), -1, 1) | triangular(-1, 0, 1)",
        "density(x*(1 - x)^2, 0, 1) | beta(2, 3)",
        "density(exp(-(x - 3)^2/8), -inf, inf) | normal(3, 2)",
        "density(x^(2/3)/exp(x/2), 0, inf) | gamma(5/3, 2)",
        "density(exp(-abs(x - 1)), -inf, inf) | laplace(1, 1)",
        "density(e^(x - x^2)/sqrt(pi), -inf, inf) | normal(1/2, sqrt(1/2))",
        "density(x + abs(x), -1, 1) | beta(2, 1)",
        "density(((x + 1)^2 - x^2 - 1)/x^11, 1, inf) | pareto(9, 1)",
        "density(x^-21, 2, inf) | pareto(20, 2)",
        "truncated(exponential(3), 2, inf) | exponential(3) + 2",
        "truncated(-uniform(0, 4), -1, pi) | uniform(-1, 0)",
        "truncated(uniform(0, 1), 0, pi) | uniform(0, 1)",
        "truncated(geometric(1/3), 3.5, inf) | geometric(1/3) + 4",
        "truncated(poisson(2), 1, 5) | discrete(1: 15/47, 2: 15/47, 3: 10/47, 4: 5/47, 5: 2/47)",
        "truncated(truncated(discrete(0..20), 3, 50), 0, 7) | discrete(3, 4, 5, 6, 7)",
        "truncated(mixture(1/2: uniform(0, 2), 1/2: discrete(1, 9)), 1, 3) | mixture(1/2: uniform(1, 2), 1/2: discrete(1))",
        "weibull(1, 2) | chisquare(2)"
      })
  void oneLawInTwoSpellingsHasTheSameExactMoments(String one, String other) {
    Law law = Law.parse(Law.parse(one).toString());
    assertThat(law.moments(Arithmetics.exact(), 8))
        .isEqualTo(Law.parse(other).moments(Arithmetics.exact(), 8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "density(1 + a*x, -1, 1) | a/3 | a >= -1, a <= 1",
        "density(x^a*exp(-b*x), 0, inf) | (a+1)/b | a > -1, b > 0",
        "truncated(uniform(0, 1), a, b) | (a+b)/2 | a > 0, b < 1, b-a > 0",
        "density(sqrt(x^2), a, 1) | 2*(a^2+a+1)/(3*(a+1)) | a > 0, a < 1",
        "truncated(poisson(a), 0, 1) | a/(a+1) | a > 0",
        "pareto(a, m) | a*m/(a-1) | a > 1, m > 0"
      })
  void symbolsGiveFormulasWithTheirConditions(String law, String mean, String conditions) {
    Answer answer = Backend.exact().run(BasisComputations.moments(Law.parse(law), 1));
    assertThat(answer.values("moments").get(1)).hasToString(mean);
    assertThat(String.join(", ", answer.conditions())).isEqualTo(conditions);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "density(sin(x), 0, 4) | negative at x = 3.5",
        "density(x^2 - x + 0.249999999999, 0, 1) | negative at x = 0.49999",
        "density(1 - 2*exp(-1e30*(x - 0.3)^2), 0, 1) | negative at x = 0.3",
        "density(exp(-x)*(1 + x/1e9*sin(x)), 0, inf) | negative at x = ",
        "density(sin(x)^2 - 1e-400, 1, 4) | negative at x = 3.14159",
        "density((1 + cos(x) - 1e-60)/sqrt(x), 0, 2*pi) | negative at x = 3.14159",
        "density((x^2 - 2)^4 - 1e-100, 0, 2) | negative at x = 1.41421",
        "density(x^(1e-30 - 5), 1, inf) | order 4 does not exist",
        "density(x^sqrt(2)/x^(sqrt(2) + 5), 1, inf) | order 4 does not exist",
        "truncated(pareto(4 - 1e-30, 1), 2, inf) | order 4 does not exist",
        "density(sqrt(x)*(1 + a*x^2), -1, 1) | put numbers in place",
        "density(x*sqrt(x^2), -1, a) | put numbers in place",
        "density(sqrt(x), -1, 1) | no real value at x = -0.9",
        "density(1/abs(x - 2), 0, 3) | diverges at x = 2",
        "density(1/(1 + x^2)^2, 0, inf) | order 4, which does not exist",
        "density(x + abs(x), -1, 0) | zero everywhere",
        "pareto(1, 1) | does not exist",
        "truncated(student(3), 0, inf) | order 4, which does not exist",
        "density(x - x, 0, 1) | zero everywhere",
        "density(x, inf, 1) | lower must be less than upper",
        "truncated(poisson(2), 0.2, 0.7) | no mass",
        "truncated(moments(1, 0, 1, 0, 3), 0, 1) | only this law's moments are known",
        "discrete(3..1) | as in 0..9",
        "TruncatedNormal(0, 1, -1, 1) | truncated(normal(mean, sd), lower, upper)",
        "weibull_min(2) | weibull(shape, scale)"
      })
  void whatIsNoLawIsRefusedWithTheCause(String law, String cause) {
    Run.of("recurrence", law, "--degree", "2").isRefusedWith(cause);
  }

  @Test
  void withoutABoundThereIsNoAnswer() {
    Run run = Run.of("moments", "density(1/(x*log(x)^2), 0, 1/2)", "--order", "1");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.errors()).contains("no bound can be proved", "x = 0");
    Run.of("recurrence", "density(1/cosh(x), 0, 1)", "--degree", "201").isRefusedWith("degree 200");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "truncated(normal(0, 1), 40, inf)",
        "density(log(x)^2, 0, 1)",
        "density(1/(exp(x) + 1), 0, inf)",
        "weibull(1.1, 90)",
        "truncated(poisson(3), 1, inf)"
      })
  void doublesAndDrawsAgreeWithEnclosures(String text) {
    Law law = Law.parse(text);
    Answer proved = Backend.mp().run(BasisComputations.recurrence(law, 50));
    Answer rough = Backend.doubles().run(BasisComputations.recurrence(law, 50));
    for (String name : List.of("alpha", "beta")) {
      IntStream.range(0, 50)
          .forEach(
              k ->
                  assertThat(rough.values(name).get(k).toDouble())
                      .isCloseTo(proved.values(name).get(k).toDouble(), withinPercentage(1e-10)));
    }
    double mean = proved.values("alpha").get(0).toDouble();
    double sd = Math.sqrt(proved.values("beta").get(1).toDouble());
    double[] scores =
        Arrays.stream(Sampler.of(law).draw(100_000, 1)).map(x -> (x - mean) / sd).toArray();
    assertThat(Arrays.stream(scores).average().orElseThrow()).isCloseTo(0, within(0.015));
    assertThat(Arrays.stream(scores).map(z -> z * z).average().orElseThrow())
        .isCloseTo(1, within(0.045));
  }

  @Test
  void doublesKeepTheFaintPointsBesideAHeavyFirstOne() {
    Law law = Law.parse("truncated(betabinomial(20000, 1e-60, 1), 0, 15000)");
    Answer rough = Backend.doubles().run(BasisComputations.recurrence(law, 2));
    // The masses fall as 1/k, so α_1 is Σk²/Σk.
    assertThat(rough.values("alpha").get(1).toDouble()).isCloseTo(30001 / 3.0, within(1e-7));
  }

  @Test
  void roundedMomentsGetANoteOnTheDigitsThatSurvive() {
    String law =
        IntStream.rangeClosed(1, 41)
            .mapToObj(k -> Rational.of(1, k).toDecimal(40).toPlainString())
            .collect(Collectors.joining(", ", "moments(", ")"));
    var pasted = Run.json("recurrence", law, "--degree", "20", "--digits", "30");
    BigDecimal error =
        new BigDecimal(pasted.at("/beta/20/decimal").asText())
            .subtract(Rational.of(400, 4 * 1599).toDecimal(40));
    int right = (int) -Math.log10(Math.abs(error.doubleValue()) * 16);
    int noted =
        Integer.parseInt(
            pasted.at("/notes/0").asText().replaceAll(".*about (\\d+) digits.*", "$1"));
    assertThat(noted).isBetween(right - 3, right);
    assertThat(Run.json("recurrence", law, "--degree", "2").has("notes")).isFalse();
    assertThat(
            Run.json("recurrence", "moments(1, 0, 0.375, 0, 0.2734375)", "--degree", "2")
                .has("notes"))
        .isFalse();
  }

  @Test
  void aDegreeThatNoSampleServesIsRefusedBeforeItsFileIsRead() {
    Run.of("recurrence", "2*sample(\"absent.csv\")", "--degree", "501")
        .isRefusedWith("limit is 500");
    Run.of("recurrence", "sample(\"absent.csv\")", "--degree", "500").isRefusedWith("absent.csv");
  }

  @Test
  void aLongSampleIsTheDiscreteLawOfItsValues() {
    Random random = new Random(3);
    List<BigDecimal> rows =
        Stream.generate(
                () -> BigDecimal.valueOf(1_000_000 + random.nextInt(50_000), 1 + random.nextInt(2)))
            .limit(15_000)
            .toList();
    AffineLaw sample = new AffineLaw(SampleShape.of(rows));
    Law discrete = Laws.discrete(rows.stream().map(Scalar::of).toList());
    assertThat(sample.points()).isEqualTo(AffineLaw.of(discrete).points());
    assertThat(sample.moments(Arithmetics.exact(), 4))
        .isEqualTo(discrete.moments(Arithmetics.exact(), 4));
    assertThat(sample.variance()).isEqualTo(discrete.variance());
    double beta =
        Backend.exact()
            .run(BasisComputations.recurrence(discrete, 4))
            .values("beta")
            .get(4)
            .toDouble();
    assertThat(
            Backend.doubles()
                .run(BasisComputations.recurrence(sample, 4))
                .values("beta")
                .get(4)
                .toDouble())
        .isCloseTo(beta, withinPercentage(1e-10));
  }
}
