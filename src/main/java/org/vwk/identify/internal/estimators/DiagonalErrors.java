package org.vwk.identify.internal.estimators;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.identify.internal.columns.ColumnArithmetic;
import org.vwk.identify.internal.design.Regression;
import org.vwk.identify.internal.design.TermBasis;
import org.vwk.identify.internal.design.VolterraTerms;
import org.vwk.identify.internal.samples.Passes;
import org.vwk.volterra.internal.TensorPower;

/**
 * The variances of a diagonal fit. To first order, each coefficient's error is the mean of a score
 * that depends on one lag window. Windows overlap, so the variance sums the scores' autocovariances
 * to lag memory − 1.
 *
 * <p>A basis taken from the sample has errors of its own: p̂<sub>k</sub> = p<sub>k</sub> + Σ
 * F<sub>kj</sub> p<sub>j</sub>, where F is the mean over the samples of a triangle of polynomials,
 * the drift. It moves each correlation, each divisor, and the function that given coefficients
 * stand for. The matched coordinates are then compared with those in the basis of the input's true
 * law, and the monomial ones with the true kernel.
 */
final class DiagonalErrors<T, V> {
  /** A thread holds a score for every term at every position of a block. */
  private static final long MAX_SCORES = 8_000_000;

  /** The multiple of F<sub>kj</sub> that a term gains, given the fibre's terms k and j. */
  private interface Weight<T> {
    T of(int input, int k, int j, int upperTerm, int lowerTerm);
  }

  /** One term's score gains the weight times one entry of the drift of one variable. */
  private record Step<T>(int variable, int k, int j, int term, T weight) {}

  private final DiagonalFit<T, V> fit;
  private final Regression<T, V> regression;
  private final ColumnArithmetic<T, V> columns;
  private final Arithmetic<T> field;
  private final VolterraTerms terms;
  private final TermBasis<T> matched;
  private final int reach;
  private final List<List<List<T>>> toMatched;
  private final List<List<List<T>>> toPowers;
  private final List<Step<T>> ofEstimates;
  private final List<Step<T>> ofDesign;
  private final List<Step<T>> ofMatchedBasis;

  DiagonalErrors(DiagonalFit<T, V> fit, TermBasis<T> matched) {
    this.fit = fit;
    this.regression = fit.regression;
    this.columns = regression.columns;
    this.field = regression.field;
    this.terms = regression.terms;
    this.matched = matched;
    this.reach = terms.memory() - 1;
    this.toMatched = regression.design.in(matched);
    this.toPowers = regression.design.inPowers();
    List<T> coordinates = terms.convert(field, toMatched, fit.ratios);
    this.ofEstimates = steps(true, this::estimateWeight);
    this.ofDesign = steps(false, (input, k, j, upper, lower) -> fit.ratios.get(upper));
    this.ofMatchedBasis =
        steps(false, (input, k, j, upper, lower) -> field.negate(coordinates.get(upper)));
  }

  static boolean isAffordable(long terms, int memory) {
    return terms * (Passes.BLOCK + memory) <= MAX_SCORES;
  }

  Solution.Variances<T> variances() {
    // The last samples drift at their oldest lag only past the end of the series.
    List<T> sums =
        regression.passes.sum(
            field,
            "standard errors",
            regression.series.size() + reach,
            length -> new Scores(length)::at);
    T factor = field.square(field.divide(fit.shrinkage, field.of(regression.count)));
    List<T> variances = new ArrayList<>();
    for (int i = 0; i < sums.size(); i += 2) {
      T whole = field.add(sums.get(i), field.add(sums.get(i + 1), sums.get(i + 1)));
      variances.add(field.multiply(factor, positiveOr(whole, sums.get(i))));
    }
    return new Solution.Variances<>(
        variances.subList(0, terms.size()), variances.subList(terms.size(), variances.size()));
  }

  /**
   * A sum of autocovariances can come out negative; the plain variance then errs on the safe side.
   * Where every score is zero, an enclosure never shows the sign, and must hold both.
   */
  private T positiveOr(T whole, T plain) {
    try {
      return field.signum(whole) > 0 ? whole : plain;
    } catch (ImpreciseException aroundZero) {
      return ((Inexact<T>) field).between(whole, plain);
    }
  }

