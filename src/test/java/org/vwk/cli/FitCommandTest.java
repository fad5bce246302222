package org.vwk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.PublicData;
import org.vwk.cli.internal.output.ProgressDisplay;
import org.vwk.cli.internal.output.Terminal;

class FitCommandTest {
  private static final String PARABOLA = "u,y\n0,1\n1,2.1\n2,5\n3,9.9\n1,2\n4,17\n0.5,1.25\n";

  @TempDir Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("data.csv"), text).toString();
  }

  private static Run fit(String file, String options) {
    return Run.of(
        Stream.concat(
                Stream.of("fit", file),
                Stream.of(("--input u --output y " + options).split(" ", -1)))
            .toArray(String[]::new));
  }

  @Test
  void exactValuesAreThoseOfTheDecimalsAsWritten() throws IOException {
    // By hand: the mean of u is 0.2, Sxx = 0.02, Sxy = 0.03, and the residuals are -0.05, 0.1,
    // -0.05.
    JsonNode json =
        fit(
                file("u,y\n0.1,0.1\n0.2,0.4\n0.3,0.4\n"),
                "--degree 1 --method least-squares --backend exact --format json")
            .json();
    assertThat(json.get("monomial").findValuesAsText("exact")).containsExactly("0", "3/2");
    assertThat(json.get("matched").findValuesAsText("exact"))
        .containsExactly("3/10", "1/20*sqrt(6)");
    assertThat(json.at("/monomialStandardErrors/1/exact").asText()).isEqualTo("1/2*sqrt(3)");
    assertThat(json.get("varianceByOrder").findValuesAsText("exact")).containsExactly("0", "3/200");
    assertThat(json.at("/rSquared/exact").asText()).isEqualTo("3/4");
    assertThat(json.get("rows").asInt()).isEqualTo(3);
  }

  @Test
  void aCrossTermCountsForBothItsLags() throws IOException {
    // Every window of two signs once, and y = 2 u[t] + 3 u[t-1] + u[t] u[t-1].
    String data = file("u,y\n1,0\n1,6\n-1,0\n-1,-4\n1,-2\n");
    JsonNode json =
        fit(
                data,
                "--degree 2 --memory 2 --law discrete(-1:1/8,0:3/4,1:1/8)*2 --method wiener-fixed --backend exact --format json")
            .json();
    assertThat(json.get("terms"))
        .map(JsonNode::asText)
        .containsExactly("1", "u[t]", "u[t-1]", "u[t]^2", "u[t]*u[t-1]", "u[t-1]^2");
    assertThat(json.get("varianceByOrder").findValuesAsText("exact"))
        .containsExactly("0", "13", "1");
    assertThat(json.get("varianceByLag").findValuesAsText("exact")).containsExactly("5", "10");
    assertThat(json.get("standardErrors").isNull()).isTrue();
  }

  @Test
  void noWindowSpansADroppedOrAnEmptyRow() throws IOException {
    String data = file("u,y\n1,0\n2,1\nNA,7\n5,99\n3,5\n,\n8,99\n4,8\n9,4\n");
    fit(data, "--degree 1 --memory 2").isRefusedWith("line 4", "column \"u\"", "--drop-missing");
    Run run =
        fit(
            data,
            "--degree 1 --memory 2 --method least-squares --backend exact --drop-missing --format json");
    assertThat(run.errors()).contains("dropped 1 row");
    assertThat(run.json().get("rows").asInt()).isEqualTo(4);
    assertThat(run.json().get("monomial").findValuesAsText("exact")).containsExactly("0", "0", "1");
  }

  @Test
  void warningsGoToStandardErrorAndIntoTheJson() throws IOException {
    Run run = fit(file(PARABOLA), "--degree 1 --law normal(40,1) --format json");
    assertThat(run.errors())
        .isEqualTo("vwk: warning: " + run.json().at("/warnings/0").asText() + "\n")
        .contains("contradicts");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--degree two | a whole number or auto",
        "--degree 1 --lags u=3..1 | write 1..3",
        "--degree 1 --lags 1..3 | one input and its lags",
        "--degree 1 --lags u=2001 | from 0 to 2000",
        "--degree 1 --lags y=1 | 'y' is not among the inputs",
        "--degree 1 --lags u=1 --lags u=2 | given twice",
        "--degree 1 --lags u=1 --lags 1=2 | two lists of lags",
        "--degree 1 --law v=normal(0,1) | 'v' is not among the inputs",
        "--degree 1 --input y --lags y=0..1 | only from lag 1",
        "--degree 1 --input U | each column once",
        "--degree 1 --holdout 30 | such as 0.3",
        "--degree 1 --holdout 0.99 | only 0",
        "--degree 1 --memory auto --lags u=1 | nothing to choose",
        "--degree -1 | cannot be negative",
        "--degree 1000000000 | limit of 100",
        "--degree 10 --memory 1000 | limit of 200000",
        "--degree 1 --memory 8 | only 7",
        "--degree 2 --memory 3 --method least-squares | a row for each of its 10 terms",
        "--degree 6 --law normal(0,1) --method least-squares | u[t]^6 is a combination",
        "--degree 6 --law normal(0,1) --method least-squares --backend exact | u[t]^6 is a combination",
        "--degree 2 --method huber --backend exact | no exact answer: Huber",
        "--degree 2 --law lognormal(0,1) --backend exact | --backend mp",
        "--degree 2 --law student(3) | moment of order 4",
        "--degree 2 --law poisson(k) --backend exact | 'k' is a symbol",
        "--degree 2 --law moments(1,0,1,k,9) --backend exact | 'k' is a symbol",
        "--degree 2 --ridge k | 'k' is a symbol",
        "--degree 2 --ridge -1 | cannot be negative",
        "--degree 2 --method ols | expected one of [matched, matched-plain,",
        "--degree 2 --threads 0 | threads must be",
        "--degree 2 --separator colon | expected comma",
        "--degree 2 --encoding klingon | unknown encoding"
      })
  void badRequestsAreRefused(String options, String phrase) throws IOException {
    fit(file(PARABOLA), options).isRefusedWith(phrase);
  }

  @ParameterizedTest
  @CsvSource({
    "'normal(1,2)', 3, true, true",
    "'uniform(0,4)', 2, true, false",
    "'uniform(0,4)', 3, false, false",
    "'gamma(2,1)', 1, true, true"
  })
  void aPenaltyThatVanishesIsExactlyZeroInDoublesToo(
      String law, int degree, boolean selfNormalized, boolean fixed) throws IOException {
    JsonNode json =
        fit(file(PARABOLA), "--format json --law " + law + " --degree " + degree).json();
    assertThat(json.at("/penalty/double").asDouble() == 0).isEqualTo(selfNormalized);
    assertThat(json.at("/fixedNormPenalty/double").asDouble() == 0).isEqualTo(fixed);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 64})
  void varianceSharesAreLeftOutOfTheTextForCorrelatedInput(int rows) throws IOException {
    StringBuilder csv = new StringBuilder("u,y\n");
    for (int t = 0; t < rows; t++) {
      csv.append(Math.sin(t / 10.0)).append(',').append(Math.cos(t / 10.0)).append('\n');
    }
    String options = "--degree 1 --memory 2 --method least-squares";
    Run run = fit(file(csv.toString()), options);
    assertThat(run.out()).contains("R squared").doesNotContain("explained", "penalty");
    assertThat(run.errors()).contains("warning", "variances explained");
    assertThat(fit(file(csv.toString()), options + " --format json").json().has("varianceByLag"))
        .isTrue();
  }

  @Test
  void anOutputThatIsItsOwnInputDrawsAWarning() throws IOException {
    assertThat(Run.of("fit", file(PARABOLA), "--input=2", "--output=y", "--degree=1").errors())
        .contains("warning: the output is its own input");
  }

  @Test
  void predictionFarOutsideTheFittedInputsDrawsANote() throws IOException {
    String model = folder.resolve("model.json").toString();
    fit(file(PARABOLA), "--degree 2 --save " + model);
    assertThat(Run.of("predict", model, file("u\n-1\n5.5\n")).errors()).isEmpty();
    assertThat(Run.of("predict", model, file("u\n1\n-30\n")).errors())
        .contains("u reaches -30, far outside", "(0 to 4)");
  }

  @Test
  void aColumnWhoseWholeNameHasACommaWinsOverAList() throws IOException {
    String rows = "1,2,0,4\n2,1,5,1\n4,4,1,7\n3,9,2,2\n";
    Function<String, JsonNode> terms =
        data -> Run.json("fit", data, "--input=a,b", "--output=y", "--degree=1").get("terms");
    assertThat(terms.apply(file("a,b,c,y\n" + rows)))
        .map(JsonNode::asText)
        .containsExactly("1", "a[t]", "b[t]");
    assertThat(terms.apply(file("a,b,\"a,b\",y\n" + rows)))
        .map(JsonNode::asText)
        .containsExactly("1", "a,b[t]");
  }

  @Test
  void lawsAndLagsGoToTheirInputsAndPastOutputsHaveNoSobolIndices() throws IOException {
    String data =
        file(Run.of("simulate", "normal(0, 1)", "--signal=1,2,3", "--rows=200", "--noise=1").out());
    Run run =
        fit(data, "--input y --degree 1 --lags u=0,2..3 --law normal(mean=0,sd=1) --format json");
    assertThat(run.json().get("variables"))
        .map(JsonNode::asText)
        .containsExactly("u[t]", "u[t-2]", "u[t-3]", "y[t-1]");
    assertThat(run.json().get("laws")).map(JsonNode::isNull).containsExactly(false, true);
    assertThat(run.json().has("sobolFirst")).isFalse();
    assertThat(run.errors()).contains("warning: past outputs are not independent", "least-squares");
    assertThat(fit(data, "--degree 2 --lags u=0,2 --law u=normal(0,1)").out())
        .contains("total Sobol");
  }

  @Test
  void aFreeRunStartsFromAColumnOrFromALevel() throws IOException {
    // y = u + 2 y[t-1].
    String model = folder.resolve("model.json").toString();
    fit(
        file("u,y\n0,0\n1,1\n-1,1\n0,2\n-3,1\n"),
        "--input y --degree 1 --method least-squares --backend exact --save " + model);
    Function<String, JsonNode> predict =
        options ->
            Run.json(
                ("predict "
                        + model
                        + " "
                        + folder.resolve("data.csv")
                        + " --backend exact "
                        + options)
                    .split(" "));
    file("v,w\n0,1\n1,0\n0,0\n");
    assertThat(predict.apply("--input v,w").get("predictions").findValuesAsText("exact"))
        .containsExactly("3", "0");
    JsonNode free = predict.apply("--input v --output w --free-run");
    assertThat(free.get("predictions").findValuesAsText("exact")).containsExactly("3", "6");
    assertThat(free.at("/mse/exact").asText()).isEqualTo("45/2");
    assertThat(free.at("/notes/0").asText()).contains("the free run reaches 6, far outside");
    assertThat(predict.apply("--input v --start 0.5").get("predictions").findValuesAsText("exact"))
        .containsExactly("2", "4");
  }

  @Test
  void piIsTheConstantInALaw() throws IOException {
    assertThat(
            fit(file(PARABOLA), "--degree 1 --law uniform(0,pi) --format json")
                .json()
                .get("matched")
                .findValuesAsText("double"))
        .isEqualTo(
            fit(
                    file(PARABOLA),
                    "--degree 1 --law uniform(0,3.14159265358979323846264338327950288) --format json")
                .json()
                .get("matched")
                .findValuesAsText("double"));
  }

  @Test
  void theWorkedExamplePrintsWhatItsPageShows() throws IOException {
    String tanks = PublicData.file("cascaded-tanks.csv").toString();
    String page = Files.readString(Path.of("docs/fitting.md")).replace("\\\n", " ");
    List<MatchResult> examples =
        Pattern.compile("(?ms)^\\$ vwk ([^\\n]*cascaded-tanks[^\\n]*)\\n(.*?)^(?=\\$|```)")
            .matcher(page)
            .results()
            .toList();
    assertThat(examples).hasSizeGreaterThan(2);
    for (MatchResult example : examples) {
      Run run =
          Run.of(
              Stream.of(example.group(1).split(" +"))
                  .map(
                      word ->
                          word.endsWith(".csv")
                              ? tanks
                              : word.matches(".*\\.(json|png)")
                                  ? folder.resolve(word).toString()
                                  : word)
                  .toArray(String[]::new));
      assertThat((run.errors() + run.out()).lines())
          .containsSubsequence(
              example.group(2).lines().filter(line -> !line.equals("...")).toList());
    }
  }

  @Test
  void aFitPastALimitIsRefusedBeforeALongFileIsRead() throws IOException {
    String options = "--degree 20 --memory 3 --method least-squares --backend exact";
    String varied = "0,1\n1,2\n2,0\n3,5\n4,1\n".repeat(8000);
    fit(file("u,y\n" + varied + "oops,1\n"), options).isRefusedWith("125 terms pass the limit");
    fit(file("u,y\n" + varied + "oops,1\n"), options + " --law bernoulli(1/2)")
        .isRefusedWith("oops");
    // Values in rows that will be held out add no terms, and an input may yet begin to vary.
    String late = "u,y\n" + "0,1\n".repeat(20_000) + varied.substring(0, 60_000) + "oops,1\n";
    fit(file(late), options + " --holdout 0.5").isRefusedWith("oops");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "u="})
  void momentsThatLookRoundedDrawANote(String input) throws IOException {
    String options = "--degree 2 --backend exact --law " + input;
    String rounded = "moments(1,0.5,0.33333333,0.25,0.2)";
    String exact = "moments(1,1/2,1/3,1/4,1/5)";
    assertThat(fit(file(PARABOLA), options + rounded).errors()).contains("rounded to 8 digits");
    assertThat(fit(file(PARABOLA), options + exact).errors()).doesNotContain("rounded");
  }

  @Test
  void sharesKeepTheirDigitsWhenFewAreAskedFor() throws IOException {
    // y = u + u^2 on -1, 0, 1: the variances of u and of u^2 are 2/3 and 2/9.
    assertThat(fit(file("u,y\n-1,0\n0,0\n1,2\n"), "--degree 2 --digits 1").out())
        .contains("75.0%", "25.0%");
  }

  @ParameterizedTest
  @CsvSource({"3, 5, 2", "1, 1, 0"})
  void aPerfectFitOnMpHasNoErrorUnderALawWithoutExactMoments(int second, int third, double slope)
      throws IOException {
    String data = file("u,y\n0,1\n1," + second + "\n2," + third + "\n");
    JsonNode json =
        fit(
                data,
                "--degree 1 --method least-squares --backend mp --law lognormal(0,1) --format json")
            .json();
    assertThat(json.at("/monomial/1/double").asDouble()).isEqualTo(slope);
    assertThat(json.get("standardErrors").findValuesAsText("decimal")).containsExactly("0", "0");
    assertThat(json.get("guarantee").asText()).isEqualTo("estimated");
    // The constant's scores are all zero where the output is constant.
    JsonNode diagonal =
        fit(data, "--degree 1 --backend mp --law lognormal(0,1) --format json").json();
    assertThat(diagonal.at("/standardErrors/0/double").asDouble() == 0).isEqualTo(slope == 0);
  }

  @Test
  void savingNeverOverwritesTheData() throws IOException {
    String data = file(PARABOLA);
    fit(data, "--degree 2 --save " + data).isRefusedWith("overwrite");
    assertThat(Path.of(data)).hasContent(PARABOLA);
  }

  @Test
  void readingOptionsReachTheReader() throws IOException {
    String plain = fit(file("u,y\n1.125,2\n2.250,3\n3.500,7\n"), "--degree 1").out();
    assertThat(
            fit(
                    file("u;y\n1,125;2\n2,250;3\n3,500;7\n"),
                    "--degree 1 --decimal-mark comma --separator semicolon --header-line 1 --encoding latin1")
                .out())
        .isEqualTo(plain)
        .isNotEmpty();
  }

  @Test
  void progressShowsOnlyWhereSomeoneIsWatching() {
    for (boolean watching : new boolean[] {true, false}) {
      StringWriter errors = new StringWriter();
      try (ProgressDisplay progress =
          new ProgressDisplay(
              new Terminal(new StringWriter(), new PrintWriter(errors), watching), 0)) {
        progress.report("fitting", 1, 2);
      }
      assertThat(errors.toString()).matches(watching ? "(?s).*fitting +50%.*\r +\r" : "");
    }
  }

  @Test
  void cascadedTanksDrawTheWarning() {
    String tanks = PublicData.file("cascaded-tanks.csv").toString();
    for (String memory : List.of("1", "5")) {
      assertThat(
              Run.of(
                      "fit",
                      tanks,
                      "--input",
                      "uEst",
                      "--output",
                      "yEst",
                      "--degree",
                      "2",
                      "--memory",
                      memory)
                  .errors())
          .contains("warning: the input is autocorrelated", "least-squares");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Filip",
        "Norris",
        "Pontius",
        "Wampler1",
        "Wampler2",
        "Wampler3",
        "Wampler4",
        "Wampler5"
      })
  void leastSquaresMeetsNistsCertifiedDigits(String name) throws IOException {
    Path file = PublicData.file("nist/" + name + ".dat");
    List<String[]> certified =
        Files.readAllLines(file).stream()
            .filter(line -> line.matches(" +B\\d+ +\\S+ +\\S+\\s*"))
            .map(line -> line.strip().split(" +", -1))
            .toList();
    Function<String, JsonNode> on =
        backend ->
            Run.json(
                "fit",
                file.toString(),
                "--input",
                "x",
                "--output",
                "y",
                "--method",
                "least-squares",
                "--degree",
                String.valueOf(certified.size() - 1),
                "--digits",
                "15",
                "--backend",
                backend);
    for (JsonNode json : List.of(on.apply("exact"), on.apply("mp"))) {
      for (int k = 0; k < certified.size(); k++) {
        assertThat(new BigDecimal(json.at("/monomial/" + k + "/decimal").asText()))
            .isEqualByComparingTo(certified.get(k)[1]);
        assertThat(new BigDecimal(json.at("/monomialStandardErrors/" + k + "/decimal").asText()))
            .isEqualByComparingTo(certified.get(k)[2]);
      }
    }
    JsonNode doubles = on.apply("double");
    for (int k = 0; name.equals("Filip") && k < certified.size(); k++) {
      assertThat(doubles.at("/monomial/" + k + "/double").asDouble())
          .isCloseTo(Double.parseDouble(certified.get(k)[1]), withinPercentage(1e-10));
    }
  }
}
