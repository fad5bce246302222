package org.vwk.cli.internal.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vwk.cli.internal.output.CsvFormat;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.paper.internal.Outcome;
import org.vwk.paper.internal.claims.Claim;
import org.vwk.table.internal.PngOutput;
import org.vwk.table.internal.WholeFile;

/**
 * The folder of {@code vwk reproduce --out}: a Markdown report, with a CSV for each table and the
 * figures.
 */
record ReproductionFiles(ReproductionReport report, Path folder, Terminal terminal) {
  void write() {
    boolean drawn = draw();
    List<String> blocks = new ArrayList<>();
    blocks.add("# Reproduction of S. Zabolotnii's paper");
    blocks.add(
        "\"A Closed-Form Skew Penalty for Volterra Cross-Correlation Identification under Non-Gaussian Input\", rerun by `vwk reproduce`.");
    blocks.add(
        report.summary().stream().map(line -> "- " + line).collect(Collectors.joining("\n")));
    if (!report.rules().isEmpty()) {
      Grid rules = Grid.of("rule", "a figure agrees if");
      report.rules().forEach((name, rule) -> rules.add(name, rule));
      blocks.add(markdown(rules));
      blocks.add(
          "`error` is our standard error. `theory` is the exact penalty plus a variance to first order in 1/n; it takes no part in a verdict. Under skew, the Wiener rows borrow the matched estimator's variance.");
    }
    report.outcomes().forEach(outcome -> blocks.addAll(section(outcome, drawn)));
    Path page = folder.resolve("report.md");
    WholeFile.writeText(page, out -> out.write(String.join("\n\n", blocks) + "\n"));
    terminal.note("the report is " + page);
  }

  /** The tables are worth having where the figures cannot be drawn. */
  private boolean draw() {
    try {
      for (Outcome outcome : report.outcomes()) {
        outcome.figures().forEach((name, it) -> PngOutput.write(folder.resolve(name + ".png"), it));
      }
      return true;
    } catch (PngOutput.NoGraphicsException missing) {
      terminal.warn("the report has no figures: " + missing.getMessage());
      return false;
    }
  }

  private List<String> section(Outcome outcome, boolean drawn) {
    List<String> blocks = new ArrayList<>(List.of("## " + outcome.experiment()));
    if (!outcome.wasRun()) {
      blocks.add(ReproductionReport.NOT_RUN);
      return blocks;
    }
    String csv = outcome.experiment() + ".csv";
    WholeFile.writeText(
        folder.resolve(csv), out -> CsvFormat.write(ReproductionReport.csv(List.of(outcome)), out));
    blocks.add(outcome.experiment().title() + ": [" + csv + "](" + csv + ").");
    blocks.add(
        markdown(
            outcome.claims().isEmpty()
                ? ReproductionReport.comparisons(outcome)
                : claims(outcome)));
    for (String name : drawn ? outcome.figures().keySet() : Set.<String>of()) {
      blocks.add("![" + name.replace('-', ' ') + "](" + name + ".png)");
    }
    return blocks;
  }

  private static Grid claims(Outcome outcome) {
    Grid grid = Grid.of("source", "statement", "verdict", "evidence");
    for (Claim claim : outcome.claims()) {
      grid.add(claim.source(), claim.statement(), claim.verdict(), claim.evidence());
    }
    return grid;
  }

  private static String markdown(Grid grid) {
    return Stream.<List<?>>concat(
            Stream.of(grid.header(), Collections.nCopies(grid.header().size(), "---")),
            grid.rows().stream())
        .map(
            row ->
                row.stream()
                    .map(cell -> cell.toString().replaceAll("[|*]", "\\\\$0"))
                    .collect(Collectors.joining(" | ", "| ", " |")))
        .collect(Collectors.joining("\n"));
  }
}
