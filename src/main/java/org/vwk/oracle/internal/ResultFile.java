package org.vwk.oracle.internal;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.law.Law;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.vectors.VectorFiles;
import org.vwk.table.ReadOptions;
import org.vwk.table.internal.JsonInput;
import org.vwk.table.internal.reader.ByteSource;
import org.vwk.table.internal.reader.Table;
import org.vwk.table.internal.reader.TextLines;

/** Grades a file of another implementation's numbers: CSV, or JSON Lines. */
public final class ResultFile {
  private static final int MAX_ROWS = 2_000_000;
  private static final int MAX_VECTOR_BYTES = 32 << 20;
  private static final int PEEKED_BYTES = 1 << 16;

  /** A line that starts as an object does, perhaps below a title or comments. */
  private static final Pattern JSON_LINE = Pattern.compile("(?m)^[ \\t]*+\\{");

  private final Grader grader;
  private final String name;
  private final Map<String, Law> laws = new HashMap<>();
  private final List<Grade> grades = new ArrayList<>();

  private ResultFile(Grader grader, String name) {
    this.grader = grader;
    this.name = name;
  }

  /** The file {@code -} is standard input. There is at least one grade. */
  public static List<Grade> grade(String file, ReadOptions options, Grader grader) {
    ResultFile results = new ResultFile(grader, file.equals("-") ? "standard input" : file);
    if (!file.equals("-") && (!new File(file).canRead() || new File(file).isDirectory())) {
      // The table reader has the words for what is wrong with it.
      Table.open(file, options).close();
    }
    try (InputStream stream = unzipped(file.equals("-") ? System.in : new FileInputStream(file))) {
      results.read(stream, options);
    } catch (IOException failure) {
      throw new RefusedException(
          "cannot read " + results.name + ": " + failure.getMessage(), failure);
    }
    if (results.grades.isEmpty()) {
      throw new RefusedException(
          results.name
              + " has no results to grade; each row needs law, quantity, degree and value");
    }
    return results.grades;
  }

  private static InputStream unzipped(InputStream raw) throws IOException {
    InputStream stream = new BufferedInputStream(raw);
    return peek(stream).startsWith("\u001f\u008b")
        ? new BufferedInputStream(new GZIPInputStream(stream))
        : stream;
  }

  private static String peek(InputStream stream) throws IOException {
    stream.mark(PEEKED_BYTES);
    String start = new String(stream.readNBytes(PEEKED_BYTES), StandardCharsets.ISO_8859_1);
    stream.reset();
    return start;
  }

  private void read(InputStream stream, ReadOptions options) throws IOException {
    String start = peek(stream);
    // Without the zero bytes of UTF-16, and a byte-order mark or blanks in front.
    String content = start.replace("\0", "").replaceFirst("^[\\s\\xEF\\xBB\\xBF\\xFE\\xFF]*", "");
    if (content.matches("(?s)\\{\\s*\"formatVersion\".*")) {
      readVectors(stream);
    } else if (content.startsWith("[")) {
      throw new RefusedException(name + " holds a JSON array; write one object on each line");
    } else if (JSON_LINE.matcher(content).find()) {
      try (TextLines lines = TextLines.open(ByteSource.of(name, stream), options)) {
        readJsonLines(lines);
      }
    } else if (!content.isEmpty() || start.length() == PEEKED_BYTES) {
      try (Table table = Table.open(ByteSource.of(name, stream), options)) {
        readTable(table);
      }
    }
  }

  private void readJsonLines(TextLines lines) {
    for (long number = 1; lines.next(); number++) {
      String json = lines.text().replace('\ufeff', ' ').strip();
      boolean title = grades.isEmpty() && !json.contains("{") && !json.contains("}");
      if (!title && !json.isEmpty() && !json.startsWith("#") && !json.startsWith("//")) {
        add(number, JsonInput.object(json, name + ", line " + number));
      }
    }
  }

