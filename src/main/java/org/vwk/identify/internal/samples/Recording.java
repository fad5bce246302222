package org.vwk.identify.internal.samples;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.syntax.internal.Source;

/**
 * The columns of a series in time order, with the gaps that no lag window may span.
 *
 * @param starts the samples that follow a gap
 * @param keptRows the rows of the table, from 0, that the samples came from
 */
public record Recording(
    List<Channel> inputs, Channel output, BitSet starts, BitSet keptRows, long droppedRows) {
  /** A column, with its name and its number from 1 in the table. */
  public record Channel(String name, int number, Samples samples) {}

  public Recording {
    if (inputs.isEmpty()
        || inputs.stream().map(Channel::number).distinct().count() < inputs.size()) {
      throw new RefusedException("give at least one input, and name each column once");
    }
    for (Channel input : inputs) {
      if (input.samples().size() != output.samples().size()) {
        throw new RefusedException(
            "the input has "
                + input.samples().size()
                + " samples and the output "
                + output.samples().size()
                + "; give one output for each input");
      }
    }
  }

  /** Without gaps. */
  public static Recording of(List<Channel> inputs, Channel output) {
    BitSet all = new BitSet();
    all.set(0, output.samples().size());
    return new Recording(inputs, output, new BitSet(), all, 0);
  }

  public static Recording of(Samples input, Samples output) {
    return of(List.of(new Channel("u", 1, input)), new Channel("y", 2, output));
  }

  public int size() {
    return output.samples().size();
  }

  public Samples input(int index) {
    return inputs.get(index).samples();
  }

  /** Whether that input is the output's own column. */
  public boolean isOutput(int input) {
    return inputs.get(input).number() == output.number();
  }

  /** The input that is the output's past, given the lags of each. */
  public OptionalInt pastOutput(List<List<Integer>> lags) {
    return IntStream.range(0, inputs.size())
        .filter(i -> isOutput(i) && !lags.get(i).contains(0))
        .findFirst();
  }

  /** The samples from one position to below another. */
  public Recording slice(int from, int to) {
    UnaryOperator<Channel> cut =
        whole -> new Channel(whole.name(), whole.number(), whole.samples().slice(from, to));
    BitSet kept = (BitSet) keptRows.clone();
    kept.clear(0, keptRows.stream().skip(from).findFirst().orElse(0));
    return new Recording(
        inputs.stream().map(cut).toList(),
        cut.apply(output),
        starts.get(from, to),
        kept,
        droppedRows);
  }

  /** With one more input, at that position, that keeps one value. */
  public Recording withConstant(int position, String name, BigDecimal value) {
    List<Channel> more = new ArrayList<>(inputs);
    more.add(position, new Channel(name, 0, Samples.constant(value, size())));
    return new Recording(more, output, starts, keptRows, droppedRows);
  }

  /** The position among the inputs of the one with that name, or that number in the table. */
  public int inputCalled(String name) {
    return Stream.<Predicate<Channel>>of(
            input -> input.name().equals(name),
            input -> input.name().strip().equalsIgnoreCase(name.strip()),
            input -> String.valueOf(input.number()).equals(name.strip()))
        .flatMap(test -> inputs.stream().filter(test))
        .findFirst()
        .map(inputs::indexOf)
        .orElseThrow(
            () ->
                new RefusedException(
                    Source.quote(name)
                        + " is not among the inputs, which are "
                        + String.join(", ", inputNames())
                        + "; add it to --input"));
  }

  /** For a message: "the input", with its name where there are several. */
  public String describe(int input) {
    return "the input" + (inputs.size() > 1 ? " " + inputs.get(input).name() : "");
  }

  public List<String> inputNames() {
    return inputs.stream().map(Channel::name).toList();
  }

  /** The row of the table, from 1, at which each whole window ends. */
  public IntStream rowNumbers(int memory) {
    BitSet ends = windowEnds(memory);
    BitSet rows = new BitSet();
    for (int i = 0, row = -1; i < size(); i++) {
      row = keptRows.nextSetBit(row + 1);
      rows.set(row + 1, ends.get(i));
    }
    return rows.stream();
  }

  /** The samples that end a window of that many, with no gap inside it. */
  public BitSet windowEnds(int memory) {
    if (memory < 1) {
      throw new RefusedException("the memory must be at least 1, not " + memory);
    }
    BitSet ends = new BitSet(size());
    ends.set(Math.min(memory - 1, size()), size());
    starts.stream()
        .forEach(start -> ends.clear(start, start + Math.min(memory - 1, size() - start)));
    return ends;
  }

  /** The same, or a refusal where there is none. */
  public BitSet requireWindows(int memory) {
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

  public void close() {
    inputs.forEach(input -> input.samples().close());
    output.samples().close();
  }
}
