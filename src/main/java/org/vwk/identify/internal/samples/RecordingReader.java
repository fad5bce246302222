package org.vwk.identify.internal.samples;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.identify.Progress;
import org.vwk.table.internal.reader.Table;

/** Reads columns of a table: as doubles that pass through a temporary file, or as decimals. */
public final class RecordingReader {
  /** A listener that is also shown the first rows of a long table, and may refuse the rest. */
  public interface Preview extends Progress {
    void inspect(Recording leading);
  }

  private static final int PREVIEWED_ROWS = 1 << 15;
  private static final int MAX_EXACT_ROWS = 1_000_000;
  private static final int BYTES_OF_A_DECIMAL = 56;
  private static final int MAX_ROWS = 2_000_000_000;
  private static final int ROWS_BETWEEN_REPORTS = 1 << 14;

  private final Table table;
  private final boolean dropMissing;
  private final Progress progress;
  private final List<Integer> inputs;
  private final int output;

  /** Each column that is read, once. */
  private final int[] columns;

  private final BitSet starts = new BitSet();
  private final BitSet keptRows = new BitSet();

  public RecordingReader(
      Table table, List<String> inputs, String output, boolean dropMissing, Progress progress) {
    this.table = table;
    this.dropMissing = dropMissing;
    this.progress = progress;
    this.inputs = inputs.stream().flatMap(this::columnsIn).map(table::column).toList();
    this.output = table.column(output);
    this.columns =
        Stream.concat(this.inputs.stream(), Stream.of(this.output))
            .mapToInt(i -> i)
            .distinct()
            .toArray();
  }

  public Recording read(boolean asDoubles) {
    return asDoubles ? doubles() : decimals();
  }

  /** A column that has the whole name wins over a list. */
  private Stream<String> columnsIn(String text) {
    return table.hasColumn(text) ? Stream.of(text) : Stream.of(text.split(",", -1));
  }

  private Recording decimals() {
    List<List<BigDecimal>> values =
        Stream.<List<BigDecimal>>generate(ArrayList::new).limit(columns.length).toList();
    long room = Runtime.getRuntime().maxMemory() / BYTES_OF_A_DECIMAL / columns.length;
    return scan(
        (int) Math.min(MAX_EXACT_ROWS, room),
        i -> values.get(i).add(table.decimal(columns[i])),
        i -> Samples.of(values.get(i)));
  }

  private Recording doubles() {
    SpooledSamples[] spools = new SpooledSamples[columns.length];
    Arrays.setAll(spools, i -> new SpooledSamples(columns.length));
    try {
      return scan(MAX_ROWS, i -> spools[i].add(table, columns[i]), i -> spools[i].finish());
    } catch (RuntimeException failure) {
      Arrays.stream(spools).forEach(SpooledSamples::close);
      throw failure;
    }
  }

  private Recording recording(IntFunction<Samples> samples) {
    Map<Integer, Recording.Channel> channels = new HashMap<>();
    for (int column : columns) {
      String name = table.columnNames().get(column);
      channels.put(column, new Recording.Channel(name, column + 1, samples.apply(channels.size())));
    }
    return new Recording(
        Lists.map(inputs, channels::get),
        Objects.requireNonNull(channels.get(output)),
        starts,
        keptRows,
        table.droppedRows());
  }

  /** For each position among the columns, one takes its cell and the other gives all so far. */
  private Recording scan(int limit, IntConsumer take, IntFunction<Samples> taken) {
    int count = 0;
    for (; dropMissing ? table.nextComplete(columns) : table.next(); count++) {
      if (count == limit || count + table.droppedRows() >= MAX_ROWS) {
        throw new RefusedException(
            table.name()
                + " passes the limit of "
                + limit
                + (limit < MAX_EXACT_ROWS ? " rows for this heap; " : " rows; ")
                + (limit == MAX_ROWS ? "split it" : "use --backend double, which streams them"));
      }
      if (count == PREVIEWED_ROWS && progress instanceof Preview preview) {
        preview.inspect(recording(taken));
      }
      if (table.followsGap()) {
        starts.set(count);
      }
      keptRows.set((int) (count + table.droppedRows()));
      for (int i = 0; i < columns.length; i++) {
        take.accept(i);
      }
      if (count % ROWS_BETWEEN_REPORTS == 0) {
        progress.report("reading", table.bytesRead(), table.totalBytes());
      }
    }
    if (count == 0) {
      throw new RefusedException(
          table.name()
              + (table.droppedRows() == 0
                  ? " has no rows of data below its header"
                  : " has no row with a number in every column that is used"));
    }
    return recording(taken);
  }
}
