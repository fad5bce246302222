package org.vwk.cli.internal.grading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.Report;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.Declared;
import org.vwk.oracle.internal.Diagnoser;
import org.vwk.oracle.internal.Diagnosis;
import org.vwk.oracle.internal.Expected;
import org.vwk.oracle.internal.Grade;
import org.vwk.oracle.internal.Grader;
import org.vwk.oracle.internal.Precision;
import org.vwk.oracle.internal.Reply;
import org.vwk.oracle.internal.RoundingNotes;
import org.vwk.oracle.internal.Tally;
import org.vwk.table.internal.JsonOutput;

/** The report of {@code check} or {@code hunt}, built up part by part. */
record GradingReport(String command, Tally tally, List<Diagnosis> diagnoses, Report report) {
  private static final int WORST_SHOWN = 10;
  private static final int GROUPS_SHOWN = 40;
  private static final List<String> CSV_COLUMNS =
      List.of(
          "line",
          "law",
          "quantity",
          "degree",
          "index",
          "x",
          "signal",
          "memory",
          "estimator",
          "value",
          "expected",
          "error",
          "ulps",
          "digits",
          "outcome");

  /** With the counts and the diagnoses. */
  static GradingReport of(String command, String title, Grader grader, Tally tally) {
    List<Diagnosis> diagnoses = Diagnoser.of(grader, tally.grades());
    List<String> declared = grader.declared().stream().map(Declared::toString).toList();
    int unsupported = tally.count(Grade.Outcome.UNSUPPORTED);

    Iterable<Map<String, @Nullable Object>> failures =
        tally.failed() == 0
            ? List.of()
            : () -> tally.failures().stream().map(GradingReport::json).iterator();
    Report report =
        new Report(command)
            .put("tolerance", grader.tolerance())
            .put("conventions", declared)
            .put("passed", tally.passed())
            .put("failed", tally.failed())
            .put("unsupported", unsupported)
            .put("underflowed", tally.count(Grade.Outcome.UNDERFLOWED))
            .put("overflowed", tally.count(Grade.Outcome.OVERFLOWED))
            .put("illConditioned", tally.count(Grade.Outcome.ILL_CONDITIONED))
            .put("precision", grader.precision())
            .put("worst", tally.worst().map(GradingReport::json).orElse(null))
            .put("diagnoses", diagnoses.stream().map(GradingReport::json).toList())
            .put("failures", failures);
    Stream<Query> answered =
        tally.grades().stream().filter(it -> it.expected() != null).map(Grade::query);
    RoundingNotes.of(grader.oracle(), answered).forEach(report::note);
    String counts = tally.passed() + " passed, " + tally.failed() + " failed";
    String left = unsupported == 0 ? "" : ", " + unsupported + " unsupported";
    String tolerance = JsonOutput.text(grader.tolerance()).replace(".0e", "e");
    String under = declared.isEmpty() ? "" : " under " + String.join(",", declared);
    report.line(title + ": " + counts + left + " at tolerance " + tolerance + under);
    String format = grader.precision() == Precision.DOUBLE ? "a double" : "a float";
    return new GradingReport(command, tally, diagnoses, report)
        .excusing(
            Grade.Outcome.ILL_CONDITIONED,
            "the number is ill-conditioned: the reply has no correct digit")
        .excusing(Grade.Outcome.UNDERFLOWED, format + " cannot hold so small a number")
        .excusing(Grade.Outcome.OVERFLOWED, format + " cannot hold so large a number");
  }

  private GradingReport excusing(Grade.Outcome outcome, String excuse) {
    if (tally.count(outcome) > 0) {
      report.line(tally.count(outcome) + " passed only because " + excuse + ".");
    }
    return this;
  }

