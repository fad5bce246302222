package org.vwk.identify.internal.design;

import org.vwk.arithmetic.internal.Interruption;
import org.vwk.identify.internal.columns.ColumnArithmetic;
import org.vwk.identify.internal.samples.Passes;
import org.vwk.identify.internal.samples.Samples;
import org.vwk.syntax.Scalar;

/** Single values of a column that is made a block at a time, at rising positions. */
final class Cursor<T, V> {
  private final ColumnArithmetic<T, V> columns;
  private final ColumnArithmetic.Reader<V> reader;
  private final int length;
  private final V block;
  private int end;

  Cursor(ColumnArithmetic<T, V> columns, ColumnArithmetic.Reader<V> reader, int size) {
    this.columns = columns;
    this.reader = reader;
    this.length = Passes.blockLength(size);
    this.block = columns.zeros(length);
  }

  /** Of the samples less the centre. */
  static <T, V> Cursor<T, V> of(ColumnArithmetic<T, V> columns, Samples samples, Scalar centre) {
    return new Cursor<>(columns, columns.reader(samples, centre), samples.size());
  }

  T at(int position) {
    if (position >= end) {
      Interruption.check();
      reader.read(position, block);
      end = position + length;
    }
    return columns.entry(block, position + length - end);
  }
}
