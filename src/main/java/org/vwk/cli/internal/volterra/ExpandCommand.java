package org.vwk.cli.internal.volterra;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Value;
import org.vwk.cli.internal.Action;
import org.vwk.cli.internal.BackendOptions;
import org.vwk.cli.internal.LawCommand;
import org.vwk.cli.internal.NamedValue;
import org.vwk.cli.internal.output.FormatOption;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.Report;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.law.Law;
import org.vwk.syntax.internal.Source;
import org.vwk.volterra.Expansion;
import org.vwk.volterra.MultiIndex;
import org.vwk.volterra.internal.VarianceParts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vwk expand}. */
@Command(
    description =
        "Expand a polynomial of independent variables: its mean, variance and Sobol indices.",
    footer = {
      "%nExample:",
      "  vwk expand 'a + a*b^2' --law 'a=uniform(0, 1)' --law 'b=normal(0, s)'"
    })
public final class ExpandCommand implements Action {
  @Parameters(
      index = "0",
      paramLabel = "POLYNOMIAL",
      description = "In the variables; any other name is a symbol.")
  String polynomial;

  @Option(
      names = "--law",
      required = true,
      paramLabel = "NAME=LAW",
      description = "A variable and its law; give one for each.")
  List<String> laws;

  @Mixin BackendOptions backend;
  @Mixin FormatOption format;

  @Override
  public int run(Terminal terminal) throws IOException {
    Map<String, Law> byName = lawsByName();
    Report report = report(byName);
    byName.forEach(
        (name, law) -> {
          Map<String, Law> others = new LinkedHashMap<>(byName);
          LawCommand.noteRounding(
              report,
              law,
              moved -> {
                others.put(name, moved);
                return report(others);
              });
        });
    return format.print(report, terminal);
  }

  private Report report(Map<String, Law> byName) {
    Expansion expansion = Expansion.of(polynomial.strip(), byName);
    Answer answer = expansion.run(backend.backend());
    List<String> variables = expansion.variables();
    List<String> terms =
        expansion.indices().stream().map(index -> index.monomialIn(variables::get)).toList();
    Report report =
        new Report("expand")
            .computed("Expansion of " + Source.brief(polynomial.strip()), answer)
            .put("polynomial", polynomial.strip())
            .put("variables", variables)
            .put("laws", byName.values().stream().map(Law::toString).toList())
            .put("indices", expansion.indices().stream().map(MultiIndex::exponents).toList())
            .put("terms", terms)
            .put("matched", answer.values("matched"));
    Grid all = Grid.of("quantity", "of", "value");
    Grid coordinates = Grid.of("term", "matched");
    List<Value> matched = answer.values("matched");
    for (int i = 0; i < terms.size(); i++) {
      all.add("matched", terms.get(i), matched.get(i));
      if (i == 0 || matched.get(i).isSymbolic() || matched.get(i).decimal().signum() != 0) {
        coordinates.add(terms.get(i), matched.get(i));
      }
    }
    Grid summary = Grid.of("quantity", "value");
    for (String name : List.of("mean", "variance", "penalty")) {
      report.put(name, null);
      if (answer.names().contains(name)) {
        report.put(name, answer.value(name));
        summary.add(name, answer.value(name));
        all.add(name, "", answer.value(name));
      }
    }
    report.table(coordinates).table(summary).csv(all);
    addSobol(report, answer, variables, all);
    if (!answer.names().contains("penalty")) {
      report
          .notes()
          .add(
              "there is no penalty: it takes every term up to the total degree, which is too much work here or needs a moment that a law lacks");
    }
    expansion.constants().stream()
        .filter(answer.symbols()::contains)
        .forEach(name -> report.notes().add(name + " has no --law, so it is taken for a constant"));
    return report.put("notes", report.notes());
  }

  private static void addSobol(Report report, Answer answer, List<String> variables, Grid all) {
    if (!answer.names().contains(VarianceParts.FIRST)) {
      report.put(VarianceParts.FIRST, null).put(VarianceParts.TOTAL, null);
      report.notes().add("there are no Sobol indices: they are shares of a variance that is zero");
      return;
    }
    List<Value> first = answer.values(VarianceParts.FIRST);
    List<Value> total = answer.values(VarianceParts.TOTAL);
    Grid grid = Grid.of("variable", "first-order Sobol", "total Sobol");
    for (int i = 0; i < variables.size(); i++) {
      grid.add(variables.get(i), first.get(i), total.get(i));
      all.add(VarianceParts.FIRST, variables.get(i), first.get(i))
          .add(VarianceParts.TOTAL, variables.get(i), total.get(i));
    }
    report.put(VarianceParts.FIRST, first).put(VarianceParts.TOTAL, total).table(grid);
  }

  private Map<String, Law> lawsByName() {
    Map<String, Law> byName = new LinkedHashMap<>();
    for (NamedValue given : NamedValue.all("--law", laws, List.of())) {
      String name =
          given
              .name()
              .orElseThrow(
                  () ->
                      new RefusedException(
                          "--law takes a variable and its law, as in --law 'a=normal(0, 1)'"));
      byName.put(name, Law.parse(given.value()));
    }
    return byName;
  }
}
