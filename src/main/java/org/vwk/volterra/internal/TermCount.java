package org.vwk.volterra.internal;

import java.util.Arrays;
import java.util.List;
import org.vwk.law.Law;

/** Counts the terms of a polynomial without making them. */
public final class TermCount {
  /** The most terms of any polynomial. */
  public static final int LIMIT = 200_000;

  /** A count is exact up to here. */
  public static final long EXACT_UP_TO = 1_000_000_000;

  private TermCount() {}

  /** Those up to a total degree in which no variable passes its own highest power. */
  public static long of(int degree, List<Integer> highestPowers) {
    int top = reachedDegree(degree, highestPowers);
    if (top > LIMIT) {
      return Long.MAX_VALUE;
    }
    long[] upToDegree = new long[top + 1];
    Arrays.fill(upToDegree, 1);
    for (int i = 0; i < highestPowers.size() && upToDegree[top] <= EXACT_UP_TO; i++) {
      for (int k = 1; k <= top; k++) {
        upToDegree[k] += upToDegree[k - 1];
      }
      for (int k = top; k > highestPowers.get(i); k--) {
        upToDegree[k] -= upToDegree[k - highestPowers.get(i) - 1];
      }
    }
    return upToDegree[top];
  }

  /** A law of k points has no polynomial above k − 1. */
  public static int highestPower(Law law, int degree) {
    return (int) Math.min(degree, law.supportSize().orElse(Long.MAX_VALUE) - 1);
  }

  /** The highest total degree among them. */
  public static int reachedDegree(int degree, List<Integer> highestPowers) {
    return (int) Math.min(degree, highestPowers.stream().mapToLong(Integer::longValue).sum());
  }
}
