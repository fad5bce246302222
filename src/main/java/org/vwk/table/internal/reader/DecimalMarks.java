package org.vwk.table.internal.reader;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vwk.table.DecimalMark;
import org.vwk.table.Separator;

/**
 * Each column's decimal mark: the user's, or else the first that a cell of the column proves, or
 * else the only one that the other columns prove. Once known it stays, so that 1.234 cannot be read
 * one way above and the other way below.
 */
final class DecimalMarks {
  private final @Nullable DecimalMark[] marks;
  private final boolean[] groupsThousands;
  private final Settled options;
  private final boolean pointIsUsual;

  DecimalMarks(Layout layout, Settled options) {
    this.options = options;
    this.marks = new DecimalMark[layout.names().size()];
    this.groupsThousands = new boolean[marks.length];
    Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
    for (Line row : options.decimalMark == null ? layout.firstRows() : List.<Line>of()) {
      for (int column = 0; column < Math.min(marks.length, row.width()); column++) {
        String cell = row.cell(column);
        groupsThousands[column] |=
            cell.contains(".") && cell.contains(",") && Spelling.of(cell).isNumber();
        boolean marked = cell.contains(".") || cell.contains(",");
        DecimalMark mark = marked && marks[column] == null ? Spelling.of(cell).provenMark() : null;
        if (mark != null) {
          marks[column] = mark;
          proven.add(mark);
        }
      }
    }
    DecimalMark shared = proven.size() == 1 ? proven.iterator().next() : options.decimalMark;
    for (int column = 0; column < marks.length; column++) {
      marks[column] = marks[column] == null ? shared : marks[column];
    }
    pointIsUsual = layout.separator() != Separator.SEMICOLON && !proven.contains(DecimalMark.COMMA);
  }

  /** The column's mark; while it is unknown, a line feed, which stands in no number. */
  char symbol(int column) {
    DecimalMark mark = marks[column];
    if (mark == null) {
      return '\n';
    }
    return mark == DecimalMark.POINT ? '.' : ',';
  }

  /** A number in plain form, or null if its mark is in {@link #doubt}. */
  @Nullable String plain(int column, String cell, Spelling number) {
    if (marks[column] == null) {
      boolean usual = number.isAmbiguous() && pointIsUsual && cell.contains(".");
      marks[column] = usual ? DecimalMark.POINT : number.provenMark();
    }
    DecimalMark mark = marks[column];
    if (mark == null) {
      return number.isAmbiguous() ? null : number.withPoint();
    }
    // To multiply a value by a thousand takes the user's word, or a cell such as 1,234.5.
    boolean onlyGrouped = number.isAmbiguous() && cell.indexOf(symbol(column)) < 0;
    return onlyGrouped && !groupsThousands[column] && options.decimalMark == null
        ? null
        : number.with(mark);
  }

  /** Why {@link #plain} gave null, and the way out. */
  String doubt(int column, String cell, Spelling number) {
    if (number.isAmbiguous()) {
      return Messages.quote(cell)
          + " may mean "
          + number.withPoint()
          + " or "
          + number.withComma()
          + "; save the file with commas between cells, decimal points and no thousands separators"
          + options.orGive("--decimal-mark point or --decimal-mark comma");
    }
    String expected = marks[column] == DecimalMark.POINT ? "a point" : "a comma";
    String reason = options.decimalMark == null ? "other cells have " : "--decimal-mark gives ";
    return Messages.quote(cell)
        + " has another decimal mark, where "
        + reason
        + expected
        + "; use one mark throughout";
  }
}
