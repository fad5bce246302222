package org.vwk.identify.internal.estimators;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.identify.Design;
import org.vwk.identify.Method;
import org.vwk.identify.internal.columns.ColumnArithmetic;
import org.vwk.identify.internal.columns.ColumnComputation;
import org.vwk.identify.internal.columns.DoubleColumns;
import org.vwk.identify.internal.columns.IntegerColumns;
import org.vwk.identify.internal.design.DoubleRange;
import org.vwk.identify.internal.design.KnownRecurrence;
import org.vwk.identify.internal.design.Regression;
import org.vwk.identify.internal.design.Stieltjes;
import org.vwk.identify.internal.design.TermBasis;
import org.vwk.identify.internal.design.VolterraTerms;
import org.vwk.identify.internal.samples.Recording;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;

/**
 * One fit, from the rows to its named results, in any arithmetic.
 *
 * @param degree as it was asked for; the terms lack the powers that an input cannot have
 * @param heldOut rows to score the fit on, which take no part in it
 */
public record FitProblem(
    FitSettings settings,
    int degree,
    VolterraTerms terms,
    List<InputLaw> inputs,
    Recording series,
    Optional<Recording> heldOut,
    Scalar outputMean,
    Scalar outputVariance)
    implements ColumnComputation {
  /** A regression, and what the method made of it. */
  public record Solved<T, V>(
      Regression<T, V> regression, Solution<T> solution, TermBasis<T> matched) {
    /** Of the residuals on those rows. */
    public T meanSquareOn(Recording rows) {
      return regression.over(rows).residualMeans(solution.coefficients()).meanSquare();
    }
  }

  /** Finds the terms and the inputs' laws on the samples before the split; the rest is held out. */
  public static FitProblem of(
      FitSettings asked, ModelStructure structure, Recording all, int split, Backend.Kind kind) {
    boolean inDoubles = kind == Backend.Kind.DOUBLE;
    Recording series = split == all.size() ? all : all.slice(0, split);
    List<List<Integer>> lags = structure.lagsIn(series);
    int memory = VolterraTerms.memoryOf(lags);
    series.requireWindows(memory);
    Optional<Recording> heldOut =
        split == all.size()
            ? Optional.empty()
            : Optional.of(all.slice(split - memory + 1, all.size()));
    if (heldOut.filter(rows -> rows.windowEnds(memory).isEmpty()).isPresent()) {
      throw new RefusedException(
          "no held-out row has a whole window of "
              + memory
              + " rows; hold out more, or lower the memory");
    }
    List<Integer> powers = structure.highestPowersIn(series, inDoubles);
    if (structure.degree() > 0 && powers.contains(0)) {
      throw new RefusedException(
          series.describe(powers.indexOf(0))
              + " is constant, so nothing can be learnt about its effect; check the column");
    }
    FitSettings settings = FitLimits.admit(asked, structure.degree(), lags, powers, split, kind);
    VolterraTerms terms = structure.terms(lags, powers);
    ColumnArithmetic<?, ?> columns = inDoubles ? DoubleColumns.INSTANCE : IntegerColumns.INSTANCE;
    List<InputLaw> inputs = new ArrayList<>();
    for (Optional<Law> stated : structure.lawsIn(series)) {
      int i = inputs.size();
      inputs.add(InputLaw.of(stated, series.input(i), powers.get(i), columns, settings.passes()));
    }
    Stieltjes<?, ?> output = new Stieltjes<>(columns, series.output().samples(), settings.passes());
    Scalar mean = output.mean();
    return new FitProblem(
        settings, structure.degree(), terms, inputs, series, heldOut, mean, output.variance(mean));
  }

  public FitProblem with(FitSettings other) {
    return new FitProblem(
        other, degree, terms, inputs, series, heldOut, outputMean, outputVariance);
  }

  public List<Law> laws() {
    return inputs.stream().map(InputLaw::law).toList();
  }

  /** The inputs' recurrences, for a fit in doubles. */
  public List<KnownRecurrence> basesInDoubles() {
    return inputs.stream().map(input -> input.known().orElseThrow()).toList();
  }

  /** For each input, as text. */
  public List<Optional<String>> statedLaws() {
    return inputs.stream().map(input -> input.stated().map(Law::toString)).toList();
  }

  public int rows() {
    return series.windowEnds(terms.memory()).cardinality();
  }

  /** Whether a constant added to the output moves the constant term alone. */
  boolean ignoresOutputMean() {
    // With one lag and the sample's own basis, the terms have mean zero over the rows.
    return settings.method().isDiagonal()
        ? terms.isPlain()
            && terms.memory() == 1
            && inputs.get(0).stated().isEmpty()
            && (!settings.isWiener() || terms.degree() <= 2)
        : !settings.hasRidge();
  }

  public <T, V> Solved<T, V> solve(ColumnArithmetic<T, V> columns) {
    if (columns.field() instanceof Floating) {
      DoubleRange.require(
          basesInDoubles(), terms.degree(), outputVariance, series.output().samples());
    }
    Method method = settings.method();
    TermBasis<T> matched = TermBasis.of(columns.field(), terms, laws());
    // Exact least squares is the same in every design, and powers have the shortest digits.
    boolean anyDesign =
        method == Method.LEAST_SQUARES && !settings.hasRidge() && settings.design() == null;
    Design design =
        anyDesign && columns instanceof IntegerColumns ? Design.MONOMIAL : settings.chosenDesign();
    Scalar centre = ignoresOutputMean() ? outputMean : Scalar.ZERO;
    Regression<T, V> regression =
        new Regression<>(columns, series, matched.as(design), centre, settings.passes());
    if (!method.isDiagonal() && !settings.hasRidge() && regression.count < terms.size()) {
      throw new RefusedException(
          method
              + " needs a row for each of its "
              + terms.size()
              + " terms, and has "
              + regression.count
              + "; lower the degree or the memory, or give --ridge");
    }
    Solution<T> solution =
        switch (method) {
          case LEAST_SQUARES -> new LeastSquaresFit<>(regression, settings.ridge(), null);
          case HUBER -> new HuberFit<>(regression, settings.ridge(), outputVariance);
          default -> new DiagonalFit<>(regression, settings, inputs);
        };
    return new Solved<>(regression, solution, matched);
  }

  @Override
  public <T, V> Map<String, List<T>> run(ColumnArithmetic<T, V> columns) {
    Arithmetic<T> field = columns.field();
    Solved<T, V> solved = solve(columns);
    Regression<T, V> regression = solved.regression();
    List<T> coefficients = solved.solution().coefficients();
    boolean isMatched = regression.design.equals(solved.matched());

    List<T> scaled =
        new ArrayList<>(
            isMatched
                ? coefficients
                : terms.convert(field, regression.design.in(solved.matched()), coefficients));
    List<T> monomial =
        new ArrayList<>(terms.convert(field, regression.design.inPowers(), coefficients));
    T centre = regression.outputCentre.in(field);
    scaled.set(0, field.add(scaled.get(0), centre));
    monomial.set(0, field.add(monomial.get(0), centre));
    List<T> lengths = solved.matched().lengths();
    List<T> matched = NumberLists.entrywise(field, scaled, lengths);

    Map<String, List<T>> results = new LinkedHashMap<>();
    results.put(ResultNames.MATCHED, matched);
    results.put(ResultNames.MONOMIAL, monomial);
    if (settings.errors() && regression.count > terms.size()) {
      solved
          .solution()
          .variances(solved.matched())
          .ifPresent(
              variances -> {
                results.put(
                    ResultNames.ERRORS,
                    NumberLists.entrywise(field, roots(field, variances.matched()), lengths));
                results.put(ResultNames.MONOMIAL_ERRORS, roots(field, variances.monomial()));
              });
    }
    if (settings.diagnostics()) {
      results.putAll(FitSummary.of(this, solved, matched));
    }
    heldOut.ifPresent(rows -> results.put(ResultNames.HOLDOUT, List.of(solved.meanSquareOn(rows))));
    results.putAll(solved.solution().particulars());
    return results;
  }

  /** A perfect fit has variances of zero, whose enclosures have no root at any precision. */
  private static <T> List<T> roots(Arithmetic<T> field, List<T> variances) {
    return Lists.map(
        variances,
        variance -> {
          try {
            return field.sqrt(variance);
          } catch (ImpreciseException aroundZero) {
            Inexact<T> balls = (Inexact<T>) field;
            T most = balls.ofEnclosure(balls.enclose(variance).point(1));
            return balls.between(field.zero(), field.sqrt(most));
          }
        });
  }
}
