package org.vwk.identify.internal.columns;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.identify.internal.samples.Samples;
import org.vwk.syntax.Scalar;

/**
 * Arithmetic on whole columns of numbers. The estimators are written once against it: {@link
 * ListColumns} is the plain reference, and {@link DoubleColumns}, {@link IntegerColumns} and {@link
 * BallColumns} are its fast paths. A column is mutable, and a result may be written over an
 * operand.
 *
 * @param <T> the type of a number
 * @param <V> the type of a column
 */
public interface ColumnArithmetic<T, V> {
  /** Fills a column from that position on, with zeros where there are no samples. */
  interface Reader<V> {
    void read(int from, V into);
  }

  /** What Huber's estimator needs besides, and exact arithmetic cannot give. */
  interface Robust<T, V> extends ColumnArithmetic<T, V> {
    String NOT_EXACT = "Huber's estimator is the limit of an iteration";

    /** Copies a column into a longer one, as far as that has room. */
    void place(V part, V whole, int at);

    T median(V values, BitSet among);

    /** Replaces each x by |x − centre|, or by the floor where that is larger. */
    void distance(V values, T centre, T floor);

    /** Replaces each x by √(numerator / x). */
    void rootOfRatio(T numerator, V values);
  }

  Arithmetic<T> field();

  V zeros(int length);

  /** Reads the samples less the centre. */
  Reader<V> reader(Samples samples, Scalar centre);

  /** Entry i becomes 1 where the set has from + i, and otherwise 0. */
  void indicate(BitSet set, int from, V into);

  /** Copies a stretch of a longer column; past its end come zeros. */
  void window(V source, int from, V into);

  void multiply(V left, V right, V into);

  void scale(T factor, V column, V into);

  void addScaled(V target, T factor, V column);

  T dot(V left, V right);

  /** A column's inner products with another and with itself. */
  default List<T> dotAndSquare(V column, V other) {
    return List.of(dot(column, other), dot(column, column));
  }

  /**
   * Over t ≥ reach: Σ s<sub>t</sub>², and Σ s<sub>t</sub> (s<sub>t−1</sub> + … +
   * s<sub>t−reach</sub>).
   */
  List<T> overlaps(V scores, int reach);

  T entry(V column, int position);

  /** An empty system for that many columns, the last of which is the output. */
  default LeastSquaresRows<T, V> squares(int size) {
    return new NormalEquations<>(this, size);
  }

  default Robust<T, V> robust() {
    if (this instanceof Robust<T, V> robust) {
      return robust;
    }
    throw new NoExactAnswerException(Robust.NOT_EXACT);
  }

  default List<V> zeros(int count, int length) {
    return Stream.generate(() -> zeros(length)).limit(count).toList();
  }
}
