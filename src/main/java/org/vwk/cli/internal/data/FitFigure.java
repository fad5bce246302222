package org.vwk.cli.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.identify.Fit;
import org.vwk.identify.Model;
import org.vwk.identify.Series;
import org.vwk.table.internal.Figure;
import org.vwk.table.internal.Figure.Axis;
import org.vwk.table.internal.Figure.Point;
import org.vwk.table.internal.Figure.Style;
import org.vwk.table.internal.Figure.Trace;

/** The picture of {@code vwk fit --plot}: the prediction against the data, and then the kernels. */
record FitFigure(Fit fit, String title, Series series) {
  /** More could not be told apart. */
  private static final int MOST_ROWS = 1500;

  Figure figure(Terminal terminal) {
    List<Figure.Panel> panels = new ArrayList<>(new KernelFigure(fit).figure().panels());
    try {
      panels.add(0, prediction());
    } catch (UndecidedException | RefusedException impossible) {
      terminal.note("the plot lacks the prediction: " + impossible.getMessage());
    }
    return new Figure(panels);
  }

  private Figure.Curves prediction() {
    Model model = fit.model();
    Series shown = series.last(MOST_ROWS + model.memory() - 1);
    int[] rows = shown.rowNumbers(model.memory()).toArray();
    double[] predictions = model.predict(shown);
    int split = Math.max(rows.length - fit.heldOutRows(), 0);
    String name = model.pastOutput().isPresent() ? "one step ahead" : "predicted";
    List<Trace> traces =
        List.of(
            new Trace(
                "measured",
                Style.LINE,
                7,
                points(rows, shown.outputs(model.memory()), 0, rows.length)),
            new Trace(name, Style.DASHED, 0, points(rows, predictions, 0, split)),
            new Trace(
                name + ", held out",
                Style.DASHED,
                1,
                points(rows, predictions, split, rows.length)));
    return new Figure.Curves(
        title,
        Axis.whole(shown.size() < series.size() ? "row, of the last " + rows.length : "row"),
        Axis.linear(series.outputName()),
        traces);
  }

  private static List<Point> points(int[] rows, double[] values, int from, int to) {
    return IntStream.range(from, to).mapToObj(i -> new Point(rows[i], values[i])).toList();
  }
}
