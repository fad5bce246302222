package org.vwk.volterra.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.volterra.MultiIndex;

/**
 * The variance of a polynomial of independent variables, by Parseval's identity, and its parts.
 *
 * @param byOrder from order 0
 * @param alone for each group of variables, that of the terms that have no other
 * @param involved for each group, that of all the terms that have a variable of it
 */
public record VarianceParts<T>(
    Arithmetic<T> field, List<T> byOrder, List<T> alone, List<T> involved) {
  public static final String FIRST = "sobolFirst";
  public static final String TOTAL = "sobolTotal";

  /** For matched coordinates in graded order. Each variable is in one of that many groups. */
  public static <T> VarianceParts<T> of(
      Arithmetic<T> field,
      List<MultiIndex> indices,
      List<T> matched,
      int groups,
      IntUnaryOperator groupOf) {
    int degree = indices.get(indices.size() - 1).degree();
    VarianceParts<T> parts =
        new VarianceParts<>(
            field,
            NumberLists.zeros(field, degree + 1),
            NumberLists.zeros(field, groups),
            NumberLists.zeros(field, groups));
    for (int i = 1; i < indices.size(); i++) {
      T square = field.square(matched.get(i));
      BiConsumer<List<T>, Integer> add =
          (sums, at) -> sums.set(at, field.add(sums.get(at), square));
      List<Integer> present =
          indices.get(i).factors().keySet().stream().map(groupOf::applyAsInt).distinct().toList();
      add.accept(parts.byOrder, indices.get(i).degree());
      present.forEach(group -> add.accept(parts.involved, group));
      if (present.size() == 1) {
        add.accept(parts.alone, present.get(0));
      }
    }
    return parts;
  }

  public T variance() {
    return NumberLists.sum(field, byOrder);
  }

  /** The first-order and the total Sobol indices; nothing where the variance is zero. */
  public Map<String, List<T>> sobol() {
    T variance = variance();
    Map<String, List<T>> indices = new LinkedHashMap<>();
    if (!field.isZero(variance)) {
      indices.put(FIRST, alone.stream().map(part -> field.divide(part, variance)).toList());
      indices.put(TOTAL, involved.stream().map(part -> field.divide(part, variance)).toList());
    }
    return indices;
  }
}
