package org.vwk.cli.internal.data;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Value;
import org.vwk.cli.internal.Action;
import org.vwk.cli.internal.BackendOptions;
import org.vwk.cli.internal.LawCommand;
import org.vwk.cli.internal.MemoryOption;
import org.vwk.cli.internal.SignalOption;
import org.vwk.cli.internal.output.ExitStatus;
import org.vwk.cli.internal.output.FormatOption;
import org.vwk.cli.internal.output.Report;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.identify.Simulation;
import org.vwk.law.Law;
import org.vwk.table.internal.JsonOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vwk simulate}. */
@Command(
    description =
        "Write seeded data from a known Volterra system, as CSV with the columns u and y.",
    footer = {
      "%nExample:",
      "  vwk simulate 'exponential(1) - 1' --signal 0.2,0.8,0.6 --rows 5000 \\",
      "      --noise 0.25 --seed 7 > data.csv"
    })
public final class SimulateCommand implements Action {
  @Parameters(index = "0", paramLabel = "LAW", description = "The input's law; see docs/laws.md.")
  String law;

  @Mixin SignalOption signal;

  @Mixin MemoryOption memory;

  @Option(names = "--rows", required = true, paramLabel = "K", description = "The number of rows.")
  long rows;

  @Option(
      names = "--noise",
      paramLabel = "SD",
      description = "The standard deviation of normal noise in y (default 0).")
  String noise = "0";

  @Option(names = "--seed", paramLabel = "S", description = "Any whole number (default 1).")
  long seed = 1;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "csv (the default; text is the same) or json.")
  FormatOption.Format format = FormatOption.Format.CSV;

  @Mixin BackendOptions backend;

  @Override
  public int run(Terminal terminal) throws IOException {
    if (format == FormatOption.Format.LATEX) {
      throw new RefusedException("simulate writes data, not formulas; use --format csv or json");
    }
    Backend chosen = backend.backendOr(Backend.doubles());
    Law parsed = Law.parse(law.strip());
    Simulation simulation =
        Simulation.of(parsed, signal.coordinates(), memory.lags)
            .withNoise(LawCommand.scalar("--noise", noise).in(Arithmetics.doubles()));
    if (format == FormatOption.Format.JSON) {
      writeJson(parsed, simulation, chosen, terminal.out());
      return ExitStatus.DONE;
    }
    Iterator<Simulation.Rows> batches = simulation.batches(rows, seed);
    // The header waits for the first rows, so that a refusal comes with no output.
    StringBuilder text = new StringBuilder("u,y\n");
    while (batches.hasNext()) {
      Simulation.Rows batch = batches.next();
      double[] input = batch.input();
      List<String> output = outputs(batch, chosen);
      for (int i = 0; i < input.length; i++) {
        text.append(plain(input[i])).append(',').append(output.get(i)).append('\n');
      }
      terminal.out().append(text);
      text.setLength(0);
    }
    return ExitStatus.DONE;
  }

  private List<String> outputs(Simulation.Rows batch, Backend chosen) {
    if (chosen.kind() != Backend.Kind.DOUBLE) {
      return batch.output(chosen).stream().map(Value::decimalText).toList();
    }
    boolean whole = chosen.digits() >= DataOptions.DIGITS_OF_A_DOUBLE;
    return Arrays.stream(batch.output())
        .mapToObj(y -> whole ? plain(y) : DataOptions.text(y, chosen.digits()))
        .toList();
  }

  private void writeJson(Law parsed, Simulation simulation, Backend chosen, Writer out)
      throws IOException {
    Iterable<Double> input =
        column(simulation, batch -> Arrays.stream(batch.input()).boxed().toList());
    Iterable<Value> output = column(simulation, batch -> batch.output(chosen));
    JsonOutput.write(
        out,
        new Report("simulate")
            .put("law", parsed)
            .put("memory", memory.lags)
            .put("seed", seed)
            .put("rows", rows)
            .put("u", input)
            .put("y", output)
            .json());
  }

  /** Draws the rows anew, so that no column is held; a refusal of the first comes before output. */
  private <N> Iterable<N> column(Simulation simulation, Function<Simulation.Rows, List<N>> part) {
    Iterator<Simulation.Rows> batches = simulation.batches(rows, seed);
    List<N> first = part.apply(batches.next());
    UnaryOperator<List<N>> next =
        done -> batches.hasNext() ? part.apply(batches.next()) : List.of();
    return () ->
        Stream.iterate(first, batch -> !batch.isEmpty(), next).flatMap(List::stream).iterator();
  }

  /** The shortest text that reads back as the double; a count has no decimal point. */
  private static String plain(double value) {
    String text = JsonOutput.text(value);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
