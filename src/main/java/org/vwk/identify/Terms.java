package org.vwk.identify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.volterra.MultiIndex;
import org.vwk.volterra.MultiIndices;

/** The terms of a Volterra polynomial, laid out for loops over many rows. Immutable. */
final class Terms {
  /** The term at that position is the last one of the depth before, times one lag's polynomial. */
  record Node(int position, int depth, int lag, int power) {}

  /** The positions of the terms that differ only in this lag, by its exponent from 0. */
  record Fibre(int lag, List<Integer> positions) {}

  /** The two operations on a vector's entries that a change of basis takes. */
  private interface Entries<T> {
    /** Entry target gains that multiple of entry source; where the two are one, it is scaled. */
    void combine(int target, T factor, int source);
  }

  private final MultiIndices indices;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Fibre> fibres = new ArrayList<>();

  Terms(MultiIndices indices) {
    this.indices = indices;
    Map<List<Integer>, Integer> positions = new HashMap<>();
    indices.forEach(index -> positions.put(key(index.factors()), positions.size()));
    descend(new TreeMap<>(), degree(), positions);
    List<MultiIndex> bases =
        indices.stream().takeWhile(index -> index.degree() < degree()).toList();
    for (int lag = 0; lag < memory(); lag++) {
      for (MultiIndex base : bases) {
        if (base.exponent(lag) == 0) {
          fibres.add(fibre(base, lag, positions));
        }
      }
    }
  }

  private void descend(
      NavigableMap<Integer, Integer> factors, int spare, Map<List<Integer>, Integer> positions) {
    for (int lag = factors.isEmpty() ? 0 : factors.lastKey() + 1;
        spare > 0 && lag < memory();
        lag++) {
      for (int power = 1; power <= spare; power++) {
        factors.put(lag, power);
        nodes.add(new Node(position(factors, positions), factors.size(), lag, power));
        descend(factors, spare - power, positions);
      }
      factors.remove(lag);
    }
  }

  private Fibre fibre(MultiIndex base, int lag, Map<List<Integer>, Integer> positions) {
    Map<Integer, Integer> factors = new TreeMap<>(base.factors());
    List<Integer> along = new ArrayList<>(List.of(position(factors, positions)));
    for (int power = 1; power <= degree() - base.degree(); power++) {
      factors.put(lag, power);
      along.add(position(factors, positions));
    }
    return new Fibre(lag, List.copyOf(along));
  }

  private static int position(
      Map<Integer, Integer> factors, Map<List<Integer>, Integer> positions) {
    return Objects.requireNonNull(positions.get(key(factors)));
  }

  private static List<Integer> key(Map<Integer, Integer> factors) {
    List<Integer> key = new ArrayList<>();
    factors.forEach((lag, power) -> key.addAll(List.of(lag, power)));
    return key;
  }

  MultiIndices indices() {
    return indices;
  }

  int size() {
    return indices.size();
  }

  int memory() {
    return indices.memory();
  }

  int degree() {
    return indices.degree();
  }

  /**
   * Every term but the constant, depth first, so that each shares its prefix with the one before.
   */
  List<Node> nodes() {
    return nodes;
  }

  /** The fibres of more than one term, by ascending lag. */
  List<Fibre> fibres() {
    return fibres;
  }

  /** For each term, the product over its lags of the entry for that lag's exponent. */
  <T> List<T> products(Arithmetic<T> field, List<T> byPower) {
    List<T> products = new ArrayList<>(Collections.nCopies(size(), field.one()));
    List<T> prefixes = new ArrayList<>(Collections.nCopies(degree() + 1, field.one()));
    for (Node node : nodes) {
      prefixes.set(
          node.depth(), field.multiply(prefixes.get(node.depth() - 1), byPower.get(node.power())));
      products.set(node.position(), prefixes.get(node.depth()));
    }
    return products;
  }

  /** Coefficients in a new basis, where row k of the triangle gives the old polynomial k in it. */
  <T> List<T> convert(Arithmetic<T> field, List<List<T>> triangle, List<T> coefficients) {
    List<T> result = new ArrayList<>(coefficients);
    convert(
        triangle,
        (target, factor, source) -> {
          T term = field.multiply(factor, result.get(source));
          result.set(target, target == source ? term : field.add(result.get(target), term));
        });
    return result;
  }

  /** The same for a column of each term's coefficients, in place. */
  <T, V> void convertColumns(Columns<T, V> columns, List<List<T>> triangle, List<V> byTerm) {
    convert(
        triangle,
        (target, factor, source) -> {
          if (target == source) {
            columns.scale(factor, byTerm.get(source), byTerm.get(target));
          } else {
            columns.addScaled(byTerm.get(target), factor, byTerm.get(source));
          }
        });
  }

  private <T> void convert(List<List<T>> triangle, Entries<T> entries) {
    for (Fibre fibre : fibres) {
      Interruption.check();
      List<Integer> positions = fibre.positions();
      for (int j = 0; j < positions.size(); j++) {
        // The triangle's first entry is 1.
        for (int k = Math.max(j, 1); k < positions.size(); k++) {
          entries.combine(positions.get(j), triangle.get(k).get(j), positions.get(k));
        }
      }
    }
  }
}
