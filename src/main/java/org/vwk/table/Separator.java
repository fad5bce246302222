package org.vwk.table;

/** What stands between the cells of a row. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACE(' ');

  private final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  public char symbol() {
    return symbol;
  }
}
