package org.vwk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.syntax.Scalar;

class SimulateCommandTest {
  /** Users keep seeds in place of data, so these bytes are part of the contract. */
  @Test
  void aSeedKeepsItsBytes() {
    String law =
        "mixture(1/8: normal(0, 1), 1/8: gamma(1/2, 1), 1/8: beta(2, 3), 1/8: negbinomial(9, 1/4), 1/8: student(9),"
            + " 1/8: lognormal(0, 1), 1/8: hypergeometric(50, 20, 9), 1/16: laplace(0, 1), 1/16: betabinomial(99, 1/2, 2))";
    Run run =
        Run.of(
            "simulate",
            law,
            "--signal",
            "1,2,3",
            "--rows",
            "500",
            "--noise",
            "1/4",
            "--seed",
            "-3");
    assertThat(run.out().hashCode()).as(run.errors()).isEqualTo(-1380175592);
  }

  @Test
  void theExactBackendGivesTheSignalAtThePrintedInputs() {
    JsonNode json =
        Run.json(
            "simulate",
            "poisson(2)/10",
            "--signal",
            "0,sqrt(2),1",
            "--memory",
            "2",
            "--rows",
            "9",
            "--backend",
            "exact");
    for (int t = 1; t < 9; t++) {
      String formula =
          "(10*" + json.at("/u/" + t) + " - 2) + (10*" + json.at("/u/" + (t - 1)) + " - 2)/sqrt(2)";
      assertThat(Scalar.parse(json.at("/y/" + t + "/exact").asText()))
          .isEqualTo(Scalar.parse(formula));
    }
  }

  @Test
  void jsonHoldsTheRowsOfTheCsvPastTheFirstBatch() {
    String[] command = {
      "simulate", "normal(0, 1)", "--signal=1,2,3", "--memory=2", "--noise=1", "--rows=17000"
    };
    JsonNode json = Run.json(command);
    String[] last = Run.of(command).out().lines().skip(17_000).findFirst().orElseThrow().split(",");
    assertThat(json.get("u")).hasSize(17_000).hasSameSizeAs(json.get("y"));
    assertThat(json.at("/u/16999").asDouble()).isEqualTo(Double.parseDouble(last[0]));
    assertThat(json.at("/y/16999/double").asDouble()).isEqualTo(Double.parseDouble(last[1]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "moments(1,0,1,0,3) --signal 1,2 --rows 5 | many laws have these moments",
        "binomial(N,1/2) --signal 1,2 --rows 5 | 'N' is a symbol",
        "normal(0,1) --signal 1,a --rows 5 | 'a' is a symbol",
        "normal(0,1) --signal 1,2 --rows 5 --noise s | 's' is a symbol",
        "normal(0,1) --signal 1,2 --rows 0 | at least 1",
        "normal(0,1) --signal 1,2 --rows 5 --noise -1 | not negative",
        "normal(0,1) --signal 1,2 --rows 5 --memory 2 | fit no degree",
        "bernoulli(1/2) --signal 1,2,3 --rows 5 | beyond the support",
        "poisson(1e30) --signal 1 --rows 5 | counts above",
        "normal(0,1e400) --signal 1 --rows 5 | range of doubles"
      })
  void badRequestsAreRefused(String arguments, String phrase) {
    Run.of(("simulate " + arguments).split(" ", -1)).isRefusedWith(phrase);
  }
}
