package org.vwk.table;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;

/** What the user has settled about a data file; the rest is detected. Immutable. */
public final class ReadOptions {
  /** Detects everything, and refuses a missing cell. */
  public static final ReadOptions DETECT = new ReadOptions(null, null, null, null, false);

  private final @Nullable Separator separator;
  private final @Nullable DecimalMark decimalMark;
  private final @Nullable Charset encoding;
  private final @Nullable Integer headerLine;
  private final boolean dropsMissing;

  private ReadOptions(
      @Nullable Separator separator,
      @Nullable DecimalMark decimalMark,
      @Nullable Charset encoding,
      @Nullable Integer headerLine,
      boolean dropsMissing) {
    this.separator = separator;
    this.decimalMark = decimalMark;
    this.encoding = encoding;
    this.headerLine = headerLine;
    this.dropsMissing = dropsMissing;
  }

  /** The option {@code --separator}. */
  public ReadOptions withSeparator(Separator separator) {
    return new ReadOptions(separator, decimalMark, encoding, headerLine, dropsMissing);
  }

  /** The option {@code --decimal-mark}. The other mark may then group thousands. */
  public ReadOptions withDecimalMark(DecimalMark decimalMark) {
    return new ReadOptions(separator, decimalMark, encoding, headerLine, dropsMissing);
  }

  /** The option {@code --encoding}. A byte-order mark overrides it. */
  public ReadOptions withEncoding(Charset encoding) {
    return new ReadOptions(separator, decimalMark, encoding, headerLine, dropsMissing);
  }

  /** The option {@code --header-line}: the line, from 1, that names the columns; 0 for none. */
  public ReadOptions withHeaderLine(int line) {
    if (line < 0) {
      throw new RefusedException(
          "the header line cannot be " + line + ": count from 1, or give 0 for no header");
    }
    return new ReadOptions(separator, decimalMark, encoding, line, dropsMissing);
  }

  /** The option {@code --drop-missing}: a row with a missing or unreadable cell is left out. */
  public ReadOptions withMissingDropped() {
    return new ReadOptions(separator, decimalMark, encoding, headerLine, true);
  }

  public Optional<Separator> separator() {
    return Optional.ofNullable(separator);
  }

  public Optional<DecimalMark> decimalMark() {
    return Optional.ofNullable(decimalMark);
  }

  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  public Optional<Integer> headerLine() {
    return Optional.ofNullable(headerLine);
  }

  public boolean dropsMissing() {
    return dropsMissing;
  }
}
