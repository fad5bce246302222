package org.vwk.askey.internal.language;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vwk.arithmetic.RefusedException;
import org.vwk.syntax.internal.Source;

/** The values of an index. Both ends belong to it, and may depend on the indices before it. */
public record Range(String index, ParsedFormula from, ParsedFormula to) {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?s)\\s*([\\p{L}_][\\p{L}\\p{N}_]*+)\\s*=(.*)");

  /** Reads {@code n=0..8}, {@code m=0..n-1} or {@code n=3}. */
  public static Range parse(String text) {
    Matcher assignment = ASSIGNMENT.matcher(Source.withPlainSpaces(text).replace("…", ".."));
    String[] ends = assignment.matches() ? assignment.group(2).split("\\.\\.", -1) : new String[0];
    // One value alone is a name or a number: n=0-3 is a mistyped range, and not -3.
    if ((ends.length == 1 && !ends[0].matches("(?U)\\s*[-−]?\\w+\\s*"))
        || ends.length == 0
        || ends.length > 2
        || ends[0].isBlank()
        || ends[ends.length - 1].matches("\\s*|\\..*|.*=.*")) {
      throw new RefusedException(
          "a range looks like n=0..8, one to each --for, and not like " + Source.quote(text));
    }
    return new Range(
        ParsedFormula.parse(assignment.group(1)).variable(),
        ParsedFormula.parse(ends[0]),
        ParsedFormula.parse(ends[ends.length - 1]));
  }

  /** Whether it runs to {@code inf}. */
  public boolean isInfinite() {
    return to.infinity() > 0;
  }

  @Override
  public String toString() {
    String start = index + "=" + from.source().text();
    return from.source().equals(to.source()) ? start : start + ".." + to.source().text();
  }
}
