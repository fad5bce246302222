package org.vwk.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.ExponentialDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.LaplaceDistribution;
import org.hipparchus.distribution.continuous.LogNormalDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.distribution.discrete.HypergeometricDistribution;
import org.hipparchus.distribution.discrete.PascalDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.special.Beta;
import org.hipparchus.util.CombinatoricsUtils;
import org.vwk.Generators;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.Value;
import org.vwk.basis.BasisComputations;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Chebyshev;
import org.vwk.syntax.Scalar;

/** Moments against sums and integrals over Hipparchus's masses and densities. */
class MomentsTest {
  private static final int ORDER = 6;
  private static final Arithmetic<Surd> EXACT = Arithmetics.exact();
  private static final GaussIntegrator PANEL = new GaussIntegratorFactory().legendre(12, 0, 0.5);

  @Property
  void latticeLawsHaveTheMomentsOfTheirMasses(
      @ForAll @IntRange(min = 1, max = 12) int n,
      @ForAll @IntRange(min = 1, max = 12) int m,
      @ForAll @IntRange(min = 2, max = 9) int tenths) {
    double p = tenths / 10.0;
    int draws = 1 + tenths % (n + m - 1);
    checkMasses("binomial(%d, %s)".formatted(n, p), new BinomialDistribution(n, p)::probability);
    checkMasses("poisson(%d*%s)".formatted(n, p), new PoissonDistribution(n * p)::probability);
    checkMasses("negbinomial(%d, %s)".formatted(n, p), new PascalDistribution(n, p)::probability);
    checkMasses(
        "hypergeometric(%d, %d, %d)".formatted(n + m, n, draws),
        new HypergeometricDistribution(n + m, n, draws)::probability);
    checkMasses(
        "betabinomial(%d, %d, %s)".formatted(n, m, p),
        k ->
            k > n
                ? 0
                : CombinatoricsUtils.binomialCoefficient(n, k)
                    * Math.exp(Beta.logBeta(k + m, n - k + p) - Beta.logBeta(m, p)));
  }

  @Property(tries = 12)
  void continuousLawsHaveTheMomentsOfTheirDensities(
      @ForAll @IntRange(min = 1, max = 5) int a, @ForAll @IntRange(min = 1, max = 4) int b) {
    checkDensity("normal(%d, %d)".formatted(a, b), new NormalDistribution(a, b));
    checkDensity("exponential(%d)".formatted(a), new ExponentialDistribution(1.0 / a));
    checkDensity("gamma(%d, %d)".formatted(a, b), new GammaDistribution(a, b));
    checkDensity("uniform(-%d, %d)".formatted(a, 7 * b), new UniformRealDistribution(-a, 7 * b));
    checkDensity("beta(%d, %d)".formatted(a, b), new BetaDistribution(a, b));
    checkDensity("laplace(%d, %d)".formatted(a, b), new LaplaceDistribution(a, b));
    checkDensity("student(%d)".formatted(20 + a), new TDistribution(20 + a));
    checkDensity(
        "lognormal(2 + %d/4, %d/16 + 1/8)".formatted(a, b / 2),
        new LogNormalDistribution(2 + a / 4.0, (b / 2) / 16.0 + 0.125));
  }

  private static void checkMasses(String text, IntToDoubleFunction mass) {
    double[] masses = IntStream.range(0, 600).mapToDouble(mass).toArray();
    check(
        text,
        f ->
            IntStream.range(0, masses.length)
                .mapToDouble(k -> masses[k] * f.applyAsDouble(k))
                .sum());
    Law law = Law.parse(text);
    law.supportSize()
        .ifPresent(
            size -> {
              List<Scalar> points =
                  IntStream.range(0, masses.length)
                      .filter(k -> masses[k] > 0)
                      .mapToObj(Scalar::of)
                      .toList();
              assertThat(AffineLaw.of(law).points()).contains(points);
            });
  }

  private static void checkDensity(String text, RealDistribution distribution) {
    int nodes = PANEL.getNumberOfPoints();
    double[] points =
        IntStream.range(0, 1200 * nodes)
            .mapToDouble(i -> i / nodes * 0.5 - 250 + PANEL.getPoint(i % nodes))
            .toArray();
    double[] masses =
        IntStream.range(0, points.length)
            .mapToDouble(i -> distribution.density(points[i]) * PANEL.getWeight(i % nodes))
            .toArray();
    check(
        text,
        f ->
            IntStream.range(0, points.length)
                .mapToDouble(i -> masses[i] * f.applyAsDouble(points[i]))
                .sum());
  }

  private static void check(String text, ToDoubleFunction<DoubleUnaryOperator> expectation) {
    Law law = Law.parse(text);
    List<Value> moments =
        Backend.automatic().run(BasisComputations.moments(law, ORDER)).values("moments");
    for (int k = 0; k <= ORDER; k++) {
      int order = k;
      double size = expectation.applyAsDouble(x -> Math.abs(Math.pow(x, order)));
      assertThat(moments.get(k).toDouble())
          .as("%s, order %d", text, k)
          .isCloseTo(expectation.applyAsDouble(x -> Math.pow(x, order)), within(1e-9 * size));
    }
    double mean = expectation.applyAsDouble(x -> x);
    assertThat(law.mean().in(Arithmetics.doubles()))
        .isCloseTo(mean, within(1e-9 * (1 + Math.abs(mean))));
    assertThat(law.variance().in(Arithmetics.doubles()))
        .isCloseTo(expectation.applyAsDouble(x -> (x - mean) * (x - mean)), withinPercentage(1e-7));
  }

  @Provide
  Arbitrary<String> laws() {
    return Generators.laws();
  }

  @Property
  void meanAndVarianceAgreeWithTheMoments(@ForAll("laws") String text) {
    Law law = Law.parse(text);
    List<Surd> raw = law.moments(EXACT, 2);
    assertThat(law.mean().in(EXACT)).isEqualTo(raw.get(1));
    assertThat(law.variance().in(EXACT))
        .isEqualTo(raw.get(2).subtract(EXACT.square(raw.get(1))))
        .isEqualTo(law.centralMoments(EXACT, 2).get(2));
    assertThat(law.standardized().moments(EXACT, 2)).containsExactly(Surd.ONE, Surd.ZERO, Surd.ONE);
  }

  @Property
  void aLawsTextReadsBackAsTheSameLaw(@ForAll("laws") String text) {
    Law law = Law.parse(text);
    assertThat(Law.parse(law.toString()).moments(EXACT, 4)).isEqualTo(law.moments(EXACT, 4));
  }

  @Property
  void integerChebyshevIsThePlainAlgorithm(
      @ForAll("laws") String text, @ForAll @IntRange(max = 15) int order) {
    List<Surd> moments = Law.parse(text).moments(EXACT, order);
    assertThat(Chebyshev.of(EXACT, moments)).isEqualTo(Chebyshev.plain(EXACT, moments));
  }
}
