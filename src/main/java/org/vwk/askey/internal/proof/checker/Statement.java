package org.vwk.askey.internal.proof.checker;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.askey.internal.language.Range;
import org.vwk.syntax.internal.Expression;

/**
 * That two formulas exist and are equal, as functions of their parameters, at all indices in some
 * ranges. Calls have their canonical names, and all their arguments in order.
 *
 * @param limit if given, it is the left side's limit that equals the right side
 */
public record Statement(
    Expression left, Expression right, List<Range> ranges, @Nullable Limit limit) {
  /** Without a point it is at infinity. The side is 1, −1, or 0 for both. */
  public record Limit(String variable, @Nullable Expression point, Expression side) {}

  /** The sides, and all that is inside them. */
  public List<Expression> nodes() {
    return Lists.concat(left.nodes(), right.nodes());
  }

  public List<String> indices() {
    return ranges.stream().map(Range::index).toList();
  }
}
