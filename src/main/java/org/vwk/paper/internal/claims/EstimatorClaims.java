package org.vwk.paper.internal.claims;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.identify.Design;
import org.vwk.identify.Estimator;
import org.vwk.identify.Method;
import org.vwk.identify.Series;
import org.vwk.law.Law;
import org.vwk.paper.internal.Regime;
import org.vwk.paper.internal.Scenario;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.AsymptoticVariances;
import org.vwk.volterra.MultiIndices;

/**
 * What the paper states about its estimators, and two readings of it that a user might fall into.
 */
public final class EstimatorClaims {
  private static final Arithmetic<Surd> EXACT = Arithmetics.exact();
  private static final Surd NOISE_SD = Surd.of(Scenario.NOISE_SD);
  private static final String DATA = "u = (-1, 0, 1, 2, 5), y = (2, 0, 1, 1, 7)";
  private static final Series SERIES = Series.of(decimals(-1, 0, 1, 2, 5), decimals(2, 0, 1, 1, 7));

  private EstimatorClaims() {}

  public static List<Claim> all() {
    Estimator leastSquares = Estimator.of(Method.LEAST_SQUARES, 2, 1);
    List<Surd> kernel = fitted(leastSquares, SERIES, "monomial");
    return List.of(
        Claim.checked(
            "Proposition 2",
            "For independent rows, the estimator's asymptotic variance V is the noise's variance plus a sum of triple products.",
            BasisClaims.forEachLaw(EstimatorClaims::varianceIsSumOfTripleProducts),
            BasisClaims.FOR_THE_LAWS
                + ", for one signal at memory 2 and degree 2: the formula is the score's variance. The limit theorem is only simulated, in the one-lag table."),
        tripleProducts(
            Regime.NORMAL,
            "The triple products E[Psi_a^2 Psi_b Psi_c] vanish for a symmetric law."),
        tripleProducts(Regime.CONTAMINATED, "The contaminated law's triple products vanish."),
        Claim.checked(
            "Remark 2",
            "At one lag and in the sample's own basis, the diagonal estimator is least squares.",
            fitted(Estimator.of(Method.MATCHED, 2, 1), SERIES, "monomial").equals(kernel),
            "Exact at degree 2 for " + DATA + "."),
        Claim.checked(
            "De-confounding",
            "Least squares gives one fit in the matched, the Wiener and the monomial basis.",
            Stream.of(Design.values())
                .map(leastSquares.withLaw(Regime.EXPONENTIAL.law())::withDesign)
                .allMatch(estimator -> fitted(estimator, SERIES, "monomial").equals(kernel)),
            "Exact at degree 2 for " + DATA + "."),
        Claim.checked(
            "Algorithm 1, step 4",
            "Under the law, a ridge kappa divides each matched coordinate by 1 + kappa.",
            BasisClaims.forEachLaw(EstimatorClaims::shrinkingIsStationary),
            BasisClaims.FOR_THE_LAWS
                + ", for one signal and kappa = 1/2: the penalised risk has no gradient there."),
        unbiased(),
        sameEstimator(),
        overlappingWindows());
  }

  private static boolean varianceIsSumOfTripleProducts(Law law) {
    MultiIndices indices = MultiIndices.of(2, 2);
    List<Surd> signal = IntStream.rangeClosed(1, indices.size()).mapToObj(Surd::of).toList();
    List<Surd> variances = AsymptoticVariances.of(EXACT, law, indices, signal, NOISE_SD);
    InputSpace space = new InputSpace(law, 2);
    List<Multinomial> psi = indices.stream().map(space::psi).toList();
    for (int a = 0; a < psi.size(); a++) {
      Multinomial square = psi.get(a).times(psi.get(a));
      Surd sum = EXACT.square(NOISE_SD);
      for (int b = 0; b < psi.size(); b++) {
        for (int c = 0; c < psi.size(); c++) {
          if (b != a && c != a) {
            Surd triple = space.inner(square, psi.get(b).times(psi.get(c)));
            sum = sum.add(signal.get(b).multiply(signal.get(c)).multiply(triple));
          }
        }
      }
      if (!sum.equals(variances.get(a))) {
        return false;
      }
    }
    return true;
  }

  private static Claim tripleProducts(Regime regime, String statement) {
    InputSpace space = new InputSpace(regime.law(), 2);
    Surd product = space.inner(space.psi(1).times(space.psi(1)), space.psi(0).times(space.psi(2)));
    return Claim.challenged(
        "Remark 2",
        statement,
        product.isZero(),
        "For " + regime.law() + ", E[psi_1^2 psi_0 psi_2] = " + product + ".");
  }

