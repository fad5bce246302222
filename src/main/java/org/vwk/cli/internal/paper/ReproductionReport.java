package org.vwk.cli.internal.paper;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Guarantee;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.Report;
import org.vwk.paper.internal.Comparison;
import org.vwk.paper.internal.Digits;
import org.vwk.paper.internal.Measurement;
import org.vwk.paper.internal.Observed;
import org.vwk.paper.internal.Observed.Rule;
import org.vwk.paper.internal.Outcome;
import org.vwk.paper.internal.claims.Claim;
import org.vwk.table.internal.JsonOutput;

/** The outcomes of {@code vwk reproduce}, for people and as records. */
record ReproductionReport(List<Outcome> outcomes, long seed, int repetitions) {
  static final String NOT_RUN =
      "Not run: give the data sets with --data DIR; docs/paper.md lists them.";
  private static final int LINE_WIDTH = 100;
  private static final List<String> COMPARISON_KEYS =
      List.of(
          "case",
          "quantity",
          "paper",
          "ours",
          "standardError",
          "low",
          "high",
          "theory",
          "theoryTerms",
          "rule");
  private static final List<String> CLAIM_KEYS = List.of("source", "statement", "evidence");

  long failures() {
    return outcomes.stream().mapToLong(Outcome::failures).sum();
  }

  Report report(String backend) {
    Report report =
        new Report("reproduce")
            .put("backend", backend)
            .put("guarantee", Guarantee.NONE)
            .put("seed", seed)
            .put("repetitions", repetitions)
            .put("holds", outcomes.stream().anyMatch(Outcome::wasRun) ? failures() == 0 : null)
            .put("notRun", notRun())
            .put("rules", rules())
            .put(
                "rows",
                records(outcomes).stream().map(ReproductionReport::withNumberObjects).toList())
            .csv(csv(outcomes));
    for (Outcome outcome : outcomes) {
      report.line(outcome.experiment() + ": " + outcome.experiment().title());
      if (!outcome.comparisons().isEmpty()) {
        report.table(comparisons(outcome));
        continue;
      }
      for (Claim claim : outcome.claims()) {
        report.line("");
        wrap(report, "", claim.verdict() + ": " + claim.statement() + " (" + claim.source() + ")");
        wrap(report, "  ", claim.evidence());
      }
      if (!outcome.wasRun()) {
        report.line(NOT_RUN);
      }
      report.line("");
    }
    rules().forEach((name, rule) -> wrap(report, "", "Rule '" + name + "': " + rule));
    if (!rules().isEmpty()) {
      report.line("");
    }
    summary().forEach(report::line);
    return report;
  }

  /** Those that some row was judged by. */
  Map<Rule, String> rules() {
    Map<Rule, String> rules = new EnumMap<>(Rule.class);
    judged().stream()
        .map(row -> row.ours().observed().rule())
        .forEach(rule -> rules.put(rule, rule.meaning()));
    return rules;
  }

  List<String> summary() {
    List<String> lines = new ArrayList<>();
    long disagreeing = judged().stream().filter(Comparison::disagrees).count();
    if (rules().containsKey(Rule.SAMPLING) || rules().containsKey(Rule.SPREAD)) {
      lines.add("Simulated with --seed " + seed + " --repetitions " + repetitions + ".");
    }
    if (!judged().isEmpty()) {
      lines.add(
          "Figures: " + (judged().size() - disagreeing) + " agree, " + disagreeing + " disagree.");
    }
    List<Claim> claims = outcomes.stream().flatMap(outcome -> outcome.claims().stream()).toList();
    long confirmed = claims.stream().filter(claim -> claim.asDocumented() && claim.holds()).count();
    long unexpected = failures() - disagreeing;
    if (!claims.isEmpty()) {
      lines.add(
          "Statements: %s hold, %s are false, %s did not get the documented verdict."
              .formatted(confirmed, claims.size() - confirmed - unexpected, unexpected));
    }
    if (!notRun().isEmpty()) {
      lines.add("Not run: " + String.join(", ", notRun()) + ".");
    }
    if (outcomes.stream().anyMatch(Outcome::wasRun)) {
      lines.add(failures() == 0 ? "The reproduction holds." : "The reproduction does not hold.");
    }
    return lines;
  }

  private List<Comparison> judged() {
    return outcomes.stream()
        .flatMap(outcome -> outcome.comparisons().stream())
        .filter(row -> row.paper().isPresent())
        .toList();
  }

  private List<String> notRun() {
    return outcomes.stream()
        .filter(outcome -> !outcome.wasRun())
        .map(outcome -> outcome.experiment().toString())
        .toList();
  }

