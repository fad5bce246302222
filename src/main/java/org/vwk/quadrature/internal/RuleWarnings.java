package org.vwk.quadrature.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.Value;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.ScalarValue;

/** What the user of a rule that is not Gauss's should know: negative weights, and stray nodes. */
public final class RuleWarnings {
  private static final BigDecimal NOISE = new BigDecimal("1e-12");

  private RuleWarnings() {}

  /** The answer is the backend's to the request. */
  public static List<String> of(RuleRequest request, Backend backend, Answer answer) {
    // A linear rule fixes nothing but ends, and its nodes may be streamed.
    if (request.isRegular() || request.isLinear()) {
      return List.of();
    }
    List<Value> nodes = answer.values("nodes");
    BigDecimal width = nodes.get(nodes.size() - 1).decimal().subtract(nodes.get(0).decimal());
    Optional<BigDecimal> noise =
        Optional.of(width.multiply(NOISE)).filter(it -> answer.guarantee() == Guarantee.NONE);
    long negative = answer.values("weights").stream().filter(w -> w.decimal().signum() < 0).count();
    long outside =
        beyond(nodes, request.law().support().lower(), -1, backend, noise)
            + beyond(nodes, request.law().support().upper(), 1, backend, noise);
    List<String> warnings = new ArrayList<>();
    if (negative > 0) {
      warnings.add(negative == 1 ? "1 weight is negative" : negative + " weights are negative");
    }
    if (outside > 0) {
      warnings.add(
          (outside == 1 ? "1 node lies" : outside + " nodes lie") + " outside the support");
    }
    return List.copyOf(warnings);
  }

  /** Rounding keeps order, so a node that rounds beyond the rounded end lies beyond the end. */
  private static long beyond(
      List<Value> nodes,
      Optional<Scalar> end,
      int side,
      Backend backend,
      Optional<BigDecimal> noise) {
    if (end.isEmpty()) {
      return 0;
    }
    int digits = noise.isPresent() ? 17 : backend.digits();
    Value edge = ScalarValue.of(end.get(), Backend.mp().withDigits(digits));
    return nodes.stream()
        .filter(
            node -> {
              BigDecimal past = node.decimal().subtract(edge.decimal());
              boolean asDouble = side * (node.toDouble() - edge.toDouble()) > 0;
              return noise.isPresent()
                  ? asDouble && past.abs().compareTo(noise.get()) > 0
                  : asDouble || past.signum() == side;
            })
        .count();
  }
}
