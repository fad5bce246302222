package org.vwk.oracle.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.Law;
import org.vwk.oracle.Query;

/** Queries of the kinds on which published libraries fail. Every input is exactly a double. */
public final class HardCases {
  /** Queries about one law. */
  public record Kind(Flag flag, List<Query> queries) {}

  /** The empirical law of eight numbers whose mean is 0. */
  public static final String CENTERED_SAMPLE = "discrete(-3, -5/4, -5/4, -1/2, 1/4, 1, 3/2, 13/4)";

  private HardCases() {}

  public static List<Kind> all() {
    return List.of(
        rule(Flag.FULL_SUPPORT, "bernoulli(1/2)", 2),
        rule(Flag.FULL_SUPPORT, "binomial(40, 1/8)", 41),
        values(Flag.FAR_FROM_ORIGIN, "normal(10, 1/8)", 10.0625, 6, 12),
        rule(Flag.FAR_FROM_ORIGIN, "normal(10, 1/8)", 6),
        rule(Flag.REMOVABLE_SINGULARITY, "beta(1/2, 1/2)", 10),
        recurrence(Flag.REMOVABLE_SINGULARITY, "beta(1/2, 1/2)", 0, 1),
        recurrence(Flag.REMOVABLE_SINGULARITY, "beta(3/2, 1/2)", 0, 1),
        rule(Flag.MASS_OVERFLOW, "beta(10000, 90000)", 24),
        rule(Flag.MASS_OVERFLOW, "gamma(172, 1)", 2),
        recurrence(Flag.NORM_UNDERFLOW, "beta(2, 1)", 255, 256, 300, 600),
        values(Flag.NORM_UNDERFLOW, "beta(2, 1)", 0.375, 255, 300),
        rule(Flag.TINY_WEIGHT, "exponential(1)", 27),
        rule(Flag.MISSING_NODES, "normal(0, 1)", 30),
        rule(Flag.MISSING_NODES, "normal(0, 1)", 101),
        rule(Flag.MISSING_NODES, "uniform(-1, 1)", 64),
        values(Flag.MONOMIAL_EVALUATION, "uniform(-1, 1)", 0.8, 40, 80),
        values(Flag.MONOMIAL_EVALUATION, "exponential(1)", 20.5, 40, 80),
        recurrence(Flag.FALSE_BREAKDOWN, "uniform(-1, 1)", 1, 10),
        values(Flag.FALSE_BREAKDOWN, "uniform(-1, 1)", 0.5, 10),
        recurrence(Flag.CENTERED_DATA, CENTERED_SAMPLE, 0, 1, 2, 3),
        rule(Flag.CENTERED_DATA, CENTERED_SAMPLE, 3),
        values(Flag.UNSTABLE_RECURRENCE, "poisson(1)", 0, 20, 40),
        values(Flag.UNSTABLE_RECURRENCE, "binomial(40, 1/8)", 2, 30, 40),
        values(Flag.UNSTABLE_RECURRENCE, "negbinomial(3, 3/4)", 1, 40, 80),
        rule(Flag.UNSTABLE_RECURRENCE, "poisson(1)", 40),
        values(Flag.UNSTABLE_RECURRENCE, "charlier(1)", 2, 20, 40),
        values(Flag.NEGATIVE_EXPONENT, "laguerre(-1/2)", 6.875, 40, 77),
        values(Flag.MONOMIAL_EVALUATION, "jacobi(1/2, 2)", -0.75, 40, 80));
  }

  private static Kind rule(Flag flag, String text, int size) {
    Law law = Law.parse(text);
    List<Query> nodes = Lists.tabulate(size, i -> Query.node(law, size, i));
    List<Query> weights = Lists.tabulate(size, i -> Query.weight(law, size, i));
    return new Kind(flag, Lists.concat(nodes, weights));
  }

  private static Kind values(Flag flag, String text, double x, int... degrees) {
    Law law = Law.parse(text);
    return new Kind(flag, Arrays.stream(degrees).mapToObj(k -> Query.value(law, k, x)).toList());
  }

  private static Kind recurrence(Flag flag, String text, int... degrees) {
    Law law = Law.parse(text);
    return new Kind(
        flag,
        Arrays.stream(degrees)
            .boxed()
            .flatMap(k -> Stream.of(Query.alpha(law, k), Query.beta(law, k)))
            .toList());
  }
}
