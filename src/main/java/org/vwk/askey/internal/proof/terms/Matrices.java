package org.vwk.askey.internal.proof.terms;

import static org.vwk.arithmetic.internal.symbolic.ModularPoint.PRIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.arithmetic.internal.symbolic.ModularPoint;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;

/**
 * Linear systems over rational functions. Residues show first which rows and columns matter, so
 * every answer is a guess, for its user to verify.
 */
public record Matrices(Symbols symbols) {
  /** Brings the rows to reduced echelon form, and gives the pivots' columns. */
  public List<Integer> echelon(long[][] rows) {
    List<Integer> pivots = new ArrayList<>();
    for (int column = 0; rows.length > 0 && column < rows[0].length; column++) {
      int top = pivots.size();
      int found = top;
      while (found < rows.length && rows[found][column] == 0) {
        found++;
      }
      if (found < rows.length) {
        long[] pivot = rows[found];
        rows[found] = rows[top];
        rows[top] = pivot;
        symbols.field.work().charge(1 + (long) rows.length * pivot.length / 100);
        addMultiple(pivot, ModularPoint.inverse(pivot[column]) - 1, pivot, column);
        for (long[] row : rows) {
          if (row != pivot && row[column] != 0) {
            addMultiple(row, PRIME - row[column], pivot, column);
          }
        }
        pivots.add(column);
      }
    }
    return pivots;
  }

  private static void addMultiple(long[] row, long times, long[] other, int from) {
    for (int j = from; j < row.length; j++) {
      row[j] = (row[j] + times * other[j]) % PRIME;
    }
  }

  /** The places of the values that do not depend on earlier ones, taken term by term. */
  public List<Integer> independent(List<Combination> values) {
    return echelon(residues(rows(values)));
  }

  /** For each value from the first target on, its coefficients at those before that. */
  public Optional<List<List<Symbolic>>> express(List<Combination> values, int firstTarget) {
    return solve(rows(values), firstTarget, values.size());
  }

  /** Each row has the coefficients of the unknowns, and then the right side. */
  public Optional<List<Symbolic>> solve(List<List<Symbolic>> rows, int unknowns) {
    return solve(rows, unknowns, unknowns + 1).map(all -> all.get(0));
  }

  private Optional<List<List<Symbolic>>> solve(
      List<List<Symbolic>> equations, int firstTarget, int width) {
    List<List<Symbolic>> rows = new ArrayList<>(equations);
    rows.sort(Comparator.comparingInt(row -> row.stream().mapToInt(symbols.algebra::size).sum()));
    long[][] residues = residues(rows);
    long[][] reduced = Stream.of(residues).map(long[]::clone).toArray(long[][]::new);
    List<Integer> pivots = echelon(reduced);
    if (pivots.stream().anyMatch(column -> column >= firstTarget)) {
      return Optional.empty();
    }
    List<Integer> columns =
        IntStream.range(0, pivots.size())
            .filter(i -> Arrays.stream(reduced[i]).skip(firstTarget).anyMatch(entry -> entry != 0))
            .mapToObj(pivots::get)
            .toList();
    long[][] transposed =
        columns.stream()
            .map(column -> Stream.of(residues).mapToLong(row -> row[column]).toArray())
            .toArray(long[][]::new);
    List<List<Symbolic>> needed = new ArrayList<>();
    for (int row : echelon(transposed)) {
      List<Symbolic> entries = new ArrayList<>(rows.get(row));
      IntStream.range(0, firstTarget)
          .filter(column -> !columns.contains(column))
          .forEach(column -> entries.set(column, symbols.field.zero()));
      needed.add(entries);
    }
    return Optional.of(eliminate(needed, firstTarget, width));
  }

  /** By Gauss's method, with the simplest pivot each time, since the entries grow. */
  private List<List<Symbolic>> eliminate(List<List<Symbolic>> rows, int unknowns, int width) {
    SymbolicArithmetic field = symbols.field;
    List<Integer> order = new ArrayList<>();
    for (int done = 0; done < rows.size(); done++) {
      long best = Long.MAX_VALUE;
      int[] at = {done, 0};
      for (int i = done; i < rows.size(); i++) {
        long entries = rows.get(i).stream().filter(entry -> !field.isZero(entry)).count();
        for (int j = 0; j < unknowns; j++) {
          Symbolic entry = rows.get(i).get(j);
          long cost = field.isZero(entry) ? Long.MAX_VALUE : entries * symbols.algebra.size(entry);
          at = cost < best ? new int[] {i, j} : at;
          best = Math.min(best, cost);
        }
      }
      Collections.swap(rows, done, at[0]);
      List<Symbolic> pivot = rows.get(done);
      Symbolic inverse = field.divide(field.one(), pivot.get(at[1]));
      pivot.replaceAll(entry -> field.multiply(entry, inverse));
      pivot.set(at[1], field.one());
      order.add(at[1]);
      for (List<Symbolic> row : rows.subList(done + 1, rows.size())) {
        Symbolic times = row.get(at[1]);
        for (int j = 0; j < width; j++) {
          row.set(j, field.subtract(row.get(j), field.multiply(times, pivot.get(j))));
        }
      }
    }
    List<List<Symbolic>> solutions = new ArrayList<>();
    for (int target = unknowns; target < width; target++) {
      List<Symbolic> solution = NumberLists.zeros(field, unknowns);
      for (int i = rows.size() - 1; i >= 0; i--) {
        Symbolic value = field.subtract(rows.get(i).get(target), field.dot(rows.get(i), solution));
        solution.set(order.get(i), symbols.algebra.factored(value));
      }
      solutions.add(solution);
    }
    return solutions;
  }

  private List<List<Symbolic>> rows(List<Combination> columns) {
    Symbolic zero = symbols.field.zero();
    return columns.stream()
        .flatMap(column -> column.terms().keySet().stream())
        .distinct()
        .map(key -> columns.stream().map(column -> column.terms().getOrDefault(key, zero)).toList())
        .toList();
  }

  private long[][] residues(List<List<Symbolic>> rows) {
    ModularPoint point =
        ModularPoint.of(symbols.field, rows.stream().flatMap(List::stream).toList());
    return rows.stream()
        .map(row -> row.stream().mapToLong(point::valueOf).toArray())
        .toArray(long[][]::new);
  }
}
