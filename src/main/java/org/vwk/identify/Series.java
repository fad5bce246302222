package org.vwk.identify;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.identify.internal.columns.ColumnBackend;
import org.vwk.identify.internal.samples.Recording;
import org.vwk.identify.internal.samples.RecordingReader;
import org.vwk.identify.internal.samples.Samples;
import org.vwk.syntax.internal.Source;
import org.vwk.table.ReadOptions;
import org.vwk.table.internal.reader.ByteSource;
import org.vwk.table.internal.reader.Table;

/**
 * Inputs and an output in time order, perhaps with gaps that no lag window may span. Only one that
 * was {@link #read} needs closing.
 */
public final class Series implements AutoCloseable {
  final Recording recording;

  Series(Recording recording) {
    this.recording = recording;
  }

  /** The arrays are not copied: leave them unchanged while the series is in use. */
  public static Series of(double[] input, double[] output) {
    return new Series(Recording.of(Samples.of("input", input), Samples.of("output", output)));
  }

  /** Decimals, which the exact and mp backends take as they are. */
  public static Series of(List<BigDecimal> input, List<BigDecimal> output) {
    return new Series(Recording.of(Samples.of(input), Samples.of(output)));
  }

  /**
   * Several inputs and an output, by their names among the columns. The output may be an input too.
   * The arrays are not copied.
   */
  public static Series of(Map<String, double[]> columns, List<String> inputs, String output) {
    return named(columns, inputs, output, Samples::of);
  }

  /** The same for decimals. */
  public static Series ofDecimals(
      Map<String, List<BigDecimal>> columns, List<String> inputs, String output) {
    return named(columns, inputs, output, (name, values) -> Samples.of(values));
  }

  private static <C> Series named(
      Map<String, C> columns,
      List<String> inputs,
      String output,
      BiFunction<String, C, Samples> samples) {
    List<String> names = Stream.concat(inputs.stream(), Stream.of(output)).toList();
    Function<String, Recording.Channel> channel =
        name -> {
          C values = columns.get(name);
          if (values == null) {
            throw new RefusedException(
                "there is no column " + Source.quote(name) + " among " + columns.keySet());
          }
          return new Recording.Channel(name, names.indexOf(name) + 1, samples.apply(name, values));
        };
    return new Series(Recording.of(inputs.stream().map(channel).toList(), channel.apply(output)));
  }

  /**
   * Columns of a data file, by name or by number from 1. The input may be a list such as {@code
   * a,b}, unless a column has that whole name, and may be the output too. The path {@code -} is
   * standard input. For the double backend the rows pass through a temporary file; for the others
   * they are held as decimals.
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
    return read(file, List.of(input), output, options, backend, progress);
  }

  /** The same, for a list of inputs. */
  public static Series read(
      Path file,
      List<String> inputs,
      String output,
      ReadOptions options,
      Backend backend,
      Progress progress) {
    try (Table table = Table.open(ByteSource.of(file), options)) {
      return new Series(
          new RecordingReader(table, inputs, output, options.dropsMissing(), progress)
              .read(ColumnBackend.isDouble(backend)));
    }
  }

  /** The number of samples. */
  public int size() {
    return recording.size();
  }

  /** The row of data, from 1 and counting dropped rows, at which each whole lag window ends. */
  public IntStream rowNumbers(int memory) {
    return recording.rowNumbers(memory);
  }

  /** The output at each of those rows, in doubles. */
  public double[] outputs(int memory) {
    Samples samples = recording.output().samples();
    double[] all = new double[size()];
    samples.read(0, all.length, all, 0);
    double origin = samples.origin().doubleValue();
    return recording.windowEnds(memory).stream().mapToDouble(i -> origin + all[i]).toArray();
  }

  /** A view of the latest samples, at most that many. It lasts until this series is closed. */
  public Series last(int count) {
    return new Series(recording.slice(size() - Math.min(Math.max(count, 0), size()), size()));
  }

  /**
   * A view with one more input, at that position, that keeps one value: the level from which a
   * {@link Model#runningFree free run} starts where no output was measured.
   */
  public Series withConstantInput(int position, String name, BigDecimal value) {
    return new Series(recording.withConstant(position, name, value));
  }

  public List<String> inputNames() {
    return recording.inputNames();
  }

  /** The first input column's name in its file, or else {@code u}. */
  public String inputName() {
    return recording.inputs().get(0).name();
  }

  /** The output column's name in its file, or else {@code y}. */
  public String outputName() {
    return recording.output().name();
  }

  /** The rows of the file that {@link ReadOptions#withMissingDropped} left out. */
  public long droppedRows() {
    return recording.droppedRows();
  }

  @Override
  public void close() {
    recording.close();
  }
}
