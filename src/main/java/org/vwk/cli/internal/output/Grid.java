package org.vwk.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Value;

/**
 * A table, before it has a format. A cell is a {@link Value}, a number, a scalar or text; the empty
 * string leaves it blank. The rows may be a list that computes them as it is iterated: no format
 * copies them, and CSV passes over them once.
 */
public record Grid(List<String> header, List<List<Object>> rows) {
  public static Grid of(String... header) {
    return new Grid(List.of(header), new ArrayList<>());
  }

  /** Row i has entry i of each column; the first column sets the number of rows. */
  public static Grid ofColumns(List<String> header, List<? extends List<?>> columns) {
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < columns.get(0).size(); i++) {
      List<Object> row = new ArrayList<>(columns.size());
      for (List<?> column : columns) {
        row.add(column.get(i));
      }
      rows.add(row);
    }
    return new Grid(header, rows);
  }

  public Grid add(Object... cells) {
    rows.add(List.of(cells));
    return this;
  }

  /**
   * For each column, whether it holds computed values, which take several columns when printed.
   * Rows that are computed on demand are judged by the first.
   */
  List<Boolean> valueColumns(List<Object> first) {
    List<List<Object>> examined = rows instanceof RandomAccess ? rows : List.of(first);
    return IntStream.range(0, header.size())
        .mapToObj(column -> examined.stream().anyMatch(row -> row.get(column) instanceof Value))
        .toList();
  }
}
