package org.vwk.cli;

import java.io.PrintWriter;
import java.io.Writer;

/**
 * Where a command writes.
 *
 * @param interactive whether a person is watching standard error, and so may be shown progress
 */
record Terminal(Writer out, PrintWriter errors, boolean interactive) {
  void note(String message) {
    errors.println("vwk: note: " + message);
  }

  void warn(String message) {
    errors.println("vwk: warning: " + message);
  }

  int fail(String message, int status) {
    errors.println("vwk: " + message);
    return status;
  }
}
