package org.vwk.askey.internal.proof.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.askey.internal.proof.terms.Atom;
import org.vwk.askey.internal.proof.terms.Combination;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Matrices;
import org.vwk.askey.internal.proof.terms.Product;
import org.vwk.askey.internal.proof.terms.Reduction;
import org.vwk.askey.internal.proof.terms.Shifted;
import org.vwk.askey.internal.proof.terms.Terms;

/**
 * A basis for the terms of one kind, and in that basis: its own shifts in k, and some summands.
 *
 * @param up the coordinates of each basis element at k + 1
 * @param down those at k − 1
 */
record ShiftSystem(
    List<Combination> basis,
    List<List<Symbolic>> up,
    List<List<Symbolic>> down,
    List<List<Symbolic>> summands) {
  private static final int LARGEST_BASIS = 12;

  /** Nothing if shifts lead out of the summands' kind. */
  static Optional<ShiftSystem> of(Terms terms, List<Combination> summands) {
    List<Combination> basis = basis(terms, summands);
    if (basis.size() > LARGEST_BASIS) {
      return Optional.empty();
    }
    return in(terms, basis, summands)
        .flatMap(
            given ->
                shifts(terms, basis, 1)
                    .flatMap(
                        up ->
                            shifts(terms, basis, -1)
                                .map(down -> new ShiftSystem(basis, up, down, given))));
  }

  private static Optional<List<List<Symbolic>>> shifts(
      Terms terms, List<Combination> basis, int by) {
    String k = terms.symbols.sumIndex;
    return in(terms, basis, basis.stream().map(element -> terms.shift(element, k, by)).toList());
  }

  /** The coordinates of the targets, if they are combinations of the others. */
  static Optional<List<List<Symbolic>>> in(
      Terms terms, List<Combination> others, List<Combination> targets) {
    List<Combination> all = Lists.concat(others, targets);
    return new Matrices(terms.symbols).express(reduced(terms, all), others.size());
  }

  private static List<Combination> reduced(Terms terms, List<Combination> all) {
    return all.stream().map(new Reduction(terms, all)::inBasis).toList();
  }

  /** One term's powers and factorials, times the products of neighbours of its series. */
  private static List<Combination> basis(Terms terms, List<Combination> summands) {
    Product first = summands.get(0).terms().keySet().iterator().next();
    List<Combination> basis = List.of(terms.of(first.withoutSeries()));
    Map<List<?>, List<Combination>> neighbours = new LinkedHashMap<>();
    for (Map.Entry<Atom, Integer> atom : first.atoms().entrySet()) {
      for (int i = 0; atom.getKey() instanceof Atom.Series series && i < atom.getValue(); i++) {
        List<Combination> factors =
            neighbours.computeIfAbsent(series.kind(), kind -> neighbours(terms, series, summands));
        basis =
            basis.stream()
                .flatMap(element -> factors.stream().map(factor -> terms.multiply(element, factor)))
                .distinct()
                .toList();
      }
    }
    return basis;
  }

  /** The closer they are, the simpler their relations. So they go by the least step towards k. */
  private static List<Combination> neighbours(
      Terms terms, Atom.Series series, List<Combination> summands) {
    List<Atom> candidates = new ArrayList<>(List.of(series));
    Combination next = terms.shift(terms.of(series), terms.symbols.sumIndex, 1);
    for (Atom atom : atomsOfKind(series, List.of(next))) {
      long[] steps = series.steps((Atom.Series) atom).toArray();
      long unit = LongStream.of(steps).reduce(0, Linear::gcd) * (steps[0] < 0 ? -1 : 1);
      for (int times = 1; unit != 0 && times <= 2; times++) {
        List<Shifted> moved = new ArrayList<>();
        for (Shifted parameter : series.parameters()) {
          moved.add(parameter.plus(steps[moved.size() + 1] / unit * times));
        }
        int upper = series.upper().size();
        candidates.add(
            new Atom.Series(
                series.degree().plus(steps[0] / unit * times),
                series.stride(),
                moved.subList(0, upper),
                moved.subList(upper, moved.size()),
                series.z()));
      }
    }
    candidates.addAll(atomsOfKind(series, summands));
    List<Combination> all = candidates.stream().distinct().map(terms::of).toList();
    return new Matrices(terms.symbols)
        .independent(reduced(terms, all)).stream().map(all::get).toList();
  }

  private static List<Atom> atomsOfKind(Atom like, List<Combination> values) {
    return values.stream()
        .flatMap(Combination::atoms)
        .filter(atom -> atom.kind().equals(like.kind()))
        .toList();
  }
}
