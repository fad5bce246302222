package org.vwk.arithmetic.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;

/** Lists of numbers in any arithmetic. Sums and products run from the first entry to the last. */
public final class NumberLists {
  private NumberLists() {}

  /** A list that may be changed. */
  public static <T> List<T> zeros(Arithmetic<T> field, int size) {
    return new ArrayList<>(Collections.nCopies(size, field.zero()));
  }

  /** A copy that may be changed, with zeros after it up to at least that size. */
  public static <T> List<T> padded(Arithmetic<T> field, List<T> values, int size) {
    List<T> longer = new ArrayList<>(values);
    longer.addAll(Collections.nCopies(Math.max(size - values.size(), 0), field.zero()));
    return longer;
  }

  public static <T> T sum(Arithmetic<T> field, List<T> terms) {
    T sum = field.zero();
    for (T term : terms) {
      sum = field.add(sum, term);
    }
    return sum;
  }

  /** Of the factors at 0 to count − 1. */
  public static <T> T product(Arithmetic<T> field, int count, IntFunction<T> factor) {
    T product = field.one();
    for (int k = 0; k < count; k++) {
      Interruption.check();
      product = field.multiply(product, factor.apply(k));
    }
    return product;
  }

  /** The count + 1 products of the first 0, 1, …, count factors. */
  public static <T> List<T> runningProducts(Arithmetic<T> field, int count, IntFunction<T> factor) {
    List<T> products = new ArrayList<>(List.of(field.one()));
    for (int k = 0; k < count; k++) {
      Interruption.check();
      products.add(field.multiply(products.get(k), factor.apply(k)));
    }
    return products;
  }

  /** Each value times the factor; for a factor of 1, the list itself. */
  public static <T> List<T> times(Arithmetic<T> field, T factor, List<T> values) {
    return factor.equals(field.one())
        ? values
        : Lists.map(values, value -> field.multiply(factor, value));
  }

  /** Each entry of the left list times the one at its place in the right. */
  public static <T> List<T> entrywise(Arithmetic<T> field, List<T> left, List<T> right) {
    return Lists.tabulate(left.size(), i -> field.multiply(left.get(i), right.get(i)));
  }

  /** Adds factor · source to the first entries of the target, in place. */
  public static <T> void addMultiple(
      Arithmetic<T> field, List<T> target, T factor, List<T> source) {
    for (int i = 0; i < source.size(); i++) {
      target.set(i, field.add(target.get(i), field.multiply(factor, source.get(i))));
    }
  }
}
