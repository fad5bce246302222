package org.vwk.oracle.internal.vectors;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.oracle.internal.Flag;
import org.vwk.oracle.internal.QueryRecord;
import org.vwk.syntax.internal.Source;
import org.vwk.table.internal.CsvOutput;
import org.vwk.table.internal.WholeFile;

/**
 * Writes vectors: a JSON file and a CSV file for each family, and the schema. This is a stored
 * format. Keys, columns and flags may be added; any other change needs a new version, and every
 * earlier version must still be read.
 */
public final class VectorFiles {
  public static final int FORMAT_VERSION = 1;

  /** What was written for one family. */
  public record Written(String family, int values, int refusals) {}

  private static final String EXPANSIONS = "expansions.jsonl";
  private static final String SCHEMA = "schema.json";
  private static final List<String> COLUMNS =
      List.of(
          "law",
          "quantity",
          "degree",
          "index",
          "x",
          "value",
          "signal",
          "memory",
          "estimator",
          "id",
          "result",
          "exact",
          "double",
          "hex",
          "scale",
          "flags",
          "formatVersion");

  private VectorFiles() {}

  public static void requireReadable(String version) {
    if (!version.matches("1(\\.0*)?")) {
      throw new RefusedException(
          "this release reads vectors of format version "
              + FORMAT_VERSION
              + ", not "
              + Source.quote(version)
              + "; use a later vwk");
    }
  }

  /** Everything is computed before any file is touched. */
  public static List<Written> write(VectorPlan plan, int digits, Path folder) {
    WholeFile.createFolder(folder);
    Map<String, List<VectorCases.Group>> families =
        VectorCases.of(plan, digits).stream()
            .collect(
                Collectors.groupingBy(
                    VectorCases.Group::family, TreeMap::new, Collectors.toList()));
    List<Written> written = new ArrayList<>();
    families.forEach(
        (family, groups) -> {
          WholeFile.writeText(folder.resolve(family + ".json"), out -> json(groups, digits, out));
          WholeFile.writeText(folder.resolve(family + ".csv"), out -> csv(groups, out));
          int values = (int) cases(groups).filter(it -> it.containsKey("decimal")).count();
          written.add(new Written(family, values, (int) cases(groups).count() - values));
        });
    if (plan.isPublished()) {
      WholeFile.writeText(folder.resolve(EXPANSIONS), out -> ExpansionVectors.write(out, digits));
    }
    WholeFile.write(
        folder.resolve(SCHEMA),
        out -> {
          try (InputStream schema = VectorFiles.class.getResourceAsStream(SCHEMA)) {
            Objects.requireNonNull(schema).transferTo(out);
          }
        });
    return written;
  }

  private static Stream<Map<String, @Nullable Object>> cases(List<VectorCases.Group> groups) {
    return groups.stream().flatMap(group -> group.cases().stream());
  }

  /** One case to a line, so that a change shows well in a diff. */
  private static void json(List<VectorCases.Group> groups, int digits, Writer out)
      throws IOException {
    out.write("{\n\"formatVersion\": " + FORMAT_VERSION + ",\n\"schema\": \"" + SCHEMA + "\",\n");
    out.write("\"digits\": " + digits + ",\n\"numberOfCases\": " + cases(groups).count() + ",\n");
    out.write(
        Arrays.stream(Flag.values())
            .filter(flag -> cases(groups).anyMatch(it -> flagsOf(it).contains(flag)))
            .map(flag -> "\n \"" + flag + "\": " + QueryRecord.json(flag.meaning()))
            .collect(Collectors.joining(",", "\"flags\": {", "\n},\n")));
    String separator = "\"groups\": [\n";
    for (VectorCases.Group group : groups) {
      out.write(separator + "{\"law\": " + QueryRecord.json(group.law()));
      out.write(", \"family\": \"" + group.family() + "\"");
      out.write(", \"parameters\": " + QueryRecord.json(group.parameters()));
      out.write(", \"quantity\": \"" + group.quantity() + "\", \"cases\": [\n");
      out.write(
          group.cases().stream().map(VectorFiles::compact).collect(Collectors.joining(",\n")));
      out.write("\n]}");
      separator = ",\n";
    }
    out.write("\n]\n}\n");
  }

  private static String compact(Map<String, @Nullable Object> fields) {
    return fields.entrySet().stream()
        .map(field -> "\"" + field.getKey() + "\":" + QueryRecord.json(field.getValue()))
        .collect(Collectors.joining(",", "{", "}"));
  }

  private static List<?> flagsOf(Map<String, @Nullable Object> fields) {
    return (List<?>) Objects.requireNonNull(fields.get("flags"));
  }

  /**
   * The columns that {@code check} reads come first, with the decimal as the value; the law's
   * parameters come last.
   */
  private static void csv(List<VectorCases.Group> groups, Writer out) {
    Set<String> columns = new LinkedHashSet<>(COLUMNS);
    if (cases(groups).anyMatch(it -> it.containsKey("rule"))) {
      columns.add("rule");
    }
    groups.forEach(group -> group.parameters().keySet().forEach(name -> columns.add(column(name))));
    CsvWriter csv = CsvOutput.to(out).writeRecord(columns);
    for (VectorCases.Group group : groups) {
      for (Map<String, @Nullable Object> fields : group.cases()) {
        Map<String, @Nullable Object> cells = new HashMap<>(fields);
        // A spreadsheet would take a leading minus for the start of a formula.
        cells.put("law", group.law().startsWith("-") ? "(" + group.law() + ")" : group.law());
        cells.put("quantity", group.quantity());
        group.parameters().forEach((name, value) -> cells.put(column(name), spaced(value)));
        cells.put("value", fields.getOrDefault("decimal", "refused"));
        cells.put("flags", spaced(flagsOf(fields)));
        cells.put("formatVersion", FORMAT_VERSION);
        csv.writeRecord(
            columns.stream().map(column -> QueryRecord.cell(cells.get(column))).toList());
      }
    }
  }

  private static String spaced(Object field) {
    return QueryRecord.cell(field).replace(',', ' ');
  }

  /** A parameter's column has its name, unless that is taken, as {@code scale} is. */
  private static String column(String parameter) {
    return COLUMNS.contains(parameter) ? "parameter_" + parameter : parameter;
  }
}
