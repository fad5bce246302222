package org.vwk.cli.internal.identities;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.askey.Catalogue;
import org.vwk.askey.Identity;
import org.vwk.cli.internal.Action;
import org.vwk.cli.internal.output.ExitStatus;
import org.vwk.cli.internal.output.FormatOption;
import org.vwk.cli.internal.output.OutputFile;
import org.vwk.cli.internal.output.Report;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.law.Law;
import org.vwk.table.ReadOptions;
import org.vwk.table.internal.WholeFile;
import org.vwk.table.internal.reader.ByteSource;
import org.vwk.table.internal.reader.TextLines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vwk identity}. */
@Command(
    description = "Decide an identity exactly, for all values of its symbols, at each index.",
    footer = {
      "%nExamples:",
      "  vwk identity 'charlier(n, x, a) == charlier(x, n, a)' \\",
      "      --for n=0..6 --for x=0..6",
      "  vwk identity 'E[psi(n, x)^2] == 1' --law 'poisson(a)' --for n=0..6",
      "  vwk identity 'sum(n, 0, inf, hermite(n, x)*t^n/n!) = exp(2*x*t - t^2)' \\",
      "      --series t --order 8",
      "%nExit status: 0 it holds, 1 it is false, 2 bad input, 3 could not decide."
    })
public final class IdentityCommand implements Action {
  private static final int USUAL_ORDER = 8;
  private static final int LONGEST_FILE = 4_000_000;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "IDENTITY",
      description = "LEFT == RIGHT; see docs/identities.md.")
  @Nullable String text;

  @Option(
      names = "--for",
      paramLabel = "n=FROM..TO",
      description =
          "The range of an index; its ends may use earlier indices. n=FROM..inf asks for a proof.")
  List<String> ranges = new ArrayList<>();

  @Mixin FormulaOptions names;

  @Option(
      names = "--series",
      paramLabel = "t",
      description = "Compare the sides as power series in this variable.")
  @Nullable String series;

  @Option(
      names = "--order",
      paramLabel = "K",
      description = "The last power of the series that is compared (default 8).")
  @Nullable Integer order;

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Check every identity in this file; - is standard input.")
  @Nullable String file;

  @Option(
      names = "--degree",
      paramLabel = "S",
      description = "What 'degree' stands for in a file's ranges (default 4).")
  int degree = Checks.USUAL_DEGREE;

  @Option(
      names = "--lean",
      paramLabel = "FILE",
      description = "If all hold, write them with proofs as Lean theorems; see docs/proofs.md.")
  @Nullable OutputFile lean;

  @Mixin StepsOption steps;
  @Mixin FormatOption format;

  @Override
  public int run(Terminal terminal) throws IOException {
    if (order != null && series == null) {
      throw new RefusedException("--order needs the variable of the series, as in --series t");
    }
    if (text != null && file == null) {
      Identity identity = Identity.parse(text);
      for (String range : ranges) {
        identity = identity.forEach(range);
      }
      Identity whole = completed(identity, names.law());
      Check check = new Check(whole, whole.check());
      exportToLean(List.of(whole), check.status(), terminal);
      format.print(check.addTo(new Report("identity")), terminal);
      return check.status();
    }
    if (file == null || text != null) {
      throw new RefusedException(
          "give one identity, as in 'legendre(1, x) == x', or else --file FILE");
    }
    Law given = names.law();
    List<Catalogue.Entry> entries =
        Catalogue.parse(read(file), degree, ranges).stream()
            .map(e -> e.with(completed(e.identity(), given)))
            .toList();
    if (entries.isEmpty()) {
      throw new RefusedException(
          file + " holds no identity; write one to a line, as LEFT == RIGHT");
    }
    Checks checks = Checks.of(entries, terminal);
    exportToLean(
        entries.stream().map(Catalogue.Entry::identity).toList(), checks.status(), terminal);
    format.print(checks.addTo(new Report("identity").line("The identities in " + file)), terminal);
    return checks.status();
  }

  private void exportToLean(List<Identity> identities, int status, Terminal terminal) {
    if (lean == null) {
      return;
    }
    if (status != ExitStatus.DONE) {
      terminal.note(lean.path() + " was not written: --lean is for identities that hold");
      return;
    }
    String theorems;
    try {
      theorems = Identity.inLean(identities);
    } catch (RefusedException refusal) {
      throw new RefusedException("it holds, but vwk " + refusal.getMessage(), refusal);
    }
    WholeFile.writeText(lean.path(), writer -> writer.write(theorems));
    terminal.note(
        "wrote " + lean.path() + ", which Lean has not checked yet: proofs-lean/check does that");
  }

  private Identity completed(Identity identity, @Nullable Law given) {
    Identity whole = given == null || identity.law().isPresent() ? identity : identity.under(given);
    for (String definition : names.definitions) {
      whole = whole.where(definition);
    }
    if (series != null && whole.order().isEmpty()) {
      whole = whole.asSeries(series, order == null ? USUAL_ORDER : order);
    }
    return steps.limit(whole);
  }

  private static String read(String file) {
    StringBuilder text = new StringBuilder();
    ByteSource source = ByteSource.of(ByteSource.path(file));
    try (TextLines lines = TextLines.open(source, ReadOptions.DETECT)) {
      while (lines.next()) {
        text.append(lines.text()).append('\n');
        if (text.length() > LONGEST_FILE) {
          throw new RefusedException(file + " passes the limit of " + LONGEST_FILE + " characters");
        }
      }
    }
    return text.toString();
  }
}
