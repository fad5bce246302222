package org.vwk.identify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.internal.TensorPower;

/**
 * One fit, from the rows to its named results, in any arithmetic.
 *
 * @param law the law whose basis is used, be it the sample's own
 */
record FitJob(Settings settings, Series series, Law law, Scalar outputMean, Scalar outputVariance)
    implements Backends.Job {

  /** A regression, and what the method made of it. */
  record Solved<T, V>(Regression<T, V> regression, Solution<T> solution, Polynomials<T> matched) {}

  static <T, V> FitJob of(Settings settings, Series series, Law law, Columns<T, V> columns) {
    Stieltjes<T, V> output = new Stieltjes<>(columns, series.output(), settings.passes());
    Scalar mean = output.mean();
    return new FitJob(
        settings, series, law, mean, Backends.scalar(columns.field(), output.variance(mean)));
  }

  FitJob with(Settings other) {
    return new FitJob(other, series, law, outputMean, outputVariance);
  }

  FitJob withoutErrors() {
    return with(settings.withExtras(false, settings.diagnostics()));
  }

  <T, V> Solved<T, V> solve(Columns<T, V> columns) {
    Method method = settings.method();
    Polynomials<T> matched = Polynomials.of(columns.field(), law, settings.terms().degree());
    // Exact least squares is the same in every design, and powers have the shortest digits.
    boolean anyDesign =
        method == Method.LEAST_SQUARES && !settings.hasRidge() && settings.design() == null;
    Design design =
        anyDesign && columns instanceof IntegerColumns ? Design.MONOMIAL : settings.chosenDesign();
    Scalar centre = settings.ignoresOutputMean() ? outputMean : Scalar.ZERO;
    Regression<T, V> regression =
        new Regression<>(
            columns, series, settings.terms(), matched.as(design), centre, settings.passes());
    if (!method.isDiagonal()
        && !settings.hasRidge()
        && regression.count < settings.terms().size()) {
      throw new RefusedException(
          method
              + " needs a row for each of its "
              + settings.terms().size()
              + " terms, and has "
              + regression.count
              + "; lower the degree or the memory, or give --ridge");
    }
    Solution<T> solution =
        switch (method) {
          case LEAST_SQUARES -> new LeastSquaresFit<>(regression, settings.ridge(), null);
          case HUBER -> new HuberFit<>(regression, settings.ridge(), outputVariance);
          default ->
              new DiagonalFit<>(
                  regression, method, settings.law() == null, settings.ridge().in(columns.field()));
        };
    return new Solved<>(regression, solution, matched);
  }

  @Override
  public <T, V> Map<String, List<T>> run(Columns<T, V> columns) {
    Arithmetic<T> field = columns.field();
    Terms terms = settings.terms();
    Solved<T, V> solved = solve(columns);
    Regression<T, V> regression = solved.regression();
    List<T> coefficients = solved.solution().coefficients();
    boolean isMatched = regression.design.equals(solved.matched());
    TensorPower tensor = terms.tensor();
    List<T> scaled =
        new ArrayList<>(
            isMatched
                ? coefficients
                : tensor.transposeTimes(
                    field, regression.design.in(solved.matched()), coefficients));
    List<T> monomial =
        new ArrayList<>(tensor.transposeTimes(field, regression.design.inPowers(), coefficients));
    T centre = regression.outputCentre.in(field);
    scaled.set(0, field.add(scaled.get(0), centre));
    monomial.set(0, field.add(monomial.get(0), centre));
    List<T> lengths = terms.products(field, roots(field, solved.matched().norms()));
    List<T> matched = times(field, scaled, lengths);

    Map<String, List<T>> results = new LinkedHashMap<>();
    results.put(Fit.MATCHED, matched);
    results.put(Fit.MONOMIAL, monomial);
    if (settings.errors() && regression.count > terms.size()) {
      solved
          .solution()
          .variances(solved.matched())
          .ifPresent(
              variances -> {
                results.put(Fit.ERRORS, times(field, roots(field, variances.matched()), lengths));
                results.put(Fit.MONOMIAL_ERRORS, roots(field, variances.monomial()));
              });
    }
    if (settings.diagnostics()) {
      results.putAll(Summary.of(this, solved, matched));
    }
    results.putAll(solved.solution().particulars());
    return results;
  }

  private static <T> List<T> roots(Arithmetic<T> field, List<T> values) {
    return values.stream().map(field::sqrt).toList();
  }

  private static <T> List<T> times(Arithmetic<T> field, List<T> left, List<T> right) {
    return IntStream.range(0, left.size())
        .mapToObj(i -> field.multiply(left.get(i), right.get(i)))
        .toList();
  }
}
