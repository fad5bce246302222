package org.vwk.arithmetic;

import java.util.ArrayList;
import java.util.List;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;

/** The exact backend on symbols. A class of its own, so that other jobs never load Rings. */
final class SymbolicRun {
  private SymbolicRun() {}

  static Answer of(Computation computation, int digits) {
    SymbolicArithmetic field = new SymbolicArithmetic();
    try {
      Results<Symbolic> results = Results.of(computation, field);
      field.work().restart();
      field.requireWitness();
      field.work().restart();
      List<String> conditions = field.conditionsText();
      List<Value> values = new ArrayList<>();
      for (Symbolic value : results.values()) {
        values.add(
            field
                .asSurd(value)
                .map(number -> Value.exact(number, digits))
                .orElseGet(() -> Value.symbolic(field.text(value))));
      }
      return Answer.of(results, values, Guarantee.EXACT).inSymbols(field.symbols(), conditions);
    } catch (NoExactAnswerException inexact) {
      throw refusal(inexact);
    }
  }

  static RefusedException refusal(NoExactAnswerException inexact) {
    return new RefusedException(
        "symbols need an exact answer, and there is none: "
            + inexact.reason()
            + "; put numbers in place of the symbols",
        inexact);
  }
}
