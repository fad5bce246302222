package org.vwk.identify;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.table.ReadOptions;
import org.vwk.table.internal.reader.ByteSource;
import org.vwk.table.internal.reader.Table;

/**
 * An input and an output in time order, perhaps with gaps that no lag window may span. Only one
 * that was {@link #read} needs closing.
 */
public final class Series implements AutoCloseable {
  static final int MAX_EXACT_ROWS = 1_000_000;
  private static final int MAX_ROWS = 2_000_000_000;
  private static final int ROWS_BETWEEN_REPORTS = 1 << 14;

  private final Samples input;
  private final Samples output;
  private final List<String> names;

  private final Gaps gaps;

  /** The samples that follow a gap, and the rows of the table, from 0, that were kept. */
  private record Gaps(BitSet starts, BitSet keptRows, long droppedRows) {}

  private Series(Samples input, Samples output, List<String> names, Gaps gaps) {
    if (input.size() != output.size()) {
      throw new RefusedException(
          "the input has "
              + input.size()
              + " samples and the output "
              + output.size()
              + "; give one output for each input");
    }
    this.input = input;
    this.output = output;
    this.names = names;
    this.gaps = gaps;
  }

  static Series of(Samples input, Samples output) {
    BitSet all = new BitSet();
    all.set(0, input.size());
    return new Series(input, output, List.of("u", "y"), new Gaps(new BitSet(), all, 0));
  }

  /** The arrays are not copied: leave them unchanged while the series is in use. */
  public static Series of(double[] input, double[] output) {
    return of(new Samples.Doubles("input", input), new Samples.Doubles("output", output));
  }

  /** Decimals, which the exact and mp backends take as they are. */
  public static Series of(List<BigDecimal> input, List<BigDecimal> output) {
    return of(new Samples.Decimals(input), new Samples.Decimals(output));
  }

  /**
   * Two columns of a data file, by name or by number from 1; they may be the same where only the
   * input matters. The path {@code -} is standard input. For the double backend the rows pass
   * through a temporary file; for the others they are held as decimals.
   */
  public static Series read(
      Path file, String input, String output, ReadOptions options, Backend backend) {
    return read(file, input, output, options, backend, Progress.NONE);
  }

  /** The same, telling how far it has read. */
  public static Series read(
      Path file,
      String input,
      String output,
      ReadOptions options,
      Backend backend,
      Progress progress) {
    try (Table table = Table.open(ByteSource.of(file), options)) {
      return read(table, input, output, options.dropsMissing(), backend, progress);
    }
  }

  static Series read(
      Table table,
      String input,
      String output,
      boolean dropMissing,
      Backend backend,
      Progress progress) {
    int[] columns = IntStream.of(table.column(input), table.column(output)).distinct().toArray();
    int last = columns.length - 1;
    List<String> names =
        List.of(table.columnNames().get(columns[0]), table.columnNames().get(columns[last]));
    if (!Backends.isDouble(backend)) {
      List<List<BigDecimal>> values = List.of(new ArrayList<>(), new ArrayList<>());
      IntConsumer take = i -> values.get(i).add(table.decimal(columns[i]));
      Gaps gaps = scan(table, columns, dropMissing, MAX_EXACT_ROWS, progress, take);
      return new Series(
          new Samples.Decimals(values.get(0)), new Samples.Decimals(values.get(last)), names, gaps);
    }
    SpooledSamples[] spools = {new SpooledSamples(), new SpooledSamples()};
    try {
      IntConsumer take = i -> spools[i].add(table, columns[i]);
      Gaps gaps = scan(table, columns, dropMissing, MAX_ROWS, progress, take);
      Arrays.stream(spools).forEach(SpooledSamples::finish);
      return new Series(spools[0], spools[last], names, gaps);
    } catch (RuntimeException failure) {
      Arrays.stream(spools).forEach(SpooledSamples::close);
      throw failure;
    }
  }

  private static Gaps scan(
      Table table,
      int[] columns,
      boolean dropMissing,
      int limit,
      Progress progress,
      IntConsumer take) {
    BitSet starts = new BitSet();
    BitSet keptRows = new BitSet();
    int count = 0;
    for (; dropMissing ? table.nextComplete(columns) : table.next(); count++) {
      if (count == limit || count + table.droppedRows() >= MAX_ROWS) {
        throw new RefusedException(
            table.name()
                + " passes the limit of "
                + limit
                + " rows; "
                + (limit == MAX_ROWS ? "split it" : "use --backend double, which streams them"));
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
    return new Gaps(starts, keptRows, table.droppedRows());
  }

  /** The number of samples. */
  public int size() {
    return input.size();
  }

  /** The row of data, from 1 and counting dropped rows, at which each whole lag window ends. */
  public IntStream rowNumbers(int memory) {
    BitSet ends = windowEnds(memory);
    BitSet rows = new BitSet();
    for (int i = 0, row = -1; i < size(); i++) {
      row = gaps.keptRows().nextSetBit(row + 1);
      rows.set(row + 1, ends.get(i));
    }
    return rows.stream();
  }

  Samples input() {
    return input;
  }

  Samples output() {
    return output;
  }

  /** The input column's name in its file, or else {@code u}. */
  public String inputName() {
    return names.get(0);
  }

  /** The output column's name in its file, or else {@code y}. */
  public String outputName() {
    return names.get(1);
  }

  /** The rows of the file that {@link ReadOptions#withMissingDropped} left out. */
  public long droppedRows() {
    return gaps.droppedRows();
  }

  /** The input's name in a monomial; a column that has only a number is called u. */
  static String symbol(String column) {
    return column.matches("[0-9]+") ? "u" : column;
  }

  /** The samples that end a window of that many, with no gap inside it. */
  BitSet windowEnds(int memory) {
    if (memory < 1) {
      throw new RefusedException("the memory must be at least 1, not " + memory);
    }
    BitSet ends = new BitSet(size());
    ends.set(Math.min(memory - 1, size()), size());
    gaps.starts().stream()
        .forEach(start -> ends.clear(start, start + Math.min(memory - 1, size() - start)));
    return ends;
  }

  /** The same, or a refusal where there is none. */
  BitSet requireWindows(int memory) {
    BitSet ends = windowEnds(memory);
    if (ends.isEmpty()) {
      throw new RefusedException(
          "memory "
              + memory
              + " needs "
              + memory
              + " rows in a row, and the data have "
              + (size() < memory ? "only " + size() : "no such run between their gaps")
              + "; lower the memory or give more rows");
    }
    return ends;
  }

  @Override
  public void close() {
    input.close();
    output.close();
  }
}