  /**
   * The correlation moves by F times its neighbours', and the mean square by twice F times Gram's.
   */
  private T estimateWeight(int input, int k, int j, int upper, int lower) {
    T weight = field.divide(fit.correlations.get(lower), fit.divisors.get(upper));
    if (!fit.settings.isSelfNormalized()) {
      return weight;
    }
    T relative = field.divide(gram(input, k, j), gram(input, k, k));
    return field.subtract(
        weight, field.multiply(field.add(relative, relative), fit.ratios.get(upper)));
  }

  /** The sample's mean of the design's p<sub>k</sub> p<sub>j</sub>, for j ≤ k. */
  private T gram(int input, int k, int j) {
    T sum = field.zero();
    for (int i = 0; i <= j; i++) {
      T product =
          field.multiply(toMatched.get(input).get(k).get(i), toMatched.get(input).get(j).get(i));
      sum = field.add(sum, field.multiply(product, matched.byInput().get(input).norms().get(i)));
    }
    return sum;
  }

  private List<Step<T>> steps(boolean toUpperTerm, Weight<T> weight) {
    // The drift is a mean over the samples, and a score one over the rows.
    T share = field.of(Rational.of(regression.count, regression.series.size()));
    List<Step<T>> steps = new ArrayList<>();
    for (TensorPower.Fibre fibre : terms.fibres()) {
      int input = terms.variables().get(fibre.variable()).input();
      for (int k = 1; drifts(input) && k < fibre.positions().size(); k++) {
        for (int j = 0; j <= k; j++) {
          int upper = fibre.positions().get(k);
          int lower = fibre.positions().get(j);
          T scaled = field.multiply(share, weight.of(input, k, j, upper, lower));
          steps.add(new Step<>(fibre.variable(), k, j, toUpperTerm ? upper : lower, scaled));
        }
      }
    }
    return steps;
  }

  private boolean drifts(int input) {
    return fit.inputs.get(input).stated().isEmpty();
  }

  /** One thread's scores, for a block and for the positions before it that its windows overlap. */
  private final class Scores {
    private final Regression<T, V>.Block block;
    private final List<V> scores;
    private final List<V> copies;
    private final List<V> matchedValues;
    private final List<List<List<V>>> driftByInput = new ArrayList<>();
    private final List<List<V>> atLag;

    Scores(int length) {
      int rows = length + reach;
      block = regression.new Block(rows);
      scores = columns.zeros(terms.size(), rows);
      copies = columns.zeros(fit.settings.isWiener() ? terms.size() : 0, rows);
      matchedValues = columns.zeros(terms.degree() + 1, rows + reach);
      int highest = 0;
      for (int input = 0; input < fit.inputs.size(); input++) {
        int degree = drifts(input) ? terms.highestPower(input) : 0;
        driftByInput.add(triangle(degree, rows + reach));
        highest = Math.max(highest, degree);
      }
      atLag = triangle(highest, rows);
    }

    private List<List<V>> triangle(int degree, int length) {
      return IntStream.rangeClosed(0, degree).mapToObj(k -> columns.zeros(k + 1, length)).toList();
    }

    /** Two sums for each matched coordinate, and then two for each monomial. */
    List<T> at(int from) {
      block.load(from - reach);
      V output = block.output();
      block.forEachTerm((term, position) -> score(term, output, position));
      List<T> sums = new ArrayList<>();
      if (fit.settings.isWiener()) {
        IntStream.range(0, driftByInput.size()).forEach(this::wienerDrift);
        apply(ofEstimates, scores);
        apply(ofDesign, scores);
        for (int i = 0; i < scores.size(); i++) {
          columns.window(scores.get(i), 0, copies.get(i));
        }
        terms.convertColumns(columns, toMatched, copies);
        for (int input = 0; input < driftByInput.size(); input++) {
          columns.window(block.polynomials.get(input).get(0), 0, matchedValues.get(0));
          matched.byInput().get(input).evaluate(columns, block.inputs.get(input), matchedValues);
          matchedDrift(input, matchedValues);
        }
        apply(ofMatchedBasis, copies);
        copies.forEach(score -> sums.addAll(columns.overlaps(score, reach)));
      } else {
        for (int input = 0; input < driftByInput.size(); input++) {
          matchedDrift(input, block.polynomials.get(input));
        }
        apply(ofEstimates, scores);
        scores.forEach(score -> sums.addAll(columns.overlaps(score, reach)));
        apply(ofDesign, scores);
      }
      terms.convertColumns(columns, toPowers, scores);
      scores.forEach(score -> sums.addAll(columns.overlaps(score, reach)));
      return sums;
    }

