package org.vwk.identify;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.basis.internal.Routes;
import org.vwk.identify.internal.columns.Conversions;
import org.vwk.identify.internal.columns.DoubleColumns;
import org.vwk.identify.internal.design.Regression;
import org.vwk.identify.internal.design.TermBasis;
import org.vwk.identify.internal.design.VolterraTerms;
import org.vwk.identify.internal.estimators.FitLimits;
import org.vwk.identify.internal.estimators.FitProblem;
import org.vwk.identify.internal.estimators.FitSettings;
import org.vwk.identify.internal.estimators.ModelSearch;
import org.vwk.identify.internal.estimators.ModelStructure;
import org.vwk.identify.internal.samples.Passes;
import org.vwk.identify.internal.samples.Recording;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Scalars;
import org.vwk.syntax.Scalar;
import org.vwk.table.internal.JsonOutput;
import org.vwk.volterra.internal.TermCount;

/**
 * Estimates a Volterra polynomial from inputs and an output: the paper's Algorithm 1, and its
 * rivals. Immutable, and cheap to use many times.
 *
 * <pre>{@code
 * Fit fit = Estimator.of(Method.MATCHED, 2, 3).withStandardErrors().fit(u, y);
 * }</pre>
 */
public final class Estimator {
  private static final int MAX_THREADS = 256;

  private final FitSettings settings;
  private final ModelStructure structure;
  private final Rational holdout;
  private final Set<Automatic> automatic;

  private Estimator(
      FitSettings settings, ModelStructure structure, Rational holdout, Set<Automatic> automatic) {
    this.settings = settings;
    this.structure = structure;
    this.holdout = holdout;
    this.automatic = automatic;
  }

  private Estimator with(FitSettings other) {
    return new Estimator(other, structure, holdout, automatic);
  }

  private Estimator with(ModelStructure other) {
    return new Estimator(settings, other, holdout, automatic);
  }

  /**
   * For that total degree and the lags 0 to memory − 1 of each input, in the basis of its sample's
   * own moments. An output that is one of several inputs starts at lag 1.
   */
  public static Estimator of(Method method, int degree, int memory) {
    FitLimits.requirePossible(method, degree, memory);
    return new Estimator(
        FitSettings.of(method), ModelStructure.of(degree, memory), Rational.ZERO, Set.of());
  }

  /** In the basis of a known law instead, for every input but past outputs. */
  public Estimator withLaw(Law law) {
    return with(structure.withLaw(usable(law)));
  }

  /** A known law for the input of that name alone. */
  public Estimator withLaw(String input, Law law) {
    return with(structure.withLaw(input, usable(law)));
  }

  private Law usable(Law law) {
    Law numeric = AffineLaw.numeric(law);
    Conversions.requireNumeric(numeric);
    Routes.requireDegree(numeric, TermCount.highestPower(numeric, structure.degree()));
    return numeric;
  }

  /** The lags of the input of that name, in place of the memory's. */
  public Estimator withLags(String input, int... lags) {
    if (lags.length == 0
        || Arrays.stream(lags).anyMatch(lag -> lag < 0 || lag > FitLimits.MAX_VARIABLES)) {
      throw new RefusedException(
          "an input needs at least one lag, and each must be from 0 to " + FitLimits.MAX_VARIABLES);
    }
    return with(
        structure.withLags(input, Arrays.stream(lags).sorted().distinct().boxed().toList()));
  }

  /**
   * Of n samples, fits the first ⌊(1 − share) n⌋ alone, and yields {@code holdoutMse}: the mean
   * squared error on the rest, one step ahead.
   */
  public Estimator withHoldout(Scalar share) {
    Rational fraction =
        share
            .asRational()
            .filter(value -> value.signum() >= 0 && value.compareTo(Rational.ONE) < 0)
            .orElseThrow(
                () ->
                    new RefusedException(
                        "the holdout is a share of the rows, from 0 to below 1, such as 0.3"));
    return new Estimator(settings, structure, fraction, automatic);
  }

  /** The holdout, as the double's shortest decimal. */
  public Estimator withHoldout(double share) {
    return withHoldout(Scalar.parse(JsonOutput.text(share)));
  }

