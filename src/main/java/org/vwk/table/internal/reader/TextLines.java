package org.vwk.table.internal.reader;

import org.vwk.table.ReadOptions;

/** A cursor over a source's lines, unzipped and decoded as a {@link Table}'s are. */
public final class TextLines implements AutoCloseable {
  private final DecodedText input;
  private final char[] block = new char[8192];
  private final StringBuilder text = new StringBuilder();
  private int position;
  private int end;

  private TextLines(DecodedText input) {
    this.input = input;
  }

  /** Opens the source before its first line. Of the options, only the encoding counts. */
  public static TextLines open(ByteSource source, ReadOptions options) {
    return new TextLines(DecodedText.open(source, Settled.by(options)));
  }

  /** Moves to the next line, blank or not; false at the end. */
  public boolean next() {
    text.setLength(0);
    while (end >= 0) {
      while (position < end) {
        char c = block[position++];
        if (c == '\n') {
          return true;
        }
        text.append(c);
      }
      position = 0;
      end = input.read(block, 0, block.length);
    }
    return !text.isEmpty();
  }

  /** The line without its line end. */
  public String text() {
    return text.toString();
  }

  @Override
  public void close() {
    input.close();
  }
}
