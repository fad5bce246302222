package org.vwk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.PublicData;
import org.vwk.identify.Screening;

class ScreenCommandTest {
  private static final String TURBINE = "AT,AP,AH,AFDP,GTEP,TIT,TAT,CDP,TEY";
  private static final Map<String, String> DRIVERS =
      Map.of(
          "concrete", "cement,slag,flyash,water,superplast,coarseagg,fineagg,age",
          "turbine", TURBINE,
          "static", "u1,u2,u3,u4,u5",
          "dynamic",
              "u1,u2,u3,u4,u5,u1_lag1,u2_lag1,u3_lag1,u4_lag1,u5_lag1,y1_lag1,y1_lag2,y2_lag1,y2_lag2",
          "claims", "Exposure,VehPower,VehAge,DrivAge,BonusMalus,log_density");

  @TempDir Path folder;

  /** The figures are those of the paper's real-data table. */
  @ParameterizedTest
  @CsvSource({
    "sru, y1, dynamic, y1_lag1, 10079, 10.557 274.212 0.133954 0.548277 0.132697 4.093, true",
    "all, CO, turbine, TIT, 36733, 7.893 159.369 0.410362 1.058093 0.415731 2.578, true",
    "gas-turbine/gt_2015, CO, turbine, TIT, 7384, 9.912 197.398 0.275787 0.454380 0.329211 1.648, true",
    "sru, y2, dynamic, y2_lag1, 10079, 5.095 174.857 0.060072 0.087139 0.060441 1.451, true",
    "sru, y1, static, u2, 10081, 7.553 95.701 1.404603 1.472416 1.267864 1.048, false",
    "concrete, strength, concrete, age, 1030, 0.591 -0.226 0.545752 0.567897 0.523674 1.041, false",
    "fremtpl2-severity, log_claim_amount, claims, Exposure, 4000, -0.392 3.195 0.828967 0.830935 0.829046 1.002, false",
    "all, NOX, turbine, AT, 36733, 0.966 2.727 1.177836 1.166697 1.105880 0.991, false",
    "gas-turbine/gt_2015, NOX, turbine, AT, 7384, 0.727 6.673 1.082969 1.064592 1.081131 0.983, false",
    "sru, y2, static, u3, 10081, 3.019 29.072 0.955207 0.930168 0.910347 0.974, false",
    "fremtpl2-severity, ClaimAmount, claims, DrivAge, 4000, 32.613 1148.301 0.078410 0.074435 0.071228 0.949, false"
  })
  void thePapersTableComesOutToEveryPrintedDigit(
      String data,
      String target,
      String drivers,
      String driver,
      int rows,
      String figures,
      boolean candidate) {
    Stream<String> names =
        data.equals("all")
            ? IntStream.rangeClosed(2011, 2015).mapToObj(year -> "gas-turbine/gt_" + year)
            : Stream.of(data);
    JsonNode json =
        screen(
            target,
            DRIVERS.get(drivers),
            names.map(name -> PublicData.file(name + ".csv").toString()).toArray(String[]::new));
    assertThat(json.get("driver").asText()).isEqualTo(driver);
    assertThat(json.get("rows").asInt()).isEqualTo(rows);
    assertThat(json.get("candidate").asBoolean()).isEqualTo(candidate);
    assertThat(
            Stream.of(
                    "residualSkew",
                    "residualExcessKurtosis",
                    "matchedMse",
                    "wienerMse",
                    "huberMse",
                    "ratio")
                .map(
                    name ->
                        new BigDecimal(json.get(name).get("decimal").asText())
                            .setScale(name.endsWith("Mse") ? 6 : 3, RoundingMode.HALF_EVEN)
                            .toString()))
        .containsExactly(figures.split(" ", -1));
  }

  private static JsonNode screen(String target, String drivers, String... more) {
    return Run.json(
        Stream.concat(
                Stream.of("screen", "--target", target, "--drivers", drivers), Stream.of(more))
            .toArray(String[]::new));
  }

  /** In these rows y follows x two rows back, which is also the column past; twin is 3 past + 1. */
  private String file(String name, int from, int to) throws IOException {
    IntUnaryOperator x = t -> (t * t * 7 + t * 3) % 23 * ((t + 9) % 3 + 1);
    StringBuilder csv = new StringBuilder("x,past,twin,flag,y\n");
    for (int t = from; t < to; t++) {
      int past = x.applyAsInt(t - 2);
      csv.append(
          x.applyAsInt(t)
              + ","
              + past
              + ","
              + (3 * past + 1)
              + ","
              + t % 2
              + ","
              + (past * past + t * t % 17)
              + "\n");
    }
    return Files.writeString(folder.resolve(name), csv).toString();
  }

  @Test
  void aLagIsThatColumnRowsBackAndRunsAcrossFiles() throws IOException {
    JsonNode lagged = screen("y", "x,X_LAG1,x_lag2", file("a.csv", 0, 19), file("b.csv", 19, 42));
    JsonNode direct = screen("y", "past", file("c.csv", 2, 42));
    assertThat(lagged.get("driver").asText()).isEqualTo("x_lag2");
    assertThat(lagged.get("rows").asInt()).isEqualTo(40);
    Screening.FIGURES.forEach(name -> assertThat(lagged.get(name)).isEqualTo(direct.get(name)));
  }

  @Test
  void noLagSpansARowDroppedAtTheEndOfAFile() throws IOException {
    String first = file("a.csv", 0, 19);
    Files.writeString(Path.of(first), Files.readString(Path.of(first)) + "NA,0,0,0,0\n");
    assertThat(
            screen("y", "x_lag2", first, file("b.csv", 20, 42), "--drop-missing")
                .get("rows")
                .asInt())
        .isEqualTo(17 + 20);
  }

  @Test
  void theFirstDriverWinsATieAndOneWithTwoValuesIsLeftOut() throws IOException {
    String data = file("a.csv", 0, 40);
    assertThat(screen("y", "flag,twin,past", data).get("driver").asText()).isEqualTo("twin");
    assertThat(screen("y", "past,twin", data).get("driver").asText()).isEqualTo("past");
    Run.of("screen", data, "--target", "y", "--drivers", "flag")
        .isRefusedWith("three distinct values");
    Run.of("screen", data, "--target", "y", "--drivers", "Y").isRefusedWith("its own driver");
    Run.of("screen", data, "--target", "twin", "--drivers", "past")
        .isRefusedWith("is a quadratic of");
  }

  @Test
  void theExactBackendAgreesAndSaysThatHuberIsNotExact() throws IOException {
    String data = file("a.csv", 0, 30);
    JsonNode exact = screen("y", "x,past", data, "--backend", "exact");
    JsonNode doubles = screen("y", "x,past", data);
    assertThat(exact.at("/matchedMse/exact").asText())
        .isNotEmpty()
        .isEqualTo(exact.at("/leastSquaresMse/exact").asText());
    assertThat(exact.get("huberMse").has("exact")).isFalse();
    assertThat(exact.get("guarantee").asText()).isEqualTo("correctly-rounded");
    for (String name : Screening.FIGURES) {
      assertThat(doubles.get(name).get("double").asDouble())
          .isCloseTo(exact.get(name).get("double").asDouble(), withinPercentage(1e-8));
    }
  }
}
