package org.vwk.syntax.internal;

import java.util.Collection;
import java.util.function.Supplier;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.NearName;
import org.vwk.arithmetic.internal.Wording;

/** The text of an expression, for errors that point at a place in it. */
public record Source(String text) {
  private static final int SHOWN_EACH_SIDE = 50;
  private static final int LONGEST_QUOTE = 40;

  /** A refusal that already shows its place. Its cause is the same refusal without one. */
  private static final class Located extends RefusedException {
    private static final long serialVersionUID = 1L;

    Located(RefusedException refusal, String place) {
      super(refusal.getMessage() + place, refusal);
    }
  }

  public static boolean hasPlace(RefusedException refusal) {
    return refusal instanceof Located;
  }

  /** For a text that the user has not seen. */
  public static RefusedException withoutPlace(RefusedException refusal) {
    return hasPlace(refusal) && refusal.getCause() instanceof RefusedException plain
        ? plain
        : refusal;
  }

  public RefusedException error(int position, String message) {
    return located(position, new RefusedException(message));
  }

  private Located located(int position, RefusedException refusal) {
    int from = Math.max(position - SHOWN_EACH_SIDE, 0);
    int to = Math.min(position + SHOWN_EACH_SIDE, text.length());
    String before = (from > 0 ? "..." : "") + text.substring(from, position);
    String line = before + text.substring(position, to) + (to < text.length() ? "..." : "");
    return new Located(
        refusal,
        " (column "
            + (position + 1)
            + ")\n  "
            + line.replaceAll("\\p{Cntrl}", " ")
            + "\n  "
            + " ".repeat(before.length())
            + "^");
  }

  /** Refuses a name, and suggests the nearest known one or else lists them all. */
  public RefusedException unknown(
      int position, String kind, String name, Collection<String> known) {
    String hint =
        NearName.among(name, known)
            .map(near -> "did you mean '" + near + "'?")
            .orElseGet(() -> "expected one of " + String.join(", ", known));
    return error(position, "unknown " + kind + " " + quote(name) + "; " + hint);
  }

  /** Does the work, and gives this position to a refusal that has none yet. */
  public <R> R at(int position, Supplier<R> work) {
    try {
      return work.get();
    } catch (Located located) {
      throw located;
    } catch (RefusedException refusal) {
      throw located(position, refusal);
    }
  }

  /** The text with a plain space for each blank outside double quotes, such as a no-break one. */
  public static String withPlainSpaces(String text) {
    StringBuilder plain = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      quoted ^= next == '"';
      plain.append(!quoted && next > 127 && Lexer.isBlank(next) ? ' ' : next);
    }
    return plain.toString();
  }

  /** The user's text in quotes, cut short enough for a message. */
  public static String quote(Object value) {
    return "'" + brief(value) + "'";
  }

  public static String brief(Object value) {
    return Wording.brief(value.toString(), LONGEST_QUOTE);
  }
}
