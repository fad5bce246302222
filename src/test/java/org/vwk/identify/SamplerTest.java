package org.vwk.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.law.Law;

class SamplerTest {
  private static final int DRAWS = 40_000;

  /** The polynomials come from the law's formulas, and have mean 0 and variance 1 under it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal(3, 1/2)",
        "exponential(2) - 1",
        "gamma(1/3, 2)",
        "gamma(7/2, 1)",
        "gamma(1e12, 1)",
        "uniform(-1, 4)",
        "beta(1/2, 1/100)",
        "2*beta(2, 5) - 1",
        "bernoulli(0.3)",
        "binomial(9, 0.2)",
        "binomial(1000, 0.01)",
        "binomial(1e12, 1/3)",
        "poisson(2)",
        "poisson(17)",
        "poisson(1e9)",
        "negbinomial(5/2, 0.3)",
        "betabinomial(40, 2, 1/2)",
        "hypergeometric(20, 15, 12)",
        "hypergeometric(1e7, 3e6, 1e5)",
        "laplace(1, 2)",
        "student(30)",
        "lognormal(1, 1/4)",
        "discrete(-1: 1/4, 0: 1/2, 3: 1/4)",
        "standardized(-poisson(3))",
        "1 - 3*mixture(0.9: normal(0, 1/2), 0.1: mixture(1/2: poisson(1), 1/2: discrete(4, 7)))",
        "moments(1, 1, 4, 16, 64)"
      })
  void drawsHaveTheLawsMoments(String text) {
    Law law = Law.parse(text);
    int degree = (int) Math.min(4, law.supportSize().orElse(5) - 1);
    double[][] values =
        Estimator.of(Method.MATCHED, degree, 1)
            .withLaw(law)
            .features(Sampler.of(law).draw(DRAWS, 1));
    for (int k = 1; k <= degree; k++) {
      int order = k;
      double sum = Arrays.stream(values).mapToDouble(row -> row[order]).sum();
      assertThat(sum / Math.sqrt(DRAWS)).as("order " + k).isBetween(-4.0, 4.0);
    }
  }

  @Test
  void aLawWithoutMomentsIsSampledToo() {
    double[] cauchy = Sampler.of(Law.parse("student(1)")).draw(DRAWS, 1);
    assertThat(Arrays.stream(cauchy).filter(x -> Math.abs(x) < 1).count() / (double) DRAWS)
        .isCloseTo(0.5, within(0.01));
  }

  @Test
  void theImageOfAPointIsRoundedOnce() {
    assertThat(Sampler.of(Law.parse("binomial(3, 1/2)/10")).draw(99, 1))
        .containsOnly(0, 0.1, 0.2, 0.3);
    assertThat(Sampler.of(Law.parse("discrete(1, 3)/10")).draw(99, 1)).containsOnly(0.1, 0.3);
  }

  /** The first words of MT19937 for the key (0, 1, 0), from NumPy's RandomState. */
  @Test
  void uniformsAreTheStandardGeneratorsWords() {
    long bits = (798228914L >> 6 << 26) | (3255348465L >> 6);
    assertThat(Sampler.of(Law.parse("uniform(0, 1)")).draw(1, 1))
        .containsExactly((bits + 0.5) * 0x1p-52);
  }

  @Test
  void batchesAndLongerRunsRepeatTheSameRows() {
    Simulation simulation =
        Simulation.of(Law.parse("gamma(2, 1)"), new double[] {1, 2, 3, 4}, 3).withNoise(0.5);
    DoubleStream.Builder batched = DoubleStream.builder();
    simulation
        .batches(20_000, 5)
        .forEachRemaining(rows -> Arrays.stream(rows.output()).forEach(batched));
    assertThat(batched.build().toArray())
        .isEqualTo(Arrays.copyOf(simulation.run(21_000, 5).output(), 20_000));
    assertThat(simulation.withNoise(0).run(50, 5).output())
        .isEqualTo(simulation.run(50, 5).signal());
  }
}
