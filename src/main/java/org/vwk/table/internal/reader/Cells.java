package org.vwk.table.internal.reader;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.vwk.table.Separator;

/** The current row's cells without their padding, in one buffer that every row reuses. */
final class Cells extends AbstractBaseCsvCallbackHandler<Cells> {
  private final Separator separator;
  private char[] chars = new char[256];
  private int[] bounds = new int[16];
  private int count;
  private int filled;
  private boolean firstQuoted;

  Cells(Separator separator) {
    this.separator = separator;
  }

  /**
   * Steps this object through the rows of a text.
   *
   * @param paddedQuotes whether spaces may stand around quotes, which takes a slower parser
   */
  Iterator<Cells> rowsOf(Reader text, boolean paddedQuotes) {
    return CsvReader.builder()
        .fieldSeparator(separator.symbol())
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false)
        .trimWhitespacesAroundQuotes(paddedQuotes && separator != Separator.SPACE)
        .maxBufferSize(2 * DecodedText.LONGEST_LINE)
        .build(this, text)
        .iterator();
  }

  @Override
  protected void handleBegin(long startingLine) {
    count = 0;
    filled = 0;
    firstQuoted = false;
  }

  @Override
  protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
    int from = offset;
    int to = offset + length;
    while (from < to && isPadding(buffer[from])) {
      from++;
    }
    while (from < to && isPadding(buffer[to - 1])) {
      to--;
    }
    if (from == to && !quoted && separator == Separator.SPACE) {
      return;
    }
    int end = bounds[count] + to - from;
    if (end + count > 2 * DecodedText.LONGEST_LINE) {
      throw new IllegalStateException("quoted line breaks make the row longer than any line");
    }
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, 2 * end);
    }
    if (count + 1 == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    System.arraycopy(buffer, from, chars, bounds[count], to - from);
    firstQuoted |= count == 0 && quoted;
    bounds[++count] = end;
    filled = from < to ? count : filled;
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == '\u200B'));
  }

  @Override
  protected Cells buildRecord() {
    return this;
  }

  /** The line on which the row starts, counted from the start of the text. */
  long line() {
    return getStartingLineNumber();
  }

  int count() {
    return count;
  }

  /** The number of cells up to the last that is not empty. */
  int filled() {
    return filled;
  }

  /** Whether the line has neither text, nor separators, nor quotes. */
  boolean isBlank() {
    return filled == 0 && count <= 1 && !firstQuoted;
  }

  /**
   * Whether the line is a comment. A row may begin with # too, as in {@code #N/A,2} or {@code
   * #17,2}: so a space must follow the sign, or else no number may.
   */
  boolean isComment() {
    if (firstQuoted
        || start(0) == end(0)
        || chars[0] != '#'
        || CellKind.of(text(0)) == CellKind.MISSING) {
      return false;
    }
    boolean spaced =
        end(0) == 1 ? separator == Separator.SPACE : chars[1] == ' ' || chars[1] == '#';
    return spaced
        || IntStream.range(1, filled).noneMatch(i -> CellKind.of(text(i)) == CellKind.VALUE);
  }

  char[] chars() {
    return chars;
  }

  /** Where a cell starts in {@link #chars}. Cells past the row's end are empty. */
  int start(int column) {
    return bounds[Math.min(column, count)];
  }

  int end(int column) {
    return bounds[Math.min(column + 1, count)];
  }

  String text(int column) {
    return new String(chars, start(column), end(column) - start(column));
  }

  /** The cells up to the last that is not empty. */
  List<String> texts() {
    return IntStream.range(0, filled).mapToObj(this::text).toList();
  }
}
