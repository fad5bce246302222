package org.vwk.identify.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.identify.internal.columns.ColumnArithmetic;
import org.vwk.identify.internal.columns.ColumnBackend;
import org.vwk.identify.internal.columns.ColumnComputation;
import org.vwk.identify.internal.columns.Conversions;
import org.vwk.identify.internal.columns.DoubleColumns;
import org.vwk.identify.internal.samples.Passes;
import org.vwk.identify.internal.samples.Recording;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;

/**
 * A Volterra polynomial, by its coordinates in the basis of a law for each input, to be evaluated
 * along a series.
 *
 * @param fedBack the input that takes the polynomial's own earlier values, in a free run
 */
public record VolterraPolynomial(
    List<Law> laws, VolterraTerms terms, List<Scalar> matched, OptionalInt fedBack) {
  public static final String PREDICTIONS = "predictions";

  public VolterraPolynomial(Law law, VolterraTerms terms, List<Scalar> matched) {
    this(List.of(law), terms, matched, OptionalInt.empty());
  }

  public double[] inDoubles(Recording series) {
    Regression<Double, double[]> regression = regression(DoubleColumns.INSTANCE, series);
    IntFunction<Double> value = valueAt(regression);
    return regression.rows.stream()
        .mapToDouble(row -> Conversions.finite(value.apply(row)) + 0.0)
        .toArray();
  }

  /** Yields the predictions, plus the noise, which if there is any has an entry for each row. */
  public Answer values(Recording series, List<Scalar> noise, Backend backend) {
    ColumnComputation job =
        new ColumnComputation() {
          @Override
          public <T, V> Map<String, List<T>> run(ColumnArithmetic<T, V> columns) {
            Arithmetic<T> field = columns.field();
            Regression<T, V> regression = regression(columns, series);
            List<T> values =
                new ArrayList<>(regression.rows.stream().mapToObj(valueAt(regression)).toList());
            for (int i = 0; i < noise.size(); i++) {
              values.set(i, field.add(values.get(i), noise.get(i).in(field)));
            }
            return Map.of(PREDICTIONS, values);
          }
        };
    return ColumnBackend.run(backend, job, inIntegers(backend));
  }

  /**
   * Yields {@code mse}, the mean squared distance to the series' output, and its root {@code rmse}.
   */
  public Answer error(Recording series, Backend backend) {
    ColumnComputation job =
        new ColumnComputation() {
          @Override
          public <T, V> Map<String, List<T>> run(ColumnArithmetic<T, V> columns) {
            Arithmetic<T> field = columns.field();
            Regression<T, V> regression = regression(columns, series);
            Cursor<T, V> output = Cursor.of(columns, series.output().samples(), Scalar.ZERO);
            IntFunction<T> value = valueAt(regression);
            T sum =
                regression.rows.stream()
                    .mapToObj(row -> field.square(field.subtract(value.apply(row), output.at(row))))
                    .reduce(field.zero(), field::add);
            T mean = field.divide(sum, field.of(regression.count));
            return new TreeMap<>(Map.of("mse", List.of(mean), "rmse", List.of(field.sqrt(mean))));
          }
        };
    return ColumnBackend.run(backend, job, inIntegers(backend));
  }

  /** The value at a row. Every row must be asked for, in order. */
  private <T, V> IntFunction<T> valueAt(Regression<T, V> regression) {
    List<T> coefficients = coefficients(regression.design);
    if (fedBack.isPresent()) {
      return new FreeRun<>(regression, coefficients, fedBack.getAsInt())::at;
    }
    int size = regression.series.size();
    Regression<T, V>.Block block = regression.new Block(Passes.blockLength(size));
    ColumnArithmetic.Reader<V> fitted =
        (from, into) -> {
          block.load(from);
          block.fitted(coefficients, into);
        };
    return new Cursor<>(regression.columns, fitted, size)::at;
  }

  private <T, V> Regression<T, V> regression(ColumnArithmetic<T, V> columns, Recording series) {
    return new Regression<>(
        columns, series, TermBasis.of(columns.field(), terms, laws), Scalar.ZERO, Passes.PLAIN);
  }

  private <T> List<T> coefficients(TermBasis<T> basis) {
    List<T> lengths = basis.lengths();
    return Lists.tabulate(
        terms.size(), i -> basis.field().divide(matched.get(i).in(basis.field()), lengths.get(i)));
  }

  /** Integer columns do not serve a free run, whose fractions soon outgrow any enclosure. */
  private boolean inIntegers(Backend backend) {
    return !ColumnBackend.isDouble(backend)
        && fedBack.isEmpty()
        && TermBasis.isRational(terms, laws)
        && matched.stream().allMatch(a -> a.asSurd().isPresent())
        && coefficients(TermBasis.of(Arithmetics.exact(), terms, laws)).stream()
            .allMatch(c -> c.asRational().isPresent());
  }
}
