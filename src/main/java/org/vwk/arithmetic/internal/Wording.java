package org.vwk.arithmetic.internal;

/** Small pieces of messages and titles. */
public final class Wording {
  private Wording() {}

  /** The text's start and three dots, if it is longer than that. */
  public static String brief(String text, int longest) {
    return text.length() > longest ? text.substring(0, longest) + "..." : text;
  }

  /** As in "1 row" and "2 rows". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
