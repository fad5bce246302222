package org.vwk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.identify.Estimator;
import org.vwk.identify.Fit;
import org.vwk.identify.Method;
import org.vwk.identify.Model;
import org.vwk.identify.Simulation;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;

class PredictCommandTest {
  /** From the second row on, y = 1 + u[t]/2 − u[t] u[t−1]. */
  private static final String TRAINING =
      "u,y\n1,0\n2,0\n0,1\n3,2.5\n1,-1.5\n1,0.5\n4,-1\n2,-6\n5,-6.5\n";

  private static final Path STORED = Path.of("src/test/resources/org/vwk/identify");

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private Path saved(String backend) throws IOException {
    Path model = folder.resolve("model.json");
    String data = file("training.csv", TRAINING);
    Run.json(
        "fit",
        data,
        "--input",
        "u",
        "--output",
        "y",
        "--degree",
        "2",
        "--memory",
        "2",
        "--method",
        "least-squares",
        "--law",
        "sample(\"" + data + "\", \"u\")",
        "--backend",
        backend,
        "--digits",
        "3",
        "--save",
        model.toString());
    Files.delete(Path.of(data));
    return model;
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "mp", "double"})
  void aSavedModelNeedsNoOtherFileAndSavesAgainToTheSameBytes(String backend) throws IOException {
    Path model = saved(backend);
    assertPredicts(model, backend);
    Model.load(model).save(folder.resolve("again.json"));
    assertThat(folder.resolve("again.json")).hasSameBinaryContentAs(model);
  }

  /** These files must never be written anew: they stand for those that users hold. */
  @ParameterizedTest
  @ValueSource(strings = {"exact", "mp", "double"})
  void modelsOfVersionOneStillOpen(String backend) throws IOException {
    assertPredicts(STORED.resolve("model-1-" + backend + ".json"), backend);
  }

  private void assertPredicts(Path model, String fittedOn) throws IOException {
    String data = file("new.csv", "U\n0.1\n7\nNA\n-2\n0.5\n");
    for (String backend : List.of("double", "exact", "mp")) {
      JsonNode json =
          Run.json("predict", model.toString(), data, "--drop-missing", "--backend", backend);
      assertThat(json.get("rowNumbers")).map(JsonNode::asInt).containsExactly(2, 5);
      assertThat(
              json.get("predictions").findValues("double").stream()
                  .mapToDouble(JsonNode::asDouble)
                  .toArray())
          .containsExactly(
              new double[] {3.8, 2.25},
              within(fittedOn.equals("double") || backend.equals("double") ? 1e-12 : 0));
      if (backend.equals("exact") && fittedOn.equals("exact")) {
        assertThat(json.get("predictions").findValuesAsText("exact"))
            .containsExactly("19/5", "9/4");
      }
    }
  }

  @Test
  void aFreeRunBeyondDoublesRunsOnMp() throws IOException {
    // y[t] = y[t-1]/2, from a level whose square no double can hold.
    String data =
        Files.writeString(folder.resolve("tiny.csv"), "y\n8e-200\n4e-200\n2e-200\n1e-200\n")
            .toString();
    String model = folder.resolve("tiny.json").toString();
    String options =
        "--input y --output y --lags y=1 --degree 1 --method least-squares --backend exact";
    Run.of(
        Stream.concat(Stream.of("fit", data, "--save", model), Stream.of(options.split(" ")))
            .toArray(String[]::new));
    assertThat(
            Run.of("predict", model, data, "--free-run", "--backend", "mp", "--digits", "2").out())
        .contains("4.0e-200", "2.0e-200", "1.0e-200");
  }

  @Test
  void doublesComeBackBitForBit() {
    Simulation.Rows data =
        Simulation.of(Law.parse("gamma(2, 1/3) + 1e6"), new double[] {1, 2, 3}, 2)
            .withNoise(1)
            .run(300, 1);
    Fit fit = Estimator.of(Method.WIENER, 3, 2).fit(data.input(), data.output());
    fit.model().save(folder.resolve("model.json"));
    Model loaded = Model.load(folder.resolve("model.json"));
    assertThat(loaded.predict(data.input())).isEqualTo(fit.predict(data.input()));
    assertThat(loaded.monomial())
        .isEqualTo(Arrays.stream(fit.monomial()).mapToObj(Scalar::ofDouble).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"schemaVersion\": 1 | \"schemaVersion\": 3 | version 3, and this vwk reads up to version 2",
        "vwk-model | other | is not a model",
        "\"degree\": 2 | \"degree\": 3 | not a list of 3 entries",
        "\"degree\": 2 | \"degree\": 999999999 | limit of 100",
        "[1, 0] | [0, 1] | graded order",
        "\"roots\" | \"ruts\" | \"roots\" is not a list",
        "\"exact\": \"1/2\" | \"exact\": \"half\" | for a number",
        "\"rows\": 8, | \"rows\": 8 | not valid JSON"
      })
  void aNewerOrDamagedModelIsRefused(String before, String after, String phrase)
      throws IOException {
    String text = Files.readString(STORED.resolve("model-1-exact.json")).replace(before, after);
    Run.of("predict", file("bad.json", text), file("new.csv", TRAINING)).isRefusedWith(phrase);
  }

  @Test
  void filesInTheWrongOrderAreRefused() throws IOException {
    Run.of("predict", file("new.csv", TRAINING), STORED.resolve("model-1-exact.json").toString())
        .isRefusedWith("is not a model");
  }
}
