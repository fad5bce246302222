package org.vwk.table.internal;

import java.util.List;

/** What a picture shows, panel below panel. It needs no graphics; {@link PngOutput} draws it. */
public record Figure(List<Panel> panels) {
  /** One chart. */
  public sealed interface Panel {}

  /** Traces over two axes. */
  public record Curves(String title, Axis x, Axis y, List<Trace> traces) implements Panel {}

  /** A square matrix in colours, with zero in white. Both axes count from 0, and have one label. */
  public record HeatMap(String title, String label, List<List<Double>> rows) implements Panel {}

  /** How an axis is marked. An axis of whole numbers must have whole data, or it gets no ticks. */
  public enum Scale {
    LINEAR,
    WHOLE_NUMBERS,
    LOGARITHMIC
  }

  /** An axis and what it measures. */
  public record Axis(String label, Scale scale) {
    public static Axis linear(String label) {
      return new Axis(label, Scale.LINEAR);
    }

    public static Axis whole(String label) {
      return new Axis(label, Scale.WHOLE_NUMBERS);
    }

    public static Axis logarithmic(String label) {
      return new Axis(label, Scale.LOGARITHMIC);
    }
  }

  /** How a trace is drawn. A band's points go round its outline, and the legend leaves it out. */
  public enum Style {
    LINE,
    DASHED,
    MARKED,
    POINTS,
    BAND
  }

  /** Traces with the same number have the same colour. */
  public record Trace(String name, Style style, int colour, List<Point> points) {}

  /** A point, with the length of its error bar on each side, for a linear axis. */
  public record Point(double x, double y, double error) {
    public Point(double x, double y) {
      this(x, y, 0);
    }
  }

  public static Figure of(String title, Axis x, Axis y, List<Trace> traces) {
    return new Figure(List.of(new Curves(title, x, y, traces)));
  }
}
