package org.vwk.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.cli.Run;
import org.w3c.dom.Document;

class CheckTest extends Checking {
  @Test
  void constantTermDoesNotExcuseAWrongPenalty() throws IOException {
    String row = "law,quantity,signal,value\nexponential(1),penalty,\"%s,0.8,0.6\",%s\n";
    for (String constant : List.of("1e6", "1e100")) {
      assertThat(check(row.formatted(constant, 0)).status()).isOne();
      assertThat(check(row.formatted(constant, 0.5)).status()).isZero();
    }
  }

  @Test
  void singlePrecisionHasTheInputsTheUlpsAndTheRangeOfFloats() throws IOException {
    String rows =
        ("\"normal(1000.1, 1)\",value,1,,1000," + (1000f - 1000.1f) + "\n")
            + "exponential(1),moment,40,,,inf\nexponential(1),weight,40,39,,0\n"
            + ("poisson(1),beta,3,,," + Math.nextUp(3f) + "\n");
    JsonNode single = graded(rows, "--precision=single", "--tolerance=1e-7");
    assertThat(Stream.of("passed", "overflowed", "underflowed").map(it -> single.get(it).asInt()))
        .containsExactly(4, 1, 1);
    assertThat(single.at("/worst/ulps").asDouble()).isOne();
    assertThat(graded(rows, "--tolerance=1e-7").get("passed").asInt()).isOne();
  }

  @Test
  void jsonLinesMayHaveATitleCommentsAndAnyLineEnd() throws IOException {
    String row = "{\"law\": \"poisson(1)\", \"quantity\": \"beta\", \"degree\": 2, \"value\": 3}";
    assertThat(check("Results\r# of today\r" + row + "\r// more\r" + row).out())
        .contains("2 failed", "line 3", "line 5");
  }

