package org.vwk.cli.internal.identities;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.Value;
import org.vwk.askey.Identity;
import org.vwk.askey.Verdict;
import org.vwk.cli.internal.output.ExitStatus;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.Report;
import org.vwk.law.internal.RoundedMoments;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.ScalarValue;

/** One identity and its verdict, in words and as JSON. */
record Check(Identity identity, Verdict verdict) {
  private static final int LONGEST_FORMULA = 400;

  int status() {
    return verdict.holds()
        ? ExitStatus.DONE
        : verdict instanceof Verdict.Refuted ? ExitStatus.FALSE : ExitStatus.UNDECIDED;
  }

  String word() {
    return verdict.holds() ? "holds" : verdict instanceof Verdict.Refuted ? "false" : "undecided";
  }

  /** A verdict has no digits to lose, but it is not on the law that was meant. */
  static void noteRounding(Report report, List<Check> checks) {
    checks.stream()
        .flatMap(check -> check.identity.law().stream())
        .flatMapToInt(law -> RoundedMoments.digits(law).stream())
        .min()
        .ifPresent(
            digits ->
                report.note(
                    "the moments look like decimals rounded to "
                        + digits
                        + " digits; a verdict is on the numbers as written, and may not be that"
                        + " on the law that was meant"));
  }

  Report addTo(Report report) {
    report.put("backend", "exact").put("guarantee", Guarantee.EXACT);
    json().forEach(report::put);
    noteRounding(report, List.of(this));
    report.add(new Report.Equation(identity.toString(), status(), indices()));
    identity.law().ifPresent(law -> report.line("law: " + law));
    if (!identity.definitions().isEmpty()) {
      report.line("where " + String.join(", ", identity.definitions()));
    }
    explanation().forEach(report::line);
    if (verdict instanceof Verdict.Holds holds) {
      report.where(holds.conditions());
      for (Verdict.Proof proof : holds.proof().stream().toList()) {
        report.line("proof by " + proof.method() + ":");
        proof.steps().forEach(step -> report.add(new Report.Step(step.words(), step.equation())));
      }
    }
    return report.csv(
        Grid.of("identity", "indices", "verdict", "detail")
            .add(identity.toString(), indices(), word(), detail()));
  }

  String indices() {
    return Stream.concat(identity.ranges().stream(), lastPower().map(t -> "to " + t).stream())
        .collect(Collectors.joining(", "));
  }

  private Optional<String> lastPower() {
    return identity.seriesVariable().map(t -> t + "^" + identity.order().orElseThrow());
  }

  /** The conditions, or else what went wrong, on one line. */
  String detail() {
    return verdict instanceof Verdict.Holds holds
        ? String.join(", ", holds.conditions())
        : String.join("; ", explanation());
  }

  List<String> explanation() {
    if (verdict instanceof Verdict.Holds holds) {
      String cases = holds.cases() == 1 ? "" : " (" + holds.cases() + " cases)";
      cases = holds.proof().isPresent() ? " (proved)" : cases;
      List<String> scope = new ArrayList<>();
      if (!identity.ranges().isEmpty()) {
        scope.add(" for " + String.join(", ", identity.ranges()) + cases);
      }
      lastPower().ifPresent(power -> scope.add(" as a power series to " + power));
      if (!holds.symbols().isEmpty()) {
        scope.add(" identically in " + String.join(", ", holds.symbols()));
      }
      if (!holds.conditions().isEmpty()) {
        scope.add(" wherever the conditions are met");
      }
      return List.of("holds" + String.join(",", scope));
    }
    return verdict instanceof Verdict.Refuted refuted
        ? explanation(refuted)
        : List.of("undecided: " + ((Verdict.Undecided) verdict).reason());
  }

