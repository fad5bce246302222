package org.vwk.cli.internal.polynomials;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Value;
import org.vwk.basis.BasisComputations;
import org.vwk.basis.internal.FreePolynomials;
import org.vwk.cli.internal.LawCommand;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.PolynomialText;
import org.vwk.cli.internal.output.Report;
import org.vwk.law.Law;
import org.vwk.law.internal.FreeWeight;
import org.vwk.syntax.Scalar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code vwk evaluate}. */
@Command(
    description = "Evaluate a law's orthogonal polynomials at points.",
    footer = {
      "%nExample:",
      "  vwk evaluate 'uniform(-1, 1)' --degree 5 --at 0.8,-1/3 --form classical",
      "  vwk evaluate 'jacobi(1/2, 2)' --degree 3 --at -0.4 --derivative 1"
    })
public final class EvaluateCommand extends LawCommand {
  @Mixin PolynomialOptions polynomials;

  @Option(
      names = "--at",
      required = true,
      paramLabel = "X,...",
      description = "The points, exact as written; 0..511 is a range of whole numbers.")
  List<String> at;

  @Option(
      names = "--derivative",
      paramLabel = "K",
      description = "Give the derivatives of this order instead of the values.")
  int derivative;

  @Override
  protected int degree() {
    return polynomials.degree;
  }

  @Override
  protected Report report(Law law, Backend chosen) {
    PolynomialOptions.Chosen asked = polynomials.of(law);
    List<Scalar> points = points();
    boolean weighted = asked.kind() == PolynomialOptions.Kind.WEIGHTED;
    if (weighted && derivative > 0) {
      throw new RefusedException("--form weighted has no derivatives; use the orthonormal form");
    }
    Answer answer =
        chosen.run(
            weighted
                ? BasisComputations.weightedValues(law, asked.degree(), points)
                : BasisComputations.derivatives(
                    law, asked.degree(), asked.form(), points, derivative));
    return report(law, asked, points, answer);
  }

  @Override
  protected Optional<Report> reportOf(FreeWeight weight, Backend chosen) {
    PolynomialOptions.Chosen asked = polynomials.of(weight);
    List<Scalar> points = points();
    Answer answer =
        chosen.run(new FreePolynomials(weight, asked.degree()).values(points, derivative));
    return Optional.of(report(weight, asked, points, answer));
  }

  private List<Scalar> points() {
    if (derivative < 0) {
      throw new RefusedException("--derivative must be at least 0, not " + derivative);
    }
    return Points.read(String.join(",", at), polynomials.degree);
  }

  private Report report(
      Object law, PolynomialOptions.Chosen asked, List<Scalar> points, Answer answer) {
    List<List<Value>> values = answer.rows("values");
    String variable = PolynomialText.variable(answer.symbols());
    Report report = asked.describe(about("evaluate", asked.subject(), law, answer), variable);
    if (derivative > 0) {
      report.line("The values are the derivatives of order " + derivative + ".");
    }
    List<List<Object>> rows = rows(points, values, asked.degree() + 1);
    return report
        .put("derivative", derivative)
        .put("points", points)
        .put("values", values)
        .table(new Grid(List.of(variable.equals("x") ? "x" : "point", "degree", "value"), rows))
        .csv(new Grid(List.of("x", "degree", "value"), rows));
  }

  /** A view, since a whole matrix has a million rows. */
  private static List<List<Object>> rows(List<Scalar> points, List<List<Value>> values, int width) {
    List<Object> cells = points.stream().map(EvaluateCommand::cell).toList();
    return new AbstractList<>() {
      @Override
      public List<Object> get(int index) {
        return List.of(
            cells.get(index / width), index % width, values.get(index / width).get(index % width));
      }

      @Override
      public int size() {
        return points.size() * width;
      }
    };
  }

  /** A small whole number prints many times faster as an int. */
  private static Object cell(Scalar point) {
    return point
        .asRational()
        .filter(x -> x.isInteger() && x.numerator().bitLength() < Integer.SIZE)
        .<Object>map(x -> x.numerator().intValue())
        .orElse(point);
  }
}
