package org.vwk.volterra;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;

/**
 * All the multi-indices up to a total degree, in graded order: 00, 10, 01, 20, 11, 02. An immutable
 * list of at most 200,000 entries, over a memory of at most 2,000.
 */
public final class MultiIndices extends AbstractList<MultiIndex> implements RandomAccess {
  private static final int MAX_COUNT = 200_000;
  private static final int MAX_MEMORY = 2000;

  private final int memory;
  private final int degree;
  private final List<MultiIndex> indices = new ArrayList<>();
  private final Map<MultiIndex, Integer> positions = new HashMap<>();

  private MultiIndices(int memory, int degree) {
    this.memory = memory;
    this.degree = degree;
    indices.add(MultiIndex.constant(memory));
    // Each term comes once, from the term that lacks one factor of its oldest lag.
    for (int parent = 0; indices.get(parent).degree() < degree; parent++) {
      MultiIndex base = indices.get(parent);
      for (int lag = parent == 0 ? 0 : base.factors().lastKey(); lag < memory; lag++) {
        indices.add(base.withExponent(lag, base.exponent(lag) + 1));
      }
    }
    indices.forEach(index -> positions.put(index, positions.size()));
  }

  /** All terms up to that total degree, in that many lags. */
  public static MultiIndices of(int degree, int memory) {
    if (degree < 0) {
      throw new RefusedException("the degree cannot be negative, as " + degree + " is");
    }
    if (count(memory, degree) > MAX_COUNT) {
      throw new RefusedException(
          "memory "
              + memory
              + " at degree "
              + degree
              + " passes the limit of "
              + MAX_COUNT
              + " terms; lower the memory or the degree");
    }
    return new MultiIndices(memory, degree);
  }

  /** The indices of the degree that has exactly that many terms. */
  public static MultiIndices withCount(int count, int memory) {
    int degree = 0;
    while (count(memory, degree) < Math.min(count, MAX_COUNT + 1)) {
      degree++;
    }
    MultiIndices indices = of(degree, memory);
    if (indices.size() != count) {
      String fewer =
          degree == 0 ? "" : count(memory, degree - 1) + " (degree " + (degree - 1) + ") or ";
      throw new RefusedException(
          count
              + " coefficients fit no degree at memory "
              + memory
              + "; give "
              + fewer
              + indices.size()
              + " (degree "
              + degree
              + ")");
    }
    return indices;
  }

  /** C(memory + degree, degree), or some number past the limit. */
  private static long count(int memory, int degree) {
    if (memory < 1 || memory > MAX_MEMORY) {
      throw new RefusedException("the memory must be from 1 to " + MAX_MEMORY + ", not " + memory);
    }
    long count = 1;
    for (long k = 1; k <= Math.min(memory, degree) && count <= MAX_COUNT; k++) {
      count = count * (Math.max(memory, degree) + k) / k;
    }
    return count;
  }

  public int memory() {
    return memory;
  }

  public int degree() {
    return degree;
  }

  @Override
  public MultiIndex get(int position) {
    return indices.get(position);
  }

  @Override
  public int size() {
    return indices.size();
  }

  @Override
  public int indexOf(@Nullable Object index) {
    return positions.getOrDefault(index, -1);
  }

  void requireOneEach(List<?> coefficients) {
    if (coefficients.size() != size()) {
      throw new RefusedException(
          "degree "
              + degree
              + " at memory "
              + memory
              + " takes "
              + size()
              + " coefficients, not "
              + coefficients.size());
    }
  }
}
