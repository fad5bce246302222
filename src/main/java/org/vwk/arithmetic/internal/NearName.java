package org.vwk.arithmetic.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user probably meant. */
public final class NearName {
  private static final int MOST_EDITS = 3;

  /** Longer text is no mistyped name, and comparing it would take quadratic time. */
  private static final int LONGEST_NAME = 200;

  private NearName() {}

  /**
   * The known name nearest to the typed one, ignoring case: within one edit for every three letters
   * (swapping neighbours is one edit), or else one of the two begins the other. The first wins a
   * tie.
   */
  public static Optional<String> among(String typed, Collection<String> known) {
    String wanted = typed.strip().toLowerCase(Locale.ROOT);
    if (wanted.isEmpty() || wanted.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    Optional<String> nearest = Optional.empty();
    int least = Integer.MAX_VALUE;
    for (String name : known) {
      int cost = cost(wanted, name.toLowerCase(Locale.ROOT));
      if (cost < least) {
        least = cost;
        nearest = Optional.of(name);
      }
    }
    return nearest;
  }

  /** The end of a message about an unknown name: the nearest one, or else all of them. */
  public static String hint(String typed, Collection<String> known) {
    return among(typed, known)
        .map(near -> "did you mean '" + near + "'?")
        .orElseGet(() -> "expected one of " + String.join(", ", known));
  }

  private static int cost(String typed, String name) {
    int lengthGap = Math.abs(typed.length() - name.length());
    int longer = Math.max(typed.length(), name.length());
    int allowed = Math.min(MOST_EDITS, (longer + 1) / 3);
    int edits = lengthGap <= allowed ? editDistance(typed, name) : Integer.MAX_VALUE;
    if (edits <= allowed) {
      return edits;
    }
    boolean prefix = name.startsWith(typed) || (name.length() > 1 && typed.startsWith(name));
    return prefix ? MOST_EDITS + lengthGap : Integer.MAX_VALUE;
  }

  /** The optimal string alignment distance. */
  private static int editDistance(String a, String b) {
    int[][] distance = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          distance[i][j] = i + j;
          continue;
        }
        int replace = distance[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        int best = Math.min(replace, Math.min(distance[i - 1][j], distance[i][j - 1]) + 1);
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        distance[i][j] = swapped ? Math.min(best, distance[i - 2][j - 2] + 1) : best;
      }
    }
    return distance[a.length()][b.length()];
  }
}
