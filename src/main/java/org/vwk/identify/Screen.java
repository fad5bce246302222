package org.vwk.identify;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.identify.internal.columns.ColumnArithmetic;
import org.vwk.identify.internal.columns.ColumnBackend;
import org.vwk.identify.internal.columns.Conversions;
import org.vwk.identify.internal.columns.DoubleColumns;
import org.vwk.identify.internal.columns.IntegerColumns;
import org.vwk.identify.internal.estimators.FitProblem;
import org.vwk.identify.internal.estimators.FitSettings;
import org.vwk.identify.internal.estimators.ModelStructure;
import org.vwk.identify.internal.samples.Recording;
import org.vwk.identify.internal.samples.Samples;
import org.vwk.law.internal.Scalars;
import org.vwk.syntax.Scalar;
import org.vwk.table.ReadOptions;

/**
 * The paper's real-data screen. It fits a quadratic of one driver to a target on the first 70% of
 * the rows, by four estimators, and compares their mean squared errors on the rest, in units of the
 * target's training variance. Immutable.
 */
public final class Screen {
  private static final int LEAST_ROWS = 6;

  /** In doubles, training errors this close are a tie, and one this small is zero. */
  private static final Scalar TIE = Scalar.parse("1 - 1e-12");

  private static final Scalar ROUNDING = Scalar.parse("1e-24");

  private final List<BigDecimal> target;
  private final Map<String, List<BigDecimal>> drivers = new LinkedHashMap<>();
  private final long droppedRows;

  private Screen(List<BigDecimal> target, Map<String, List<BigDecimal>> drivers, long droppedRows) {
    if (drivers.isEmpty()
        || drivers.values().stream().anyMatch(driver -> driver.size() != target.size())) {
      throw new RefusedException("a screen needs at least one driver, each as long as the target");
    }
    if (target.size() < LEAST_ROWS) {
      throw new RefusedException(
          "a screen needs at least " + LEAST_ROWS + " rows, and has " + target.size());
    }
    this.target = List.copyOf(target);
    drivers.forEach((name, values) -> this.drivers.put(name, List.copyOf(values)));
    this.droppedRows = droppedRows;
  }

  /** For candidate drivers by name; the map's order breaks a tie. */
  public static Screen of(List<BigDecimal> target, Map<String, List<BigDecimal>> drivers) {
    return new Screen(target, drivers, 0);
  }

  /**
   * Reads the files as one series. A driver named {@code y1_lag2} is the column y1 two rows back,
   * and a row that lacks the past of any driver is left out.
   */
  public static Screen read(
      List<Path> files, String target, List<String> drivers, ReadOptions options) {
    if (files.isEmpty()) {
      throw new RefusedException("a screen needs at least one file");
    }
    ScreenRows rows =
        new ScreenRows(files, options, Stream.concat(Stream.of(target), drivers.stream()).toList());
    return new Screen(rows.target(), rows.drivers(), rows.dropped());
  }

  /** Huber's error has no exact value, so beside the exact backend it comes from mp. */
  public Screening run(Backend backend) {
    List<String> notes = new ArrayList<>();
    boolean doubles = ColumnBackend.isDouble(backend);
    Map.Entry<String, FitProblem> chosen =
        doubles ? choose(DoubleColumns.INSTANCE, notes) : choose(IntegerColumns.INSTANCE, notes);
    ScreenFigures figures = new ScreenFigures(chosen.getValue());
    Answer first = ColumnBackend.run(backend, figures::others, true);
    Backend inexact = doubles ? backend : Backend.mp().withDigits(backend.digits());
    Answer huber = ColumnBackend.run(inexact, figures::ofHuber, false);
    notes.addAll(huber.notes());
    if (first.guarantee() == Guarantee.EXACT) {
      notes.add(
          "huberMse is not exact ("
              + ColumnArithmetic.Robust.NOT_EXACT
              + "), so it comes from the mp backend");
    }
    return new Screening(
        new Screening.Rows(target.size(), trainingRows(), droppedRows),
        chosen.getKey(),
        first,
        huber,
        notes);
  }

  private int trainingRows() {
    return (int) (7L * target.size() / 10);
  }

  /** The driver whose quadratic leaves the least training error; the first on a tie. */
  private <T, V> Map.Entry<String, FitProblem> choose(
      ColumnArithmetic<T, V> columns, List<String> notes) {
    boolean doubles = columns.field() instanceof Floating;
    Samples output = Samples.of(target);
    if (output.slice(0, trainingRows()).distinctValues(2) < 2) {
      throw new RefusedException(
          "the target is constant in the training rows, so it cannot be standardised");
    }
    Map.Entry<String, FitProblem> best = null;
    Scalar toBeat = Scalar.ZERO;
    for (Map.Entry<String, List<BigDecimal>> driver : drivers.entrySet()) {
      Recording series = Recording.of(Samples.of(driver.getValue()), output);
      if (series.input(0).slice(0, trainingRows()).distinctValues(3) < 3) {
        notes.add(
            "the driver "
                + driver.getKey()
                + " is left out: a quadratic needs three distinct training values");
        continue;
      }
      FitProblem job =
          FitProblem.of(
              FitSettings.of(Method.MATCHED),
              ModelStructure.of(2, 1),
              series,
              trainingRows(),
              doubles ? Backend.Kind.DOUBLE : Backend.Kind.EXACT);
      Scalar error =
          Conversions.scalar(columns.field(), job.solve(columns).meanSquareOn(job.series()));
      if (Scalars.compare(error, doubles ? ROUNDING.multiply(job.outputVariance()) : Scalar.ZERO)
          <= 0) {
        throw new RefusedException(
            "the target is a quadratic of the driver "
                + driver.getKey()
                + ", which leaves no errors to compare; leave that driver out");
      }
      if (best == null || Scalars.compare(error, toBeat) < 0) {
        best = Map.entry(driver.getKey(), job);
        toBeat = doubles ? TIE.multiply(error) : error;
      }
    }
    if (best == null) {
      throw new RefusedException(
          "no driver takes three distinct values in the training rows, as a quadratic needs");
    }
    return best;
  }
}
