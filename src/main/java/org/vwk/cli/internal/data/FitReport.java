package org.vwk.cli.internal.data;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Value;
import org.vwk.arithmetic.internal.Wording;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.Report;
import org.vwk.identify.Candidate;
import org.vwk.identify.Fit;
import org.vwk.identify.Method;
import org.vwk.identify.Series;
import org.vwk.identify.internal.estimators.ResultNames;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.MultiIndex;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.internal.VarianceParts;

/** Lays out a fit for every format. */
record FitReport(Fit fit, Series series, Method method, DataOptions data) {
  private static final int SUMMARY_DIGITS = 4;
  private static final int LONGEST_LAW = 200;

  /** The results that are lists; each of the others is one number. */
  private static final Set<String> LISTS =
      Set.of(
          "matched",
          "monomial",
          ResultNames.ERRORS,
          ResultNames.MONOMIAL_ERRORS,
          "varianceByOrder",
          "varianceByLag",
          VarianceParts.FIRST,
          VarianceParts.TOTAL);

  /** What was fitted, and how. */
  String subject() {
    return series.outputName()
        + " on "
        + String.join(", ", series.inputNames())
        + " by the "
        + method
        + " method";
  }

  Report report() {
    Answer answer = fit.answer();
    MultiIndices indices = fit.indices();
    // Only JSON needs them, and at a long memory they are most of the report.
    Iterable<List<Integer>> exponents =
        () -> indices.stream().map(MultiIndex::exponents).iterator();
    Report report =
        new Report("fit")
            .computed(title(), answer)
            .put("input", String.join(",", series.inputNames()))
            .put("inputs", series.inputNames())
            .put("output", series.outputName())
            .put("method", method)
            .put("law", fit.laws().size() > 1 ? null : fit.laws().get(0).orElse(null))
            .put("laws", fit.laws().stream().map(law -> law.orElse(null)).toList())
            .put("ridge", fit.ridge())
            .put("degree", indices.degree())
            .put("memory", fit.memory())
            .put("rows", fit.rows())
            .put("droppedRows", series.droppedRows())
            .put("warnings", fit.warnings());
    report.notes().addAll(DataOptions.droppedNote(series.droppedRows()));
    report.notes().addAll(fit.notes());
    report
        .put("notes", report.notes())
        .put("variables", fit.variables())
        .put("indices", exponents)
        .put("terms", fit.termNames())
        .put(ResultNames.ERRORS, null)
        .put(ResultNames.MONOMIAL_ERRORS, null);
    answer.names().stream()
        .filter(name -> fit.passesAsIndependent() || !name.startsWith("sobol"))
        .forEach(
            name ->
                report.put(name, LISTS.contains(name) ? answer.values(name) : answer.value(name)));
    if (method == Method.HUBER) {
      report
          .put("passes", Math.round(answer.value("passes").toDouble()))
          .put("converged", answer.value("converged").toDouble() > 0);
    }
    report.table(coefficients(answer, true)).csv(coefficients(answer, false));
    if (indices.degree() > 0 && fit.passesAsIndependent()) {
      report.table(explained(answer));
      if (!isPlain() && answer.names().contains(VarianceParts.FIRST)) {
        report.table(sobol(answer));
      }
    }
    if (fit.heldOutRows() > 0) {
      report.put("holdoutRows", fit.heldOutRows());
    }
    report.table(summary(answer));
    return fit.candidates().isEmpty() ? report : withCandidates(report);
  }

  /** With one input and every lag, the share of a lag is already its total Sobol index. */
  private boolean isPlain() {
    return series.inputNames().size() == 1 && fit.variables().size() == fit.memory();
  }

  private Grid sobol(Answer answer) {
    return Grid.ofColumns(
        List.of("variable", "first-order Sobol", "total Sobol"),
        List.of(
            fit.variables(),
            brief(answer.values(VarianceParts.FIRST)),
            brief(answer.values(VarianceParts.TOTAL))));
  }

  private List<String> brief(List<Value> values) {
    return values.stream().map(value -> data.shortened(value, SUMMARY_DIGITS)).toList();
  }