  /** Chooses these from the fitted rows, whatever values were given; see {@link Fit#candidates}. */
  public Estimator withAutomatic(Automatic... choices) {
    return new Estimator(settings, structure, holdout, Set.copyOf(List.of(choices)));
  }

  /**
   * A diagonal method divides each coefficient by 1 + κ. The others add κ times the coefficients'
   * squared norm to the mean squared residual.
   */
  public Estimator withRidge(Scalar kappa) {
    Scalar level = Scalars.requireNumeric(kappa);
    if (level.signum().orElseThrow() < 0) {
      throw new RefusedException("the ridge cannot be negative; 0 means none");
    }
    return with(settings.withRidge(level));
  }

  /** The ridge, as the double's own value. */
  public Estimator withRidge(double kappa) {
    return withRidge(Scalar.ofDouble(kappa));
  }

  /**
   * The basis in which least squares or Huber's method solves, and measures the ridge. Without a
   * ridge it changes rounding errors only. The results are still matched coordinates.
   */
  public Estimator withDesign(Design design) {
    if (settings.method().isDiagonal()) {
      throw new RefusedException("the method " + settings.method() + " fixes its own design");
    }
    return with(settings.withDesign(design));
  }

  /** Also estimates standard errors, which takes several times as long. */
  public Estimator withStandardErrors() {
    return with(settings.withExtras(true, settings.diagnostics()));
  }

  /** Also gives the variances explained, the Wiener penalty, the residual, and warnings. */
  public Estimator withDiagnostics() {
    return with(settings.withExtras(settings.errors(), true));
  }

  /** Long series use every core unless told otherwise; the results never depend on it. */
  public Estimator withThreads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new RefusedException("threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return with(settings.withPasses(new Passes(threads, settings.passes().progress())));
  }

  public Estimator withProgress(Progress progress) {
    return with(settings.withPasses(new Passes(settings.passes().threads(), progress)));
  }

  /** In doubles. The first memory − 1 outputs have no whole window, and are not fitted. */
  public Fit fit(double[] input, double[] output) {
    return fit(Series.of(input, output), Backend.doubles());
  }

  public Fit fit(Series series, Backend backend) {
    Recording all = series.recording;
    Rational kept = Rational.ONE.subtract(holdout).multiply(Rational.of(all.size()));
    int split = kept.numerator().divide(kept.denominator()).intValue();
    FitSettings finalSettings = settings;
    ModelStructure finalStructure = structure;
    ModelSearch.Choice choice =
        automatic.isEmpty()
            ? ModelSearch.Choice.NONE
            : new ModelSearch(settings, structure, all.slice(0, split)).run(automatic);
    for (Candidate candidate : choice.candidates()) {
      if (candidate.chosen()) {
        finalSettings = settings.withRidge(candidate.ridge());
        finalStructure = structure.withSize(candidate.degree(), candidate.memory());
      }
    }
    return FitOnBackend.run(
        FitProblem.of(finalSettings, finalStructure, all, split, backend.kind()), backend, choice);
  }

  /** The design matrix in doubles: a row for each whole window, and a column for each term. */
  public double[][] features(double[] input) {
    Recording series = Series.of(input, input).recording;
    FitProblem problem =
        FitProblem.of(settings, structure, series, series.size(), Backend.Kind.DOUBLE);
    VolterraTerms terms = problem.terms();
    DoubleColumns columns = DoubleColumns.INSTANCE;
    TermBasis<Double> design =
        TermBasis.of(columns.field(), terms, problem.laws()).as(settings.chosenDesign());
    Regression<Double, double[]> regression =
        new Regression<>(columns, series, design, Scalar.ZERO, Passes.PLAIN);
    double[][] features = new double[regression.count][terms.size()];
    Regression<Double, double[]>.Block block = regression.new Block(features.length);
    block.load(terms.memory() - 1);
    block.forEachTerm(
        (term, position) -> {
          for (int row = 0; row < features.length; row++) {
            features[row][position] = term[row];
          }
        });
    return features;
  }
}
