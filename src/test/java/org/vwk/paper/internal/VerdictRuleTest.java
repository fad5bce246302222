package org.vwk.paper.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vwk.identify.Method;
import org.vwk.identify.Progress;
import org.vwk.identify.Sampler;
import org.vwk.law.Law;
import org.vwk.paper.internal.claims.Claim;

class VerdictRuleTest {
  private static final Repeater SMALL = new Repeater(7, 150, 2, Progress.NONE);

  private static List<String> disagreeing(Regime regime, Method matched, Method wiener) {
    Published paper = Published.load();
    return OneLag.measure(SMALL, regime, matched, wiener).stream()
        .filter(
            ours ->
                !ours.observed()
                    .accepts(
                        Objects.requireNonNull(
                                paper
                                    .column(Experiment.ONE_LAG, ours.quantity())
                                    .get(ours.subject()))
                            .toString()))
        .map(Measurement::quantity)
        .toList();
  }

  @Test
  void aWrongEstimatorIsCaught() {
    assertThat(disagreeing(Regime.EXPONENTIAL, Method.MATCHED, Method.WIENER)).isEmpty();
    assertThat(disagreeing(Regime.EXPONENTIAL, Method.MATCHED, Method.WIENER_FIXED))
        .containsExactly("Wiener MSE", "Wiener/matched");
    assertThat(disagreeing(Regime.EXPONENTIAL, Method.MATCHED_PLAIN, Method.WIENER))
        .contains("matched MSE");
  }

  @Test
  void anAlteredFigureIsCaught() {
    Scenario scenario = Scenario.oneLag(Regime.EXPONENTIAL);
    Trials trials = SMALL.run("altered", scenario.errors(2000, List.of(Contender.WIENER)));
    List<Measurement> ours =
        List.of(Measurement.of("case", "error", trials.estimate(200, run -> run.mean(0))));
    Function<String, Long> failures =
        figure ->
            new Outcome(
                    Experiment.ONE_LAG,
                    Published.parse("[one-lag] error\ncase | " + figure)
                        .compare(Experiment.ONE_LAG, ours),
                    List.of(),
                    Map.of())
                .failures();

    assertThat(Stream.of("0.516133", "0.416133", "0.661133").map(failures))
        .containsExactly(0L, 1L, 1L);
  }

  @Test
  void aFigureThatNothingMeasuresIsAnError() {
    assertThatThrownBy(() -> Published.load().compare(Experiment.RIDGE, List.of()))
        .hasMessageContaining("not measured");
  }

  @Test
  void aDeterministicFigureMustAgreeInItsLastDigit() {
    Observed ours = Observed.deterministic(990.04);
    assertThat(List.of("9.90e2", "990.0", "1.0e3")).allMatch(ours::accepts);
    assertThat(List.of("9.91e2", "990.00", "-990")).noneMatch(ours::accepts);
  }

  @Test
  void theOtherRulesCanFail() {
    Observed.Range any = new Observed.Range(0, 100);
    assertThat(Observed.word("TIT").accepts("TAT")).isFalse();
    assertThat(Observed.roundingError(1e-12).accepts("3.93e-14")).isFalse();
    assertThat(Observed.spread(1.5, any, true).accepts("7.37")).isFalse();
    assertThat(Observed.spread(0.4, any, false).accepts("1.05")).isFalse();
    assertThat(Observed.spread(1.0, any, false).accepts("7.37")).isFalse();
    assertThat(Observed.sampled(1, 0, 0).accepts("1.001")).isFalse();
  }

  @Test
  void aValueThatIsNoNumberAgreesWithNothing() {
    double broken = Double.NaN;
    assertThat(
            List.of(
                Observed.deterministic(broken),
                Observed.roundingError(broken),
                Observed.sampled(1, broken, broken),
                Observed.spread(broken, new Observed.Range(0, 1), false)))
        .noneMatch(ours -> ours.accepts("1.0"));
  }

  @Test
  void resamplingGivesTheTextbookErrorOfAMean() {
    Sampler sampler = Sampler.of(Law.parse("normal(10, 1)"));
    Observed mean =
        SMALL
            .withRepetitions(1600)
            .run("mean", seed -> sampler.draw(1, seed))
            .estimate(100, run -> run.mean(0));
    assertThat(mean.standardError().orElseThrow()).isCloseTo(1 / 40.0, within(0.003));
    // The range counts 4.5 errors of a run of 100 and of ours together, on a log scale.
    Observed.Range range = mean.range().orElseThrow();
    assertThat(Math.log(range.high() / range.low()) / 9)
        .isCloseTo(Math.hypot(0.1 / 10, 0.1 / 40), within(0.0012));
  }

  @Test
  void aFalseStatementIsAResultAndAnUnexpectedVerdictIsAFailure() {
    List<Claim> claims =
        List.of(
            Claim.checked("", "", true, ""),
            Claim.challenged("", "", false, ""),
            Claim.checked("", "", false, ""),
            Claim.challenged("", "", true, ""));
    assertThat(claims)
        .extracting(Claim::verdict)
        .containsExactly("holds", "false", "NOT CONFIRMED", "NOT REFUTED");
    assertThat(new Outcome(Experiment.CLAIMS, List.of(), claims, Map.of()).failures()).isEqualTo(2);
  }
}
