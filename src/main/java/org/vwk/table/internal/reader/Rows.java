package org.vwk.table.internal.reader;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Wording;
import org.vwk.table.Separator;

/**
 * Steps through the rows below the header, past comments and empty rows, and checks their width.
 */
final class Rows {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(?:grand |sub)?(?:totals?|sum|summe|gesamt|mean|average):?");

  private final Cells cells;
  private final Cells noCells;
  private final String file;
  private final Layout layout;
  private final Settled options;
  private final Iterator<Cells> parser;
  private final int width;
  private final int mostCells;
  private final boolean blankLineIsCell;
  private final boolean hashIsRare;
  private boolean afterEmptyRow;

  /** In a lone column, the empty cells still to be given before the row that the parser holds. */
  private long emptyCellsAhead;

  Rows(DecodedText input, Layout layout, Settled options) {
    this.file = input.name;
    this.layout = layout;
    this.options = options;
    this.width = layout.names().size();
    // A spreadsheet writes an empty cell of a lone column as a blank line.
    this.blankLineIsCell = width == 1 && !layout.isDoubleSpaced();
    List<Line> rows = layout.firstRows();
    this.hashIsRare =
        2 * rows.stream().filter(row -> row.cell(0).startsWith("#")).count() <= rows.size();
    this.mostCells = mostCells(rows, width);
    this.noCells = new Cells(layout.separator());
    input.skipLines(layout.linesAbove());
    if (layout.separator() == Separator.SPACE) {
      input.readTabsAsSpaces();
    }
    this.cells = new Cells(layout.separator());
    this.parser = cells.rowsOf(input, layout.hasPaddedQuotes());
  }

  /**
   * Where the last column may be empty, one more separator at a row's end may as well be one too
   * many in its middle. So there, rows are held to their usual number of cells.
   */
  private static int mostCells(List<Line> rows, int width) {
    if (rows.stream().allMatch(row -> row.width() >= width)) {
      return Integer.MAX_VALUE;
    }
    int[] counts = rows.stream().mapToInt(Line::count).sorted().toArray();
    return Math.max(width, counts[(counts.length - 1) / 2]);
  }

  boolean next() {
    afterEmptyRow = false;
    if (emptyCellsAhead > 0) {
      emptyCellsAhead--;
      return true;
    }
    while (parseRow()) {
      if (cells.filled() > 0 && !cells.isComment()) {
        checkWidth();
        return true;
      }
      if (cells.filled() > 0) {
        afterEmptyRow |= emptyCellsAhead > 0;
        emptyCellsAhead = 0; // Blank lines set the comment off.
      } else if (width == 1) {
        emptyCellsAhead += blankLineIsCell || !cells.isBlank() ? 1 : 0;
      } else {
        afterEmptyRow |= !cells.isBlank();
      }
    }
    emptyCellsAhead = 0;
    return false;
  }

  Cells cells() {
    return emptyCellsAhead > 0 ? noCells : cells;
  }

  long line() {
    return layout.linesAbove() + cells.line() - emptyCellsAhead;
  }

  /** Whether a row of empty cells stands just above this one. */
  boolean isAfterEmptyRow() {
    return afterEmptyRow;
  }

  /** Whether the first cell says that the row's numbers are no data: a total, or commented out. */
  boolean isLabelledAsNoData() {
    int length = cells().end(0);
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
              + Wording.count(width, "column")
              + " (the first cell too many is "
              + Messages.quote(cells.text(width))
              + "); name every column and quote cells that hold the separator"
              + options.orGive("--separator"));
    }
    if (cells.count() > mostCells) {
      throw Messages.at(
          file,
          line(),
          "the row has "
              + cells.count()
              + " cells, but others have "
              + mostCells
              + "; quote cells that hold the separator, or remove the separator at its end");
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
