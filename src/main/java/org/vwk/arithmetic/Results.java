package org.vwk.arithmetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.vwk.arithmetic.internal.ImpreciseException;

/**
 * Collects the numbers that a {@link Computation} yields, as named rows. A name that is used again
 * gains a row.
 *
 * @param <T> the type of the numbers
 */
public final class Results<T> {
  record Row<T>(String name, List<T> values, Supplier<List<T>> scales) {}

  private final List<Row<T>> rows = new ArrayList<>();

  private Results() {}

  public void put(String name, T value) {
    putRow(name, List.of(value));
  }

  /** A row in which the error of each double is measured against the value itself. */
  public void putRow(String name, List<T> values) {
    putRow(name, values, () -> values);
  }

  /**
   * A row in which the error of each double is measured against the larger of the value and its
   * scale, as it must be where a value can be zero. Only the double backend asks for the scales.
   */
  public void putRow(String name, List<T> values, Supplier<List<T>> scales) {
    rows.add(new Row<>(name, List.copyOf(values), scales));
  }

  static <T> Results<T> of(Computation computation, Arithmetic<T> arithmetic) {
    Results<T> results = new Results<>();
    computation.run(arithmetic, results);
    return results;
  }

  /** Nothing where the arithmetic's precision is too low. */
  static <T> Optional<Results<T>> attempt(Computation computation, Arithmetic<T> arithmetic) {
    try {
      return Optional.of(of(computation, arithmetic));
    } catch (ImpreciseException tooFewDigits) {
      return Optional.empty();
    }
  }

  List<Row<T>> rows() {
    return rows;
  }

  List<T> values() {
    return rows.stream().flatMap(row -> row.values().stream()).toList();
  }

  List<T> scales() {
    return rows.stream().flatMap(row -> row.scales().get().stream()).toList();
  }
}
