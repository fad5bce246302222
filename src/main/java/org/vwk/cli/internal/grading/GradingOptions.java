package org.vwk.cli.internal.grading;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vwk.cli.internal.output.ExitStatus;
import org.vwk.cli.internal.output.FormatOption;
import org.vwk.cli.internal.output.OutputFile;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.oracle.Convention;
import org.vwk.oracle.internal.Declared;
import org.vwk.oracle.internal.Grader;
import org.vwk.oracle.internal.JunitXml;
import org.vwk.oracle.internal.Precision;
import org.vwk.oracle.internal.Tally;
import org.vwk.table.internal.JsonOutput;
import picocli.CommandLine.Option;

/** The options that {@code check} and {@code hunt} share. */
public final class GradingOptions {
  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "The largest error that passes, on the query's scale (default 1e-12; 1e-4 for single).")
  @Nullable Double tolerance;

  @Option(
      names = "--precision",
      paramLabel = "FORMAT",
      description = "double (the default), or single for code in 32-bit floats.")
  Precision precision = Precision.DOUBLE;

  @Option(
      names = "--convention",
      split = ",",
      paramLabel = "NAME",
      description =
          "Grade under these conventions, such as monic or negbinomial:complement-p;"
              + " see docs/oracle.md.")
  List<String> conventions = new ArrayList<>();

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write a JUnit XML report.")
  @Nullable OutputFile junit;

  private final Instant begun = Instant.now();

  public Grader grader(Convention... more) {
    List<Declared> declared =
        Declared.with(conventions.stream().map(Declared::parse).toList(), List.of(more));
    double allowed = tolerance == null ? precision.defaultTolerance() : tolerance;
    return new Grader(Grader.oracleFor(allowed), allowed, declared, precision);
  }

  /** These options again, for a command that repeats a run. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    if (tolerance != null) {
      words.addAll(List.of("--tolerance", JsonOutput.text(tolerance)));
    }
    if (precision != Precision.DOUBLE) {
      words.addAll(List.of("--precision", precision.toString()));
    }
    if (!conventions.isEmpty()) {
      words.addAll(List.of("--convention", String.join(",", conventions)));
    }
    return words;
  }

  /** Writes the JUnit report if one was asked for, prints the report, and gives the status. */
  int finish(GradingReport graded, FormatOption format, Terminal terminal) throws IOException {
    Tally tally = graded.tally();
    if (junit != null) {
      JunitXml.write(junit.path(), "vwk " + graded.command(), begun, tally, graded.diagnoses());
    }
    if (format.format == FormatOption.Format.CSV) {
      graded.report().csv(graded.csv());
    }
    format.print(graded.report(), terminal);
    if (tally.failed() > 0) {
      return ExitStatus.FALSE;
    }
    return tally.passed() > 0
        ? ExitStatus.DONE
        : terminal.fail("nothing was graded: every reply was 'unsupported'", ExitStatus.UNDECIDED);
  }
}
