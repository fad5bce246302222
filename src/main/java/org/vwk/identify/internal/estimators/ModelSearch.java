package org.vwk.identify.internal.estimators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.identify.Automatic;
import org.vwk.identify.Candidate;
import org.vwk.identify.Method;
import org.vwk.identify.internal.columns.Conversions;
import org.vwk.identify.internal.columns.DoubleColumns;
import org.vwk.identify.internal.design.VolterraPolynomial;
import org.vwk.identify.internal.samples.Recording;
import org.vwk.law.internal.Scalars;
import org.vwk.syntax.Scalar;

/**
 * Chooses the degree, the memory or the ridge. Each candidate is fitted, in doubles, on the first
 * three quarters of the rows that the search is given, and scored on the last quarter.
 */
public final class ModelSearch {
  /** Every candidate that could be fitted, one of them marked as chosen, and remarks on that. */
  public record Choice(List<Candidate> candidates, List<String> warnings, List<String> notes) {
    /** Where nothing was left to choose. */
    public static final Choice NONE = new Choice(List.of(), List.of(), List.of());
  }

  private static final int MAX_SAMPLES = 30_000;
  private static final int MAX_DEGREE = 10;
  private static final int MAX_TERMS = 300;
  private static final List<Integer> MEMORIES =
      List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 15, 20, 25, 30, 40, 50, 75, 100);
  private static final List<String> RIDGES =
      List.of("0", "1e-8", "1e-7", "1e-6", "1e-5", "1e-4", "1e-3", "1e-2", "1e-1", "1");

  /** A score this far below the output's variance is rounding error. */
  private static final double NEGLIGIBLE = 1e-22;

  /** The factor in the score that a model which can run free is worth. */
  private static final double PRICE_OF_STABILITY = 2;

  private final FitSettings settings;
  private final ModelStructure structure;
  private final Recording series;
  private final int split;
  private final List<Candidate> tried = new ArrayList<>();
  private final List<RuntimeException> refusals = new ArrayList<>();
  private double rounding;

  public ModelSearch(FitSettings settings, ModelStructure structure, Recording fitted) {
    this.settings = settings.withExtras(false, false);
    this.structure = structure;
    this.series = fitted.slice(Math.max(fitted.size() - MAX_SAMPLES, 0), fitted.size());
    this.split = 3 * series.size() / 4;
  }

  public Choice run(Set<Automatic> open) {
    if (open.contains(Automatic.MEMORY) && structure.lags().size() == series.inputs().size()) {
      throw new RefusedException(
          "every input has its --lags, which leaves --memory auto nothing to choose");
    }
    List<Scalar> ridges =
        open.contains(Automatic.RIDGE)
            ? RIDGES.stream().map(Scalar::parse).toList()
            : List.of(settings.ridge());
    trySizes(open, ridges);
    Candidate size = simplestOfTheBest(tried);
    List<Candidate> ofSize = new ArrayList<>(List.of(size));
    ridges.stream()
        .dropWhile(ridge -> !ridge.equals(size.ridge()))
        .skip(1)
        .forEach(ridge -> attempt(size.degree(), size.memory(), ridge).ifPresent(ofSize::add));
    return stableChoice(Collections.min(ofSize, Comparator.comparingDouble(Candidate::score)));
  }

  /** Scores are one step ahead, and do not show that a model diverges on its own predictions. */
  private Choice stableChoice(Candidate best) {
    if (!divergesRunningFree(best)) {
      return new Choice(marking(best), List.of(), List.of());
    }
    String size =
        "degree " + best.degree() + ", memory " + best.memory() + " and ridge " + best.ridge();
    String diverges =
        size + " do best one step ahead, but diverge when run free on the fitted rows";
    List<Candidate> rivals = new ArrayList<>(tried);
    rivals.removeIf(
        rival -> rival.equals(best) || rival.score() > PRICE_OF_STABILITY * best.score());
    while (!rivals.isEmpty()) {
      Candidate rival = simplestOfTheBest(rivals);
      if (!divergesRunningFree(rival)) {
        return new Choice(marking(rival), List.of(), List.of(diverges + ", and were passed over"));
      }
      rivals.remove(rival);
    }
    String advice = "; for --free-run, fit a lower degree or fewer past outputs, or give --ridge";
    return new Choice(marking(best), List.of(diverges + advice), List.of());
  }

  /** When it is fitted on all the rows, as it will be if chosen. */
  private boolean divergesRunningFree(Candidate candidate) {
    OptionalInt past = series.pastOutput(structure.lagsIn(series));
    if (past.isEmpty() || candidate.degree() == 0) {
      return false;
    }
    FitProblem problem =
        problem(candidate.degree(), candidate.memory(), candidate.ridge(), series.size());
    List<Scalar> matched =
        Objects.requireNonNull(problem.run(DoubleColumns.INSTANCE).get(ResultNames.MATCHED))
            .stream()
            .map(a -> Scalar.ofDouble(Conversions.finite(a)))
            .toList();
    try {
      new VolterraPolynomial(problem.laws(), problem.terms(), matched, past).inDoubles(series);
      return false;
    } catch (UndecidedException diverged) {
      return true;
    }
  }

  private List<Candidate> marking(Candidate chosen) {
    tried.set(
        tried.indexOf(chosen),
        new Candidate(
            chosen.degree(),
            chosen.memory(),
            chosen.ridge(),
            chosen.terms(),
            chosen.score(),
            true));
    return List.copyOf(tried);
  }

  /** The degree rises until two in a row gain nothing, since a system may lack the even orders. */
  private void trySizes(Set<Automatic> open, List<Scalar> ridges) {
    boolean anyDegree = open.contains(Automatic.DEGREE);
    int last = anyDegree ? MAX_DEGREE : structure.degree();
    for (int degree = anyDegree ? 1 : last; degree <= last; degree++) {
      for (int memory : open.contains(Automatic.MEMORY) ? MEMORIES : List.of(structure.memory())) {
        if (!tryWithLeastRidge(degree, memory, ridges)) {
          break;
        }
      }
      if (tried.isEmpty()) {
        RuntimeException first = refusals.get(0);
        throw first instanceof RefusedException
            ? new RefusedException(
                "no candidate can be fitted on three quarters of the rows: " + first.getMessage(),
                first)
            : first;
      }
      if (degree >= simplestOfTheBest(tried).degree() + 2) {
        return;
      }
    }
  }

  /** Whether there was a fit. The second ridge stands in where the terms need one. */
  private boolean tryWithLeastRidge(int degree, int memory, List<Scalar> ridges) {
    ModelStructure sized = structure.withSize(degree, memory);
    if (!tried.isEmpty()
        && FitLimits.count(
                degree, sized.lagsIn(series), sized.highestPowersIn(series.slice(0, split), true))
            > MAX_TERMS) {
      return false;
    }
    return ridges.stream().limit(2).anyMatch(ridge -> attempt(degree, memory, ridge).isPresent());
  }

  private Optional<Candidate> attempt(int degree, int memory, Scalar ridge) {
    settings.passes().progress().report("choosing", tried.size(), -1);
    try {
      FitProblem problem = problem(degree, memory, ridge, split);
      FitProblem.Solved<Double, double[]> solved = problem.solve(DoubleColumns.INSTANCE);
      Recording scored = problem.heldOut().orElseThrow();
      double score =
          settings.method() == Method.HUBER
              ? HuberFit.robustMeanSquare(
                  solved.regression().over(scored), solved.solution().coefficients())
              : solved.meanSquareOn(scored);
      rounding = NEGLIGIBLE * Scalars.nearest(problem.outputVariance());
      tried.add(
          new Candidate(
              degree, memory, ridge, problem.terms().size(), Conversions.finite(score), false));
      return Optional.of(tried.get(tried.size() - 1));
    } catch (RefusedException | UndecidedException impossible) {
      refusals.add(impossible);
      return Optional.empty();
    }
  }

  private FitProblem problem(int degree, int memory, Scalar ridge, int fitted) {
    return FitProblem.of(
        settings.withRidge(ridge),
        structure.withSize(degree, memory),
        series,
        fitted,
        Backend.Kind.DOUBLE);
  }

  /**
   * The fewest terms within one standard error of the best score, which for n rows is √(2/n) of it.
   */
  private Candidate simplestOfTheBest(List<Candidate> candidates) {
    double best = candidates.stream().mapToDouble(Candidate::score).min().orElseThrow();
    double allowed = best * (1 + Math.sqrt(2.0 / (series.size() - split))) + rounding;
    return candidates.stream()
        .filter(candidate -> candidate.score() <= allowed)
        .min(Comparator.comparingInt(Candidate::terms).thenComparingDouble(Candidate::score))
        .orElseThrow();
  }
}
