package org.vwk.table.internal.reader;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Wording;

/** The wording that refusals share. */
final class Messages {
  private static final int LONGEST_QUOTE = 60;

  private Messages() {}

  static RefusedException at(String file, long line, String problem) {
    return new RefusedException(file + ", line " + line + ": " + problem);
  }

  /** A file's text in quotes, cut short and without characters that would steer a terminal. */
  static String quote(String text) {
    return '"' + Wording.brief(text, LONGEST_QUOTE).replaceAll("[\\p{Cc}\\p{Cf}]", " ") + '"';
  }

  static RefusedException unreadable(String file, IOException cause) {
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "there is no such file; check the name and the folder";
    } else if (cause instanceof AccessDeniedException) {
      problem = "permission to read it is denied";
    } else if (cause instanceof ZipException || cause instanceof EOFException) {
      problem = "the gzip data is damaged or cut short; copy or compress the file again";
    } else {
      problem = "it cannot be read (" + cause.getMessage() + ")";
    }
    return new RefusedException(file + ": " + problem, cause);
  }
}
