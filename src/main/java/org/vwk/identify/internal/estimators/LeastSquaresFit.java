package org.vwk.identify.internal.estimators;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.identify.internal.columns.ColumnArithmetic;
import org.vwk.identify.internal.columns.Factorization;
import org.vwk.identify.internal.columns.LeastSquaresRows;
import org.vwk.identify.internal.design.Regression;
import org.vwk.identify.internal.design.TermBasis;
import org.vwk.syntax.Scalar;

/**
 * The coefficients that minimise the mean squared residual plus the ridge times their squared norm.
 */
final class LeastSquaresFit<T, V> implements Solution<T> {
  private final Regression<T, V> regression;
  private final ColumnArithmetic<T, V> columns;
  private final Arithmetic<T> field;
  private final List<T> penalties;
  private final boolean penalized;
  private final Factorization<T> factors;
  private final List<T> coefficients;

  /** Each row is first multiplied by its entry of the roots of the weights, where there are any. */
  LeastSquaresFit(Regression<T, V> regression, Scalar ridge, @Nullable V roots) {
    this.regression = regression;
    this.columns = regression.columns;
    this.field = regression.field;
    T strength = ridge.multiply(Scalar.of(regression.count)).in(field);
    this.penalized = !ridge.equals(Scalar.ZERO);
    this.penalties =
        regression.design.norms().stream().map(norm -> field.multiply(strength, norm)).toList();
    LeastSquaresRows<T, V> squares =
        regression.passes.run(
            "fitting",
            regression.series.size(),
            length -> gatherer(length, roots),
            (total, more) -> {
              total.merge(more.triangle());
              return total;
            });
    this.factors = squares.factor(penalties, regression::name);
    this.coefficients = factors.solution();
  }

  @Override
  public List<T> coefficients() {
    return coefficients;
  }

  @Override
  public Map<String, List<T>> particulars() {
    return field instanceof Floating
        ? Map.of(
            ResultNames.CONDITION, List.of(field.of(Rational.ofDouble(factors.magnification()))))
        : Map.of();
  }

  /** The classical ones: given the inputs, for independent noise of one variance. */
  @Override
  public Optional<Variances<T>> variances(TermBasis<T> matched) {
    T meanSquare = regression.residualMeans(coefficients).meanSquare();
    return Optional.of(variances(matched, unbiased(meanSquare)));
  }

  /** A mean over the rows, taken over the degrees of freedom instead. */
  T unbiased(T meanSquare) {
    return field.multiply(
        meanSquare,
        field.of(Rational.of(regression.count, (long) regression.count - coefficients.size())));
  }

  /**
   * The diagonal of noise · A⁻¹ G A⁻¹ = noise · (A⁻¹ − A⁻¹ P A⁻¹), where A = G + P, in both bases.
   */
  Variances<T> variances(TermBasis<T> matched, T noise) {
    List<List<List<T>>> toMatched = regression.design.in(matched);
    List<List<List<T>>> toPowers = regression.design.inPowers();
    List<T> inMatched = NumberLists.zeros(field, coefficients.size());
    List<T> inPowers = new ArrayList<>(inMatched);
    BiConsumer<List<T>, T> add =
        (column, weight) -> {
          addSquares(inMatched, weight, regression.terms.convert(field, toMatched, column));
          addSquares(inPowers, weight, regression.terms.convert(field, toPowers, column));
        };
    for (int j = 0; j < coefficients.size(); j++) {
      regression.passes.progress().report("standard errors", j, coefficients.size());
      add.accept(factors.unitInverseColumn(j), field.divide(field.one(), factors.pivots().get(j)));
      if (penalized) {
        add.accept(factors.inverseColumn(j), field.negate(penalties.get(j)));
      }
    }
    // The difference can round to just below zero.
    inMatched.replaceAll(sum -> field.multiply(noise, field.abs(sum)));
    inPowers.replaceAll(sum -> field.multiply(noise, field.abs(sum)));
    return new Variances<>(inMatched, inPowers);
  }

  private void addSquares(List<T> sums, T weight, List<T> column) {
    for (int i = 0; i < sums.size(); i++) {
      sums.set(i, field.add(sums.get(i), field.multiply(weight, field.square(column.get(i)))));
    }
  }

  private IntFunction<LeastSquaresRows<T, V>> gatherer(int length, @Nullable V roots) {
    Regression<T, V>.Block block = regression.new Block(length);
    List<V> copies = columns.zeros(regression.terms.size() + 1, length);
    V last = copies.get(copies.size() - 1);
    LeastSquaresRows<T, V> squares = columns.squares(copies.size());
    return from -> {
      block.load(from);
      if (roots != null) {
        columns.window(roots, from, last);
        columns.multiply(block.mask, last, block.mask);
      }
      block.forEachTerm((term, position) -> columns.window(term, 0, copies.get(position)));
      columns.window(block.output(), 0, last);
      squares.add(copies);
      return squares;
    };
  }
}
