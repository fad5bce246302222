package org.vwk.identify;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vwk.arithmetic.RefusedException;
import org.vwk.table.ReadOptions;
import org.vwk.table.internal.reader.ByteSource;
import org.vwk.table.internal.reader.Table;

/** Reads the target and the candidate drivers of a screen from files that continue one another. */
final class ScreenRows {
  private static final Pattern LAGGED = Pattern.compile("(?i)(.+)_lag([0-9]{1,6})");

  /** A column of the files, that many rows back. */
  private record Lagged(String column, int lag) {}

  /** The target first, and then the drivers. */
  private final List<Lagged> wanted = new ArrayList<>();

  private final List<String> names = new ArrayList<>();
  private final List<List<BigDecimal>> values = new ArrayList<>();

  /** The latest rows since a gap: of the wanted columns, before their lags are applied. */
  private final List<BigDecimal[]> recent = new ArrayList<>();

  private long dropped;

  ScreenRows(List<Path> files, ReadOptions options, List<String> columns) {
    for (Path file : files) {
      try (Table table = Table.open(ByteSource.of(file), options)) {
        if (wanted.isEmpty()) {
          columns.forEach(name -> resolve(table, name));
        }
        read(table, options.dropsMissing());
        dropped += table.droppedRows();
      }
    }
  }

  /** A column that has the whole name wins over a lag of another. */
  private void resolve(Table table, String name) {
    Matcher lagged = LAGGED.matcher(name.strip());
    boolean isLag = !table.hasColumn(name) && lagged.matches();
    String column = isLag ? lagged.group(1) : name;
    int lag = isLag ? Integer.parseInt(lagged.group(2)) : 0;
    String own = table.columnNames().get(table.column(column));
    if (!wanted.isEmpty()
        && lag == wanted.get(0).lag()
        && table.column(column) == table.column(wanted.get(0).column())) {
      throw new RefusedException(
          "the target cannot be its own driver; for its past, name " + own + "_lag" + (lag + 1));
    }
    wanted.add(new Lagged(column, lag));
    names.add(lag == 0 ? own : own + "_lag" + lag);
    values.add(new ArrayList<>());
  }

  private void read(Table table, boolean dropMissing) {
    int[] columns = wanted.stream().mapToInt(each -> table.column(each.column())).toArray();
    int reach = wanted.stream().mapToInt(Lagged::lag).max().orElseThrow();
    long droppedAbove = 0;
    while (dropMissing ? table.nextComplete(columns) : table.next()) {
      if (table.followsGap() || table.droppedRows() > droppedAbove) {
        recent.clear();
      }
      droppedAbove = table.droppedRows();
      recent.add(Arrays.stream(columns).mapToObj(table::decimal).toArray(BigDecimal[]::new));
      for (int i = 0; recent.size() > reach && i < columns.length; i++) {
        values.get(i).add(recent.get(recent.size() - 1 - wanted.get(i).lag())[i]);
      }
      if (recent.size() > 2 * reach) {
        recent.subList(0, recent.size() - reach).clear();
      }
    }
    if (table.droppedRows() > droppedAbove) {
      recent.clear();
    }
  }

  List<BigDecimal> target() {
    return values.get(0);
  }

  Map<String, List<BigDecimal>> drivers() {
    Map<String, List<BigDecimal>> drivers = new LinkedHashMap<>();
    for (int i = 1; i < names.size(); i++) {
      drivers.put(names.get(i), values.get(i));
    }
    return drivers;
  }

  long dropped() {
    return dropped;
  }
}
