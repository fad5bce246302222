package org.vwk.paper.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;

/** What we found. Each kind carries the rule that the paper's figure is judged by. */
public sealed interface Observed {
  /** The rule's name. */
  String rule();

  boolean accepts(String printed);

  /** Each rule in words, by name. */
  static Map<String, String> rules() {
    Map<String, String> rules = new LinkedHashMap<>();
    rules.put("same", "the paper's word or count is ours.");
    rules.put("digits", "ours rounds to the paper's figure at every printed digit.");
    rules.put(
        "rounding",
        "the figure is itself a rounding error; ours is at most "
            + RoundingError.SLACK
            + " times as large.");
    rules.put(
        "sampling",
        "the paper's figure, give or take its rounding, is in the range: within "
            + Sampled.LIMIT
            + " standard errors of ours on a log scale, counting the error of a run of the paper's size and that of ours.");
    rules.put(
        "spread",
        "the figure depends on one unpublished signal, so only the claim is judged: our median over signals is above "
            + Spread.FACTOR
            + " at a shared ridge level, and within a factor "
            + Spread.FACTOR
            + " of 1 at a tuned one. The range is that of our signals.");
    return rules;
  }

  /** An observation that is a number. */
  sealed interface Numeric extends Observed {
    double value();
  }

  /** From the least to the greatest. */
  record Range(double low, double high) {}

  /** A name, a count, or yes or no. */
  record Word(String text) implements Observed {
    static Word of(boolean holds) {
      return new Word(holds ? "yes" : "no");
    }

    @Override
    public String rule() {
      return "same";
    }

    @Override
    public boolean accepts(String printed) {
      return text.equals(printed);
    }
  }

  /** A number that no random draw enters. */
  record Deterministic(double value) implements Numeric {
    @Override
    public String rule() {
      return "digits";
    }

    @Override
    public boolean accepts(String printed) {
      BigDecimal figure = new BigDecimal(printed);
      return Double.isFinite(value)
          && new BigDecimal(value)
                  .setScale(figure.scale(), RoundingMode.HALF_EVEN)
                  .compareTo(figure)
              == 0;
    }
  }

  /** A difference that is zero in exact arithmetic, and so depends on the order of operations. */
  record RoundingError(double value) implements Numeric {
    private static final int SLACK = 10;

    @Override
    public String rule() {
      return "rounding";
    }

    @Override
    public boolean accepts(String printed) {
      return value <= SLACK * Double.parseDouble(printed);
    }
  }

  /**
   * A positive statistic of a simulation. Its errors are those of its logarithm, which is far
   * nearer to normal than a mean of heavy-tailed squares is.
   *
   * @param ourError the standard error of our run
   * @param paperError that of a run with the paper's number of repetitions
   */
  record Sampled(double value, double ourError, double paperError) implements Numeric {
    /** Were the errors normal, any of 100 right figures would pass this in under 1 run of 1,000. */
    private static final double LIMIT = 4.5;

    public double standardError() {
      return value * ourError;
    }

    public Range accepted() {
      double factor = StrictMath.exp(LIMIT * StrictMath.hypot(ourError, paperError));
      return new Range(value / factor, value * factor);
    }

    @Override
    public String rule() {
      return "sampling";
    }

    @Override
    public boolean accepts(String printed) {
      BigDecimal figure = new BigDecimal(printed);
      double rounding = figure.ulp().doubleValue() / 2;
      return accepted().low() <= figure.doubleValue() + rounding
          && figure.doubleValue() - rounding <= accepted().high();
    }
  }

  /**
   * The median of a ratio over signals, and its extremes; the claim is that it is large, or near 1.
   */
  record Spread(double value, Range extremes, boolean claimedLarge) implements Numeric {
    private static final int FACTOR = 2;

    @Override
    public String rule() {
      return "spread";
    }

    @Override
    public boolean accepts(String printed) {
      return meetsClaim(value) && meetsClaim(Double.parseDouble(printed));
    }

    private boolean meetsClaim(double ratio) {
      return claimedLarge ? ratio > FACTOR : ratio <= FACTOR && ratio * FACTOR >= 1;
    }
  }
}
