package org.vwk.identify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.identify.internal.columns.ColumnBackend;
import org.vwk.identify.internal.design.DoubleRange;
import org.vwk.identify.internal.design.KnownRecurrence;
import org.vwk.identify.internal.design.VolterraPolynomial;
import org.vwk.identify.internal.design.VolterraTerms;
import org.vwk.identify.internal.estimators.FitDiagnosis;
import org.vwk.identify.internal.estimators.ResultNames;
import org.vwk.identify.internal.samples.Samples;
import org.vwk.identify.internal.samples.ValueRange;
import org.vwk.law.internal.Scalars;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.MultiIndices;

/**
 * A fitted Volterra polynomial with its basis: it needs neither the data nor the law. Immutable.
 */
public final class Model {
  /**
   * How the model came about. The laws are text for people, and are never read again.
   *
   * @param ranges of the inputs that were fitted; none where a file did not keep them
   */
  record Origin(
      Method method,
      Scalar ridge,
      List<Optional<String>> laws,
      List<String> inputs,
      String output,
      int rows,
      List<ValueRange> ranges) {}

  /** The inputs' recurrences and the fit's rows of numbers, with what their digits are worth. */
  record Coefficients(
      String backend,
      Guarantee guarantee,
      List<KnownRecurrence> bases,
      Map<String, List<Scalar>> rows) {}

  final Origin origin;
  final VolterraTerms terms;
  final Coefficients coefficients;
  private final boolean runsFree;

  Model(Origin origin, VolterraTerms terms, Coefficients coefficients, boolean runsFree) {
    this.origin = origin;
    this.terms = terms;
    this.coefficients = coefficients;
    this.runsFree = runsFree;
  }

  /** Reads a model that this or any earlier release saved. */
  public static Model load(Path file) {
    return ModelFile.read(file);
  }

  /** Writes versioned JSON, whole or not at all. */
  public void save(Path file) {
    ModelFile.write(this, file);
  }

  public MultiIndices indices() {
    return terms.indices();
  }

  /** The name of the column that was the first input. */
  public String input() {
    return inputs().get(0);
  }

  /** The names of the inputs, in the order in which a series must have them. */
  public List<String> inputs() {
    return origin.inputs();
  }

  /** The position among the inputs of the output, where its past is one of them. */
  public OptionalInt pastOutput() {
    int position = inputs().indexOf(origin.output());
    return position < 0 || terms.lags().get(position).contains(0)
        ? OptionalInt.empty()
        : OptionalInt.of(position);
  }

  /** The length of a window: one more than the oldest lag. */
  public int memory() {
    return terms.memory();
  }

  /**
   * The same model, fed its own predictions in place of past outputs, of which it then reads only
   * those before the first whole window and after a gap. A run that diverges throws {@link
   * org.vwk.arithmetic.UndecidedException}. Without this a model predicts one step ahead.
   */
  public Model runningFree() {
    return new Model(origin, terms, coefficients, true);
  }

  /** What the digits of the coefficients were worth when they were fitted. */
  public Guarantee guarantee() {
    return coefficients.guarantee();
  }

  /** The coordinates in the model's own basis, exactly as they are kept. */
  public List<Scalar> matched() {
    return Objects.requireNonNull(coefficients.rows().get(ResultNames.MATCHED));
  }

  /** The monomial kernel, exactly as it is kept. */
  public List<Scalar> monomial() {
    return Objects.requireNonNull(coefficients.rows().get(ResultNames.MONOMIAL));
  }

  /** In doubles, one value for each whole window: the first belongs to sample memory − 1. */
  public double[] predict(double[] input) {
    return predict(Series.of(input, input));
  }

  /** In doubles, one value for each of the series' {@link Series#rowNumbers rows}. */
  public double[] predict(Series series) {
    requireUsable(series, true);
    return signal().inDoubles(series.recording);
  }

  /**
   * Yields {@code predictions}. The guarantee is that of the evaluation, not of the coefficients.
   */
  public Answer predict(Series series, Backend backend) {
    requireUsable(series, ColumnBackend.isDouble(backend));
    return signal().values(series.recording, List.of(), backend);
  }

  /** What to know of predictions for that series: where it lies far outside the fitted inputs. */
  public List<String> notes(Series series) {
    requireUsable(series, false);
    List<String> notes = new ArrayList<>();
    List<KnownRecurrence> bases = coefficients.bases();
    boolean kept = origin.ranges().size() == bases.size();
    for (int i = 0; terms.degree() > 0 && i < bases.size(); i++) {
      ValueRange fitted = kept ? origin.ranges().get(i) : usualRange(bases.get(i));
      boolean free = fedBack().equals(OptionalInt.of(i));
      OptionalDouble far =
          free
              ? farEndOfRun(series, fitted)
              : fitted.farEndOf(ValueRange.of(series.recording.input(i)));
      if (far.isPresent()) {
        notes.add(
            (free ? "the free run" : "the input " + series.inputNames().get(i))
                + " reaches "
                + FitDiagnosis.apart(far.getAsDouble(), fitted.greatest())
                + ", far outside the values that were fitted ("
                + (kept ? "" : "about ")
                + FitDiagnosis.apart(fitted.least(), fitted.greatest())
                + " to "
                + FitDiagnosis.apart(fitted.greatest(), fitted.least())
                + "), where a polynomial is not to be trusted");
      }
    }
    return notes;
  }

  /** The run is in doubles. Where they fail, another backend may not, and speaks for itself. */
  private OptionalDouble farEndOfRun(Series series, ValueRange fitted) {
    try {
      return fitted.farEndOf(ValueRange.of(Samples.of("prediction", predict(series))));
    } catch (UndecidedException beyondDoubles) {
      return OptionalDouble.empty();
    }
  }

  /**
   * Yields {@code mse} and its root {@code rmse}, of the predictions against the series' output.
   */
  public Answer error(Series series, Backend backend) {
    requireUsable(series, ColumnBackend.isDouble(backend));
    return signal().error(series.recording, backend);
  }

  private void requireUsable(Series series, boolean inDoubles) {
    List<KnownRecurrence> bases = coefficients.bases();
    if (series.inputNames().size() != bases.size()) {
      throw new RefusedException(
          "the model takes a column for each of "
              + String.join(", ", inputs())
              + ", and was given "
              + String.join(", ", series.inputNames()));
    }
    for (int i = 0; inDoubles && guarantee() != Guarantee.NONE && i < bases.size(); i++) {
      DoubleRange.requireStableValues(bases.get(i), series.recording.input(i));
    }
  }

  private OptionalInt fedBack() {
    return runsFree && terms.degree() > 0 ? pastOutput() : OptionalInt.empty();
  }

  /** Five standard deviations to each side of the mean. */
  private static ValueRange usualRange(KnownRecurrence basis) {
    double mean = Scalars.nearest(basis.centre());
    double reach = 5 * Scalars.nearest(basis.roots().get(0));
    return new ValueRange(mean - reach, mean + reach);
  }

  private VolterraPolynomial signal() {
    return new VolterraPolynomial(
        coefficients.bases().stream().map(KnownRecurrence::law).toList(),
        terms,
        matched(),
        fedBack());
  }
}
