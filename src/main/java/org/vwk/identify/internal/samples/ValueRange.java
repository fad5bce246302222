package org.vwk.identify.internal.samples;

import java.util.Iterator;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The least and the greatest value of a column, to the precision of doubles. */
public record ValueRange(double least, double greatest) {
  public static ValueRange of(Samples samples) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (Iterator<double[]> blocks = samples.blocks().iterator(); blocks.hasNext(); ) {
      for (double value : blocks.next()) {
        least = value < least ? value : least;
        greatest = value > greatest ? value : greatest;
      }
    }
    double origin = samples.origin().doubleValue();
    return new ValueRange(origin + least, origin + greatest);
  }

  /** An end of the other that lies more than half of this one's width outside it. */
  public OptionalDouble farEndOf(ValueRange other) {
    double margin = greatest / 2 - least / 2;
    return DoubleStream.of(other.greatest, other.least)
        .filter(end -> end > greatest + margin || end < least - margin)
        .findFirst();
  }
}
