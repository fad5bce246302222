package org.vwk.syntax.internal;

import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.Value;
import org.vwk.syntax.Scalar;

/** Yields one scalar as {@code value}, for a backend to round. */
public record ScalarValue(Scalar number) implements Computation {
  public static Value of(Scalar number, Backend backend) {
    return backend.run(new ScalarValue(number)).value("value");
  }

  @Override
  public <T> void run(Arithmetic<T> field, Results<T> results) {
    results.put("value", number.in(field));
  }
}
