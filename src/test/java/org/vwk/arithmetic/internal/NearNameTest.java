package org.vwk.arithmetic.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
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
    "ebta, beta",
    "beat, beta",
    "xbeta, beta",
    "eta, beta",
    "bxtx,",
    "zormaz, normal",
    "zzrmaz,",
    "xponentia, exponential",
    "expZZZntial, exponential",
    "exZZZZntial,",
    "betab, beta",
    "betabi, beta",
    "betabin, beta",
    "betabinom, betabinomial",
    "betabino, beta",
    "v,",
    "cauchy,",
    "y,",
    "uniform,",
    "'',"
  })
  void onlyANearNameIsSuggested(String typed, String expected) {
    assertThat(NearName.among(typed, KNOWN)).isEqualTo(Optional.ofNullable(expected));
  }

  @Test
  void theNearestOrElseTheFirstNameWinsAndLongTextIsNoName() {
    assertThat(NearName.among("normal", List.of("nxrmxl", "nromal"))).contains("nromal");
    assertThat(NearName.among("normal", List.of("nxrmal", "nromal"))).contains("nxrmal");
    assertThat(NearName.among("cat", List.of("bat", "hat"))).contains("bat");
    assertThat(NearName.among("ab".repeat(100), List.of("ab"))).contains("ab");
    assertThat(NearName.among("ab".repeat(100) + "a", List.of("ab"))).isEmpty();
  }
}
