package org.vwk.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;

/** What the user has settled about a file; the rest is detected. Immutable. */
public final class ReadOptions {
  /** Detects everything. */
  public static final ReadOptions DETECT = new ReadOptions(null, null, null, null, true);

  /** For callers whose users cannot give options, so that no message suggests one. */
  static final ReadOptions NOT_OFFERED = new ReadOptions(null, null, null, null, false);

  final @Nullable Separator separator;
  final @Nullable DecimalMark decimalMark;
  final @Nullable Charset encoding;
  final @Nullable Integer headerLine;
  private final boolean offered;

  private ReadOptions(
      @Nullable Separator separator,
      @Nullable DecimalMark decimalMark,
      @Nullable Charset encoding,
      @Nullable Integer headerLine,
      boolean offered) {
    this.separator = separator;
    this.decimalMark = decimalMark;
    this.encoding = encoding;
    this.headerLine = headerLine;
    this.offered = offered;
  }

  /** The option {@code --separator}. */
  public ReadOptions withSeparator(Separator separator) {
    return new ReadOptions(separator, decimalMark, encoding, headerLine, offered);
  }

  /** The option {@code --decimal-mark}. The other mark may then group thousands. */
  public ReadOptions withDecimalMark(DecimalMark decimalMark) {
    return new ReadOptions(separator, decimalMark, encoding, headerLine, offered);
  }

  /** The option {@code --encoding}. A byte-order mark overrides it. */
  public ReadOptions withEncoding(Charset encoding) {
    return new ReadOptions(separator, decimalMark, encoding, headerLine, offered);
  }

  /** The option {@code --header-line}: the line, from 1, that names the columns; 0 for none. */
  public ReadOptions withHeaderLine(int line) {
    if (line < 0) {
      throw new RefusedException(
          "the header line cannot be " + line + ": count from 1, or give 0 for no header");
    }
    return new ReadOptions(separator, decimalMark, encoding, line, offered);
  }

  /** The end of a message that offers an option as a second way out. */
  String orGive(String option) {
    return offered ? ", or give " + option : "";
  }
}
