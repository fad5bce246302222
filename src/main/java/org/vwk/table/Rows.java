package org.vwk.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.vwk.arithmetic.RefusedException;

/**
 * Steps through the rows below the header, past comments and empty rows, and checks their width.
 */
final class Rows {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(?:grand |sub)?(?:totals?|sum|summe|gesamt|mean|average):?");

  final Cells cells;
  private final String file;
  private final Layout layout;
  private final ReadOptions options;
  private final Iterator<Cells> parser;
  private final int width;
  private final boolean blankLineIsGap;
  private final boolean hashIsRare;
  private boolean afterEmptyRow;

  Rows(DecodedText input, Layout layout, ReadOptions options) {
    this.file = input.name;
    this.layout = layout;
    this.options = options;
    this.width = layout.names().size();
    // A spreadsheet writes an empty cell of a lone column as a blank line.
    this.blankLineIsGap = width == 1 && !layout.isDoubleSpaced();
    List<Line> rows = layout.firstRows();
    this.hashIsRare =
        2 * rows.stream().filter(row -> row.cell(0).startsWith("#")).count() <= rows.size();
    input.skipLines(layout.linesAbove());
    if (layout.separator() == Separator.SPACE) {
      input.readTabsAsSpaces();
    }
    this.cells = new Cells(layout.separator());
    this.parser = cells.rowsOf(input, layout.hasPaddedQuotes());
  }

  boolean next() {
    afterEmptyRow = false;
    while (parseRow()) {
      if (cells.filled() == 0) {
        afterEmptyRow |= blankLineIsGap || !cells.isBlank();
      } else if (!cells.isComment()) {
        checkWidth();
        return true;
      }
    }
    return false;
  }

  long line() {
    return layout.linesAbove() + cells.line();
  }

  /** Whether a row of empty cells stands just above this one. */
  boolean isAfterEmptyRow() {
    return afterEmptyRow;
  }

  /** Whether the first cell says that the row's numbers are no data: a total, or commented out. */
  boolean isLabelledAsNoData() {
    int length = cells.end(0);
    char first = cells.chars()[0];
    if (length < 2 || length > 20 || (first != '#' && first < 'A')) {
      return false;
    }
    String label = cells.text(0);
    return first == '#'
        ? hashIsRare && Spelling.of(label.substring(1)).isNumber()
        : SUMMARY.matcher(label).matches();
  }

  private boolean parseRow() {
    try {
      return parser.hasNext() && parser.next() != null;
    } catch (CsvParseException e) {
      // FastCSV wraps whatever its input throws.
      if (e.getCause() instanceof RefusedException refusal) {
        throw refusal;
      }
      if (e.getCause() instanceof CancellationException interruption) {
        throw interruption;
      }
      throw Messages.at(
          file,
          line(),
          "a quote is not closed, or text follows it; close it at the cell's end, and double any quote inside");
    }
  }

  private void checkWidth() {
    if (cells.filled() > width) {
      throw Messages.at(
          file,
          line(),
          "the row has "
              + cells.filled()
              + " cells, but the table has "
              + width
              + (width == 1 ? " column" : " columns")
              + " (the first cell too many is "
              + Messages.quote(cells.text(width))
              + "); name every column and quote cells that hold the separator"
              + options.orGive("--separator"));
    }
    if (layout.separator() == Separator.SPACE && cells.count() < width) {
      throw Messages.at(
          file,
          line(),
          "the row "
              + Messages.quote(String.join(" ", cells.texts()))
              + " fills "
              + cells.count()
              + " of "
              + width
              + " columns, and spaces do not show which; write NA for a missing cell, or start a note with \"# \"");
    }
  }
}