  private static boolean shrinkingIsStationary(Law law) {
    Surd kappa = Surd.of(Rational.of(1, 2));
    InputSpace space = new InputSpace(law, 2);
    List<Surd> signal = Scenario.oneLag(Regime.NORMAL).exactSignal();
    List<Surd> shrunk = signal.stream().map(a -> a.divide(Surd.ONE.add(kappa))).toList();
    Multinomial residual = space.signal(signal).minus(space.signal(shrunk));
    return IntStream.range(0, signal.size())
        .allMatch(k -> space.inner(residual, space.psi(k)).equals(kappa.multiply(shrunk.get(k))));
  }

  private static Claim unbiased() {
    Law law = Law.parse("bernoulli(1/5)");
    InputSpace space = new InputSpace(law, 1);
    Surd truth = space.inner(Multinomial.power(1), space.psi(1));
    Surd mean = meanOverAllSamples(Estimator.of(Method.MATCHED, 1, 1).withLaw(law));
    Surd plain = meanOverAllSamples(Estimator.of(Method.MATCHED_PLAIN, 1, 1).withLaw(law));
    return Claim.challenged(
        "De-confounding, Discussion",
        "The matched diagonal estimator is unbiased.",
        mean.equals(truth),
        "As a ratio, it is so only in the limit. For bernoulli(1/5), y = u and 3 rows, a_1 = %s and the estimate's mean is %s. That of Algorithm 1's plain mean is %s."
            .formatted(truth, mean, plain));
  }

  /**
   * The mean estimate of a_1 for y = u, over the eight series of three draws from bernoulli(1/5).
   */
  private static Surd meanOverAllSamples(Estimator estimator) {
    Surd mean = Surd.ZERO;
    for (int bits = 0; bits < 8; bits++) {
      List<BigDecimal> input = decimals(bits & 1, (bits >> 1) & 1, bits >> 2);
      int ones = Integer.bitCount(bits);
      Rational chance =
          Rational.of(1, 5).pow(ones).multiply(Rational.of(4, 5).pow(input.size() - ones));
      Surd estimate = fitted(estimator, Series.of(input, input), "matched").get(1);
      mean = mean.add(Surd.of(chance).multiply(estimate));
    }
    return mean;
  }

  private static Claim sameEstimator() {
    Function<Method, Surd> slope =
        method ->
            fitted(Estimator.of(method, 1, 1).withLaw(Regime.EXPONENTIAL.law()), SERIES, "matched")
                .get(1);
    Surd plain = slope.apply(Method.MATCHED_PLAIN);
    Surd normalised = slope.apply(Method.MATCHED);
    return Claim.challenged(
        "Algorithm 1, a reading",
        "The algorithm's estimator is the one of Proposition 2 and the experiments.",
        plain.equals(normalised),
        "The algorithm takes the mean of y Psi, and the others divide it by the mean of Psi^2. For exponential(1) - 1 and %s, a_1 is %s and %s."
            .formatted(DATA, plain, normalised));
  }

  private static Claim overlappingWindows() {
    Scenario sum = new Scenario(Regime.NORMAL.law(), Scalar.parseList("0, 1, 1, 1"), 3);
    InputSpace space = new InputSpace(sum.law(), 1);
    Multinomial score =
        space.score(sum.indices().get(0), space.signal(sum.indices(), sum.exactSignal()));
    Surd independent =
        AsymptoticVariances.of(EXACT, sum.law(), sum.indices(), sum.exactSignal(), NOISE_SD).get(0);
    Surd actual = space.longRunVariance(score, sum.memory()).add(EXACT.square(NOISE_SD));
    return Claim.challenged(
        "Proposition 2, a reading",
        "V is also the variance for the lag windows of one series, which Algorithm 1 takes as its rows.",
        independent.equals(actual),
        "The proposition assumes independent rows, and windows overlap. For normal(0, 1), y = u[t] + u[t-1] + u[t-2] and noise 1/4, the constant term has V = %s and the asymptotic variance %s."
            .formatted(independent, actual));
  }

  private static List<Surd> fitted(Estimator estimator, Series series, String name) {
    return estimator.fit(series, Backend.exact()).answer().values(name).stream()
        .map(value -> value.surd().orElseThrow())
        .toList();
  }

  private static List<BigDecimal> decimals(int... values) {
    return IntStream.of(values).mapToObj(BigDecimal::valueOf).toList();
  }
}
