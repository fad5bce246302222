package org.vwk.cli.internal.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.RefusedException;
import org.vwk.cli.internal.Action;
import org.vwk.cli.internal.output.ExitStatus;
import org.vwk.cli.internal.output.FormatOption;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.LatexFormat;
import org.vwk.cli.internal.output.ProgressDisplay;
import org.vwk.cli.internal.output.Report;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.identify.Model;
import org.vwk.identify.Series;
import org.vwk.table.internal.CsvOutput;
import org.vwk.table.internal.JsonOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vwk predict}. */
@Command(
    description = "Apply a saved model to input columns.",
    footer = {
      "%nExample:",
      "  vwk predict model.json new-data.csv --format csv",
      "  vwk predict model.json new-data.csv --input u2,y2 --free-run"
    })
public final class PredictCommand implements Action {
  private static final int ERROR_DIGITS = 4;
  private static final int MOST_DECIMALS = 300;

  @Parameters(index = "0", paramLabel = "MODEL", description = "A file from 'vwk fit --save'.")
  Path modelFile;

  @Parameters(index = "1", paramLabel = "FILE", description = "The data, or - for standard input.")
  String file;

  @Option(
      names = "--input",
      paramLabel = "COL",
      description =
          "Several with commas, in the model's order. Default: the columns that it was fitted on.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "COL",
      description =
          "Also give the error against this column. Default: that of the past outputs, if any.")
  @Nullable String output;

  @Option(
      names = "--free-run",
      description = "Feed the predictions back as past outputs, instead of going one step ahead.")
  boolean freeRun;

  @Option(
      names = "--start",
      paramLabel = "Y",
      description = "Run free from this level of the output, which then needs no column.")
  @Nullable BigDecimal start;

  @Mixin DataOptions data;

  @Mixin FormatOption format;

  @Override
  public int run(Terminal terminal) throws IOException {
    Backend backend = data.backend();
    freeRun |= start != null;
    Model model = freeRun ? Model.load(modelFile).runningFree() : Model.load(modelFile);
    if (start != null && (model.pastOutput().isEmpty() || model.inputs().size() == 1)) {
      throw new RefusedException("--start is for a model with past outputs and another input");
    }
    if (start != null && Math.abs((long) start.scale()) > MOST_DECIMALS) {
      throw new RefusedException(
          "--start passes the limit of " + MOST_DECIMALS + " decimal places to each side");
    }
    List<String> columns = columns(model);
    Optional<String> measured = measured(model, columns);
    try (ProgressDisplay progress = new ProgressDisplay(terminal);
        Series read = data.read(file, columns, measured.orElse(columns.get(0)), progress)) {
      Series series =
          start == null
              ? read
              : read.withConstantInput(model.pastOutput().orElseThrow(), "--start", start);
      progress.wipe();
      Iterable<Integer> rows = () -> series.rowNumbers(model.memory()).iterator();
      List<String> notes = new ArrayList<>(DataOptions.droppedNote(series.droppedRows()));
      notes.addAll(model.notes(series));
      Report report = new Report("predict").put("modelGuarantee", model.guarantee());
      if (measured.isPresent()) {
        Answer error = model.error(series, backend);
        report
            .put("freeRun", freeRun)
            .put("mse", error.value("mse"))
            .put("rmse", error.value("rmse"));
        notes.add(
            "the root mean square error against "
                + series.outputName()
                + " is "
                + data.shortened(error.value("rmse"), ERROR_DIGITS)
                + (model.pastOutput().isEmpty()
                    ? ""
                    : freeRun ? ", running free" : ", one step ahead"));
      }
      if (data.isDouble()) {
        stream(report.put("notes", notes), rows, model.predict(series), terminal.out());
        notes.forEach(terminal::note);
        return ExitStatus.DONE;
      }
      if (model.guarantee() != Guarantee.EXACT) {
        notes.add(
            "the model was not fitted exactly; the guarantee covers only the evaluation of its saved numbers");
      }
      Answer answer = model.predict(series, backend);
      Grid grid = Grid.of("row", "prediction");
      Iterator<Integer> row = rows.iterator();
      answer.values("predictions").forEach(value -> grid.add(row.next(), value));
      report.computed("Predictions of " + modelFile, answer).notes().addAll(notes);
      report
          .put("notes", report.notes())
          .put("rowNumbers", rows)
          .put("predictions", answer.values("predictions"));
      return format.print(report.table(grid), terminal);
    }
  }

  /** A column for each input; {@code --output} may supply that of the past outputs. */
  private List<String> columns(Model model) {
    OptionalInt past = model.pastOutput();
    List<String> wanted = new ArrayList<>(model.inputs());
    if (start != null) {
      wanted.remove(past.orElseThrow());
    }
    List<String> columns = new ArrayList<>(inputs.isEmpty() ? wanted : inputs);
    if (inputs.size() == 1 && wanted.size() > 1) {
      columns = new ArrayList<>(List.of(inputs.get(0).split(",", -1)));
    }
    if (output != null && start == null && past.isPresent()) {
      if (inputs.isEmpty()) {
        columns.set(past.getAsInt(), output);
      } else if (columns.size() == wanted.size() - 1) {
        columns.add(past.getAsInt(), output);
      }
    }
    if (columns.size() != wanted.size()) {
      throw new RefusedException(
          "the model takes a column for each of "
              + String.join(", ", wanted)
              + "; give --input that many");
    }
    return columns;
  }

  private Optional<String> measured(Model model, List<String> columns) {
    OptionalInt past = model.pastOutput();
    return output == null && start == null && past.isPresent()
        ? Optional.of(columns.get(past.getAsInt()))
        : Optional.ofNullable(output);
  }

  /** Doubles are written one by one, since there may be millions. */
  private void stream(Report report, Iterable<Integer> rows, double[] predictions, Writer out)
      throws IOException {
    IntFunction<String> decimal = i -> DataOptions.text(predictions[i], data.backend.digits);
    Iterator<Integer> row = rows.iterator();
    switch (format.format) {
      case JSON -> {
        Iterable<Map<String, Object>> numbers =
            () -> Arrays.stream(predictions).mapToObj(data::fields).iterator();
        report.put("backend", "double").put("guarantee", Guarantee.NONE);
        JsonOutput.write(out, report.put("rowNumbers", rows).put("predictions", numbers).json());
      }
      case CSV -> {
        CsvWriter csv = CsvOutput.to(out).writeRecord("row", "exact", "decimal", "double");
        for (int i = 0; i < predictions.length; i++) {
          csv.writeRecord(
              row.next().toString(), "", decimal.apply(i), JsonOutput.text(predictions[i]));
        }
      }
      case TEXT -> {
        int width = "row".length() + 2;
        for (Integer number : rows) {
          width = Math.max(number.toString().length() + 2, width);
        }
        out.write("row" + " ".repeat(width - "row".length()) + "prediction\n");
        for (int i = 0; i < predictions.length; i++) {
          String number = row.next().toString();
          out.write(number + " ".repeat(width - number.length()) + decimal.apply(i) + "\n");
        }
      }
      case LATEX -> {
        Grid grid = Grid.of("row", "prediction");
        Arrays.stream(predictions).forEach(value -> grid.add(row.next(), value));
        LatexFormat.write(report.table(grid), out);
      }
    }
  }
}