  private Report withCandidates(Report report) {
    Grid grid = Grid.of("degree", "memory", "ridge", "terms", "score", "");
    List<Map<String, Object>> json = new ArrayList<>();
    for (Candidate tried : fit.candidates()) {
      String ridge = DataOptions.text(tried.ridge().in(Arithmetics.doubles()), SUMMARY_DIGITS);
      String score = DataOptions.text(tried.score(), SUMMARY_DIGITS);
      grid.add(
          tried.degree(),
          tried.memory(),
          ridge,
          tried.terms(),
          score,
          tried.chosen() ? "chosen" : "");
      if (tried.chosen()) {
        String choice =
            "degree " + tried.degree() + ", memory " + tried.memory() + " and ridge " + ridge;
        report.notes().add("chose " + choice + " among " + fit.candidates().size() + " candidates");
      }
      Map<String, Object> fields = new TreeMap<>();
      fields.put("degree", tried.degree());
      fields.put("memory", tried.memory());
      fields.put("ridge", tried.ridge());
      fields.put("terms", tried.terms());
      fields.put("score", data.fields(tried.score()));
      fields.put("chosen", tried.chosen());
      json.add(fields);
    }
    return report
        .put("candidates", json)
        .line("Candidates, scored on later fitted rows than they were fitted on:")
        .table(grid);
  }

  private String title() {
    List<String> laws = fit.laws().stream().map(law -> law.orElse("the sample")).toList();
    String basis =
        laws.stream().distinct().count() == 1
            ? laws.get(0)
            : IntStream.range(0, laws.size())
                .mapToObj(i -> laws.get(i) + " for " + series.inputNames().get(i))
                .collect(Collectors.joining(", "));
    return "Fit of "
        + subject()
        + (fit.ridge().equals(Scalar.ZERO) ? "" : " with ridge " + fit.ridge())
        + ", "
        + Wording.count(fit.rows(), "row")
        + ", in the basis of "
        + Wording.brief(basis, LONGEST_LAW);
  }

  private Grid coefficients(Answer answer, boolean forPeople) {
    List<String> header = new ArrayList<>(List.of("term"));
    List<List<?>> columns = new ArrayList<>(List.of(fit.termNames()));
    for (String name :
        List.of("matched", ResultNames.ERRORS, "monomial", ResultNames.MONOMIAL_ERRORS)) {
      boolean isError = name.equals(ResultNames.ERRORS) || name.equals(ResultNames.MONOMIAL_ERRORS);
      if (answer.names().contains(name)) {
        List<Value> values = answer.values(name);
        header.add(forPeople && isError ? "std. error" : name);
        columns.add(
            !forPeople
                ? values
                : isError ? brief(values) : values.stream().map(data::shown).toList());
      }
    }
    return Grid.ofColumns(header, columns);
  }

  private Grid explained(Answer answer) {
    Grid grid = Grid.of("explained by", "variance", "share");
    BigDecimal total = data.unshortened(answer.value("signalVariance"));
    BiConsumer<String, Value> add =
        (name, part) ->
            grid.add(
                name,
                data.shortened(part, SUMMARY_DIGITS),
                total.signum() == 0
                    ? ""
                    : data.unshortened(part)
                            .scaleByPowerOfTen(2)
                            .divide(total, 1, RoundingMode.HALF_EVEN)
                        + "%");
    List<Value> byOrder = answer.values("varianceByOrder");
    IntStream.range(1, byOrder.size())
        .forEach(order -> add.accept("order " + order, byOrder.get(order)));
    List<Value> byLag = answer.values("varianceByLag");
    IntStream.range(0, isPlain() ? byLag.size() : 0)
        .forEach(lag -> add.accept("lag " + lag, byLag.get(lag)));
    return grid;
  }

  private Grid summary(Answer answer) {
    Grid grid = Grid.of("quantity", "value");
    BiConsumer<String, String> add =
        (label, name) -> {
          if (answer.names().contains(name)) {
            grid.add(label, data.shortened(answer.value(name), SUMMARY_DIGITS));
          }
        };
    add.accept("residual mean square", "residualMeanSquare");
    add.accept("R squared", "rSquared");
    add.accept("held-out mean square, " + Wording.count(fit.heldOutRows(), "row"), "holdoutMse");
    if (fit.passesAsIndependent()) {
      add.accept("Wiener penalty, self-normalized", "penalty");
      add.accept("Wiener penalty, fixed-norm", "fixedNormPenalty");
    }
    return grid;
  }
}
