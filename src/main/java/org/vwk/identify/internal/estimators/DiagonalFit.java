package org.vwk.identify.internal.estimators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.identify.internal.columns.ColumnArithmetic;
import org.vwk.identify.internal.columns.Conversions;
import org.vwk.identify.internal.design.Regression;
import org.vwk.identify.internal.design.TermBasis;

/** Steps 2 to 4 of Algorithm 1, in any design: one correlation for each term, then the ridge. */
final class DiagonalFit<T, V> implements Solution<T> {
  /** In doubles, a mean square this far below its expectation is rounding error. */
  private static final double VANISHING = 1e-26;

  final Regression<T, V> regression;
  final FitSettings settings;
  final List<InputLaw> inputs;

  /** The mean of the output times each term. */
  final List<T> correlations;

  final List<T> divisors;

  /** The coefficients before the ridge. */
  final List<T> ratios = new ArrayList<>();

  /** 1/(1 + κ). */
  final T shrinkage;

  DiagonalFit(Regression<T, V> regression, FitSettings settings, List<InputLaw> inputs) {
    Arithmetic<T> field = regression.field;
    int size = regression.terms.size();
    this.regression = regression;
    this.settings = settings;
    this.inputs = inputs;
    this.shrinkage = field.divide(field.one(), field.add(field.one(), settings.ridge().in(field)));
    List<T> means = regression.means("fitting", block -> () -> sums(block));
    this.correlations = means.subList(0, size);
    this.divisors =
        settings.isSelfNormalized() ? means.subList(size, 2 * size) : regression.design.norms();
    for (int i = 0; i < size; i++) {
      if (vanishes(divisors.get(i))) {
        throw new RefusedException(
            "the polynomial of the term "
                + regression.name(i)
                + " is zero in every row, so it has no self-normalised estimate; give more varied"
                + " rows, or lower the degree or the memory");
      }
      ratios.add(field.divide(correlations.get(i), divisors.get(i)));
    }
  }

  private List<T> sums(Regression<T, V>.Block block) {
    ColumnArithmetic<T, V> columns = regression.columns;
    int size = regression.terms.size();
    boolean squares = settings.isSelfNormalized();
    List<T> sums = NumberLists.zeros(regression.field, squares ? 2 * size : size);
    V output = block.output();
    block.forEachTerm(
        (term, position) -> {
          if (squares) {
            List<T> both = columns.dotAndSquare(term, output);
            sums.set(position, both.get(0));
            sums.set(size + position, both.get(1));
          } else {
            sums.set(position, columns.dot(term, output));
          }
        });
    return sums;
  }

  private boolean vanishes(T meanSquare) {
    return regression.field instanceof Floating<T> floating
        ? Conversions.finite(floating.toDouble(meanSquare)) < VANISHING
        : regression.field.isZero(meanSquare);
  }

  @Override
  public List<T> coefficients() {
    Arithmetic<T> field = regression.field;
    List<T> shrunk = new ArrayList<>(ratios);
    shrunk.replaceAll(ratio -> field.multiply(shrinkage, ratio));
    // The ridge shrinks the whole constant, of which the output's centre is a part.
    T lost =
        field.multiply(field.subtract(field.one(), shrinkage), regression.outputCentre.in(field));
    shrunk.set(0, field.subtract(shrunk.get(0), lost));
    return shrunk;
  }

  @Override
  public Optional<Variances<T>> variances(TermBasis<T> matched) {
    return DiagonalErrors.isAffordable(regression.terms.size(), regression.terms.memory())
        ? Optional.of(new DiagonalErrors<>(this, matched).variances())
        : Optional.empty();
  }
}
