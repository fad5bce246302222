package org.vwk.cli.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.identify.Fit;
import org.vwk.identify.Variable;
import org.vwk.identify.internal.estimators.ResultNames;
import org.vwk.table.internal.Figure;
import org.vwk.table.internal.Figure.Axis;
import org.vwk.table.internal.Figure.Point;
import org.vwk.table.internal.Figure.Style;
import org.vwk.table.internal.Figure.Trace;
import org.vwk.volterra.MultiIndex;
import org.vwk.volterra.MultiIndices;

/** The monomial kernels of a fit, a panel for each order. */
public final class KernelFigure {
  private static final int BAR_IN_ERRORS = 2;

  private final MultiIndices indices;
  private final List<Variable> variables;
  private final double[] kernel;
  private final double[] errors;
  private final String bars;

  public KernelFigure(Fit fit) {
    boolean hasErrors = fit.answer().names().contains(ResultNames.MONOMIAL_ERRORS);
    this.indices = fit.indices();
    this.variables = fit.variables();
    this.kernel = fit.monomial();
    this.errors = hasErrors ? fit.monomialStandardErrors() : new double[kernel.length];
    this.bars = hasErrors ? ", with bars of " + BAR_IN_ERRORS + " standard errors" : "";
  }

  public Figure figure() {
    if (indices.memory() == 1 || indices.degree() == 0) {
      return new Figure(List.of(terms("Monomial coefficients", "power", index -> true)));
    }
    List<Figure.Panel> panels = new ArrayList<>(List.of(firstOrder()));
    if (indices.degree() >= 2) {
      panels.add(secondOrder());
    }
    if (indices.degree() >= 3) {
      panels.add(
          terms(
              "Coefficients of order 3 and above",
              "term, from 0 in the order of the table",
              index -> index.degree() >= 3));
    }
    return new Figure(panels);
  }

  private Figure.Panel terms(String title, String label, Predicate<MultiIndex> shown) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < kernel.length; i++) {
      if (shown.test(indices.get(i))) {
        points.add(new Point(points.size(), kernel[i], BAR_IN_ERRORS * errors[i]));
      }
    }
    return new Figure.Curves(
        title + bars,
        Axis.whole(label),
        Axis.linear("coefficient"),
        List.of(new Trace(title, Style.POINTS, 0, points)));
  }

  /** The impulse response of each input; without lags, a point for each. */
  private Figure.Panel firstOrder() {
    Map<String, List<Point>> byInput = new LinkedHashMap<>();
    boolean lagged = variables.stream().anyMatch(variable -> variable.lag() > 0);
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      byInput
          .computeIfAbsent(variable.input(), name -> new ArrayList<>())
          .add(
              new Point(lagged ? variable.lag() : i, kernel[i + 1], BAR_IN_ERRORS * errors[i + 1]));
    }
    List<Trace> traces = new ArrayList<>();
    byInput.forEach(
        (name, points) -> traces.add(new Trace(name, Style.MARKED, traces.size(), points)));
    return new Figure.Curves(
        "First-order kernel" + bars,
        Axis.whole(lagged ? "lag" : "input, from 0"),
        Axis.linear("coefficient"),
        traces);
  }

  private Figure.Panel secondOrder() {
    double[][] cells = new double[indices.memory()][indices.memory()];
    for (int i = 0; i < kernel.length; i++) {
      MultiIndex index = indices.get(i);
      if (index.degree() == 2) {
        // The coefficient of a product of two lags is shared between its two cells.
        cells[index.factors().firstKey()][index.factors().lastKey()] += kernel[i] / 2;
        cells[index.factors().lastKey()][index.factors().firstKey()] += kernel[i] / 2;
      }
    }
    return new Figure.HeatMap(
        "Second-order kernel, symmetric: a product of two lags is split over two cells",
        IntStream.range(0, variables.size())
                .allMatch(i -> variables.get(i).equals(new Variable(variables.get(0).input(), i)))
            ? "lag"
            : "variable, from 0: "
                + variables.get(0)
                + " to "
                + variables.get(variables.size() - 1),
        Stream.of(cells).map(row -> Arrays.stream(row).boxed().toList()).toList());
  }
}
