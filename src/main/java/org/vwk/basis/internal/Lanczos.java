package org.vwk.basis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;

/**
 * The recurrence of a sample, a mixture or a density in floating point, without moments. Lanczos's
 * process tridiagonalises the law's {@link JacobiBlocks}, with full reorthogonalisation.
 */
final class Lanczos<T> {
  private final Floating<T> field;
  private final JacobiBlocks<T> blocks;
  private final int order;
  private final List<List<T>> vectors = new ArrayList<>();
  private final RecurrenceTerms<T> terms;

  Lanczos(Floating<T> field, JacobiBlocks<T> blocks, AffineLaw law, int order) {
    this.field = field;
    this.blocks = blocks;
    this.order = order;
    long points = Math.min(law.shape().supportSize(), blocks.start().size());
    this.terms = tridiagonalize(law.mean().in(field), (int) Math.min(order / 2 + 1, points));
  }

  /** Nothing if the law has neither points nor parts. */
  static <T> Optional<Lanczos<T>> of(Floating<T> field, AffineLaw law, int order) {
    return JacobiBlocks.of(field, law, order).map(it -> new Lanczos<>(field, it, law, order));
  }

  RecurrenceTerms<T> terms() {
    return terms;
  }

  /** ψ_0, ψ_1, … at the point that has that row, where the recurrence itself would be unstable. */
  List<T> valuesAtRow(int row) {
    return vectors.stream().map(v -> field.divide(v.get(row), blocks.start().get(row))).toList();
  }

  private RecurrenceTerms<T> tridiagonalize(T mean, int steps) {
    List<T> offsets = new ArrayList<>();
    List<T> beta = new ArrayList<>(List.of(field.one()));
    vectors.add(blocks.start());
    for (int k = 0; k < steps && 2 * k < order; k++) {
      List<T> next = blocks.times(vectors.get(k));
      if (k > 0) {
        removeComponent(next, vectors.get(k - 1));
      }
      T offset = removeComponent(next, vectors.get(k));
      offsets.add(k == 0 ? field.zero() : offset);
      if (k + 1 < steps) {
        vectors.forEach(earlier -> removeComponent(next, earlier));
        T square = dot(next, next, 0, next.size());
        if (field.signum(square) == 0) {
          throw new ImpreciseException("the law's points are too close to be told apart");
        }
        T norm = field.sqrt(square);
        next.replaceAll(entry -> field.divide(entry, norm));
        beta.add(square);
        vectors.add(next);
      }
    }
    return new RecurrenceTerms<>(mean, offsets, beta);
  }

  private T removeComponent(List<T> vector, List<T> unit) {
    Interruption.check();
    T component = dot(vector, unit, 0, vector.size());
    NumberLists.addMultiple(field, vector, field.negate(component), unit);
    return component;
  }

  /** Summed by halves, so that the error grows with the logarithm of a sample's size. */
  private T dot(List<T> left, List<T> right, int from, int to) {
    if (to - from == 1) {
      return field.multiply(left.get(from), right.get(from));
    }
    int middle = (from + to) >>> 1;
    return field.add(dot(left, right, from, middle), dot(left, right, middle, to));
  }
}
