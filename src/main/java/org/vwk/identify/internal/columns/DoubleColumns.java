package org.vwk.identify.internal.columns;

import java.io.Reader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hipparchus.util.KthSelector;
import org.hipparchus.util.PivotingStrategy;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.identify.internal.samples.Samples;
import org.vwk.law.internal.Scalars;
import org.vwk.syntax.Scalar;

/**
 * Columns of primitive doubles. Each loop indexes all its arrays alike, which is what the JIT needs
 * to vectorise it, and each sum has a fixed order, so the bits are the same on every machine.
 */
public final class DoubleColumns implements ColumnArithmetic.Robust<Double, double[]> {
  public static final DoubleColumns INSTANCE = new DoubleColumns();

  private DoubleColumns() {}

  @Override
  public Arithmetic<Double> field() {
    return Arithmetics.doubles();
  }

  @Override
  public double[] zeros(int length) {
    return new double[length];
  }

  @Override
  public Reader<double[]> reader(Samples samples, Scalar centre) {
    // In two parts, since rounding a large mean would move every sample the same way.
    Scalar distance = centre.subtract(Scalar.of(samples.origin()));
    double high = Scalars.nearest(distance);
    double low = Scalars.nearest(distance.subtract(Conversions.scalar(field(), high)));
    return (from, into) -> {
      int start = Math.min(Math.max(-from, 0), into.length);
      int end = Math.max(Math.min(into.length, samples.size() - from), start);
      if (start < end) {
        samples.read(from + start, end - start, into, start);
      }
      for (int i = start; i < end; i++) {
        into[i] = (into[i] - high) - low;
      }
      Arrays.fill(into, 0, start, 0);
      Arrays.fill(into, end, into.length, 0);
    };
  }

  @Override
  public void indicate(BitSet set, int from, double[] into) {
    int start = Math.max(from, 0);
    BitSet part = set.get(start, Math.max(from + into.length, start));
    Arrays.fill(into, 0);
    for (int first = part.nextSetBit(0); first >= 0; ) {
      int end = part.nextClearBit(first);
      Arrays.fill(into, first + start - from, end + start - from, 1);
      first = part.nextSetBit(end);
    }
  }

  @Override
  public void window(double[] source, int from, double[] into) {
    int count = Math.min(into.length, source.length - from);
    System.arraycopy(source, from, into, 0, count);
    Arrays.fill(into, count, into.length, 0);
  }

  @Override
  public void multiply(double[] left, double[] right, double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = left[i] * right[i];
    }
  }

  @Override
  public void scale(Double factor, double[] column, double[] into) {
    double unboxed = factor;
    for (int i = 0; i < into.length; i++) {
      into[i] = unboxed * column[i];
    }
  }

  @Override
  public void addScaled(double[] target, Double factor, double[] column) {
    addMultiple(target, factor, column);
  }

  static void addMultiple(double[] target, double factor, double[] column) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * column[i];
    }
  }

  @Override
  public Double dot(double[] left, double[] right) {
    return innerProduct(left, right);
  }

  /** Four running sums, since one would wait on each addition in turn. */
  static double innerProduct(double[] left, double[] right) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int whole = left.length & -4;
    for (int i = 0; i < whole; i += 4) {
      first += left[i] * right[i];
      second += left[i + 1] * right[i + 1];
      third += left[i + 2] * right[i + 2];
      fourth += left[i + 3] * right[i + 3];
    }
    for (int i = whole; i < left.length; i++) {
      first += left[i] * right[i];
    }
    return (first + second) + (third + fourth);
  }

  /** One pass with half the loads of two, in the order of {@link #innerProduct}. */
  @Override
  public List<Double> dotAndSquare(double[] column, double[] other) {
    double dot0 = 0;
    double dot1 = 0;
    double dot2 = 0;
    double dot3 = 0;
    double square0 = 0;
    double square1 = 0;
    double square2 = 0;
    double square3 = 0;
    int whole = column.length & -4;
    for (int i = 0; i < whole; i += 4) {
      dot0 += column[i] * other[i];
      square0 += column[i] * column[i];
      dot1 += column[i + 1] * other[i + 1];
      square1 += column[i + 1] * column[i + 1];
      dot2 += column[i + 2] * other[i + 2];
      square2 += column[i + 2] * column[i + 2];
      dot3 += column[i + 3] * other[i + 3];
      square3 += column[i + 3] * column[i + 3];
    }
    for (int i = whole; i < column.length; i++) {
      dot0 += column[i] * other[i];
      square0 += column[i] * column[i];
    }
    return List.of((dot0 + dot1) + (dot2 + dot3), (square0 + square1) + (square2 + square3));
  }

  @Override
  public List<Double> overlaps(double[] scores, int reach) {
    double earlier = 0;
    for (int t = 0; t < reach; t++) {
      earlier += scores[t];
    }
    double squares = 0;
    double products = 0;
    for (int t = reach; t < scores.length; t++) {
      double score = scores[t];
      squares += score * score;
      products += score * earlier;
      earlier += score - scores[t - reach];
    }
    return List.of(squares, products);
  }

  @Override
  public Double entry(double[] column, int position) {
    return column[position];
  }

  @Override
  public LeastSquaresRows<Double, double[]> squares(int size) {
    return new Householder(size);
  }

  @Override
  public void place(double[] part, double[] whole, int at) {
    System.arraycopy(part, 0, whole, at, Math.min(part.length, whole.length - at));
  }

  @Override
  public Double median(double[] values, BitSet among) {
    double[] chosen = new double[among.cardinality()];
    for (int i = among.nextSetBit(0), count = 0; i >= 0; i = among.nextSetBit(i + 1)) {
      chosen[count++] = values[i];
    }
    KthSelector selector = new KthSelector(PivotingStrategy.MEDIAN_OF_3);
    double upper = selector.select(chosen, null, chosen.length / 2);
    // Selection leaves the smaller half in front.
    double lower = chosen.length % 2 == 1 ? upper : chosen[0];
    for (int i = 0; i < chosen.length / 2; i++) {
      lower = Math.max(lower, chosen[i]);
    }
    return (lower + upper) / 2;
  }

  @Override
  public void distance(double[] values, Double centre, Double floor) {
    double from = centre;
    double least = floor;
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(Math.abs(values[i] - from), least);
    }
  }

  @Override
  public void rootOfRatio(Double numerator, double[] values) {
    double unboxed = numerator;
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.sqrt(unboxed / values[i]);
    }
  }
}
