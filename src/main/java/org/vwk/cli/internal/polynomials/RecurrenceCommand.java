package org.vwk.cli.internal.polynomials;

import java.util.List;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Value;
import org.vwk.basis.internal.WeightComputations;
import org.vwk.cli.internal.LawCommand;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.PolynomialText;
import org.vwk.cli.internal.output.Report;
import org.vwk.law.Law;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code vwk recurrence}. */
@Command(
    description = "Print the three-term recurrence of a law's monic polynomials.",
    footer = {"%nExample:", "  vwk recurrence 'binomial(10, 0.3)' --degree 5"})
public final class RecurrenceCommand extends LawCommand {
  @Option(
      names = "--degree",
      required = true,
      paramLabel = "S",
      description = "The highest degree.")
  int degree;

  @Option(
      names = "--from-moments",
      description = "Work from the raw moments even where there is a closed form.")
  boolean fromMoments;

  @Mixin MassOption mass;

  @Override
  protected int degree() {
    return degree;
  }

  @Override
  protected Report report(Law law, Backend chosen) {
    Answer answer =
        chosen.run(new WeightComputations.Recurrence(law, mass.of(law), degree, fromMoments));
    List<Value> alpha = answer.values("alpha");
    List<Value> beta = answer.values("beta");
    Grid grid = Grid.of("k", "alpha", "beta");
    for (int k = 0; k <= degree; k++) {
      grid.add(k, k < degree ? alpha.get(k) : "", beta.get(k));
    }
    return mass.describe(about("recurrence", "Recurrence of", law, answer), law)
        .put("degree", degree)
        .put("alpha", alpha)
        .put("beta", beta)
        .line(
            "pi_(k+1)(x) = (x - alpha_k)*pi_k(x) - beta_k*pi_(k-1)(x)"
                .replace("x", PolynomialText.variable(answer.symbols())))
        .table(grid);
  }
}
