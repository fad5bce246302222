package org.vwk.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vwk.arithmetic.Surd;
import org.vwk.cli.Run;
import org.vwk.law.internal.named.LawList;
import org.vwk.oracle.internal.Flag;
import org.vwk.syntax.Scalar;
import org.vwk.table.ReadOptions;
import org.vwk.table.internal.reader.Table;

class VectorsTest {
  private static final Path COMMITTED = Path.of("vectors");
  private static final Path FROZEN = Path.of("src/test/resources/org/vwk/oracle");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static List<JsonNode> vectorFiles(Path folder) throws IOException {
    List<JsonNode> trees = new ArrayList<>();
    for (Path file : files(folder, ".json")) {
      if (!file.endsWith("schema.json")) {
        trees.add(JSON.readTree(file.toFile()));
      }
    }
    return trees;
  }

  /** Each case with its group's keys. */
  private static List<ObjectNode> cases(List<JsonNode> files) {
    List<ObjectNode> cases = new ArrayList<>();
    for (JsonNode file : files) {
      for (JsonNode group : file.get("groups")) {
        for (JsonNode each : group.get("cases")) {
          ObjectNode merged = each.deepCopy();
          Stream.of("law", "family", "quantity").forEach(key -> merged.set(key, group.get(key)));
          cases.add(merged);
        }
      }
    }
    return cases;
  }

