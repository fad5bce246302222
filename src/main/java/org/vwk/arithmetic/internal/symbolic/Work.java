package org.vwk.arithmetic.internal.symbolic;

import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Interruption;

/**
 * Counts steps, so that runaway work ends at the same place on every machine. A step is about one
 * operation on a term of a polynomial; long coefficients count for more.
 */
public final class Work {
  public static final int USUAL_MILLIONS_OF_STEPS = 30;

  private static final int MAX_TERMS = 250_000;
  private static final int MAX_DEGREE = 100_000;

  /** Steps that may go to factoring. Past them polynomials stay whole, which is only untidy. */
  private static final long FACTORING_STEPS = 10_000_000;

  private final long maxSteps;
  private final String wayOut;
  private long steps;
  private long factoring;

  /** Under the usual limit, which the user cannot raise. */
  Work() {
    this(USUAL_MILLIONS_OF_STEPS, "");
  }

  /** Under the user's limit. */
  Work(int millionsOfSteps) {
    this(millionsOfSteps, ", or raise --steps");
  }

  private Work(int millionsOfSteps, String wayOut) {
    this.maxSteps = 1_000_000L * millionsOfSteps;
    this.wayOut = wayOut;
  }

  /** Counts the steps, before they are taken. */
  public void charge(long more) {
    Interruption.check();
    steps += Math.min(more, maxSteps + 1);
    if (isSpent()) {
      throw new UndecidedException(past(maxSteps / 1_000_000 + " million steps") + wayOut);
    }
  }

  public boolean isSpent() {
    return steps > maxSteps;
  }

  long steps() {
    return steps;
  }

  /** Starts to count anew. */
  public void restart() {
    steps = 0;
    factoring = 0;
  }

  /** For that many products of integers of those lengths in bits. */
  void chargeProducts(long count, long bits, long otherBits) {
    long each = 1 + (bits + otherBits) / 1000 + bits * otherBits / 200_000;
    charge(count > maxSteps / each ? maxSteps + 1 : count * each);
  }

  /** For a sum or a product of fractions, whose greatest common divisors cost the most. */
  void chargeFor(Rational left, Rational right) {
    chargeProducts(left.isInteger() && right.isInteger() ? 2 : 12, bits(left), bits(right));
  }

  boolean allowsFactoring(long more) {
    boolean allowed = factoring + more <= FACTORING_STEPS;
    factoring += allowed ? more : 0;
    return allowed;
  }

  static void requireTerms(int terms) {
    if (terms > MAX_TERMS) {
      throw new UndecidedException(past(MAX_TERMS + " terms in one polynomial"));
    }
  }

  static int requireDegree(long degree) {
    if (Math.abs(degree) > MAX_DEGREE) {
      throw new UndecidedException(past("degree " + MAX_DEGREE));
    }
    return (int) degree;
  }

  private static long bits(Rational value) {
    return (long) value.numerator().bitLength() + value.denominator().bitLength();
  }

  private static String past(String limit) {
    return "the symbolic work passes the limit of "
        + limit
        + "; ask for a lower degree, or put numbers in place of some symbols";
  }
}