  /** A file of vectors is graded on its own decimals. */
  private void readVectors(InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes(MAX_VECTOR_BYTES + 1);
    if (bytes.length > MAX_VECTOR_BYTES) {
      throw new RefusedException(name + " passes the limit of 32 MB; check its CSV twin");
    }
    String text = new String(bytes, StandardCharsets.UTF_8).replace('\ufeff', ' ');
    Map<String, Object> file = JsonInput.object(text, name);
    VectorFiles.requireReadable(QueryRecord.cell(file.get("formatVersion")));
    for (Map<String, Object> group : objects(file.get("groups"))) {
      for (Map<String, Object> fields : objects(group.get("cases"))) {
        group.forEach(fields::putIfAbsent);
        fields.putIfAbsent("value", fields.getOrDefault("decimal", "refused"));
        add(0, fields);
      }
    }
  }

  private List<Map<String, Object>> objects(@Nullable Object node) {
    if (!(node instanceof List<?> items) || !items.stream().allMatch(Map.class::isInstance)) {
      throw new RefusedException(name + " is no file of vectors: it lacks 'groups' or 'cases'");
    }
    List<Map<String, Object>> objects = new ArrayList<>();
    for (Object item : items) {
      Map<String, Object> object = new HashMap<>();
      ((Map<?, ?>) item).forEach((key, value) -> object.put(key.toString(), value));
      objects.add(object);
    }
    return objects;
  }

  private void readTable(Table table) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (String key : List.of("law", "quantity", "value")) {
      columns.put(key, table.column(key));
    }
    Stream.concat(QueryRecord.KEYS.stream(), Stream.of("result", "formatVersion"))
        .filter(table::hasColumn)
        .forEach(key -> columns.put(key, table.column(key)));
    while (table.next()) {
      Map<String, String> fields = new HashMap<>();
      columns.forEach(
          (key, column) -> {
            boolean number = key.equals("x") || key.equals("value");
            fields.put(key, number ? table.numberText(column) : table.text(column));
          });
      add(table.line(), fields);
    }
  }

  private void add(long line, Map<String, ?> fields) {
    Interruption.check();
    String place = name + (line == 0 ? ", case " + fields.get("id") : ", line " + line) + ": ";
    if (grades.size() == MAX_ROWS) {
      throw new RefusedException(place + "the limit is " + MAX_ROWS + " rows; split the file");
    }
    try {
      grades.add(gradeRow(line, fields));
    } catch (RefusedException refusal) {
      throw new RefusedException(place + refusal.getMessage(), refusal);
    } catch (UndecidedException undecided) {
      throw new UndecidedException(place + undecided.getMessage());
    }
  }

  private Grade gradeRow(long line, Map<String, ?> fields) {
    if (fields.containsKey("formatVersion")) {
      VectorFiles.requireReadable(QueryRecord.cell(fields.get("formatVersion")));
    }
    if (!fields.containsKey("value")) {
      throw new RefusedException("'value' is missing; it holds the number to be graded");
    }
    Reply reply = Reply.parse(QueryRecord.cell(fields.get("value")), grader.digits());
    if (reply.isFault()) {
      throw new RefusedException(
          "the value " + reply.text() + "; write a number, nan, inf, refused or unsupported");
    }
    String text = QueryRecord.required(fields, "law");
    Law law;
    try {
      law = QueryRecord.law(fields, it -> laws.computeIfAbsent(it, Law::parse));
    } catch (RefusedException noLaw) {
      // Only a row of the vectors says that its law is wrong on purpose; elsewhere it is a slip.
      if (!"refused".equals(fields.get("result"))) {
        throw noLaw;
      }
      Query sample = QueryRecord.read(Law.parse("normal(0, 1)"), fields);
      Grade.Subject subject =
          new Grade.Subject(
              text, text.split("\\(", 2)[0], sample.quantity(), sample.degree(), null);
      return Grader.missing(line, subject, reply, String.valueOf(noLaw.getMessage()));
    }
    return grader.grade(line, QueryRecord.read(law, fields), reply);
  }
}
