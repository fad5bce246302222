package org.vwk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdentityCommandsTest {
  @TempDir Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("identities.txt"), text).toString();
  }

  @Test
  void aTrueIdentityIsClaimedForItsIndicesOnly() {
    Run run = Run.of("identity", "-legendre(n, 1) == -1", "--for", "n=0..6");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("holds for n=0..6").doesNotContain("all n");
  }

  @Test
  void aCounterexampleIsCalledTheFirstOnlyWhereEveryEarlierCaseWasDecided() {
    // The fault at n = 5 vanishes at the number that the scan of an endless range gives to x.
    String spoilt = "hermite(n, x) + (23*x - 7)*delta(n, 5) + delta(n, 7) == hermite(n, x)";
    assertThat(Run.of("identity", spoilt, "--for", "n=0..9").out()).contains("false, first at n=5");
    assertThat(Run.of("identity", spoilt, "--for", "n=0..inf").out())
        .containsPattern("false at n=[57]\\b")
        .doesNotContain("first");
  }

  @Test
  void aFalseIdentityExitsOneWithItsCounterexample() {
    Run run =
        Run.of("identity", "hermite(n, x) == hermite_e(n, x)", "--for=n=0..6", "--format=json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get("holds").isBoolean()).isTrue();
    assertThat(run.json().get("holds").asBoolean()).isFalse();
    JsonNode found = run.json().get("counterexample");
    assertThat(found.at("/indices/n").asInt()).isEqualTo(1);
    assertThat(found.at("/difference/exact").asText()).isEqualTo("x");
    assertThat(found.at("/left/double").asDouble())
        .isEqualTo(2 * found.at("/values/x/double").asDouble());
  }

  @Test
  void momentsThatLookRoundedAreNoted() {
    String law = "--law=moments(1, 0, 0.3333333333, 0, 0.2)";
    assertThat(
            Run.of("identity", "E[x^2] == 1/3", law, "--format=json")
                .json()
                .at("/notes/0")
                .asText())
        .contains("rounded to 10 digits");
    assertThat(Run.of("calc", "psi(2, 1)", law, "--format=json").json().at("/notes/0").asText())
        .containsPattern("only about (9|10) digits");
    assertThat(Run.of("calc", "E[x]", law, "--format=json").json().has("notes")).isFalse();
  }

  @Test
  void anUndecidedIdentityExitsThreeAndClaimsNothing() {
    Run run = Run.of("identity", "(a + b + c + 1)^100 == 1", "--steps=1", "--format=json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("holds").isNull()).isTrue();
    assertThat(run.json().get("reason").asText())
        .contains("limit of 1 million steps")
        .endsWith("or raise --steps");
  }

  @Test
  void aLeanFileIsWrittenOnlyIfEveryIdentityHoldsAndHasAProof() throws IOException {
    Path lean = Files.writeString(folder.resolve("out.lean"), "kept");
    String option = "--lean=" + lean;
    String parity = "hermite(n, -x) == (-1)^n*hermite(n, x)\n";
    Run other =
        Run.of(
            "identity", "--file", file(parity + "legendre(n, 1) == 1"), "--for=n=0..inf", option);
    assertThat(other.status()).isEqualTo(2);
    assertThat(other.errors()).contains("it holds, but", "not legendre");
    assertThat(Run.of("identity", "hermite(n, x) == 1", "--for=n=0..inf", option).status()).isOne();
    assertThat(lean).hasContent("kept");

    assertThat(Run.of("identity", parity, "--for=n=0..inf", option).status()).isZero();
    assertThat(Files.readString(lean)).contains("public theorem identity_1", "hermite n (-x) =");
  }

  @Test
  void thePrintedCatalogueIsAFileOfIdentities() throws IOException {
    JsonNode builtIn = Run.json("askey", "--degree=1");
    JsonNode read =
        Run.json("identity", "--file", file(Run.of("askey", "--catalogue").out()), "--degree=1");
    assertThat(builtIn.get("holds").asBoolean()).isTrue();
    assertThat(read.get("checks")).isNotEmpty().isEqualTo(builtIn.get("checks"));
  }

  @Test
  void oneFamilysCatalogueHoldsAllItsChecks() throws IOException {
    String printed = file(Run.of("askey", "Hahn", "--catalogue").out());
    assertThat(Run.json("identity", "--file", printed, "--degree=0").findValuesAsText("name"))
        .isEqualTo(Run.json("askey", "hahn", "--degree=0").findValuesAsText("name"));
  }

  @Test
  void inAFileFalseOutranksUndecided() throws IOException {
    assertThat(Run.of("identity", "--file", file("1 == 1\r\nsum(k, 0, x, 1) == 1\r\n")).status())
        .isEqualTo(3);
    assertThat(Run.of("identity", "--file", file("1 == 2\nsum(k, 0, x, 1) == 1")).status())
        .isEqualTo(1);
  }

  @Test
  void optionsServeTheLinesOfAFile() throws IOException {
    String lines = file("E[psi(n, x)^2] == 1\nE[x] == 0; law normal(0, 1)\n");
    assertThat(
            Run.json("identity", "--file", lines, "--law=poisson(a)", "--for=n=0..3")
                .findValuesAsText("cases"))
        .containsExactly("4", "1");
  }

  @Test
  void latexNeverShowsAFalseIdentityAsAnEquation() {
    assertThat(Run.of("identity", "x^2 == x*x", "--format=latex").out())
        .contains("\\[ x^{2} = x x \\]");
    assertThat(Run.of("identity", "x^2 == x", "--format=latex").out())
        .contains("x^{2} \\not\\equiv x");
  }

  @Test
  void aSeriesIsClaimedToItsOrderOnly() {
    String[] job = {"identity", "exp(t) = 1 + t + t^2/2", "--series=t", "--order=2"};
    assertThat(Run.of(job).out()).contains("holds as a power series to t^2");
    assertThat(Run.json(job).get("order").asInt()).isEqualTo(2);
    job[3] = "--order=3";
    assertThat(Run.of(job).out()).contains("false, in the coefficient of t^3");
    Run.of("identity", "1 == 1", "--order=3").isRefusedWith("--series");
  }

  @Test
  void aHintHasItsMendedFormula() {
    Run run = Run.of("identity", "hermite(2, x) == x^2 - 1", "--format=json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().at("/counterexample/hints/0/identity").asText())
        .isEqualTo("hermite_e(2, x) == x^2 - 1");
  }

  @Test
  void badInputIsRefused() throws IOException {
    Run.of("identity").isRefusedWith("--file");
    Run.of("identity", "x + 1").isRefusedWith("'=='");
    Run.of("identity", "x == 1", "--for", "n=0-3").isRefusedWith("n=0..8");
    Run.of("identity", "--file", file("# nothing\n")).isRefusedWith("no identity");
    Run.of("identity", "--file", file("1 == 1\n1/0 == 1\n"))
        .isRefusedWith("line 2", "division by zero");
    Run.of("askey", "krawchuk").isRefusedWith("did you mean 'krawtchouk'");
    Run.of("askey", "--degree=-1").isRefusedWith("degree must be");
  }
}
