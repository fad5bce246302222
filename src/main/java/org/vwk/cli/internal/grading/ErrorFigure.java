package org.vwk.cli.internal.grading;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.vwk.oracle.internal.Grade;
import org.vwk.oracle.internal.Tally;
import org.vwk.table.internal.Figure;
import org.vwk.table.internal.Figure.Axis;
import org.vwk.table.internal.Figure.Point;
import org.vwk.table.internal.Figure.Style;
import org.vwk.table.internal.Figure.Trace;

/** The picture of {@code vwk check --plot}: the worst error at each degree. */
public final class ErrorFigure {
  private static final int MAX_LAWS = 7;
  private static final int BLACK = 4;
  private static final double USUAL_FLOOR = 1e-17;

  private ErrorFigure() {}

  public static Figure of(Tally tally, double tolerance) {
    List<Grade> graded = tally.supported();
    // A logarithmic axis has no place for zero or infinity, so they are drawn at its ends.
    DoubleSummaryStatistics sizes =
        DoubleStream.concat(
                DoubleStream.of(USUAL_FLOOR, tolerance), graded.stream().mapToDouble(Grade::error))
            .filter(error -> error > 0 && Double.isFinite(error))
            .summaryStatistics();
    boolean byLaw = tally.byLaw().size() <= MAX_LAWS;
    Map<String, Map<Integer, Double>> worst = new LinkedHashMap<>();
    Map<Integer, Double> unmeasured = new TreeMap<>();
    for (Grade grade : graded) {
      Grade.Subject subject = grade.subject();
      if (Double.isFinite(grade.error())) {
        worst
            .computeIfAbsent(
                subject.quantity() + (byLaw ? " of " + subject.law() : ""), name -> new TreeMap<>())
            .merge(subject.degree(), Math.max(grade.error(), sizes.getMin()), Math::max);
      } else {
        unmeasured.put(subject.degree(), Math.max(sizes.getMax(), 1));
      }
    }
    List<Trace> traces = new ArrayList<>();
    for (Map.Entry<String, Map<Integer, Double>> curve : worst.entrySet()) {
      int colour = traces.size() + (traces.size() < BLACK ? 0 : 1);
      traces.add(trace(curve.getKey(), Style.MARKED, colour, curve.getValue()));
    }
    traces.add(trace("failed, with no error to measure", Style.POINTS, BLACK, unmeasured));
    IntSummaryStatistics degrees =
        graded.stream().mapToInt(grade -> grade.subject().degree()).summaryStatistics();
    Map<Integer, Double> ends =
        Map.of(degrees.getMin(), tolerance, degrees.getMax() + 1, tolerance);
    traces.add(trace("tolerance", Style.DASHED, BLACK, new TreeMap<>(ends)));
    return Figure.of(
        "Worst error at each degree; zero is drawn at " + Grade.rough(sizes.getMin()),
        Axis.whole("degree"),
        Axis.logarithmic("error on the query's scale"),
        traces);
  }

  private static Trace trace(String name, Style style, int colour, Map<Integer, Double> errors) {
    List<Point> points = new ArrayList<>();
    errors.forEach((degree, error) -> points.add(new Point(degree, error)));
    return new Trace(name, style, colour, points);
  }
}
