package org.vwk.paper.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vwk.identify.Progress;
import org.vwk.syntax.Scalar;

class TheoryTest {
  @Test
  void theSkewedLawHasPenaltyOneHalfAndVarianceAsSymPyGivesIt() {
    Theory theory = new Theory(Scenario.oneLag(Regime.EXPONENTIAL));
    assertThat(theory.matched(2000).value()).isCloseTo(12811 / 400.0 / 2000, within(1e-15));
    assertThat(theory.wiener(2000).terms()).isEqualTo("penalty 1/2 + 0.016014");
  }

  @Test
  void atOneLagTheOwnBasisIsLeastSquares() {
    Theory theory = new Theory(Scenario.oneLag(Regime.CONTAMINATED));
    assertThat(theory.ownBasis(2000).value()).isEqualTo(theory.leastSquares(2000).value());
  }

  @Test
  void theVariancesOfOverlappingWindowsAreThoseOfASimulation() {
    // Equal signs make the overlap count.
    Scenario scenario =
        new Scenario(Regime.UNIFORM.law(), Scalar.parseList("0, 1, 1, 1, 1, 1, 1, 1, 1, 1"), 3);
    Trials trials =
        new Repeater(3, 1500, 2, Progress.NONE)
            .run("overlap", scenario.errors(500, List.of(Contender.MATCHED, Contender.OWN_BASIS)));
    Theory theory = new Theory(scenario);

    assertThat(trials.mean(0) / theory.matched(500).value()).isCloseTo(1, within(0.12));
    assertThat(trials.mean(1) / theory.ownBasis(500).value()).isCloseTo(1, within(0.12));
  }
}