  /** One row for each group; of many, only the first of those that fail are printed. */
  GradingReport withSummary(String key, List<Tally> groups, Function<Tally, String> name) {
    List<Tally> shown =
        groups.size() <= GROUPS_SHOWN
            ? groups
            : groups.stream().filter(group -> group.failed() > 0).limit(GROUPS_SHOWN).toList();
    Grid grid =
        Grid.of(key, "quantity", "passed", "failed", "error", "ulps", "digits", "lost at degree");
    for (Tally group : shown) {
      Grade worst = group.worst().orElseThrow();
      grid.add(
          Grade.brief(name.apply(group)),
          group.first().topic(),
          group.passed(),
          group.failed(),
          Grade.rough(worst.error()),
          Grade.rough(worst.ulps()),
          worst.error() == 0 ? "all" : worst.digits(),
          group.lostAtDegree().<Object>map(degree -> degree).orElse(""));
    }
    report.put(
        "summary", groups.stream().map(group -> json(key, name.apply(group), group)).toList());
    if (!shown.isEmpty()) {
      report.table(grid);
    }
    if (shown.size() < groups.size()) {
      int hidden = groups.size() - shown.size();
      report.line(
          hidden + " of " + groups.size() + " summary rows are left out; --format json has all.");
      if (tally.failed() == 0) {
        report.line("Largest error: " + tally.worst().orElseThrow().account());
      }
    }
    return this;
  }

  GradingReport withDiagnoses() {
    for (Diagnosis diagnosis : diagnoses) {
      report.line("Diagnosis: " + diagnosis + ".");
    }
    if (!diagnoses.isEmpty()) {
      report.line("If that is intended, declare it with --convention.");
    }
    return this;
  }

  GradingReport withWorstCases() {
    List<Grade> failures = tally.failures();
    if (!failures.isEmpty()) {
      report.line(failures.size() > WORST_SHOWN ? "The " + WORST_SHOWN + " worst:" : "Failures:");
    }
    for (Grade grade : failures.subList(0, Math.min(failures.size(), WORST_SHOWN))) {
      report.line((grade.line() == 0 ? "  " : "  line " + grade.line() + ": ") + grade.account());
    }
    return this;
  }

  static Map<String, @Nullable Object> json(Grade grade) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    if (grade.line() > 0) {
      json.put("line", grade.line());
    }
    json.putAll(grade.fields());
    Expected expected = grade.expected();
    json.put("value", grade.reply().text());
    json.put("expected", expected == null ? null : Grade.text(expected.value()));
    json.put("scale", expected == null ? null : Grade.text(expected.scale()));
    json.put("error", grade.error());
    json.put("ulps", grade.ulps());
    json.put("digits", grade.digits());
    json.put("outcome", grade.outcome());
    if (grade.failed()) {
      json.put("message", grade.problem());
    }
    return json;
  }

  private static Map<String, @Nullable Object> json(String key, String name, Tally group) {
    Grade worst = group.worst().orElseThrow();
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put(key, name);
    json.put("quantity", group.first().quantity());
    group.first().otherRule().ifPresent(rule -> json.put("rule", rule));
    json.put("passed", group.passed());
    json.put("failed", group.failed());
    json.put("error", worst.error());
    json.put("ulps", worst.ulps());
    json.put("digits", worst.digits());
    json.put("lostAtDegree", group.lostAtDegree().orElse(null));
    return json;
  }

  private static Map<String, Object> json(Diagnosis diagnosis) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("convention", diagnosis.names());
    json.put("message", diagnosis.meaning());
    json.put("alternatives", diagnosis.alternatives());
    json.put("families", diagnosis.families());
    json.put("quantities", diagnosis.quantities());
    json.put("explained", diagnosis.explained());
    json.put("remaining", diagnosis.remaining());
    return json;
  }

  /** Every reply, in the order given. */
  Grid csv() {
    List<String> columns = new ArrayList<>(CSV_COLUMNS);
    if (tally.grades().stream().anyMatch(grade -> grade.fields().containsKey("rule"))) {
      columns.add("rule");
    }
    Grid grid = new Grid(columns, new ArrayList<>());
    for (Grade grade : tally.grades()) {
      Map<String, @Nullable Object> cells = json(grade);
      // As text, a negative number would be escaped like a spreadsheet's formula.
      if (grade.reply().kind() == Reply.Kind.NUMBER) {
        cells.put("value", grade.reply().number());
      }
      cells.put("expected", grade.expected() == null ? null : grade.expected().value());
      grid.add(
          columns.stream().map(key -> Objects.requireNonNullElse(cells.get(key), "")).toArray());
    }
    return grid;
  }
}
