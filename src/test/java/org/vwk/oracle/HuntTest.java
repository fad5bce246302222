package org.vwk.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.cli.Run;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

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
        new ArrayList<>(List.of("hunt", "--format=json", "--family=poisson", "--quantity=beta"));
    args.addAll(List.of(options));
    if (args.stream().noneMatch(arg -> arg.startsWith("--cases"))) {
      args.add("--cases=60");
    }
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
    JsonNode found = counterexample("[ $k -lt 3 ] || sleep 60", "--timeout=0.5", "--cases=8");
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
            "--cases=1",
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
  void huntGoesOnAfterACrashAndShowsWhatTheProgramSays() {
    Run run = hunt(POISSON.formatted("[ $k != 3 ] || { echo oops >&2; exit 1; }"));
    assertThat(run.json().get("failed").asInt()).isPositive();
    assertThat(run.json().get("passed").asInt() + run.json().get("failed").asInt()).isEqualTo(60);
    assertThat(run.errors()).containsOnlyOnce("program: oops");
  }

  @Test
  void extraLineIsNoticedAndNothingIsGraded() {
    hunt("echo 7; " + POISSON.formatted("")).isRefusedWith("out of step");
    hunt(POISSON.formatted("[ $k != 3 ] || echo 1")).isRefusedWith("out of step");
    assertThat(hunt(POISSON.formatted("") + "echo goodbye").status()).isZero();
  }

  @Test
  void scriptThatIsMissingIsNoCounterexample() {
    Run run = Run.of("hunt", "--", "sh", folder.resolve("absent.sh").toString());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.errors()).contains("cannot run", "absent.sh", "before it is asked anything");
  }

  @Test
  void shrinkingKeepsTheSizeOfTheFaultAndAgreesWithTheSummary() {
    String faults = "[ $k -lt 4 ] || rate=$rate'*(1+1e-9)'; [ $k -lt 15 ] || rate=2*$rate";
    JsonNode result = hunt(POISSON.formatted(faults)).json();
    assertThat(result.at("/counterexample/degree").asInt()).isEqualTo(15);
    assertThat(result.at("/counterexample/error").asDouble()).isGreaterThan(0.5);
    assertThat(result.at("/summary/0/lostAtDegree").asInt()).isEqualTo(4);
  }

  @Test
  void shrinkingStaysWithinTheLawAndTheConditionGiven() {
    JsonNode found =
        Run.of(
                "hunt",
                "--format=json",
                "--law=poisson(7/2)",
                "--quantity=beta",
                "--cases=40",
                "--where=degree > 5 and degree != 6",
                "--",
                "sh",
                "-c",
                POISSON.formatted("rate=1"))
            .json()
            .get("counterexample");
    assertThat(found.get("law").asText()).isEqualTo("poisson(7/2)");
    assertThat(found.get("degree").asInt()).isEqualTo(7);
  }

  /** The words of each line that a program is given. */
  private List<String[]> wordsAsked(String... options) throws IOException {
    Path log = folder.resolve("asked");
    Files.deleteIfExists(log);
    List<String> args = new ArrayList<>(List.of("hunt", "--protocol=words"));
    args.addAll(List.of(options));
    args.addAll(
        List.of(
            "--",
            "sh",
            "-c",
            "while read -r q; do echo $q >> \"$0\"; echo unsupported; done",
            log.toString()));
    assertThat(Run.of(args.toArray(String[]::new)).status()).isEqualTo(3);
    return Files.readAllLines(log).stream().map(line -> line.split(" ", -1)).toList();
  }

  @Test
  void classicalWeightIsAskedOverItsWholeDomain() throws IOException {
    List<String[]> asked = wordsAsked("--family=jacobi", "--quantity=value", "--cases=150");
    assertThat(asked)
        .allMatch(
            it ->
                it.length == 7
                    && it[0].equals("value")
                    && it[1].equals("jacobi")
                    && it[3].equals("0"));
    assertThat(asked)
        .anyMatch(it -> Integer.parseInt(it[2]) > 500)
        .anyMatch(it -> it[5].startsWith("-0."));
    assertThat(asked.stream().map(it -> Double.valueOf(it[4])))
        .contains(-1.0, 1.0)
        .anyMatch(x -> x < -1)
        .anyMatch(x -> x > 1)
        .anyMatch(x -> x > -1 && x < 0);
  }

  @Test
  void conditionBindsOnlyTheQueriesThatHaveItsNames() throws IOException {
    List<String[]> asked =
        wordsAsked(
            "--family=laguerre",
            "--quantity=value,node",
            "--cases=60",
            "--max-degree=20",
            "--where=whole(alpha) and (0 < x <= 2*degree or x == -1/2)");
    assertThat(asked).allMatch(it -> it[5].matches("[0-9]+")).anyMatch(it -> it[0].equals("node"));
    assertThat(asked.stream().filter(it -> it[0].equals("value")))
        .isNotEmpty()
        .allMatch(
            it ->
                it[4].equals("-0.5")
                    || (Double.parseDouble(it[4]) > 0
                        && Double.parseDouble(it[4]) <= 2 * Integer.parseInt(it[2])));
    hunt("true", "--where=alpha > 0").isRefusedWith("unknown name 'alpha'", "rate");
    hunt("true", "--where=degree").isRefusedWith("expected a comparison");
  }

  @Test
  void eachRuleNamedIsAskedAndHasItsOwnFindings() {
    // Right for the first node of the rules that have one at the lower end.
    Run run =
        Run.of(
            "hunt",
            "--format=json",
            "--family=legendre",
            "--rule=radau,lobatto,kronrod",
            "--quantity=node",
            "--where=index == 0",
            "--cases=30",
            "--max-degree=6",
            "--",
            "sh",
            "-c",
            "while read -r q; do echo -1; done");
    assertThat(run.json().get("summary").findValuesAsText("rule"))
        .containsExactlyInAnyOrder("radau", "lobatto", "kronrod");
    assertThat(run.json().get("failures").findValuesAsText("rule")).containsOnly("kronrod");
    assertThat(run.json().get("replay").asText()).contains("\"rule\": \"kronrod\"");
  }

  @Test
  void faultInACornerIsFoundUnderEverySeed() {
    String script = POISSON.formatted("[ $k != 100 ] || [ $rate != 100.0 ] || rate=1");
    for (int seed = 1; seed <= 3; seed++) {
      assertThat(hunt(script, "--cases=70", "--seed=" + seed).status()).isOne();
    }
  }

  @Test
  void reportSaysWhatWasNeverAsked() {
    JsonNode gaps =
        hunt(POISSON.formatted(""), "--where=2 <= rate <= 3", "--max-degree=9")
            .json()
            .get("neverAsked");
    assertThat(gaps.toString()).contains("moment", "degree above 9 (beta)", "rate outside [2, 3]");
  }

  @Test
  void missingProgramAndUnknownNamesAreRefused() {
    Run.of("hunt", "--", folder.resolve("absent").toString()).isRefusedWith("cannot run");
    Run.of("hunt", "--family", "gama", "--", "true").isRefusedWith("did you mean 'gamma'");
    Run.of("hunt", "--convention", "monik", "--", "true").isRefusedWith("did you mean 'monic'");
  }

  /** What Ant's schema demands, and the different names that readers of it need. */
  @Test
  void junitReportHasItsElementsInOrderItsTimesAndNoNameTwice() throws Exception {
    Path file = folder.resolve("report.xml");
    hunt(POISSON.formatted("sleep 0.01; [ $k = 1 ] && k=2"), "--max-degree=1", "--junit=" + file);
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement();
    NodeList inside = suite.getElementsByTagName("*");
    List<Element> all =
        IntStream.range(0, inside.getLength()).mapToObj(i -> (Element) inside.item(i)).toList();
    assertThat(all.stream().map(Element::getTagName).collect(Collectors.joining(" ")))
        .matches("properties( testcase( failure)?){60} system-out system-err");
    assertThat(suite.getAttribute("timestamp"))
        .matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d");
    assertThat(all.stream().filter(it -> it.hasAttribute("type")))
        .hasSize(Integer.parseInt(suite.getAttribute("failures")))
        .isNotEmpty()
        .allMatch(failure -> failure.getTextContent().contains("expected"));
    List<Element> cases = all.stream().filter(it -> it.hasAttribute("classname")).toList();
    assertThat(cases).extracting(it -> it.getAttribute("name")).doesNotHaveDuplicates();
    assertThat(Stream.concat(Stream.of(suite), cases.stream()).map(it -> it.getAttribute("time")))
        .allMatch(time -> time.matches("\\d+(\\.\\d{1,3})?") && !time.equals("0"));
  }
}
