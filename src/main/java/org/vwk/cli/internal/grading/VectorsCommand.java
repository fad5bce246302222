package org.vwk.cli.internal.grading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.cli.internal.Action;
import org.vwk.cli.internal.LawCommand;
import org.vwk.cli.internal.output.FormatOption;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.Report;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.law.Law;
import org.vwk.oracle.internal.vectors.VectorFiles;
import org.vwk.oracle.internal.vectors.VectorPlan;
import org.vwk.syntax.Scalar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code vwk vectors}. */
@Command(
    description = "Write golden test vectors, as JSON and CSV, that need no Java to use.",
    footer = {
      "%nExamples:",
      "  vwk vectors --out vectors",
      "  vwk vectors --out mine --law 'gamma(3, 1/2)' --law 'poisson(4)' --degree 12"
    })
public final class VectorsCommand implements Action {
  private static final int DEFAULT_DEGREE = 10;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to fill.")
  Path folder;

  @Option(
      names = "--law",
      paramLabel = "LAW",
      description = "A law of your own, in place of the published set; may be repeated.")
  List<String> lawTexts = new ArrayList<>();

  @Option(
      names = "--degree",
      paramLabel = "S",
      description = "With --law: the highest degree (default 10).")
  @Nullable Integer degree;

  @Option(
      names = "--at",
      paramLabel = "X,...",
      description = "With --law: the points for values (default: four on each law's support).")
  @Nullable String at;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Significant digits of the decimals (default 20).")
  int digits = Backend.automatic().digits();

  @Mixin FormatOption format;

  @Override
  public int run(Terminal terminal) throws IOException {
    Backend checked = Backend.automatic().withDigits(digits);
    List<VectorFiles.Written> written = VectorFiles.write(plan(terminal), checked.digits(), folder);
    Grid grid = Grid.of("family", "values", "refusals");
    written.forEach(each -> grid.add(each.family(), each.values(), each.refusals()));
    int values = written.stream().mapToInt(VectorFiles.Written::values).sum();
    int refusals = written.stream().mapToInt(VectorFiles.Written::refusals).sum();
    return format.print(
        new Report("vectors")
            .put("formatVersion", VectorFiles.FORMAT_VERSION)
            .put("out", folder)
            .put("values", values)
            .put("refusals", refusals)
            .put("families", written.stream().map(VectorFiles.Written::family).toList())
            .line("Wrote " + values + " values and " + refusals + " cases to refuse to " + folder)
            .table(grid),
        terminal);
  }

  private VectorPlan plan(Terminal terminal) {
    if (lawTexts.isEmpty()) {
      if (degree != null || at != null) {
        throw new RefusedException("--degree and --at apply to laws of your own; give --law too");
      }
      return VectorPlan.published();
    }
    List<Law> laws = lawTexts.stream().map(text -> Law.parse(text.strip())).toList();
    List<Scalar> points = at == null ? List.of() : LawCommand.scalars("--at", at);
    VectorPlan plan = VectorPlan.of(laws, degree == null ? DEFAULT_DEGREE : degree, points);
    if (!laws.stream().allMatch(law -> VectorPlan.isExactInDoubles(law, points))) {
      terminal.warn(
          "some inputs are not exactly doubles; the values are those of the inputs as written");
    }
    plan.notes(digits).forEach(terminal::note);
    return plan;
  }
}
