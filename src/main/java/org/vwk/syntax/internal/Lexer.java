package org.vwk.syntax.internal;

import java.util.regex.Matcher;

/** Cuts a source into tokens, one at a time. */
final class Lexer {
  enum Kind {
    NUMBER,
    NAME,
    TEXT,
    SIGN,
    END
  }

  record Token(Kind kind, String text, int position) {
    boolean is(String sign) {
      return kind == Kind.SIGN && text.equals(sign);
    }
  }

  private static final String SIGNS = "+-*/^()[],:=";

  // What word processors and PDF files put in place of signs and quotes.
  private static final String TYPOGRAPHIC_SIGNS = "−–×·⋅";
  private static final String THEIR_MEANINGS = "--***";
  private static final String OPENING_QUOTES = "\"'“‘";
  private static final String CLOSING_QUOTES = "\"'”’";

  private final Source source;
  private final String text;
  private final Matcher number;
  private int offset;

  Lexer(Source source) {
    this.source = source;
    this.text = source.text();
    this.number = Numerals.PATTERN.matcher(text);
  }

  Token next() {
    while (offset < text.length() && isBlank(text.charAt(offset))) {
      offset++;
    }
    int start = offset;
    if (start == text.length()) {
      return new Token(Kind.END, "", start);
    }
    char first = text.charAt(start);
    if (number.region(start, text.length()).lookingAt()) {
      offset = number.end();
      return new Token(Kind.NUMBER, number.group(), start);
    }
    if (Character.isLetter(first) || first == '_') {
      while (offset < text.length() && isNamePart(text.charAt(offset))) {
        offset++;
      }
      return new Token(Kind.NAME, text.substring(start, offset), start);
    }
    int quote = OPENING_QUOTES.indexOf(first);
    return quote < 0 ? sign(first) : quoted(CLOSING_QUOTES.charAt(quote));
  }

  private Token sign(char first) {
    int start = offset;
    if (text.startsWith("**", start) || text.startsWith("==", start)) {
      offset += 2;
      return new Token(Kind.SIGN, first == '*' ? "^" : "==", start);
    }
    int typographic = TYPOGRAPHIC_SIGNS.indexOf(first);
    char sign = typographic < 0 ? first : THEIR_MEANINGS.charAt(typographic);
    if (SIGNS.indexOf(sign) < 0) {
      String shown =
          Character.isISOControl(first)
              ? ""
              : " '" + Character.toString(text.codePointAt(start)) + "'";
      throw source.error(start, "unexpected character" + shown);
    }
    offset++;
    return new Token(Kind.SIGN, String.valueOf(sign), start);
  }

  /** A doubled quote stands for itself; a backslash is no escape, so Windows paths work. */
  private Token quoted(char closing) {
    int start = offset++;
    StringBuilder content = new StringBuilder();
    while (offset < text.length()) {
      char next = text.charAt(offset++);
      if (next == closing) {
        if (offset == text.length() || text.charAt(offset) != closing) {
          return new Token(Kind.TEXT, content.toString(), start);
        }
        offset++;
      }
      content.append(next);
    }
    throw source.error(start, "this quote is never closed");
  }

  private static boolean isBlank(char character) {
    return Character.isWhitespace(character) || Character.isSpaceChar(character);
  }

  private static boolean isNamePart(char character) {
    return Character.isLetterOrDigit(character) || character == '_';
  }
}