  /** Rounded for reading, and without the columns that no row fills. */
  static Grid comparisons(Outcome outcome) {
    Grid full =
        Grid.of(
            "case",
            "quantity",
            "paper",
            "ours",
            "error",
            "range",
            "rule",
            "verdict",
            "theory",
            "from");
    for (Comparison row : outcome.comparisons()) {
      Measurement ours = row.ours();
      Observed observed = ours.observed();
      Optional<String> range =
          observed.range().map(it -> Digits.of(it.low(), 3) + " to " + Digits.of(it.high(), 3));
      full.add(
          ours.subject(),
          ours.quantity(),
          row.paper().orElse(""),
          observed.value() instanceof Double number
              ? Digits.of(number, observed.rule() == Rule.DIGITS ? 9 : 4)
              : observed.value(),
          observed.standardError().map(error -> Digits.of(error, 2)).orElse(""),
          range.orElse(""),
          row.paper().isPresent() ? observed.rule() : "",
          row.verdict(),
          ours.theory().map(theory -> Digits.of(theory.value(), 5)).orElse(""),
          ours.theory().map(Measurement.Prediction::terms).orElse(""));
    }
    List<Integer> filled =
        IntStream.range(0, full.header().size())
            .filter(column -> full.rows().stream().anyMatch(row -> !row.get(column).equals("")))
            .boxed()
            .toList();
    return new Grid(
        filled.stream().map(full.header()::get).toList(),
        full.rows().stream().map(row -> filled.stream().map(row::get).toList()).toList());
  }

  /** At full precision, with the columns of the kinds of row that occur. */
  static Grid csv(List<Outcome> outcomes) {
    List<String> header = new ArrayList<>(List.of("table"));
    if (outcomes.stream().anyMatch(outcome -> outcome.claims().isEmpty())) {
      header.addAll(COMPARISON_KEYS);
    }
    if (outcomes.stream().anyMatch(outcome -> !outcome.claims().isEmpty())) {
      header.addAll(CLAIM_KEYS);
    }
    header.add("verdict");
    return new Grid(
        header,
        records(outcomes).stream()
            .map(row -> header.stream().map(key -> row.getOrDefault(key, "")).toList())
            .toList());
  }

  private static List<Map<String, Object>> records(List<Outcome> outcomes) {
    List<Map<String, Object>> records = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      outcome.comparisons().forEach(row -> fill(start(outcome, records), row));
      outcome.claims().forEach(claim -> fill(start(outcome, records), claim));
      if (!outcome.wasRun()) {
        start(outcome, records).put("verdict", "not run");
      }
    }
    return records;
  }

  private static Map<String, Object> start(Outcome outcome, List<Map<String, Object>> records) {
    records.add(new LinkedHashMap<>(Map.of("table", outcome.experiment())));
    return records.get(records.size() - 1);
  }

  private static void fill(Map<String, Object> fields, Comparison row) {
    Observed observed = row.ours().observed();
    fields.put("case", row.ours().subject());
    fields.put("quantity", row.ours().quantity());
    row.paper().ifPresent(figure -> fields.put("paper", new Printed(figure)));
    fields.put("ours", observed.value());
    observed.standardError().ifPresent(error -> fields.put("standardError", error));
    observed.range().ifPresent(range -> fields.put("low", range.low()));
    observed.range().ifPresent(range -> fields.put("high", range.high()));
    row.ours().theory().ifPresent(theory -> fields.put("theory", theory.value()));
    row.ours().theory().ifPresent(theory -> fields.put("theoryTerms", theory.terms()));
    fields.put("rule", observed.rule());
    fields.put("verdict", row.verdict());
  }

  private static void fill(Map<String, Object> fields, Claim claim) {
    fields.put("source", claim.source());
    fields.put("statement", claim.statement());
    fields.put("verdict", claim.verdict());
    fields.put("evidence", claim.evidence());
  }

  /**
   * A figure with its printed digits: text in JSON, and in CSV a cell whose minus sign needs no
   * guard.
   */
  private record Printed(String figure) {
    @Override
    public String toString() {
      return figure;
    }
  }

  /** In JSON every computed number is an object. */
  private static Map<String, Object> withNumberObjects(Map<String, Object> fields) {
    fields.replaceAll(
        (key, value) ->
            value instanceof Double number
                ? new TreeMap<>(Map.of("decimal", JsonOutput.text(number), "double", number))
                : value);
    return fields;
  }

  private static void wrap(Report report, String indent, String text) {
    String rest = indent + text;
    while (rest.length() > LINE_WIDTH) {
      int space = rest.lastIndexOf(' ', LINE_WIDTH);
      report.line(rest.substring(0, space));
      rest = "  " + rest.substring(space + 1);
    }
    report.line(rest);
  }
}
