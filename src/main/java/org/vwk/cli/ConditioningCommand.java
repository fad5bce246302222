package org.vwk.cli;

import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Value;
import org.vwk.basis.BasisComputations;
import org.vwk.law.Law;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Print the condition number of a law's Hankel matrix of moments.",
    footer = {"%nExample:", "  vwk conditioning 'exponential(1) - 1' --degree 6"})
final class ConditioningCommand extends LawCommand {
  @Option(
      names = "--degree",
      required = true,
      paramLabel = "S",
      description = "The matrix holds the moments to order 2S.")
  int degree;

  @Override
  Report report(Law law, Backend chosen) {
    Answer answer = chosen.run(BasisComputations.conditioning(law, degree));
    Value condition = answer.value("hankelCondition");
    return about("conditioning", "Spectral condition number of the Hankel matrix of", law, answer)
        .put("degree", degree)
        .put("hankelCondition", condition)
        .table(Grid.of("degree", "condition").add(degree, condition));
  }
}
