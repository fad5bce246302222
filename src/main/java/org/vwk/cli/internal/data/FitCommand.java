package org.vwk.cli.internal.data;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Backend;
import org.vwk.cli.internal.Action;
import org.vwk.cli.internal.LawCommand;
import org.vwk.cli.internal.output.FormatOption;
import org.vwk.cli.internal.output.OutputFile;
import org.vwk.cli.internal.output.PlotOption;
import org.vwk.cli.internal.output.ProgressDisplay;
import org.vwk.cli.internal.output.Report;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.identify.Estimator;
import org.vwk.identify.Fit;
import org.vwk.identify.Series;
import org.vwk.identify.internal.estimators.EarlyLimits;
import org.vwk.identify.internal.estimators.ModelStructure;
import org.vwk.law.internal.Scalars;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vwk fit}. */
@Command(
    description = "Estimate Volterra kernels from input columns and an output column.",
    footer = {
      "%nExample:",
      "  vwk simulate 'exponential(1) - 1' --signal 0.2,0.8,0.6 --rows 5000 > data.csv",
      "  vwk fit data.csv --input u --output y --degree 2 --save model.json",
      "  vwk fit data.csv --input u,y --output y --lags u=0..2 --lags y=1..2 \\",
      "      --degree auto --method least-squares --holdout 0.3"
    })
public final class FitCommand implements Action {
  @Parameters(index = "0", paramLabel = "FILE", description = "The data, or - for standard input.")
  String file;

  @Option(
      names = "--input",
      required = true,
      paramLabel = "COL",
      description = "By name, or by number from 1; several with commas. The output may be one.")
  List<String> inputs;

  @Option(
      names = "--output",
      required = true,
      paramLabel = "COL",
      description = "By name, or by number from 1.")
  String output;

  @Mixin ModelOptions model;

  @Option(
      names = "--save",
      paramLabel = "MODEL",
      description = "Write the model to this JSON file, for predict.")
  @Nullable OutputFile save;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one for each core. It changes no result.")
  @Nullable Integer threads;

  @Mixin DataOptions data;

  @Mixin PlotOption plot;

  @Mixin FormatOption format;

  @Override
  public int run(Terminal terminal) throws IOException {
    Backend backend = data.backend();
    ModelStructure structure = model.structure(inputs);
    Estimator asked = model.estimator(structure);
    Estimator estimator = threads == null ? asked : asked.withThreads(threads);
    double holdout = Scalars.nearest(model.holdout());
    plot.requireUsable();
    try (ProgressDisplay progress = new ProgressDisplay(terminal);
        Series series =
            data.read(
                file,
                inputs,
                output,
                new EarlyLimits(model.method(), structure, holdout, backend.kind(), progress))) {
      Fit fit = estimator.withProgress(progress).fit(series, backend);
      if (save != null) {
        fit.model().save(save.path());
      }
      progress.wipe();
      FitReport layout = new FitReport(fit, series, model.method(), data);
      plot.draw(() -> new FitFigure(fit, layout.subject(), series).figure(terminal));
      Report report = layout.report();
      Function<Estimator, Report> again =
          other -> new FitReport(other.fit(series, backend), series, model.method(), data).report();
      structure
          .law()
          .ifPresent(
              law -> LawCommand.noteRounding(report, law, again.compose(estimator::withLaw)));
      structure
          .laws()
          .forEach(
              (input, law) ->
                  LawCommand.noteRounding(
                      report, law, moved -> again.apply(estimator.withLaw(input, moved))));
      fit.warnings().forEach(terminal::warn);
      return format.print(report, terminal);
    }
  }
}
