package org.vwk.cli.internal.polynomials;

import java.util.ArrayList;
import java.util.List;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.Value;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.basis.BasisComputations;
import org.vwk.law.Law;
import org.vwk.quadrature.internal.PlotRange;
import org.vwk.syntax.Scalar;
import org.vwk.table.internal.Figure;
import org.vwk.table.internal.Figure.Axis;
import org.vwk.table.internal.Figure.Point;
import org.vwk.table.internal.Figure.Style;
import org.vwk.table.internal.Figure.Trace;

/** The picture of {@code vwk basis --plot}. */
public final class BasisFigure {
  private static final int MAX_CURVES = 8;

  /** Doubles tell points apart on an axis while its length is at least this share of their size. */
  private static final double LEAST_RELATIVE_WIDTH = 1e-6;

  private BasisFigure() {}

  public static Figure of(Law law, PolynomialOptions asked) {
    PolynomialOptions.Chosen options = asked.of(law);
    List<Scalar> points = PlotRange.points(law);
    List<List<Value>> values =
        values(BasisComputations.values(law, options.degree(), options.form(), points));
    double first = points.get(0).in(Arithmetics.doubles());
    double width = points.get(points.size() - 1).subtract(points.get(0)).in(Arithmetics.doubles());
    boolean far = width < LEAST_RELATIVE_WIDTH * Math.abs(first);
    List<Double> x =
        points.stream()
            .map(point -> (far ? point.subtract(law.mean()) : point).in(Arithmetics.doubles()))
            .toList();
    int curves = Math.min(options.degree() + 1, MAX_CURVES);
    List<Trace> traces = new ArrayList<>();
    for (int curve = 0; curve < curves; curve++) {
      int degree = curve * options.degree() / Math.max(curves - 1, 1);
      List<Point> line =
          Lists.tabulate(x.size(), i -> new Point(x.get(i), values.get(i).get(degree).toDouble()));
      traces.add(new Trace(options.letter() + "_" + degree, Style.LINE, curve, line));
    }
    return Figure.of(
        options.subject() + " " + law,
        Axis.linear(far ? "x - mean" : "x"),
        Axis.linear("value"),
        traces);
  }

  private static List<List<Value>> values(Computation computation) {
    try {
      return Backend.doubles().run(computation).rows("values");
    } catch (UndecidedException noise) {
      return Backend.mp().run(computation).rows("values");
    }
  }
}