  private List<String> explanation(Verdict.Refuted refuted) {
    List<String> lines = new ArrayList<>();
    String at = identity.isEndless() ? " at " : ", first at ";
    String where = refuted.indices().isEmpty() ? "" : at + assignments(refuted.indices());
    lines.add("false" + where + refuted.part().map(part -> ", in " + part).orElse(""));
    lines.add("left - right = " + brief(refuted.difference()));
    String there = refuted.indices().isEmpty() ? "the" : "there the";
    refuted
        .factor()
        .map(
            factor ->
                factor.equals("-1") ? "sign" : "a constant factor: left/right = " + brief(factor))
        .ifPresent(what -> lines.add(there + " sides differ only by " + what));
    String point = refuted.values().isEmpty() ? "" : "with " + assignments(refuted.values()) + ": ";
    String units = refuted.unit().map(unit -> ", both times " + brief(unit)).orElse("");
    lines.add(
        point + "left = " + brief(refuted.left()) + ", right = " + brief(refuted.right()) + units);
    for (Verdict.Hint hint : refuted.hints()) {
      Identity mended = hint.mended();
      String ranges = mended.ranges().isEmpty() ? "" : " for " + String.join(", ", mended.ranges());
      lines.add("hint: it holds" + ranges + " " + hint.cause() + ":");
      lines.add("  " + brief(mended));
      if (!mended.definitions().isEmpty()) {
        lines.add("  where " + brief(String.join(", ", mended.definitions())));
      }
    }
    return lines;
  }

  Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("identity", identity);
    json.put("ranges", identity.ranges());
    json.put("law", identity.law().orElse(null));
    json.put("where", identity.definitions());
    identity
        .seriesVariable()
        .ifPresent(
            variable -> {
              json.put("series", variable);
              json.put("order", identity.order().orElseThrow());
            });
    json.put("verdict", word());
    json.put("holds", verdict instanceof Verdict.Undecided ? null : verdict.holds());
    json.put("counterexample", verdict instanceof Verdict.Refuted refuted ? json(refuted) : null);
    if (verdict instanceof Verdict.Holds holds) {
      json.put("cases", holds.cases());
      json.put("symbols", holds.symbols());
      json.put("conditions", holds.conditions());
      holds.proof().ifPresent(proof -> json.put("proof", json(proof)));
    } else if (verdict instanceof Verdict.Undecided undecided) {
      json.put("reason", undecided.reason());
    }
    return json;
  }

  private static Map<String, @Nullable Object> json(Verdict.Refuted refuted) {
    Map<String, Value> values = new LinkedHashMap<>();
    refuted.values().forEach((name, value) -> values.put(name, rounded(Surd.of(value))));
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("indices", refuted.indices());
    json.put("difference", Map.of("exact", refuted.difference()));
    json.put("factor", refuted.factor().map(factor -> Map.of("exact", factor)).orElse(null));
    refuted.part().ifPresent(part -> json.put("part", part));
    refuted.unit().ifPresent(unit -> json.put("unit", unit));
    json.put("values", values);
    json.put("left", rounded(refuted.left()));
    json.put("right", rounded(refuted.right()));
    json.put("hints", refuted.hints().stream().map(Check::json).toList());
    return json;
  }

  private static Map<String, Object> json(Verdict.Hint hint) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("cause", hint.cause());
    json.put("identity", hint.mended());
    json.put("where", hint.mended().definitions());
    json.put("ranges", hint.mended().ranges());
    return json;
  }

  private static Map<String, Object> json(Verdict.Proof proof) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("method", proof.method());
    json.put("steps", proof.steps().stream().map(Object::toString).toList());
    json.put("casesChecked", proof.casesChecked());
    return json;
  }

  private static Value rounded(Surd number) {
    return ScalarValue.of(Scalar.of(number), Backend.exact());
  }

  private static String assignments(Map<String, ?> values) {
    return values.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  private static String brief(Object formula) {
    String text = formula.toString();
    return text.length() > LONGEST_FORMULA
        ? text.substring(0, LONGEST_FORMULA) + "... (--format json has all of it)"
        : text;
  }
}