    /** Φ (y − cΦ)/D when self-normalised, and otherwise yΦ/D − c. */
    private void score(V term, V output, int position) {
      V score = scores.get(position);
      T negated = field.negate(fit.ratios.get(position));
      T inverse = field.divide(field.one(), fit.divisors.get(position));
      columns.scale(inverse, output, score);
      if (fit.settings.isSelfNormalized()) {
        columns.addScaled(score, field.multiply(negated, inverse), term);
        columns.multiply(score, term, score);
      } else {
        columns.multiply(score, term, score);
        columns.addScaled(score, negated, block.mask);
      }
    }

    /** Gram–Schmidt to first order: F + Fᵀ is the identity less the sample's Gram matrix. */
    private void matchedDrift(int input, List<V> values) {
      List<List<V>> drift = driftByInput.get(input);
      List<T> norms = matched.byInput().get(input).norms();
      T half = field.divide(field.one(), field.of(2));
      for (int k = 1; k < drift.size(); k++) {
        for (int j = 0; j <= k; j++) {
          V entry = drift.get(k).get(j);
          columns.multiply(values.get(k), values.get(j), entry);
          columns.scale(
              field.negate(field.divide(j == k ? half : field.one(), norms.get(j))), entry, entry);
        }
        columns.addScaled(drift.get(k).get(k), half, values.get(0));
      }
    }

    /**
     * Hermite's polynomials move by −(x + δx) p′, where δ = (x²/σ² − 1)/2 is the error of the sd.
     */
    private void wienerDrift(int input) {
      List<List<V>> drift = driftByInput.get(input);
      ScaledRecurrence<T> hermite = regression.design.byInput().get(input).recurrence();
      V present = block.polynomials.get(input).get(0);
      V centered = block.inputs.get(input);
      for (int k = 1; k < drift.size(); k++) {
        List<V> row = drift.get(k);
        row.forEach(entry -> columns.scale(field.zero(), present, entry));
        T halfPower = field.divide(field.of(k), field.of(2));
        T slope = field.divide(field.of(k), hermite.upper().get(k));
        columns.multiply(centered, centered, row.get(k));
        columns.scale(
            field.negate(field.divide(halfPower, hermite.terms().beta().get(1))),
            row.get(k),
            row.get(k));
        columns.addScaled(row.get(k), halfPower, present);
        columns.scale(field.negate(slope), centered, row.get(k - 1));
        if (k > 1) {
          columns.scale(
              field.divide(hermite.lower().get(k - 1), hermite.upper().get(k)),
              row.get(k),
              row.get(k - 2));
        }
      }
    }

    /**
     * Each lag's drift stands beside the rows that have that sample at that lag, where they cancel.
     */
    private void apply(List<Step<T>> steps, List<V> targets) {
      int variable = -1;
      for (Step<T> step : steps) {
        if (step.variable() != variable) {
          variable = step.variable();
          int lag = terms.variables().get(variable).lag();
          List<List<V>> drift = driftByInput.get(terms.variables().get(variable).input());
          for (int k = 1; k < drift.size(); k++) {
            for (int j = 0; j <= k; j++) {
              columns.window(drift.get(k).get(j), reach - lag, atLag.get(k).get(j));
            }
          }
        }
        columns.addScaled(
            targets.get(step.term()), step.weight(), atLag.get(step.k()).get(step.j()));
      }
    }
  }
}
