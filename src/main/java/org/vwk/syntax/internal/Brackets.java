package org.vwk.syntax.internal;

/** Reads the top level of a formula's text, for printers that put texts together. */
public final class Brackets {
  private Brackets() {}

  /**
   * The place of the first of the signs that stands in no bracket opened since the start, or else
   * −1. A closing bracket may be among them.
   */
  public static int findOutside(String signs, String text, int start) {
    int depth = 0;
    for (int at = start; at < text.length() && depth >= 0; at++) {
      char next = text.charAt(at);
      if (depth == 0 && signs.indexOf(next) >= 0) {
        return at;
      }
      depth += next == '(' || next == '[' ? 1 : next == ')' || next == ']' ? -1 : 0;
    }
    return -1;
  }

  /** Whether it has several terms. A leading sign makes no second one. */
  public static boolean isSum(String text) {
    return findOutside("+-", text, text.startsWith("-") || text.startsWith("+") ? 1 : 0) >= 0;
  }

  /** In brackets, unless it is one name or one whole number. */
  public static String unlessWord(String text) {
    return text.matches("(?U)\\w+") ? text : "(" + text + ")";
  }
}
