package org.vwk.identify.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.ExactBudget;

/**
 * A model that is fed its own predictions in place of past outputs. The measured outputs serve only
 * until a window is whole: at the start, and after each gap.
 */
final class FreeRun<T, V> {
  private static final int DIVERGED = 1_000_000;
  private static final int MAX_EXACT_BITS = 20_000;

  private final Regression<T, V> regression;
  private final Arithmetic<T> field;
  private final VolterraTerms terms;
  private final List<T> coefficients;
  private final int fedBack;
  private final T centre;
  private final T limit;

  private final List<Cursor<T, V>> measured = new ArrayList<>();

  /** For each input, its polynomials at the latest positions, in a ring as long as a window. */
  private final List<List<List<T>>> recent = new ArrayList<>();

  private int next;

  FreeRun(Regression<T, V> regression, List<T> coefficients, int fedBack) {
    InputPolynomials<T> output = regression.design.byInput().get(fedBack);
    this.regression = regression;
    this.field = regression.field;
    this.terms = regression.terms;
    this.coefficients = coefficients;
    this.fedBack = fedBack;
    this.centre = output.centre().in(field);
    this.limit =
        field.multiply(field.of(DIVERGED), field.sqrt(output.recurrence().terms().beta().get(1)));
    for (InputPolynomials<T> input : regression.design.byInput()) {
      measured.add(
          Cursor.of(regression.columns, regression.series.input(measured.size()), input.centre()));
      recent.add(new ArrayList<>(Collections.nCopies(terms.memory(), List.of())));
    }
  }

  /** The prediction at a row. Every row must be asked for, in order. */
  T at(int position) {
    for (; next <= position; next++) {
      for (int i = 0; i < measured.size(); i++) {
        if (i != fedBack || next < position) {
          remember(i, next, measured.get(i).at(next));
        }
      }
    }
    T prediction = predict(position);
    T centered = field.subtract(prediction, centre);
    requireInHand(centered, position);
    remember(fedBack, position, centered);
    return prediction;
  }

  private void remember(int input, int position, T centered) {
    recent
        .get(input)
        .set(
            position % terms.memory(),
            regression.design.byInput().get(input).recurrence().values(centered));
  }

  private T predict(int position) {
    List<T> prefixes = new ArrayList<>(Collections.nCopies(terms.degree() + 1, field.one()));
    T sum = field.zero();
    for (VolterraTerms.Node node : terms.nodes()) {
      VolterraTerms.Lagged variable = terms.variables().get(node.variable());
      List<T> values =
          recent.get(variable.input()).get((position - variable.lag()) % terms.memory());
      T term = field.multiply(prefixes.get(node.depth() - 1), values.get(node.power()));
      prefixes.set(node.depth(), term);
      sum = field.add(sum, field.multiply(coefficients.get(node.position()), term));
    }
    return field.add(sum, coefficients.get(0));
  }

  private void requireInHand(T centered, int position) {
    if (centered instanceof Surd exact
        && exact.coefficientsByRadicand().values().stream()
            .anyMatch(part -> ExactBudget.bitsOf(part) > MAX_EXACT_BITS)) {
      throw new NoExactAnswerException(
          "the fractions of a free run grow too long by row " + row(position));
    }
    if (field.signum(field.subtract(limit, field.abs(centered))) <= 0) {
      throw new UndecidedException(
          "the free run diverges: at row "
              + row(position)
              + " the prediction is over a million standard deviations from the fitted output's mean; fit a lower degree or fewer past outputs, or give --ridge");
    }
  }

  private int row(int position) {
    return regression.series.keptRows().stream().skip(position).findFirst().orElseThrow() + 1;
  }
}
