package org.vwk.table.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;

/** CSV as vwk writes it: commas, decimal points, and line feeds. */
public final class CsvOutput {
  private CsvOutput() {}

  /** Unbuffered, so that it need not be closed. */
  public static CsvWriter to(Writer out) {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
  }

  /** A user's text, marked so that a spreadsheet does not run it as a formula. */
  public static String inert(String text) {
    return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