  @Test
  void errorIsGivenInUlpsOnTheScaleAndInDigits() throws IOException {
    JsonNode failure = graded("poisson(1),beta,4,,," + (4 + 0x1p-30) + "\n").at("/failures/0");
    assertThat(failure.get("ulps").asDouble()).isEqualTo(0x1p20);
    assertThat(failure.get("error").asDouble()).isCloseTo(0x1p-32, withinPercentage(0.01));
    assertThat(failure.get("digits").asDouble()).isEqualTo(9.6);
    assertThat(failure.get("line").asInt()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "normal(0, 1)",value,2,,1,1e-16 | right
          "normal(0, 1)",value,2.0,nan,0x1p0,-0.0 | right
          "normal(0, 1)",value,2,,1/2,-3/8*sqrt(2) | right
          "normal(0, 1)",moment,2,,,0x1.0p0 | right
          "normal(0, 1)",moment,2,,,1.0D0 | right
          "normal(0, 1)",moment,2,,,nan | not-finite
          "normal(0, 1)",moment,2,,,-Infinity | not-finite
          "normal(0, 1)",moment,2,,, | not-finite
          "normal(0, 1)",moment,400,,,inf | overflowed
          "normal(0, 1)",moment,400,,,-inf | not-finite
          "normal(0, 1)",moment,400,,,nan | not-finite
          "normal(0, 1)",moment,200,,,inf | not-finite
          "normal(0, 1)",value,1.000000000000000000e+00,,np.float64(0.5),np.float64(0.5) | right
          "normal(0, 1)",value,2,,1.00000000000000000001,-1e-16 | ill-conditioned
          "normal(0, 1)",value,3,,1e-20,1.2247448713915889e-20 | inaccurate
          "normal(1e-20, 1)",alpha,3,,,0 | inaccurate
          "lognormal(0, 8)",moment,1,,,-1 | inaccurate
          "lognormal(0, 8) - 1",moment,1,,,-1 | inaccurate
          "mixture(1/2: lognormal(0, 8), 1/2: normal(0, 1))",alpha,0,,,-1 | inaccurate
          "lognormal(0, 8)",node,2,0,,-1 | inaccurate
          poisson(1),node,40,0,,-1.7572416695959465e-47 | inaccurate
          poisson(1),node,40,0,,0 | inaccurate
          poisson(1),node,40,0,,1.7572416695959465e-47 | right
          -poisson(1),node,20,19,,2.2e-16 | inaccurate
          discrete(0..100),node,95,0,,0 | inaccurate
          "discrete(1e-30, 1, 2)",node,3,0,,-1e-30 | inaccurate
          "binomial(40, 1/8)",node,41,0,,-1e-16 | right
          poisson(1),node,200,0,,0 | underflowed
          poisson(1) - 1,node,40,1,,1e-16 | ill-conditioned
          poisson(1),coefficient,17,0,,5.3e-8 | inaccurate
          poisson(1),value,40,,0,0 | inaccurate
          poisson(1),value,40,,2,0 | inaccurate
          student(4),moment,3,,,1e-300 | right
          student(2),node,1,0,,1e-17 | right
          "jacobi(-2, -2)",value,5,,0.5,27/512 | right
          "jacobi(-2, -2)",value,5,,0.5,-27/512 | inaccurate
          "jacobi(-2, -2)",value,5,,1,1e-16 | right
          "jacobi(-2, -2)",value,100,,1,1e-6 | inaccurate
          "jacobi(-2, -2)",derivative,4,,0.5,-3/32 | right
          laguerre(-3),coefficient,4,3,,-1/6 | right
          "krawtchouk(2, 3)",value,4,,1,refused | right
          legendre,value,80,,0.8,0.0840873033770287 | right
          legendre,value,1,,1e-20,-1e-20 | inaccurate
          legendre,weight,1,0,,2 | right
          "laguerre(-1/2)",value,77,,6.875,1.169 | inaccurate
          "normal(0, 1)",moment,2,,,1e99999999 | inaccurate
          "normal(0, 1)",moment,2,,,1e-99999999 | inaccurate
          "normal(0, 1)",moment,2,,,refused | wrongly-refused
          exponential(1),weight,27,26,,0 | inaccurate
          exponential(1),weight,200,199,,0 | underflowed
          exponential(1),weight,200,199,,1e-500 | inaccurate
          bernoulli(0.5),alpha,1,,,0.5 | right
          bernoulli(0.5),value,2,,0,0 | not-refused
          bernoulli(0.5),value,2,,0,refused | right
          student(4),moment,3,,,0 | right
          """)
  void rowHasItsOutcome(String row, String outcome) throws IOException {
    assertThat(graded(row + "\n").at("/worst/outcome").asText()).isEqualTo(outcome);
  }

  @Test
  void doubleInputsReachIntoEveryKindOfLaw() throws IOException {
    BigDecimal third = new BigDecimal(1.0 / 3);
    BigDecimal tenth = new BigDecimal(0.1);
    Path data = Files.writeString(folder.resolve("data.csv"), "u\n0.1\n0.1\n");
    String rows =
        ("\"1/3*normal(0.1, 1) - 0.1\",moment,1,,," + third.multiply(tenth).subtract(tenth) + "\n")
            + ("\"mixture(0.1: discrete(0.1), 0.9: normal(0.1, 1))\",moment,1,,," + tenth + "\n")
            + ("\"sample(\"\"" + data + "\"\", \"\"u\"\")\",moment,1,,," + tenth + "\n")
            + ("\"normal(0, 1)\",value,1,,0.1," + tenth + "\n");
    assertThat(graded(rows, "--tolerance=1e-25", "--inputs=double").get("passed").asInt())
        .isEqualTo(4);
    assertThat(graded(rows, "--tolerance=1e-25").get("failed").asInt()).isEqualTo(4);
  }

  @Test
  void penaltyIsReadFromCsvAndFromGzippedJsonLines() throws IOException {
    // For the centred exponential law the second Hermite polynomial is 2 psi_1 + 2 psi_2.
    String csv =
        "law,quantity,degree,signal,memory,estimator,value\n"
            + "exponential(1) - 1,penalty,2,\"0,0,1\",1,self-normalized,0.5\n"
            + "exponential(1) - 1,penalty,,0 0 1,,fixed-norm,5\n";
    assertThat(check(csv).out()).contains("2 passed, 0 failed");
    assertThat(check(csv.replace(",5\n", ",0.5\n").replace("normalized,0.5", "normalized,5")).out())
        .contains("other-estimator");
    Path file = folder.resolve("results.jsonl.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(
          ("\ufeff{\"law\": \"exponential(1) - 1\", \"quantity\": \"penalty\", \"signal\": [0, 0, 1], \"value\": 0.5}\r\n\n"
                  + "{\"law\": \"poisson(1)\", \"quantity\": \"beta\", \"degree\": 1, \"x\": null, \"value\": NaN}")
              .getBytes(StandardCharsets.UTF_8));
    }
    assertThat(Run.of("check", file.toString()).out()).contains("1 passed, 1 failed", "line 3");
  }

  @Test
  void fileWithoutResultsIsNoPass() throws IOException {
    check("").isRefusedWith("no results");
    check(HEADER).isRefusedWith("no results");
    assertThat(check(HEADER + "poisson(1),beta,1,,,unsupported\n").status()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          poison(1),beta,1,,,1 | did you mean 'poisson'
          poisson(1),wieght,1,0,,1 | did you mean 'weight'
          poisson(1),value,1,,,1 | 'x' is missing
          poisson(1),beta,1.5,,,1 | whole number
          poisson(1),beta,99999,,,1 | from 0 to 5000
          "jacobi(-2, -2)",beta,1,,,1 | alpha
          "jacobi(-2, -2)",value,201,,1,1 | from 0 to 200
          poisson(a),beta,1,,,1 | symbol
          poisson(1),beta,1,,,one | is not a number
          poisson(1),value,1,,n/a,1 | 'x' is missing
          """)
  void faultyRowIsRefusedByItsLine(String row, String message) throws IOException {
    check(HEADER + "poisson(1),beta,1,,,1\n" + row + "\n").isRefusedWith("line 3", message);
  }

  @Test
  void junitReportHasACaseForEachRow() throws Exception {
    Path report = folder.resolve("report.xml");
    graded(
        "poisson(1),beta,1,,,1\npoisson(1),beta,2,,,3\npoisson(1),beta,3,,,unsupported\n",
        "--junit",
        report.toString());
    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
    assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("1");
    assertThat(
            Stream.of("testcase", "failure", "skipped")
                .map(tag -> xml.getElementsByTagName(tag).getLength()))
        .containsExactly(3, 1, 1);
    graded("poisson(1),beta,1,,,1\n", "--junit", report.toString());
    assertThat(Files.readString(report))
        .contains("timestamp=", "hostname=", "classname=\"vwk.poisson\" time=\"0\"");
    check(HEADER + "poisson(1),beta,3,,,unsupported\n", "--junit", report.toString());
    assertThat(Files.readString(report)).contains("classname=\"vwk\" time=\"0\"", "type=");
  }

  @Test
  void roundedMomentsAreNotedWithTheDigitsThatSurvive() throws IOException {
    // Of uniform(0, 1), whose β_2 is 1/15; that of these decimals is off by 8e-9 of itself.
    String row = "\"moments(1, 1/2, %s, 1/4, 1/5)\",beta,2,,,1/15\n";
    assertThat(graded(row.formatted("0.3333333333")).at("/notes/0").asText())
        .contains("rounded to 10 digits", "only about 7 digits");
    assertThat(graded(row.formatted("1/3")).has("notes")).isFalse();
  }
}
