package org.vwk.cli.internal.grading;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vwk.cli.internal.Action;
import org.vwk.cli.internal.output.FormatOption;
import org.vwk.cli.internal.output.Report;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.law.internal.named.LawList;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.Grade;
import org.vwk.oracle.internal.Grader;
import org.vwk.oracle.internal.QueryRecord;
import org.vwk.oracle.internal.Tally;
import org.vwk.oracle.internal.hunt.Adapter;
import org.vwk.oracle.internal.hunt.Hunt;
import org.vwk.oracle.internal.hunt.HuntPlan;
import org.vwk.oracle.internal.hunt.Protocol;
import org.vwk.table.internal.JsonOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vwk hunt}. */
@Command(
    description = "Property-test a program in any language, and shrink what it gets wrong.",
    footer = {
      "%nCOMMAND reads a query on each line, prints a number or 'unsupported', and",
      "flushes. This asks for P_3^(1/2, 2)(-0.25), in JSON:",
      "  {\"law\": \"jacobi(1/2, 2)\", \"quantity\": \"value\", \"degree\": 3, \"x\": -0.25,",
      "   \"family\": \"jacobi\", \"parameters\": {\"alpha\": 0.5, \"beta\": 2.0}}",
      "and in words, which are 'quantity family degree index x parameter...':",
      "  value jacobi 3 0 -0.25 0.5 2",
      "%nExamples:",
      "  vwk hunt --family jacobi --quantity value --protocol words -- ./my-adapter",
      "  vwk hunt --seed 7 --cases 500 -- python3 examples/scipy_adapter.py"
    })
public final class HuntCommand implements Action {
  private static final int HELP_WIDTH = 78;
  private static final double DEFAULT_TIMEOUT = 10;
  private static final double MAX_TIMEOUT = 86_400;

  @Parameters(arity = "1..*", paramLabel = "COMMAND", description = "The program, after --.")
  List<String> command;

  @Mixin PlanOptions asking;

  @Option(
      names = "--protocol",
      paramLabel = "KIND",
      description = "How queries are written: json (the default) or words.")
  Protocol protocol = Protocol.JSON;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long to wait for one answer (default 10).")
  double timeout = DEFAULT_TIMEOUT;

  @Option(names = "--replay", paramLabel = "QUERY", description = "Ask only this JSON query.")
  @Nullable String replay;

  @Mixin GradingOptions grading;

  @Mixin FormatOption format;

  /** Puts the names that the options take into the help. */
  @Spec
  void listNames(CommandSpec spec) {
    List<String> footer = new ArrayList<>(List.of(spec.usageMessage().footer()));
    footer.addAll(
        footer.indexOf("%nExamples:"),
        List.of(
            Stream.of(Quantity.values())
                .map(Quantity::toString)
                .collect(Collectors.joining(" ", "%nQuantities: ", "")),
            "%nClassical weights:" + signatures(true),
            "%nLaws, besides discrete:" + signatures(false)));
    spec.usageMessage().footer(footer.toArray(String[]::new));
  }

  private static String signatures(boolean ofWeights) {
    StringBuilder text = new StringBuilder();
    int room = 0;
    for (NamedLaw law : LawList.all().stream().filter(it -> it.isWeight() == ofWeights).toList()) {
      String signature = "  " + law.usage();
      if (signature.length() > room) {
        text.append("%n");
        room = HELP_WIDTH;
      }
      text.append(signature);
      room -= signature.length();
    }
    return text.toString();
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    Grader grader = grading.grader();
    HuntPlan plan = asking.plan(protocol);
    PlanOptions.require(
        timeout >= 0.001 && timeout <= MAX_TIMEOUT,
        "--timeout must be from 0.001 to 86400 seconds");
    Hunt.Result result = hunt(plan, grader, terminal);
    String title = replay == null ? "Hunt with seed " + plan.seed() : "Replay";
    GradingReport graded = GradingReport.of("hunt", title, grader, result.tally());
    Report report = graded.report().put("seed", plan.seed());
    if (result.cutShort().isPresent()) {
      String why = result.cutShort().get();
      report.put("cutShort", why);
      report.line("Stopped after " + result.tally().grades().size() + " queries: " + why + ".");
    }
    graded.withSummary("family", result.tally().byFamily(), Tally::family).withDiagnoses();
    describe(result.findings(), report);
    if (replay == null) {
      List<String> gaps = result.neverAsked();
      report.put("neverAsked", gaps).line("Never asked, or unsupported:");
      gaps.forEach(gap -> report.line("  " + gap));
    }
    return grading.finish(graded, format, terminal);
  }

  private Hunt.Result hunt(HuntPlan plan, Grader grader, Terminal terminal) {
    Consumer<String> errors =
        line -> {
          terminal.progress("");
          terminal.errors().append("program: " + line + System.lineSeparator()).flush();
        };
    try (Adapter program =
        new Adapter(command, protocol, Duration.ofMillis((long) (1000 * timeout)), errors)) {
      Hunt hunt = new Hunt(program, grader);
      if (replay == null) {
        return hunt.run(plan, done -> showProgress(terminal, done));
      }
      Query query = QueryRecord.parse(replay, "--replay");
      protocol.requireRoom(List.of(query.law()), List.of(query.quantity()));
      return hunt.replay(query);
    } finally {
      terminal.progress("");
    }
  }

  private void showProgress(Terminal terminal, int done) {
    if (done % 10 == 0) {
      terminal.progress("vwk: case " + done + " of " + asking.cases);
    }
  }

  private void describe(List<Hunt.Finding> findings, Report report) {
    report
        .put("counterexample", findings.isEmpty() ? null : json(findings.get(0)))
        .put("replay", findings.isEmpty() ? null : replayLine(findings.get(0)))
        .put("findings", findings.stream().map(this::json).toList());
    for (Hunt.Finding finding : findings) {
      Grade smallest = finding.smallest();
      report.line("Counterexample: " + smallest.asked()).line("  " + smallest.problem());
      if (finding.worst().error() > 2 * smallest.error()) {
        report.line("  worst: " + finding.worst().account());
      }
      if (!finding.alone()) {
        report.line("  It passes when asked alone: the program keeps state.");
      }
      report.line("  replay: " + replayLine(finding));
    }
  }

  private Map<String, @Nullable Object> json(Hunt.Finding finding) {
    Map<String, @Nullable Object> json = GradingReport.json(finding.smallest());
    json.putAll(QueryRecord.forProgram(finding.smallest().query()));
    json.put("count", finding.count());
    json.put("worst", GradingReport.json(finding.worst()));
    json.put("replay", replayLine(finding));
    return json;
  }

  /** For a POSIX shell. A failure that needs the queries before it replays the whole hunt. */
  private String replayLine(Hunt.Finding finding) {
    List<String> words = new ArrayList<>(List.of("vwk", "hunt"));
    if (finding.alone()) {
      words.addAll(List.of("--replay", finding.smallest().query().toString()));
    } else {
      words.addAll(asking.words());
    }
    if (protocol != Protocol.JSON) {
      words.addAll(List.of("--protocol", protocol.toString()));
    }
    words.addAll(grading.words());
    if (timeout != DEFAULT_TIMEOUT) {
      words.addAll(List.of("--timeout", JsonOutput.text(timeout)));
    }
    words.add("--");
    words.addAll(command);
    return words.stream().map(HuntCommand::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    if (word.matches("(?s).*[\\n\\r\\t].*")) {
      // The command must stay on one line.
      String escaped =
          word.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
      return "\"$(printf %b " + quoted(escaped) + ")\"";
    }
    return word.matches("[\\w./,:=+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
