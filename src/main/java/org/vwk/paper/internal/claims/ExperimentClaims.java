package org.vwk.paper.internal.claims;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.Law;
import org.vwk.paper.internal.ConditionNumbers;
import org.vwk.paper.internal.Digits;
import org.vwk.paper.internal.Experiment;
import org.vwk.paper.internal.Observed;
import org.vwk.paper.internal.Published;
import org.vwk.paper.internal.Regime;
import org.vwk.paper.internal.Scenario;
import org.vwk.paper.internal.Theory;
import org.vwk.volterra.SkewPenalty;

/** What the paper's text says about its experiments. Some are judged by its own tables. */
public final class ExperimentClaims {
  private static final Law EXPONENTIAL = Regime.EXPONENTIAL.law();

  private ExperimentClaims() {}

  public static List<Claim> all(Published published) {
    List<Double> conditions =
        Lists.tabulate(7, degree -> ConditionNumbers.hankel(Backend.mp(), EXPONENTIAL, degree));
    List<Double> growth = Lists.tabulate(4, i -> conditions.get(i + 3) / conditions.get(i + 2));
    List<BigDecimal> belowOne =
        published.column(Experiment.RIDGE, "tuned level").values().stream()
            .filter(ratio -> ratio.compareTo(BigDecimal.ONE) < 0)
            .toList();
    return List.of(
        populationRatio(),
        monteCarlo(published),
        Claim.checked(
            "Abstract",
            "The Hankel condition number passes 1e6 by degree 5, and 1e9 by degree 6.",
            conditions.get(5) > 1e6 && conditions.get(6) > 1e9,
            "By enclosures, for %s: %s. It depends on the law: the uniform one has %s at degree 5."
                .formatted(
                    EXPONENTIAL,
                    listed(conditions.subList(5, 7), 6),
                    Digits.of(ConditionNumbers.hankel(Backend.mp(), Regime.UNIFORM.law(), 5), 6))),
        Claim.challenged(
            "Complexity, Conditioning",
            "The Hankel condition number grows geometrically, by about a decade a degree.",
            growth.stream().allMatch(factor -> Math.round(StrictMath.log10(factor)) == 1),
            "For %s it grows faster: by the factors %s from degree 2 to 6, by enclosures."
                .formatted(EXPONENTIAL, listed(growth, 4))),
        Claim.challenged(
            "Conditioning",
            "A sample's matched Gram matrix is four to five orders better conditioned than the powers, at every degree.",
            conditions.get(2) >= 1e4,
            "For %s the Hankel condition number at degree 2 is %s, by an enclosure, and no condition number is below 1."
                .formatted(EXPONENTIAL, Digits.of(conditions.get(2), 6))),
        Claim.challenged(
            "Conditioning",
            "With a tuned ridge, the powers do better in two of the table's cases.",
            belowOne.size() == 2,
            "The paper's table has " + belowOne.size() + " ratios below 1: " + belowOne + "."));
  }

  private static Claim populationRatio() {
    Scenario scenario = Scenario.oneLag(Regime.EXPONENTIAL);
    InputSpace space = new InputSpace(EXPONENTIAL, 2);
    Multinomial signal = space.signal(scenario.indices(), scenario.exactSignal());
    Multinomial error = space.residual(scenario.indices(), signal);
    Surd matchedRisk = space.inner(error, error);
    Theory theory = new Theory(scenario);
    List<Double> ratios =
        Stream.of(2000, 20_000)
            .map(n -> Theory.ratio(theory.wiener(n), theory.matched(n)).value())
            .toList();
    return Claim.challenged(
        "Experiments",
        "W/V = 32.36 is a ratio of population risks.",
        !matchedRisk.isZero(),
        "The matched population risk is %s. The ratio belongs to the sample size: 1 + n * penalty/(sum V) is %s at n = 2000, and %s at n = 20000."
            .formatted(matchedRisk, Digits.of(ratios.get(0), 4), Digits.of(ratios.get(1), 4)));
  }

  private static Claim monteCarlo(Published published) {
    List<Surd> signal = Scenario.oneLag(Regime.EXPONENTIAL).exactSignal();
    Surd penalty =
        SkewPenalty.of(Arithmetics.exact(), EXPONENTIAL).risk(signal.get(1), signal.get(2));
    BigDecimal simulated =
        Objects.requireNonNull(
            published.column(Experiment.ONE_LAG, "Wiener MSE").get(Regime.EXPONENTIAL.toString()));
    return Claim.challenged(
        "Remark 3",
        "The closed form agrees with Monte Carlo to machine precision.",
        Observed.deterministic(penalty.toDouble()).accepts(simulated.toString()),
        "The closed form is %s, and the paper's simulated risk %s: a simulation adds a term in 1/n, and sampling error."
            .formatted(penalty, simulated));
  }

  private static String listed(List<Double> values, int digits) {
    return values.stream().map(value -> Digits.of(value, digits)).collect(Collectors.joining(", "));
  }
}
