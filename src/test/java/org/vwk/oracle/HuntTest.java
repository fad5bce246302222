package org.vwk.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.cli.Run;

@DisabledOnOs(OS.WINDOWS)
class HuntTest {
  /** Answers β of a Poisson law, k · rate, after the given line of shell has had its say. */
  private static final String POISSON =
      """
      while read -r line; do
        k=${line#*degree\\": }; k=${k%%%%,*}
        rate=${line#*rate\\": }; rate=${rate%%%%\\}*}
        %s
        if [ "$k" = 0 ]; then echo 1; else echo "$k*$rate"; fi
      done
      """;

  @TempDir Path folder;

  private static Run hunt(String script, String... options) {
    List<String> args =
        new ArrayList<>(
            List.of("hunt", "--format=json", "--family=poisson", "--quantity=beta", "--cases=60"));
    args.addAll(List.of(options));
    args.addAll(List.of("--", "sh", "-c", script));
    return Run.of(args.toArray(String[]::new));
  }

  private static JsonNode counterexample(String fault, String... options) {
    Run run = hunt(POISSON.formatted(fault), options);
    assertThat(run.status()).as(run.errors()).isOne();
    return run.json().get("counterexample");
  }

  @Test
  void rightProgramPassesEveryCase() {
    Run run = hunt(POISSON.formatted(""));
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.json().get("passed").asInt()).isEqualTo(60);
    assertThat(run.json().get("counterexample").isNull()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          echo 0.5; continue | inaccurate | got 0.5
          echo nan; continue | not-finite | got nan
          echo oh dear; continue | rubbish | oh dear
          echo; continue | rubbish | empty line
          echo "no luck" >&2; exit 4 | crash | status 4 before it answered; its last words: no luck
          """)
  void failureShrinksToTheSmallestLawAndDegree(String fault, String outcome, String message) {
    JsonNode found =
        counterexample("if [ $k -ge 7 ] && [ ${rate%.*} -ge 5 ]; then " + fault + "; fi");
    assertThat(found.get("law").asText()).isEqualTo("poisson(5)");
    assertThat(found.get("degree").asInt()).isEqualTo(7);
    assertThat(found.get("outcome").asText()).isEqualTo(outcome);
    assertThat(found.get("message").asText()).contains(message);
  }

  @Test
  void hangIsReportedWithAQueryThatHangs() {
    JsonNode found = counterexample("[ $k -lt 3 ] || sleep 60", "--timeout=1");
    assertThat(found.get("outcome").asText()).isEqualTo("hang");
    assertThat(found.get("degree").asInt()).isEqualTo(3);
  }

  @Test
  void replayLineSurvivesTheShellAndFailsAgain() throws Exception {
    String replay = counterexample("[ $k -lt 3 ] || rate='2*'$rate").get("replay").asText();
    Process shell =
        new ProcessBuilder("sh", "-c", "vwk() { printf '%s\\0' \"$@\"; }; " + replay).start();
    Run again =
        Run.of(
            new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\0"));
    assertThat(again.status()).isOne();
    assertThat(again.out()).contains("0 passed, 1 failed", "beta of poisson(1), degree 3");
  }

  @Test
  void seedFixesTheCases() {
    String script = POISSON.formatted("[ $k -lt 9 ] || rate=0");
    assertThat(hunt(script, "--seed=5").json().get("failures"))
        .isEqualTo(hunt(script, "--seed=5").json().get("failures"))
        .isNotEqualTo(hunt(script, "--seed=6").json().get("failures"));
  }

  @Test
  void conventionIsDiagnosed() {
    Run run = hunt(POISSON.formatted("k=$((k + 1))"));
    assertThat(run.json().at("/diagnoses/0/convention").asText()).isEqualTo("degree-plus-one");
    assertThat(hunt(POISSON.formatted("k=$((k + 1))"), "--convention=degree-plus-one").status())
        .isZero();
  }

  @Test
  void answerThatDependsOnEarlierQueriesReplaysTheWholeHunt() {
    JsonNode found = counterexample("n=$((n + 1)); [ $n -lt 10 ] || { echo -1; continue; }");
    assertThat(found.get("replay").asText()).contains("--seed 1 --cases 60");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sleep 60 & echo $! >> PIDS; echo $$ >> PIDS; trap "" TERM; wait | hang
          sleep 60 & echo $! >> PIDS; exit 0 | crash
          (sleep 60 >&- & echo $! >> PIDS); exec >&-; sleep 60 | crash
          echo $$ >> PIDS; while :; do printf 1111111111111111111111111111111111111111; done | rubbish
          """)
  void programThatMisbehavesIsReportedAndLeavesNothingBehind(String script, String outcome)
      throws IOException {
    Path pids = folder.resolve("pids");
    Run run =
        hunt(
            script.replace("PIDS", pids.toString()),
            "--timeout=" + (outcome.equals("hang") ? 1 : 20));
    assertThat(run.status()).isOne();
    assertThat(run.json().at("/counterexample/outcome").asText()).isEqualTo(outcome);
    assertThat(run.json().at("/counterexample/law").asText()).startsWith("poisson");
    assertThat(Files.readAllLines(pids)).isNotEmpty().noneMatch(HuntTest::isRunning);
  }

  /** A killed process that nobody has reaped is still listed, but has no command. */
  private static boolean isRunning(String pid) {
    return ProcessHandle.of(Long.parseLong(pid)).flatMap(it -> it.info().command()).isPresent();
  }

  @Test
  void runInWhichNothingWasSupportedIsNoPass() {
    Run run = hunt("while read -r line; do echo unsupported; done");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.errors()).contains("nothing was graded");
  }

  @Test
  void missingProgramAndUnknownNamesAreRefused() {
    Run.of("hunt", "--", folder.resolve("absent").toString()).isRefusedWith("cannot run");
    Run.of("hunt", "--family", "gama", "--", "true").isRefusedWith("did you mean 'gamma'");
    Run.of("hunt", "--convention", "monik", "--", "true").isRefusedWith("did you mean 'monic'");
  }
}
