package org.vwk.cli.internal.output;

import java.io.PrintWriter;
import java.io.Writer;

/**
 * Where a command writes.
 *
 * @param interactive whether a person is watching standard error, and so may be shown progress
 */
public record Terminal(Writer out, PrintWriter errors, boolean interactive) {
  static final int PROGRESS_WIDTH = 76;

  public void note(String message) {
    errors.println("vwk: note: " + message);
  }

  public void warn(String message) {
    errors.println("vwk: warning: " + message);
  }

  /** Replaces the line of progress, if a person is watching. The empty text takes it away. */
  public void progress(String text) {
    if (interactive) {
      String blank = " ".repeat(Math.max(0, PROGRESS_WIDTH - text.length()));
      errors.append("\r" + text + blank + (text.isEmpty() ? "\r" : "")).flush();
    }
  }

  public int fail(String message, int status) {
    errors.println("vwk: " + message);
    return status;
  }
}
