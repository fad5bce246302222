package org.vwk.cli.internal.paper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.NearName;
import org.vwk.cli.internal.Action;
import org.vwk.cli.internal.BackendOptions;
import org.vwk.cli.internal.output.ExitStatus;
import org.vwk.cli.internal.output.FormatOption;
import org.vwk.cli.internal.output.ProgressDisplay;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.paper.internal.Experiment;
import org.vwk.paper.internal.Outcome;
import org.vwk.paper.internal.Reproduction;
import org.vwk.syntax.internal.Source;
import org.vwk.table.internal.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vwk reproduce}. */
@Command(
    description = "Rerun the paper's experiments, and show which of its figures and claims hold.",
    footer = {
      "%nThe exit status is 1 if a figure disagrees, or a claim gets another verdict than docs/paper.md gives it.",
      "%nExamples:",
      "  vwk reproduce --out report",
      "  vwk reproduce claims"
    })
public final class ReproduceCommand implements Action {
  private static final Set<Experiment> NOT_SIMULATED =
      Set.of(Experiment.ASKEY, Experiment.REAL_DATA, Experiment.CLAIMS);
  private static final int USUAL_MAX_THREADS = 32;

  @Parameters(
      arity = "0..1",
      paramLabel = "TABLE",
      description = "One of ${COMPLETION-CANDIDATES} (default: all).",
      completionCandidates = Names.class)
  @Nullable String table;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write report.md, CSV tables and figures there.")
  @Nullable Path out;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The public data sets; without them real-data is not run.")
  @Nullable Path data;

  @Option(names = "--seed", paramLabel = "S", description = "Of the simulations (default 1).")
  long seed = 1;

  @Option(
      names = "--repetitions",
      paramLabel = "N",
      description = "Of each simulation (default ${DEFAULT-VALUE}; at least 150).")
  int repetitions = Reproduction.DEFAULT_REPETITIONS;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one for each core. It changes no result.")
  int threads = Math.min(Runtime.getRuntime().availableProcessors(), USUAL_MAX_THREADS);

  @Option(
      names = "--backend",
      paramLabel = "BACKEND",
      description = "For real-data: double (the default), exact or mp.")
  String backend = "double";

  @Mixin FormatOption format;

  /** The tables' names, for the help. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names().iterator();
    }
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    List<Experiment> experiments =
        table == null ? List.of(Experiment.values()) : List.of(named(table));
    Backend chosen = backendFor(experiments);
    List<Outcome> outcomes;
    try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
      Optional<Path> sets =
          Optional.ofNullable(data).filter(folder -> experiments.contains(Experiment.REAL_DATA));
      Reproduction reproduction =
          new Reproduction(seed, repetitions, threads, sets, chosen, progress);
      if (out != null) {
        WholeFile.createFolder(out);
      }
      outcomes = experiments.stream().map(reproduction::run).toList();
    }
    ReproductionReport report = new ReproductionReport(outcomes, seed, repetitions);
    if (out != null) {
      new ReproductionFiles(report, out, terminal).write();
    }
    format.print(report.report(backend.toLowerCase(Locale.ROOT)), terminal);
    return report.failures() == 0 ? ExitStatus.DONE : ExitStatus.FALSE;
  }

  private Backend backendFor(List<Experiment> experiments) {
    BackendOptions options = new BackendOptions();
    options.name = backend;
    Backend chosen = options.backend();
    if (!backend.equalsIgnoreCase("double") && !NOT_SIMULATED.containsAll(experiments)) {
      throw new RefusedException(
          "the simulations run in doubles only; leave --backend out, or name the table real-data");
    }
    return chosen;
  }

  private static List<String> names() {
    return Stream.of(Experiment.values()).map(Experiment::toString).toList();
  }

  private static Experiment named(String name) {
    int position = names().indexOf(name.toLowerCase(Locale.ROOT));
    if (position < 0) {
      throw new RefusedException(
          "unknown table " + Source.quote(name) + "; " + NearName.hint(name, names()));
    }
    return List.of(Experiment.values()).get(position);
  }
}
