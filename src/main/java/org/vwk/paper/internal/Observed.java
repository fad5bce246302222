package org.vwk.paper.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What we found, with the rule that the paper's figure is judged by.
 *
 * @param value a word, or a {@code Double}
 * @param test whether a figure, as the paper prints it, agrees
 */
public record Observed(
    Rule rule,
    Object value,
    Optional<Double> standardError,
    Optional<Range> range,
    Predicate<String> test) {
  private static final int ROUNDING_SLACK = 10;
  private static final int SPREAD_FACTOR = 2;

  /** Were the errors normal, any of 100 right figures would pass this in under 1 run of 1,000. */
  private static final double MOST_ERRORS = 4.5;

  /** When a figure agrees. */
  public enum Rule {
    SAME,
    DIGITS,
    ROUNDING,
    SAMPLING,
    SPREAD;

    public String meaning() {
      return switch (this) {
        case SAME -> "the paper's word or count is ours.";
        case DIGITS -> "ours rounds to the paper's figure at every printed digit.";
        case ROUNDING ->
            "the figure is itself a rounding error; ours is at most %s times as large."
                .formatted(ROUNDING_SLACK);
        case SAMPLING ->
            "the paper's figure, give or take its rounding, is in the range: within %s standard errors of ours on a log scale, counting the error of a run of the paper's size and that of ours."
                .formatted(MOST_ERRORS);
        case SPREAD ->
            "the figure depends on one unpublished signal, so only the claim is judged: our median over signals is above %s at a shared ridge level, and within a factor %<s of 1 at a tuned one. The range is that of our signals."
                .formatted(SPREAD_FACTOR);
      };
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** From the least to the greatest. */
  public record Range(double low, double high) {}

  private Observed(Rule rule, Object value, Predicate<String> test) {
    this(rule, value, Optional.empty(), Optional.empty(), test);
  }

  public boolean accepts(String printed) {
    return test.test(printed);
  }

  /** A name or a count. */
  static Observed word(String text) {
    return new Observed(Rule.SAME, text, text::equals);
  }

  static Observed yesOrNo(boolean holds) {
    return word(holds ? "yes" : "no");
  }

  /** A number that no random draw enters. */
  public static Observed deterministic(double value) {
    return new Observed(Rule.DIGITS, value, printed -> roundsTo(value, new BigDecimal(printed)));
  }

  private static boolean roundsTo(double value, BigDecimal figure) {
    return Double.isFinite(value)
        && new BigDecimal(value).setScale(figure.scale(), RoundingMode.HALF_EVEN).compareTo(figure)
            == 0;
  }

  /** A difference that is zero in exact arithmetic, and so depends on the order of operations. */
  static Observed roundingError(double value) {
    return new Observed(
        Rule.ROUNDING, value, printed -> value <= ROUNDING_SLACK * Double.parseDouble(printed));
  }

  /**
   * A positive statistic of a simulation. Its errors are those of its logarithm, which is far
   * nearer to normal than a mean of heavy-tailed squares is.
   *
   * @param ourError the standard error of our run
   * @param paperError that of a run with the paper's number of repetitions
   */
  static Observed sampled(double value, double ourError, double paperError) {
    double factor = StrictMath.exp(MOST_ERRORS * StrictMath.hypot(ourError, paperError));
    Range accepted = new Range(value / factor, value * factor);
    Predicate<String> test =
        printed -> {
          BigDecimal figure = new BigDecimal(printed);
          double rounding = figure.ulp().doubleValue() / 2;
          return accepted.low() <= figure.doubleValue() + rounding
              && figure.doubleValue() - rounding <= accepted.high();
        };
    return new Observed(
        Rule.SAMPLING, value, Optional.of(value * ourError), Optional.of(accepted), test);
  }

  /** The median of a ratio over signals; the claim is that it is large, or else near 1. */
  static Observed spread(double median, Range extremes, boolean claimedLarge) {
    Predicate<Double> claim =
        ratio ->
            claimedLarge
                ? ratio > SPREAD_FACTOR
                : ratio <= SPREAD_FACTOR && ratio * SPREAD_FACTOR >= 1;
    Predicate<String> test = printed -> claim.test(median) && claim.test(Double.valueOf(printed));
    return new Observed(Rule.SPREAD, median, Optional.empty(), Optional.of(extremes), test);
  }
}
