package org.vwk.identify;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.RefusedException;
import org.vwk.identify.internal.design.VolterraTerms;
import org.vwk.identify.internal.estimators.FitDiagnosis;
import org.vwk.identify.internal.estimators.FitProblem;
import org.vwk.identify.internal.estimators.ModelSearch;
import org.vwk.identify.internal.estimators.ResultNames;
import org.vwk.identify.internal.samples.Recording;
import org.vwk.identify.internal.samples.ValueRange;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.MultiIndices;

/** The result of an {@link Estimator}. Coefficients are in the order of its indices. Immutable. */
public final class Fit {
  private final Model.Origin origin;
  private final VolterraTerms terms;
  private final int heldOutRows;
  private final List<Candidate> candidates;
  private final Map<String, List<Double>> numbers;
  private final FitDiagnosis.Findings findings;
  private final Supplier<Answer> answer;
  private final Supplier<Model.Coefficients> coefficients;

  /** It takes from the problem all that needs the rows, which may then be closed. */
  Fit(
      FitProblem job,
      ModelSearch.Choice choice,
      Map<String, List<Double>> numbers,
      Supplier<Answer> answer,
      Supplier<Model.Coefficients> coefficients) {
    Recording series = job.series();
    this.origin =
        new Model.Origin(
            job.settings().method(),
            job.settings().ridge(),
            job.statedLaws(),
            series.inputNames(),
            series.output().name(),
            job.rows(),
            series.inputs().stream().map(input -> ValueRange.of(input.samples())).toList());
    this.terms = job.terms();
    this.heldOutRows =
        job.heldOut().map(rows -> rows.windowEnds(terms.memory()).cardinality()).orElse(0);
    this.candidates = choice.candidates();
    this.numbers = numbers;
    this.findings = FitDiagnosis.of(job, numbers, choice);
    this.answer = answer;
    this.coefficients = coefficients;
  }

  /** The number of whole lag windows that were fitted. */
  public int rows() {
    return origin.rows();
  }

  /** The number of rows that {@link Estimator#withHoldout} scored. */
  public int heldOutRows() {
    return heldOutRows;
  }

  /** What {@link Estimator#withAutomatic} tried, in order; empty without it. */
  public List<Candidate> candidates() {
    return candidates;
  }

  /** As it was given or chosen. */
  public Scalar ridge() {
    return origin.ridge();
  }

  /** For each input, its stated law as text; nothing where it has its sample's own. */
  public List<Optional<String>> laws() {
    return origin.laws();
  }

  /** The length of a window: one more than the oldest lag. */
  public int memory() {
    return terms.memory();
  }

  /** By input, and then by lag. */
  public List<Variable> variables() {
    return terms.named(origin.inputs());
  }

  /** Each term's exponents of the {@link #variables}. */
  public MultiIndices indices() {
    return terms.indices();
  }

  /** The terms under the inputs' names, such as {@code u[t-1]*u[t-2]}. */
  public List<String> termNames() {
    return terms.names(origin.inputs());
  }

  /** The coordinates in the matched basis, whatever the method. */
  public double[] matched() {
    return doubles(ResultNames.MATCHED);
  }

  /** The monomial kernel. */
  public double[] monomial() {
    return doubles(ResultNames.MONOMIAL);
  }

  /** Of the matched coordinates; refused unless they were asked for and could be estimated. */
  public double[] standardErrors() {
    return doubles(ResultNames.ERRORS);
  }

  /** Of the monomial kernel, on the same terms. */
  public double[] monomialStandardErrors() {
    return doubles(ResultNames.MONOMIAL_ERRORS);
  }

  /** The fitted polynomial at each whole window of an input, in doubles. */
  public double[] predict(double[] input) {
    return model().predict(input);
  }

  /** Where the estimates may be wrong. The input is checked only with diagnostics. */
  public List<String> warnings() {
    return findings.warnings();
  }

  /**
   * Whether the variables passed the checks for independence, which need diagnostics. Otherwise the
   * variances explained, the Sobol indices and the penalties say nothing about the data.
   */
  public boolean passesAsIndependent() {
    return findings.independent();
  }

  /** How to read the results, and why any are missing. */
  public List<String> notes() {
    return findings.notes();
  }

  /** Every number with its guarantee, under the names of the command's JSON. */
  public Answer answer() {
    return answer.get();
  }

  /** What can be saved, and can predict. On the mp backend this fits again, to 40 digits. */
  public Model model() {
    return new Model(origin, terms, coefficients.get(), false);
  }

  private double[] doubles(String name) {
    List<Double> row = numbers.get(name);
    if (row == null) {
      throw new RefusedException(
          "this fit has no standard errors: ask with Estimator.withStandardErrors, and see its notes");
    }
    return row.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
