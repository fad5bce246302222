package org.vwk.table.internal;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Value;

/**
 * Writes maps, iterables, numbers, booleans, null and {@link Value}s as JSON; anything else is
 * written as its text. What holds no further object stays on one line.
 */
public final class JsonOutput {
  private JsonOutput() {}

  /** The tree, indented, and a line end. */
  public static void write(Writer out, @Nullable Object tree) throws IOException {
    write(out, tree, "\n");
    out.write('\n');
  }

  /** The tree on one line, and a line end. */
  public static void writeLine(Writer out, @Nullable Object tree) throws IOException {
    write(out, tree, null);
    out.write('\n');
  }

  /** The shortest text that reads back as the double, on every JDK. */
  public static String text(double value) {
    return NumberOutput.toString(value, true).replace('E', 'e');
  }

  /** The keys exact, decimal and double; a symbolic value has only the first. */
  public static Map<String, Object> fields(Value value) {
    Map<String, Object> fields = new LinkedHashMap<>();
    value.exact().ifPresent(exact -> fields.put("exact", exact));
    if (!value.isSymbolic()) {
      fields.put("decimal", value.decimalText());
      fields.put("double", value.toDouble());
    }
    return fields;
  }

  private static void write(Writer out, @Nullable Object node, @Nullable String newLine)
      throws IOException {
    if (node instanceof Value value) {
      write(out, fields(value), null);
    } else if (node instanceof Map<?, ?> map) {
      writeItems(out, "{}", map.entrySet(), holdsObjects(map.values()) ? newLine : null);
    } else if (node instanceof Map.Entry<?, ?> entry) {
      write(out, entry.getKey().toString(), null);
      out.write(": ");
      write(out, entry.getValue(), newLine);
    } else if (node instanceof Iterable<?> items && !(node instanceof Path)) {
      writeItems(out, "[]", items, holdsObjects(items) ? newLine : null);
    } else if (node instanceof Double number) {
      out.write(Double.isFinite(number) ? text(number) : "null");
    } else if (node == null || node instanceof Number || node instanceof Boolean) {
      out.write(String.valueOf(node));
    } else {
      out.write('"');
      out.write(JsonStringEncoder.getInstance().quoteAsString(node.toString()));
      out.write('"');
    }
  }

  private static void writeItems(
      Writer out, String brackets, Iterable<?> items, @Nullable String newLine) throws IOException {
    String inner = newLine == null ? null : newLine + "  ";
    out.write(brackets.charAt(0));
    String separator = inner == null ? "" : inner;
    for (Object item : items) {
      out.write(separator);
      write(out, item, inner);
      separator = inner == null ? ", " : "," + inner;
    }
    out.write((newLine == null ? "" : newLine) + brackets.charAt(1));
  }

  /** An iterable that is no collection may be readable only once, so it is not looked into. */
  private static boolean holdsObjects(Iterable<?> items) {
    return !(items instanceof Collection<?> all)
        || all.stream()
            .anyMatch(
                item -> item instanceof Value || item instanceof Map || item instanceof Iterable);
  }
}
