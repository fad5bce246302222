package org.vwk.basis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Discretized;
import org.vwk.law.internal.MixtureShape;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.syntax.Scalar;

/**
 * Multiplication by x under a law, as a block-diagonal matrix: a 1×1 block for each point, and a
 * Jacobi matrix for each other part. It has the law's moments up to one order.
 */
final class JacobiBlocks<T> {
  /** More points than this are condensed into blocks, so that no vector is as long as they. */
  private static final int MOST_POINTS_KEPT = 2000;

  private static final long MAX_POINTS_TIMES_DEGREE = 50_000_000;

  private final Floating<T> field;
  private final int order;
  private final List<T> diagonal = new ArrayList<>();

  /** Entry i joins rows i − 1 and i; it is zero where a block starts. */
  private final List<T> coupling = new ArrayList<>();

  private final List<T> start = new ArrayList<>();

  private JacobiBlocks(Floating<T> field, int order) {
    this.field = field;
    this.order = order;
  }

  /** About the law's mean. Nothing if the law has neither points nor parts. */
  static <T> Optional<JacobiBlocks<T>> of(Floating<T> field, AffineLaw law, int order) {
    JacobiBlocks<T> blocks = new JacobiBlocks<>(field, order);
    return Optional.of(blocks).filter(it -> it.addPieces(law.centered(), Scalar.ONE));
  }

  /** The same for a law of many points, of which that one has row 0 to itself. */
  static <T> JacobiBlocks<T> setApart(Floating<T> field, AffineLaw law, int order, int point) {
    JacobiBlocks<T> blocks = new JacobiBlocks<>(field, order);
    Discretized<T> points = law.shape().discretized(field, order).orElseThrow();
    blocks.addPoints(points, law.centered(), field.one(), point);
    return blocks;
  }

  /** Whether that many points each have their own row, in their order. */
  static boolean keeps(int points) {
    return points <= MOST_POINTS_KEPT;
  }

  /** The roots of the blocks' masses, each in its block's first row. */
  List<T> start() {
    return start;
  }

  List<T> times(List<T> vector) {
    List<T> product = new ArrayList<>(vector.size());
    for (int i = 0; i < vector.size(); i++) {
      T sum = field.multiply(diagonal.get(i), vector.get(i));
      if (i > 0) {
        sum = field.add(sum, field.multiply(coupling.get(i), vector.get(i - 1)));
      }
      if (i + 1 < vector.size()) {
        sum = field.add(sum, field.multiply(coupling.get(i + 1), vector.get(i + 1)));
      }
      product.add(sum);
    }
    return product;
  }

  private boolean addPieces(AffineLaw law, Scalar weight) {
    Optional<Discretized<T>> points = law.shape().discretized(field, order);
    if (points.isPresent()) {
      addPoints(points.get(), law, weight.in(field), -1);
      return true;
    }
    Optional<MixtureShape> parts = law.shape().parts();
    for (int i = 0; parts.isPresent() && i < parts.get().components().size(); i++) {
      AffineLaw part = parts.get().components().get(i).image(law.scale(), law.shift());
      Scalar share = weight.multiply(parts.get().weights().get(i));
      if (!addPieces(part, share)) {
        RecurrenceTerms<T> block = Routes.toOrder(field, part, order);
        addBlock(block.alpha(field), block.beta(), share.in(field));
      }
    }
    return parts.isPresent();
  }

  private void addPoints(Discretized<T> points, AffineLaw law, T weight, int apart) {
    int count = points.masses().size();
    int size = order / 2 + 1;
    if ((long) Math.min(size, count) * count > MAX_POINTS_TIMES_DEGREE) {
      throw new RefusedException(
          "in doubles, points times degree may be at most "
              + MAX_POINTS_TIMES_DEGREE
              + "; use --backend mp");
    }
    // Rounding errors grow with a block's points, and Lanczos's work with the number of blocks. No
    // block may come before the row of a point that is apart.
    int perBlock = apart < 0 ? Math.max(MOST_POINTS_KEPT, 8 * size * size) : count;
    T scale = law.scale().in(field);
    T mean = law.mean().in(field);
    List<T> alpha = NumberLists.zeros(field, size);
    List<T> beta = new ArrayList<>(alpha);
    for (int i = 0; i < count; i++) {
      T x = field.add(mean, field.multiply(scale, points.offsets().get(i)));
      T mass = field.multiply(weight, points.masses().get(i));
      if (keeps(count) || i == apart) {
        addRow(x, field.zero(), field.sqrt(mass));
      } else {
        absorb(alpha, beta, x, mass);
      }
      // The last block takes the points that are left over.
      if (!keeps(count) && (i + 1 == count || ((i + 1) % perBlock == 0 && count - i > perBlock))) {
        addBlock(alpha, beta, beta.get(0));
        Collections.fill(alpha, field.zero());
        Collections.fill(beta, field.zero());
      }
    }
  }

  /**
   * Adds a point to the law of these terms, whose β_0 is its mass, by plane rotations that chase
   * the new row down the Jacobi matrix. This is Gragg and Harrod's form, with the rotations'
   * squares.
   */
  private void absorb(List<T> alpha, List<T> beta, T x, T mass) {
    Interruption.check();
    T bulge = mass;
    T cosine = field.one();
    T sine = field.zero();
    T moved = field.zero();
    for (int k = 0; k < alpha.size(); k++) {
      T old = beta.get(k);
      T length = field.add(old, bulge);
      beta.set(k, field.multiply(cosine, length));
      T sineBefore = sine;
      boolean turns = !field.isZero(length);
      cosine = turns ? field.divide(old, length) : field.one();
      sine = turns ? field.divide(bulge, length) : field.zero();
      T movedBefore = moved;
      moved =
          field.subtract(
              field.multiply(sine, field.subtract(alpha.get(k), x)), field.multiply(cosine, moved));
      alpha.set(k, field.add(alpha.get(k), field.subtract(movedBefore, moved)));
      bulge =
          field.isZero(sine)
              ? field.multiply(sineBefore, old)
              : field.divide(field.square(moved), sine);
    }
  }

  private void addBlock(List<T> alpha, List<T> beta, T mass) {
    addRow(alpha.get(0), field.zero(), field.sqrt(mass));
    for (int k = 1; k < beta.size(); k++) {
      // The last α may be unknown, and then no moment up to the order depends on it.
      addRow(alpha.get(Math.min(k, alpha.size() - 1)), field.sqrt(beta.get(k)), field.zero());
    }
  }

  private void addRow(T onDiagonal, T toPrevious, T initial) {
    diagonal.add(onDiagonal);
    coupling.add(toPrevious);
    start.add(initial);
  }
}
