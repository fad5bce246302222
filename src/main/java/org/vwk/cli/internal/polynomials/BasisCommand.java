package org.vwk.cli.internal.polynomials;

import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Value;
import org.vwk.basis.BasisComputations;
import org.vwk.basis.Form;
import org.vwk.basis.internal.FreePolynomials;
import org.vwk.cli.internal.LawCommand;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.PlotOption;
import org.vwk.cli.internal.output.PolynomialText;
import org.vwk.cli.internal.output.Report;
import org.vwk.law.Law;
import org.vwk.law.internal.FreeWeight;
import org.vwk.table.internal.Figure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code vwk basis}. */
@Command(
    description = "Print the coefficients of a law's orthogonal polynomials.",
    footer = {"%nExample:", "  vwk basis 'exponential(1) - 1' --degree 4"})
public final class BasisCommand extends LawCommand {
  @Mixin PolynomialOptions polynomials;
  @Mixin PlotOption plot;

  @Override
  protected int degree() {
    return polynomials.degree;
  }

  @Override
  protected Report report(Law law, Backend chosen) {
    plot.requireUsable();
    PolynomialOptions.Chosen asked = polynomials.of(law);
    Answer answer = chosen.run(BasisComputations.polynomials(law, asked.degree(), asked.form()));
    plot.draw(() -> figure(law, answer));
    // In symbols, a formula reads best with its one square root written once.
    List<List<Value>> monic =
        answer.symbols().isEmpty() || asked.form() != Form.ORTHONORMAL
            ? List.of()
            : chosen
                .run(BasisComputations.polynomials(law, asked.degree(), Form.MONIC))
                .rows("polynomials");
    return report(law, asked, answer, monic);
  }

  @Override
  protected Optional<Report> reportOf(FreeWeight weight, Backend chosen) {
    PolynomialOptions.Chosen asked = polynomials.of(weight);
    plot.draw(
        () -> {
          throw new RefusedException("--plot needs a weight, and " + weight + " is none");
        });
    Answer answer = chosen.run(new FreePolynomials(weight, asked.degree()).coefficients());
    return Optional.of(report(weight, asked, answer, List.of()));
  }

  private static Report report(
      Object law, PolynomialOptions.Chosen asked, Answer answer, List<List<Value>> monic) {
    List<List<Value>> rows = answer.rows("polynomials");
    Grid grid = Grid.of("degree", "power", "coefficient");
    for (int k = 0; k < rows.size(); k++) {
      for (int power = 0; power <= k; power++) {
        grid.add(k, power, rows.get(k).get(power));
      }
    }
    String variable = PolynomialText.variable(answer.symbols());
    return asked
        .describe(about("basis", asked.subject(), law, answer), variable)
        .put("polynomials", rows)
        .add(new Report.Polynomials(asked.letter(), variable, rows, monic))
        .csv(grid);
  }

  private Figure figure(Law law, Answer answer) {
    if (!answer.symbols().isEmpty()) {
      throw new RefusedException(
          "--plot needs numbers in place of " + String.join(", ", answer.symbols()));
    }
    return BasisFigure.of(law, polynomials);
  }
}
