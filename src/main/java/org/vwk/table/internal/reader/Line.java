package org.vwk.table.internal.reader;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vwk.table.Separator;

/**
 * One of a file's first lines, split into cells, before it is known to be a title, header or row.
 *
 * @param number where it starts, from 1
 * @param last where it ends: later, if a quoted cell holds line breaks
 * @param cells up to the last that is not empty
 * @param count the number of cells, with the empty ones at the end
 */
record Line(int number, int last, String text, List<String> cells, int count, boolean comment) {
  private static final int MOST_BREAKS_IN_A_ROW = 10;

  /** The lines that hold any text. */
  static List<Line> split(String[] lines, Separator separator) {
    List<Line> result = new ArrayList<>();
    int index = 0;
    while (index < lines.length) {
      Line line = startingAt(lines, index, separator);
      if (line.width() > 0) {
        result.add(line);
      }
      index = line.last();
    }
    return result;
  }

  static Line startingAt(String[] lines, int index, Separator separator) {
    StringBuilder text = new StringBuilder();
    for (int i = index; i < lines.length && i <= index + MOST_BREAKS_IN_A_ROW; i++) {
      Line line = parse(index + 1, i + 1, text.append(lines[i]).toString(), separator);
      if (line != null) {
        return line;
      }
      text.append('\n');
    }
    return of(index + 1, lines[index], separator);
  }

  /** One line alone; it is one cell if its quotes do not pair up. */
  static Line of(int number, String text, Separator separator) {
    Line line = parse(number, number, text, separator);
    return line != null ? line : new Line(number, number, text, List.of(text), 1, false);
  }

  private static @Nullable Line parse(int number, int last, String text, Separator separator) {
    String spaced = separator == Separator.SPACE ? text.replace('\t', ' ') : text;
    Cells cells = new Cells(separator);
    try {
      Iterator<Cells> rows =
          cells.rowsOf(new StringReader(spaced), hasPaddedQuote(text, separator));
      return rows.hasNext()
          ? new Line(number, last, text, cells.texts(), cells.count(), cells.isComment())
          : new Line(number, last, text, List.of(), 0, false);
    } catch (CsvParseException e) {
      return null;
    }
  }

  static boolean hasPaddedQuote(String text, Separator separator) {
    return text.contains(" \"")
        || text.contains("\" ")
        || (separator != Separator.TAB && text.contains("\t\""));
  }

  int width() {
    return cells.size();
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  CellKind kind(int column) {
    return CellKind.of(cell(column));
  }

  long countOf(CellKind kind) {
    return cells.stream().filter(cell -> CellKind.of(cell) == kind).count();
  }

  boolean hasNumber() {
    return cells.stream().anyMatch(cell -> Spelling.of(cell).isNumber());
  }
}
