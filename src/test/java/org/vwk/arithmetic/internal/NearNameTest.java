package org.vwk.arithmetic.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearNameTest {
  private static final List<String> KNOWN =
      List.of("normal", "exponential", "beta", "betabinomial", "u");

  @ParameterizedTest
  @CsvSource({
    "NORMAL, normal",
    "nromal, normal",
    "btea, beta",
    "exp, exponential",
    "bet, beta",
    "normaldistribution, normal",
    "betabinomal, betabinomial",
    "cauchy,",
    "y,",
    "uniform,",
    "'',"
  })
  void onlyANearNameIsSuggested(String typed, String expected) {
    assertThat(NearName.among(typed, KNOWN)).isEqualTo(Optional.ofNullable(expected));
  }
}
