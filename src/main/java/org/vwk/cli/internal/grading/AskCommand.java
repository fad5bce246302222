package org.vwk.cli.internal.grading;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.cli.internal.Action;
import org.vwk.cli.internal.output.ExitStatus;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.law.Law;
import org.vwk.oracle.Oracle;
import org.vwk.oracle.Query;
import org.vwk.oracle.Reference;
import org.vwk.oracle.internal.BoundedCache;
import org.vwk.oracle.internal.Grade;
import org.vwk.oracle.internal.QueryRecord;
import org.vwk.oracle.internal.RoundingNotes;
import org.vwk.table.internal.CsvOutput;
import org.vwk.table.internal.JsonOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code vwk ask}. */
@Command(
    description = "Answer queries from standard input, each at once, for a test in any language.",
    footer = {
      "%nEach line is one JSON query, and gets one line back. Its 'result' is valid, with",
      "'value', 'scale' and 'guarantee'; or refused or undecided, with a 'message'.",
      "%nExample:",
      "  echo '{\"law\":\"legendre\",\"quantity\":\"value\",\"degree\":80,\"x\":0.8}' | vwk ask"
    })
public final class AskCommand implements Action {
  private static final int LAWS_KEPT = 1000;
  private static final List<String> COLUMNS =
      List.of("result", "decimal", "double", "scale", "guarantee", "message");

  /** How an answer is written on its line. */
  enum Format {
    JSON,
    TEXT,
    CSV
  }

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Significant digits of the decimals (default 20).")
  int digits = Backend.automatic().digits();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json (the default); text, the decimal alone; or csv.")
  Format format = Format.JSON;

  private final BoundedCache<Law> laws = new BoundedCache<>(LAWS_KEPT);

  @Override
  public int run(Terminal terminal) throws IOException {
    Oracle oracle = Oracle.create().withDigits(digits);
    Writer out = terminal.out();
    CsvWriter csv = CsvOutput.to(out);
    if (format == Format.CSV) {
      csv.writeRecord(COLUMNS);
    }
    // The table readers look ahead to tell the encoding, and so would wait for further queries.
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    long number = 1;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Map<String, Object> answer = answer(oracle, line.replace('\ufeff', ' '), "line " + number++);
      Map<Object, Object> cells = new HashMap<>(answer);
      if (answer.get("value") instanceof Map<?, ?> value) {
        cells.putAll(value);
      }
      if (format != Format.JSON && answer.get("notes") instanceof List<?> notes) {
        notes.forEach(note -> terminal.note(note.toString()));
      }
      switch (format) {
        case JSON -> JsonOutput.writeLine(out, answer);
        case TEXT ->
            out.write(
                cells.getOrDefault("decimal", cells.get("result") + ": " + cells.get("message"))
                    + "\n");
        case CSV ->
            csv.writeRecord(COLUMNS.stream().map(cells::get).map(QueryRecord::cell).toList());
      }
      out.flush();
    }
    return ExitStatus.DONE;
  }

  private Map<String, Object> answer(Oracle oracle, String line, String place) {
    Map<String, Object> answer = new LinkedHashMap<>();
    try {
      Query query = QueryRecord.parse(line, place, text -> laws.get(text, () -> Law.parse(text)));
      Reference reference = oracle.answer(query);
      List<String> notes = RoundingNotes.of(oracle, Stream.of(query));
      Map<String, Object> value = new LinkedHashMap<>();
      value.put("decimal", Grade.text(reference.decimal()));
      value.put("double", reference.toDouble());
      answer.put("result", "valid");
      answer.put("value", value);
      answer.put("scale", Grade.text(reference.scale()));
      answer.put("guarantee", reference.guarantee());
      if (!notes.isEmpty()) {
        answer.put("notes", notes);
      }
    } catch (RefusedException | UndecidedException failure) {
      answer.put("result", failure instanceof UndecidedException ? "undecided" : "refused");
      answer.put("message", String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
    }
    return answer;
  }
}