  private static Schema schema() throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(JSON.readTree(COMMITTED.resolve("schema.json").toFile()));
  }

  @Test
  void committedVectorsRegenerateByteForByte() throws IOException {
    Run.json("vectors", "--out", folder.toString());
    assertThat(files(folder, "").stream().map(Path::getFileName))
        .containsExactlyElementsOf(files(COMMITTED, "").stream().map(Path::getFileName).toList());
    for (Path file : files(COMMITTED, "")) {
      assertThat(Files.mismatch(file, folder.resolve(file.getFileName())))
          .as("%s differs from what 'vwk vectors --out vectors' writes", file)
          .isEqualTo(-1);
    }
  }

  @Test
  void tenThousandValuesOfEveryLawAndQuantityFitInSevenMegabytes() throws IOException {
    List<ObjectNode> cases = cases(vectorFiles(COMMITTED));
    List<ObjectNode> valid = cases.stream().filter(each -> each.has("decimal")).toList();
    assertThat(valid).hasSizeGreaterThanOrEqualTo(10_000);
    assertThat(cases.stream().map(each -> each.get("id").asText()).distinct()).hasSameSizeAs(cases);
    assertThat(
            valid.stream()
                .map(each -> each.get("family").asText() + " " + each.get("quantity").asText())
                .distinct())
        .containsAll(
            LawList.all().stream()
                .flatMap(law -> Stream.of(Quantity.values()).map(it -> law.name() + " " + it))
                .filter(it -> !it.equals("bernoulli penalty"))
                .toList());
    assertThat(cases.stream().flatMap(each -> each.get("flags").valueStream()).distinct())
        .hasSize(Flag.values().length);
    assertThat(files(COMMITTED, "").stream().mapToLong(file -> file.toFile().length()).sum())
        .isLessThan(7_000_000);
  }

  @Test
  void schemaAcceptsEveryFileAndRejectsACaseWithoutItsPoint() throws IOException {
    Schema schema = schema();
    List<JsonNode> files = vectorFiles(COMMITTED);
    files.forEach(file -> assertThat(schema.validate(file)).isEmpty());
    ((ObjectNode) files.get(0).findParent("x")).remove("x");
    assertThat(schema.validate(files.get(0))).isNotEmpty();
  }

  /** The decimal and the double come from enclosures, and the exact value from fractions. */
  @Test
  void everyExactValueRoundsToItsDecimalAndItsDouble() throws IOException {
    List<ObjectNode> exact =
        cases(vectorFiles(COMMITTED)).stream().filter(it -> it.has("exact")).toList();
    assertThat(exact).hasSizeGreaterThan(6000);
    for (JsonNode each : exact) {
      Surd value = Scalar.parse(each.get("exact").asText()).asSurd().orElseThrow();
      assertThat(new BigDecimal(each.get("decimal").asText()))
          .isEqualByComparingTo(value.toDecimal(20));
      assertThat(Double.parseDouble(each.get("hex").asText()))
          .isEqualTo(value.toDouble())
          .isEqualTo(each.get("double").asDouble());
    }
  }

  @Test
  void filesOfFormatOneStillOpenAndTheirIdsStillMeanTheSame() throws IOException {
    for (Path file : files(FROZEN, "")) {
      assertThat(Run.json("check", file.toString(), "--tolerance", "1e-19").get("passed").asInt())
          .isGreaterThan(15);
    }
    assertThat(schema().validate(vectorFiles(FROZEN).get(0))).isEmpty();
    Map<String, String> decimals = new HashMap<>();
    cases(vectorFiles(COMMITTED))
        .forEach(it -> decimals.put(it.get("id").asText(), it.path("decimal").asText("refused")));
    try (Table table = Table.open(FROZEN.resolve("format-1.csv").toString(), ReadOptions.DETECT)) {
      while (table.next()) {
        assertThat(decimals)
            .containsEntry(table.text(table.column("id")), table.text(table.column("value")));
      }
    }
  }

  @Test
  void csvHasAColumnForEachParameter() {
    try (Table table = Table.open(COMMITTED.resolve("gamma.csv").toString(), ReadOptions.DETECT)) {
      table.next();
      assertThat(
              Stream.of("law", "shape", "parameter_scale").map(it -> table.text(table.column(it))))
          .containsExactly("gamma(3, 1/2)", "3.0", "0.5");
    }
  }

  /** For a + a b², with b uniform on [−1, 1]: E b² = 1/3 and E b⁴ = 1/5. */
  @Test
  void expansionHasTheIndicesWorkedOutByHand() throws IOException {
    JsonNode first =
        JSON.readTree(Files.readAllLines(COMMITTED.resolve("expansions.jsonl")).get(0));
    assertThat(first.at("/variance/exact").asText()).isEqualTo("28/15");
    assertThat(first.get("sobolFirst").findValuesAsText("exact")).containsExactly("20/21", "0");
    assertThat(first.get("sobolTotal").findValuesAsText("exact")).containsExactly("1", "1/21");
  }

  @Test
  void laterFormatIsRefused() throws IOException {
    Path file =
        Files.writeString(folder.resolve("new.json"), "{\"formatVersion\": 2, \"groups\": []}");
    Run.of("check", file.toString()).isRefusedWith("format version 1", "a later vwk");
  }

  @Test
  void ownLawsGiveEveryDegreeAndPassTheirOwnCheck() throws IOException {
    Run run =
        Run.of(
            "vectors",
            "--out",
            folder.toString(),
            "--law",
            "binomial(3, 0.3)",
            "--law",
            "-gamma(2, 1)",
            "--degree",
            "5",
            "--at",
            "1/3,2",
            "--digits",
            "40");
    assertThat(run.errors()).contains("not exactly doubles");
    List<JsonNode> files = vectorFiles(folder);
    assertThat(files).hasSize(2);
    for (JsonNode file : files) {
      assertThat(schema().validate(file)).isEmpty();
    }
    assertThat(
            cases(files).stream()
                .filter(it -> it.get("id").asText().matches("binomial.*/weight/.*")))
        .as("rules of 1 to 4 nodes, and one to refuse")
        .hasSize(1 + 2 + 3 + 4 + 1);
    for (Path file : files(folder, ".csv")) {
      assertThat(Run.json("check", file.toString(), "--tolerance", "1e-39").get("passed").asInt())
          .isGreaterThan(50);
    }
  }

  @Test
  void symbolsAndDegreesWithoutALawAreRefused() {
    Run.of("vectors", "--out", folder.toString(), "--law", "poisson(a)").isRefusedWith("symbol");
    Run.of("vectors", "--out", folder.toString(), "--degree", "3").isRefusedWith("give --law");
  }
}
