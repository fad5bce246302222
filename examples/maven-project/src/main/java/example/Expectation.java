package example;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Value;
import org.vwk.basis.BasisComputations;
import org.vwk.law.Law;

/** Uses the library: the expectation of a function, by a Gauss rule for the law. */
public final class Expectation {
  private Expectation() {}

  public static double of(DoubleUnaryOperator function, String law, int size) {
    Answer rule = Backend.mp().run(BasisComputations.quadrature(Law.parse(law), size));
    List<Value> nodes = rule.values("nodes");
    List<Value> weights = rule.values("weights");
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += weights.get(i).toDouble() * function.applyAsDouble(nodes.get(i).toDouble());
    }
    return sum;
  }
}
