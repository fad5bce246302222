package org.vwk.identify.internal.estimators;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.identify.Method;
import org.vwk.identify.internal.samples.Recording;
import org.vwk.law.internal.Scalars;

/** Examines a fit for what its user must know. */
public final class FitDiagnosis {
  /**
   * Warnings where a fit may be wrong, and notes on how to read it.
   *
   * @param independent whether the variables pass as independent, which the variances explained and
   *     the penalties assume
   */
  public record Findings(List<String> warnings, List<String> notes, boolean independent) {}

  private static final String LEFT_OUT =
      ", so the variances explained and the penalties do not describe these data; the coefficients stand";
  private static final String WAY_OUT = "use --method least-squares";

  /** Past this condition, doubles keep fewer than seven digits. */
  private static final double POOR_CONDITION = 1e9;

  /** An output's mean of this many standard deviations makes most of a diagonal fit's error. */
  private static final double LARGE_MEAN = 10;

  private static final double SIGNIFICANT_SCORE = 5;

  /** A residual this far below the output's variance is rounding error. */
  private static final double NEGLIGIBLE = 1e-20;

  private final FitProblem job;
  private final FitSettings settings;
  private final Map<String, List<Double>> numbers;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private FitDiagnosis(FitProblem job, Map<String, List<Double>> numbers) {
    this.job = job;
    this.settings = job.settings();
    this.numbers = numbers;
  }

  public static Findings of(
      FitProblem job, Map<String, List<Double>> numbers, ModelSearch.Choice choice) {
    FitDiagnosis diagnosis = new FitDiagnosis(job, numbers);
    diagnosis.warnings.addAll(choice.warnings());
    diagnosis.notes.addAll(choice.notes());
    if (!choice.candidates().isEmpty()
        && choice.warnings().isEmpty()
        && job.terms().degree() > 1
        && diagnosis.hasFeedback()) {
      diagnosis.notes.add(
          "the scores are one step ahead, and a polynomial of past outputs may diverge when run free on other data; try predict --free-run");
    }
    return diagnosis.findings();
  }

  private Findings findings() {
    noteMissingPowers();
    boolean independent = false;
    if (settings.diagnostics()) {
      independent = checkInput();
      checkOutput();
    }
    double condition = first(ResultNames.CONDITION, 1);
    if (condition > POOR_CONDITION) {
      warnings.add(
          "the terms are nearly dependent in these rows (condition "
              + rounded(condition, 1)
              + "), so the coefficients keep only about "
              + (int) (16 - StrictMath.log10(condition))
              + " digits; lower the degree or the memory, give --ridge, or use --backend mp");
    }
    if (first(ResultNames.CONVERGED, 1) == 0) {
      notes.add(
          "Huber's iteration was still moving when it stopped after "
              + HuberFit.MAX_PASSES
              + " passes");
    }
    if (settings.errors() && !numbers.containsKey(ResultNames.ERRORS)) {
      notes.add("there are no standard errors: " + whyNoErrors());
    }
    return new Findings(List.copyOf(warnings), List.copyOf(notes), independent);
  }

  private void noteMissingPowers() {
    for (int i = 0; i < job.inputs().size(); i++) {
      int highest = job.terms().highestPower(i);
      if (highest < job.degree()) {
        notes.add(
            (job.inputs().get(i).stated().isPresent() ? "the law of " : "")
                + "the input "
                + job.series().inputNames().get(i)
                + " takes only "
                + (highest + 1)
                + " values, so its powers above "
                + highest
                + " are dropped: on those values they are sums of lower ones");
      }
    }
  }

  private boolean hasFeedback() {
    return job.series().pastOutput(job.terms().lags()).isPresent() && job.terms().degree() > 0;
  }

  /** Whether the variables pass as independent. */
  private boolean checkInput() {
    boolean diagonal = settings.method().isDiagonal();
    boolean several = job.terms().variables().size() > 1 && job.terms().degree() > 0;
    boolean feedback = hasFeedback();
    if (IntStream.range(0, job.inputs().size())
        .anyMatch(i -> job.series().isOutput(i) && job.terms().lags().get(i).contains(0))) {
      warnings.add(
          "the output is its own input at lag 0, so the fit is perfect and says nothing; for its past, give --lags "
              + job.series().output().name()
              + "=1");
    } else if (feedback && diagonal) {
      warnings.add(
          "past outputs are not independent of the inputs or of each other, so this estimator is biased; "
              + WAY_OUT);
    } else if (feedback && several) {
      notes.add("past outputs depend on the inputs and on each other" + LEFT_OUT);
    }
    try {
      boolean lawStated = job.inputs().stream().anyMatch(input -> input.stated().isPresent());
      List<DependenceCheck.Dependence> found =
          lawStated || (!feedback && (diagonal || several)) ? DependenceCheck.find(job) : List.of();
      boolean dependent = !found.isEmpty() && found.get(0).pair().inModel();
      if (!feedback && !found.isEmpty() && (diagonal || dependent)) {
        warnings.add(describe(found.get(0)));
      }
      checkLaws(found);
      if (several && !feedback && !dependent && !diagonal && !lawStated && explainsTooMuch()) {
        warnings.add("the terms are far from orthogonal in these rows" + LEFT_OUT);
        return false;
      }
      return !several || !(feedback || dependent);
    } catch (UndecidedException beyondDoubles) {
      notes.add(
          "the input was not checked for independence or against a law, which is done in doubles");
      return !several;
    }
  }

