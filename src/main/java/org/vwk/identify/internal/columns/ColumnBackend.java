package org.vwk.identify.internal.columns;

import java.util.List;
import java.util.Map;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.Inexact;

/** Runs work on columns under a {@link Backend}, on the quickest kind of column that serves it. */
public final class ColumnBackend {
  private ColumnBackend() {}

  public static boolean isDouble(Backend backend) {
    return backend.kind() == Backend.Kind.DOUBLE;
  }

  /**
   * Where the job meets only rationals, integer columns are far quicker than enclosures, so mp too
   * rounds their results. Doubles have their own columns either way.
   */
  public static Answer run(Backend backend, ColumnComputation job, boolean inIntegers) {
    if (isDouble(backend)) {
      return ofDoubles(backend, job.run(DoubleColumns.INSTANCE));
    }
    if (inIntegers) {
      return answer(backend, job.run(IntegerColumns.INSTANCE));
    }
    return backend.run(
        new Computation() {
          @Override
          public <T> void run(Arithmetic<T> field, Results<T> results) {
            ColumnArithmetic<T, ?> columns =
                field instanceof Inexact<T> inexact
                    ? new BallColumns<>(inexact)
                    : ListColumns.of(field);
            job.run(columns).forEach(results::putRow);
          }
        });
  }

  /** Numbers that were computed in doubles, with the backend's digits. */
  public static Answer ofDoubles(Backend backend, Map<String, List<Double>> rows) {
    return answer(
        backend, Conversions.each(rows, x -> Surd.of(Rational.ofDouble(Conversions.finite(x)))));
  }

  private static Answer answer(Backend backend, Map<String, List<Surd>> rows) {
    return backend.run(
        new Computation() {
          @Override
          public <T> void run(Arithmetic<T> field, Results<T> results) {
            rows.forEach(
                (name, row) -> results.putRow(name, row.stream().map(x -> field.of(x)).toList()));
          }
        });
  }
}
