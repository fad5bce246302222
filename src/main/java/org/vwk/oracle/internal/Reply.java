package org.vwk.oracle.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Source;
import org.vwk.table.internal.JsonOutput;
import org.vwk.table.internal.PrintedNumbers;

/**
 * What an implementation gave for a query.
 *
 * @param number the value of a {@code NUMBER}, the sign of an infinity, and otherwise zero
 * @param took how long a program was waited for; zero for a reply that was read or handed over
 */
public record Reply(Kind kind, String text, BigDecimal number, Duration took) {
  /** The last three are faults of a program, and their text says what happened. */
  public enum Kind {
    NUMBER,
    NOT_FINITE,
    REFUSED,
    UNSUPPORTED,
    RUBBISH,
    CRASH,
    HANG
  }

  private static final int LONGEST = 20_000;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[ed][+-]?0*[0-9]{1,8})?");
  private static final Pattern NOT_FINITE =
      Pattern.compile(
          "[+-]?(?:[qs]?nan(?:\\(\\w*\\))?|1\\.#(?:ind|[qs]nan)0*)|na|n/a|null|none|indeterminate|");
  private static final Pattern INFINITE =
      Pattern.compile("[+-]?(?:inf(?:inity|32)?|∞|oo|1\\.#inf0*)");

  public Reply(Kind kind, String text, BigDecimal number) {
    this(kind, text, number, Duration.ZERO);
  }

  public Reply after(Duration wait) {
    return new Reply(kind, text, number, wait);
  }

  public static Reply of(double value) {
    return Double.isFinite(value)
        ? new Reply(Kind.NUMBER, JsonOutput.text(value), new BigDecimal(value))
        : parse(Double.toString(value), 1);
  }

  public static Reply other(Kind kind, String text) {
    return new Reply(kind, text, BigDecimal.ZERO);
  }

  /** A decimal, a hex float, an exact expression such as 1/3, or one of the protocol's words. */
  public static Reply parse(String given, int digits) {
    String text = given.strip();

    if (text.length() > LONGEST) {
      return other(Kind.RUBBISH, Source.quote(text) + " is over " + LONGEST + " characters long");
    }
    String plain = PrintedNumbers.plain(text);
    String lower = plain.toLowerCase(Locale.ROOT);
    if (DECIMAL.matcher(lower).matches()) {
      return new Reply(Kind.NUMBER, text, new BigDecimal(lower.replace('d', 'e')));
    }
    if (INFINITE.matcher(lower).matches()) {
      return new Reply(Kind.NOT_FINITE, text, BigDecimal.valueOf(lower.startsWith("-") ? -1 : 1));
    }
    if (NOT_FINITE.matcher(lower).matches()) {
      return other(Kind.NOT_FINITE, text);
    }
    String word = lower.replace("\"", "");
    if (word.equals("unsupported") || word.equals("refused")) {
      return other(word.equals("refused") ? Kind.REFUSED : Kind.UNSUPPORTED, word);
    }
    return exactValue(plain)
        .map(value -> new Reply(Kind.NUMBER, text, value.toDecimal(digits)))
        .orElseGet(() -> other(Kind.RUBBISH, Source.quote(text) + " is not a number"));
  }

  private static Optional<Surd> exactValue(String text) {
    try {
      return Scalar.parse(text).asSurd();
    } catch (RefusedException noNumber) {
      return Optional.empty();
    }
  }

  /** Zero for any other reply. */
  int signOfInfinity() {
    return kind == Kind.NOT_FINITE ? number.signum() : 0;
  }

  /** Whether the program broke the protocol. */
  public boolean isFault() {
    return kind == Kind.RUBBISH || kind == Kind.CRASH || kind == Kind.HANG;
  }
}
