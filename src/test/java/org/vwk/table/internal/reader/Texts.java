package org.vwk.table.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.StringJoiner;
import org.vwk.table.ReadOptions;

/** Tables held in memory. In their text, ~ stands for a line feed. */
final class Texts {
  private Texts() {}

  static ByteSource source(byte[] bytes) {
    return ByteSource.of("data.csv", new ByteArrayInputStream(bytes));
  }

  static Table open(String text, ReadOptions options) {
    return Table.open(source(text.replace('~', '\n').getBytes(UTF_8)), options);
  }

  static Table open(String text) {
    return open(text, ReadOptions.DETECT);
  }

  /** A column's exact values, with spaces between them. Closes the table. */
  static String values(Table table, String name) {
    try (table) {
      int column = table.column(name);
      StringJoiner values = new StringJoiner(" ");
      while (table.next()) {
        values.add(table.decimal(column).toPlainString());
      }
      return values.toString();
    }
  }
}