  /** It shows dependence that the rows are too few to prove. */
  private boolean explainsTooMuch() {
    double constant = first(ResultNames.MATCHED, 0);
    return first(ResultNames.SIGNAL_VARIANCE, 0)
        > 2 * first(ResultNames.OUTPUT_VARIANCE, 0) + NEGLIGIBLE * constant * constant;
  }

  private void checkLaws(List<DependenceCheck.Dependence> found) {
    String consequence =
        settings.method().isDiagonal()
            ? "the estimates are biased; leave out --law, or " + WAY_OUT
            : "the matched coordinates, variances and penalty describe the law and not this input; leave out --law";
    for (int i = 0; i < job.inputs().size(); i++) {
      String contradicts = job.series().describe(i) + " contradicts --law: ";
      LawCheck check =
          new LawCheck(job.series().input(i), job.terms().highestPower(i), settings.passes());
      double serial = autocorrelation(i, found);
      job.inputs()
          .get(i)
          .stated()
          .flatMap(law -> check.contradiction(law, serial))
          .ifPresent(how -> warnings.add(contradicts + how + ", so " + consequence));
    }
  }

  private static double autocorrelation(int input, List<DependenceCheck.Dependence> found) {
    return found.stream()
        .filter(each -> each.pair().later() == input && each.pair().earlier() == input)
        .mapToDouble(DependenceCheck.Dependence::correlation)
        .findFirst()
        .orElse(0);
  }

  private String describe(DependenceCheck.Dependence found) {
    Recording series = job.series();
    DependenceCheck.Pair pair = found.pair();
    List<String> names = series.inputNames();
    String what =
        pair.later() == pair.earlier()
            ? series.describe(pair.later())
                + (pair.isLinear() ? " is" : "'s powers are")
                + " autocorrelated"
            : (pair.isLinear() ? "" : "powers of ")
                + "the inputs "
                + names.get(pair.later())
                + " and "
                + names.get(pair.earlier())
                + " are correlated";
    return what
        + " ("
        + rounded(found.correlation(), 3)
        + " at lag "
        + pair.lag()
        + ")"
        + (!settings.method().isDiagonal()
            ? LEFT_OUT
            : pair.inModel()
                ? ", so this estimator is biased; " + WAY_OUT
                : ", so the standard errors do not hold, and with more memory this estimator is biased; "
                    + WAY_OUT);
  }

  private void checkOutput() {
    double variance = first(ResultNames.OUTPUT_VARIANCE, 0);
    double mean = Math.abs(Scalars.nearest(job.outputMean()));
    if (settings.method().isDiagonal()) {
      if (warnings.isEmpty() && !job.ignoresOutputMean() && isSwamped()) {
        warnings.add(
            "this estimator's own error is large beside the output (R squared is "
                + rounded(first(ResultNames.R_SQUARED, 0), 3)
                + "), so the coefficients and their shares of the variance mislead; "
                + WAY_OUT);
      }
      if (!job.ignoresOutputMean()
          && job.terms().degree() > 0
          && mean > LARGE_MEAN * Math.sqrt(variance)) {
        notes.add(
            "the output's mean is large beside its spread, and leaks into every estimate of this method;"
                + " subtract it first, or "
                + WAY_OUT);
      }
      return;
    }
    double residual = first(ResultNames.RESIDUAL, 0);
    double correlation = first(ResultNames.NEIGHBOURS, 0) / residual;
    if (numbers.containsKey(ResultNames.ERRORS)
        && residual > NEGLIGIBLE * variance
        && correlation * Math.sqrt(job.rows()) > SIGNIFICANT_SCORE) {
      notes.add(
          "neighbouring residuals are alike (correlation "
              + rounded(correlation, 3)
              + "), so the standard errors are too small; the model may need more memory or degree");
    }
  }

  /**
   * Whether a diagonal fit is far worse than least squares would be. The sum of its coefficients'
   * variances is its excess risk, of which least squares keeps only the noise's share.
   */
  private boolean isSwamped() {
    double variance = first(ResultNames.OUTPUT_VARIANCE, 0);
    double residual = first(ResultNames.RESIDUAL, 0);
    double risk =
        numbers.getOrDefault(ResultNames.ERRORS, List.of()).stream().mapToDouble(e -> e * e).sum();
    double avoidable =
        Math.max(
            risk - residual * job.terms().size() / job.rows(),
            (first(ResultNames.SIGNAL_VARIANCE, 0) - variance) / 2);
    return job.terms().degree() > 0
        && numbers.containsKey(ResultNames.R_SQUARED)
        && (residual > variance || Math.min(avoidable, residual) > variance / 10);
  }

  private String whyNoErrors() {
    if (job.rows() <= job.terms().size()) {
      return "they need more rows than terms";
    }
    if (settings.method() == Method.HUBER) {
      return "most rows have the same residual, which leaves Huber's method no scale";
    }
    return settings.method().isDiagonal()
            && !DiagonalErrors.isAffordable(job.terms().size(), job.terms().memory())
        ? "there are too many terms; lower the memory or the degree"
        : "they have no exact form here; use --backend mp";
  }

  private double first(String name, double otherwise) {
    return numbers.getOrDefault(name, List.of(otherwise)).get(0);
  }

  static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "beyond the range of doubles";
    }
    BigDecimal decimal = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(decimal.scale()) < 7
        ? decimal.toPlainString()
        : decimal.toString().replace('E', 'e');
  }

  /** The value in three digits, or as many as it takes to differ from the other. */
  public static String apart(double value, double other) {
    int digits = 3;
    while (digits < 17 && rounded(value, digits).equals(rounded(other, digits))) {
      digits++;
    }
    return rounded(value, digits);
  }
}
