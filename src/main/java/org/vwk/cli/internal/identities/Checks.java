package org.vwk.cli.internal.identities;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.askey.Catalogue;
import org.vwk.askey.Identity;
import org.vwk.askey.Verdict;
import org.vwk.cli.internal.output.ExitStatus;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.Report;
import org.vwk.cli.internal.output.Terminal;

/** The verdicts on a list of identities, in words and as JSON. */
record Checks(List<Catalogue.Entry> entries, List<Check> checks) {
  static final int USUAL_DEGREE = 4;

  private static final long BYTES_PER_THREAD = 400L << 20;

  /** Each identity has an arithmetic and a limit of its own, so threads change no verdict. */
  static Checks of(List<Catalogue.Entry> entries, Terminal terminal) {
    ExecutorService pool = Executors.newFixedThreadPool(threads());
    List<Check> checks = new ArrayList<>();
    try {
      List<Future<Verdict>> verdicts =
          entries.stream().map(entry -> pool.submit(entry.identity()::check)).toList();
      for (Catalogue.Entry entry : entries) {
        terminal.progress("checking " + (checks.size() + 1) + " of " + entries.size());
        checks.add(new Check(entry.identity(), await(verdicts.get(checks.size()), entry.line())));
      }
    } finally {
      pool.shutdownNow();
      terminal.progress("");
    }
    return new Checks(entries, checks);
  }

  private static int threads() {
    Runtime runtime = Runtime.getRuntime();
    return (int)
        Math.max(
            1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_PER_THREAD));
  }

  private static Verdict await(Future<Verdict> verdict, int line) {
    try {
      return Interruption.await(verdict);
    } catch (RefusedException refusal) {
      throw new RefusedException("line " + line + ": " + refusal.getMessage(), refusal);
    }
  }

  /** One false identity settles the matter, whatever else is undecided. */
  int status() {
    return count(ExitStatus.FALSE) > 0
        ? ExitStatus.FALSE
        : count(ExitStatus.UNDECIDED) > 0 ? ExitStatus.UNDECIDED : ExitStatus.DONE;
  }

  Report addTo(Report report) {
    boolean grouped = entries.stream().anyMatch(entry -> !entry.family().isEmpty());
    Grid table = Grid.of("family", "check", "indices", "verdict", "law");
    Grid csv =
        Grid.of("family", "check", "identity", "law", "where", "indices", "verdict", "detail");
    List<Map<String, @Nullable Object>> json = new ArrayList<>();
    for (int i = 0; i < checks.size(); i++) {
      Catalogue.Entry entry = entries.get(i);
      Check check = checks.get(i);
      Identity identity = entry.identity();
      String law = identity.law().map(Object::toString).orElse("");
      String where = String.join(", ", identity.definitions());
      table.add(
          entry.family(),
          entry.name(),
          check.indices(),
          check.word(),
          law.isEmpty() || where.isEmpty() ? law : law + ": " + where);
      csv.add(
          entry.family(),
          entry.name(),
          identity.toString(),
          law,
          where,
          check.indices(),
          check.word(),
          check.detail());
      Map<String, @Nullable Object> item = new LinkedHashMap<>();
      item.put("family", entry.family().isEmpty() ? null : entry.family());
      item.put("name", entry.name());
      item.put("line", entry.line());
      item.putAll(check.json());
      json.add(item);
    }
    report.table(
        columns(
            table,
            grouped ? 0 : 1,
            entries.stream().anyMatch(e -> e.identity().law().isPresent()) ? 5 : 4));
    explainFailures(report);
    Check.noteRounding(report, checks);
    return report
        .line(summary())
        .csv(csv)
        .put("backend", "exact")
        .put("guarantee", Guarantee.EXACT)
        .put("holds", status() == ExitStatus.UNDECIDED ? null : status() == ExitStatus.DONE)
        .put(
            "counterexample",
            json.stream()
                .map(item -> item.get("counterexample"))
                .filter(found -> found != null)
                .findFirst()
                .orElse(null))
        .put("checks", json);
  }

  private static Grid columns(Grid grid, int from, int to) {
    return new Grid(
        grid.header().subList(from, to),
        grid.rows().stream().map(row -> row.subList(from, to)).toList());
  }

  private void explainFailures(Report report) {
    for (int i = 0; i < checks.size(); i++) {
      if (!checks.get(i).verdict().holds()) {
        Catalogue.Entry entry = entries.get(i);
        report.line((entry.family() + " " + entry.name()).strip() + ": " + entry.identity());
        checks.get(i).explanation().forEach(line -> report.line("  " + line));
      }
    }
  }

  private String summary() {
    String rest =
        status() == ExitStatus.DONE
            ? ""
            : "; "
                + count(ExitStatus.FALSE)
                + " false, "
                + count(ExitStatus.UNDECIDED)
                + " undecided";
    return count(ExitStatus.DONE)
        + " of "
        + checks.size()
        + " hold for the indices shown, identically in their symbols"
        + rest
        + ". --format json has the conditions.";
  }

  private long count(int status) {
    return checks.stream().filter(check -> check.status() == status).count();
  }
}
