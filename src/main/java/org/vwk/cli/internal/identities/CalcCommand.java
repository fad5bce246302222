package org.vwk.cli.internal.identities;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Answer;
import org.vwk.askey.Calculation;
import org.vwk.cli.internal.Action;
import org.vwk.cli.internal.BackendOptions;
import org.vwk.cli.internal.LawCommand;
import org.vwk.cli.internal.output.FormatOption;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.Report;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.law.Law;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code vwk calc}. */
@Command(
    description = "Print a formula's value, exactly and in decimals.",
    footer = {
      "%nExamples:",
      "  vwk calc 'kravchuk(3, 2, 7, 2)'",
      "  vwk calc 'E[P(20, x)^3]' --law 'uniform(-1, 1)' --digits 30"
    })
public final class CalcCommand implements Action {
  @Parameters(index = "0", paramLabel = "FORMULA", description = "See docs/identities.md.")
  String formula = "";

  @Mixin FormulaOptions names;
  @Mixin BackendOptions backend;
  @Mixin StepsOption steps;
  @Mixin FormatOption format;

  @Override
  public int run(Terminal terminal) throws IOException {
    Law law = names.law();
    Report report = report(law);
    return format.print(
        law == null ? report : LawCommand.noteRounding(report, law, this::report), terminal);
  }

  private Report report(@Nullable Law given) {
    Calculation calculation = Calculation.parse(formula).withMillionsOfSteps(steps.millions);
    for (String definition : names.definitions) {
      calculation = calculation.where(definition);
    }
    Answer answer = (given == null ? calculation : calculation.under(given)).run(backend.backend());
    return new Report("calc")
        .put("formula", calculation.toString())
        .put("law", given)
        .put("where", names.definitions)
        .computed(calculation + (given == null ? "" : " under " + given), answer)
        .put("value", answer.value("value"))
        .table(Grid.of("value").add(answer.value("value")));
  }
}
