package org.vwk.table.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.knowm.xchart.style.theme.XChartTheme;
import org.vwk.arithmetic.RefusedException;
import org.vwk.table.internal.Figure.Point;
import org.vwk.table.internal.Figure.Scale;
import org.vwk.table.internal.Figure.Style;
import org.vwk.table.internal.Figure.Trace;

/** Draws figures with XChart, into memory and without a display. */
final class Charts {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 500;
  private static final int STACKED_HEIGHT = 380;
  private static final int LONGEST_TITLE = 80;
  private static final int LONGEST_NAME = 40;
  private static final int BAND_OPACITY = 45;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart; grey stands for yellow. */
  private static final List<Integer> COLOURS =
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0x000000, 0xE69F00, 0x56B4E9, 0x888888);

  private Charts() {}

  /**
   * Takes numbers to where XChart can mark them. It loses the ticks of very small ones, so those
   * are drawn in units of a power of ten; and its own logarithmic axis blurs over many decades.
   */
  private record Ruler(Figure.Axis axis, int decade) {
    static Ruler of(Figure.Axis axis, Figure.Curves curves, ToDoubleFunction<Point> coordinate) {
      double largest =
          curves.traces().stream()
              .flatMap(trace -> trace.points().stream())
              .mapToDouble(coordinate)
              .map(Math::abs)
              .filter(size -> size >= Double.MIN_NORMAL && Double.isFinite(size))
              .max()
              .orElse(1);
      boolean usual = axis.scale() != Scale.LINEAR || (largest >= 1e-3 && largest < 1e6);
      return new Ruler(axis, usual ? 0 : (int) Math.floor(StrictMath.log10(largest)));
    }

    double unit() {
      return StrictMath.pow(10, decade);
    }

    double place(double value) {
      return axis.scale() == Scale.LOGARITHMIC ? StrictMath.log10(value) : value / unit();
    }

    String title() {
      return axis.label() + (decade == 0 ? "" : ", in units of 1e" + decade);
    }
  }

  /** Fails, in whatever way the platform does, where text cannot be drawn. */
  static void requireFonts() {
    Graphics2D canvas = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    canvas.drawString("0", 0, canvas.getFontMetrics().getHeight());
    canvas.dispose();
  }

  static void writePng(Figure figure, OutputStream out) throws IOException {
    int count = figure.panels().size();
    int height = count == 1 ? HEIGHT : STACKED_HEIGHT;
    BufferedImage image = new BufferedImage(WIDTH, height * count, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < count; i++) {
      Graphics2D canvas = image.getSubimage(0, i * height, WIDTH, height).createGraphics();
      canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      if (figure.panels().get(i) instanceof Figure.Curves curves) {
        chart(curves, height).paint(canvas, WIDTH, height);
      } else if (figure.panels().get(i) instanceof Figure.HeatMap map) {
        chart(map, height).paint(canvas, WIDTH, height);
      }
      canvas.dispose();
    }
    // Given a plain stream, ImageIO would make a temporary file.
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  private static XYChart chart(Figure.Curves curves, int height) {
    XYChart chart = new XYChart(WIDTH, height);
    chart.setTitle(shortened(curves.title(), LONGEST_TITLE));
    Ruler across = Ruler.of(curves.x(), curves, Point::x);
    Ruler up = Ruler.of(curves.y(), curves, Point::y);
    chart.setXAxisTitle(across.title());
    chart.setYAxisTitle(up.title());
    XYStyler styler = chart.getStyler();
    plain(styler);
    styler.setLegendVisible(curves.traces().size() > 1).setMarkerSize(6);
    styler.setErrorBarsColorSeriesColor(true);
    styler.setXAxisTickLabelsFormattingFunction(x -> tick(x, curves.x().scale()));
    styler.setYAxisTickLabelsFormattingFunction(y -> tick(y, curves.y().scale()));
    curves.traces().forEach(trace -> add(chart, trace, across, up));
    if (chart.getSeriesCollection().isEmpty()) {
      throw new RefusedException("there is nothing to plot within the range of doubles");
    }
    breakEvenSpacing(chart);
    if (curves.y().scale() == Scale.LOGARITHMIC) {
      // Only whole decades can be labelled, so the axis spans at least one.
      double low =
          Math.floor(
              chart.getSeriesCollection().stream()
                  .mapToDouble(XYSeries::getYMin)
                  .min()
                  .orElseThrow());
      double high =
          Math.ceil(
              chart.getSeriesCollection().stream()
                  .mapToDouble(XYSeries::getYMax)
                  .max()
                  .orElseThrow());
      styler.setYAxisMin(low).setYAxisMax(Math.max(high, low + 1));
    }
    return chart;
  }

  /**
   * XChart puts ticks on evenly spaced data, and not at round numbers; an unseen point stops it.
   */
  private static void breakEvenSpacing(XYChart chart) {
    XYSeries first = chart.getSeriesCollection().iterator().next();
    double[] x = {first.getXMin() + (first.getXMax() - first.getXMin()) / Math.PI};
    double[] y = {first.getYMin() + (first.getYMax() - first.getYMin()) / Math.PI};
    chart.addSeries("unseen", x, y).setMarker(SeriesMarkers.NONE).setShowInLegend(false);
  }

  private static void add(XYChart chart, Trace trace, Ruler across, Ruler up) {
    List<Point> points =
        trace.points().stream()
            .map(p -> new Point(across.place(p.x()), up.place(p.y()), p.error() / up.unit()))
            .filter(p -> Double.isFinite(p.x() + p.y() + p.error()))
            .toList();
    if (points.isEmpty()) {
      return;
    }
    double[] x = points.stream().mapToDouble(Point::x).toArray();
    double[] y = points.stream().mapToDouble(Point::y).toArray();
    String key = Integer.toString(chart.getSeriesCollection().size());
    XYSeries series =
        points.stream().anyMatch(point -> point.error() > 0)
            ? chart.addSeries(key, x, y, points.stream().mapToDouble(Point::error).toArray())
            : chart.addSeries(key, x, y);
    Color colour = new Color(COLOURS.get(trace.colour() % COLOURS.size()));
    Style style = trace.style();
    series.setLabel(shortened(trace.name(), LONGEST_NAME));
    series
        .setMarker(
            style == Style.MARKED || style == Style.POINTS
                ? SeriesMarkers.CIRCLE
                : SeriesMarkers.NONE)
        .setMarkerColor(colour)
        .setLineColor(colour);
    series.setLineStyle(
        switch (style) {
          case LINE, MARKED -> new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
          case DASHED ->
              new BasicStroke(
                  1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);
          case POINTS, BAND -> SeriesLines.NONE;
        });
    if (style == Style.BAND) {
      series
          .setXYSeriesRenderStyle(XYSeriesRenderStyle.PolygonArea)
          .setFillColor(
              new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), BAND_OPACITY))
          .setShowInLegend(false);
    }
  }

  private static HeatMapChart chart(Figure.HeatMap map, int height) {
    // Without a theme, XChart leaves a heat map's style half made, and fails.
    HeatMapChart chart = new HeatMapChart(WIDTH, height, new XChartTheme());
    chart.setTitle(shortened(map.title(), LONGEST_TITLE));
    chart.setXAxisTitle(map.label());
    chart.setYAxisTitle(map.label());
    plain(chart.getStyler());
    if (map.rows().stream().flatMap(List::stream).anyMatch(value -> !Double.isFinite(value))) {
      throw new RefusedException(
          "these values cannot be plotted: some are beyond the range of doubles");
    }
    List<Integer> positions = IntStream.range(0, map.rows().size()).boxed().toList();
    List<Number[]> cells = new ArrayList<>();
    positions.forEach(
        i -> positions.forEach(j -> cells.add(new Number[] {i, j, map.rows().get(i).get(j)})));
    double largest =
        cells.stream().mapToDouble(cell -> Math.abs(cell[2].doubleValue())).max().orElse(0);
    double limit =
        largest > 0
            ? BigDecimal.valueOf(largest).round(new MathContext(2, RoundingMode.UP)).doubleValue()
            : 1;
    chart
        .getStyler()
        .setRangeColors(
            new Color[] {new Color(COLOURS.get(0)), Color.WHITE, new Color(COLOURS.get(1))})
        .setMin(-limit)
        .setMax(limit)
        .setPlotContentSize(1);
    chart.addSeries("values", positions, positions, cells);
    return chart;
  }

  private static void plain(AxesChartStyler styler) {
    styler
        .setPlotGridLinesColor(new Color(0xE4E4E4))
        .setPlotGridLinesStroke(new BasicStroke(1))
        .setChartBackgroundColor(Color.WHITE)
        .setLegendBorderColor(Color.WHITE)
        .setChartTitleFont(new Font(Font.SANS_SERIF, Font.BOLD, 14))
        .setLocale(Locale.ROOT);
  }

  /** A tick between whole numbers gets no label; an empty one would fail in XChart. */
  private static String tick(double value, Scale scale) {
    if (scale == Scale.LINEAR) {
      return rounded(value);
    }
    long whole = Math.round(value);
    return Math.abs(value - whole) > 1e-6 ? " " : (scale == Scale.LOGARITHMIC ? "1e" : "") + whole;
  }

  private static String rounded(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
    return Math.abs(decimal.scale()) < 6
        ? decimal.toPlainString()
        : decimal.toString().replace('E', 'e');
  }

  private static String shortened(String text, int longest) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return line.length() > longest ? line.substring(0, longest - 3) + "..." : line;
  }
}
