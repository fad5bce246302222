package org.vwk.table.internal.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a file's rows look like, learnt from the lines furthest from its titles.
 *
 * @param cellCount the usual number of cells, with the empty ones at the end
 * @param valueColumns the columns that hold more values than text
 */
record RowShape(int width, int cellCount, List<Integer> valueColumns) {
  private static final int ROWS_EXAMINED = 30;

  /** The shape of the last lines with values; there must be a line. */
  static RowShape of(List<Line> lines) {
    List<Line> rows = new ArrayList<>();
    for (int i = lines.size() - 1; i >= 0 && rows.size() < ROWS_EXAMINED; i--) {
      Line line = lines.get(i);
      if (line.countOf(CellKind.VALUE) > 0) {
        rows.add(line);
      } else if (line.countOf(CellKind.TEXT) > 0 && rows.size() > 1) {
        break;
      }
    }
    if (rows.isEmpty()) {
      return new RowShape(lines.get(lines.size() - 1).width(), 0, List.of());
    }
    Map<Integer, Integer> frequency = new LinkedHashMap<>(); // The lowest line wins a tie.
    rows.forEach(row -> frequency.merge(row.count(), 1, Integer::sum));
    int usual =
        frequency.entrySet().stream()
            .reduce((a, b) -> b.getValue() > a.getValue() ? b : a)
            .orElseThrow()
            .getKey();
    int width =
        rows.stream().filter(row -> row.count() == usual).mapToInt(Line::width).max().orElseThrow();
    return new RowShape(
        width,
        usual,
        IntStream.range(0, width).filter(column -> holdsValues(rows, column)).boxed().toList());
  }

  private static boolean holdsValues(List<Line> rows, int column) {
    long values = rows.stream().filter(row -> row.kind(column) == CellKind.VALUE).count();
    return values > 0
        && values >= rows.stream().filter(row -> row.kind(column) == CellKind.TEXT).count();
  }

  /** How many of a line's cells in the columns of values are of this kind. */
  long count(Line line, CellKind kind) {
    return valueColumns.stream().filter(column -> line.kind(column) == kind).count();
  }

  /** Whether the line is beyond doubt a row. */
  boolean fits(Line line) {
    return count(line, CellKind.VALUE) > 0 && count(line, CellKind.TEXT) == 0;
  }
}
