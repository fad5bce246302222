package org.vwk.table.internal.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;

/** Tells from a file's first bytes how its text is encoded, or that it is not text. */
final class Encodings {
  /** Assumed for text that is not Unicode. Numbers read the same in every common code page. */
  static final Charset LEGACY = Charset.forName("windows-1252");

  /** UTF-32 comes first, because its little-endian mark begins with UTF-16's. */
  private static final List<Charset> UNICODE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

  private record Format(String signature, String description) {}

  private static final List<Format> BINARY_FORMATS =
      List.of(
          new Format("PK\003\004", "a spreadsheet (.xlsx, .ods) or a zip archive"),
          new Format("\320\317\021\340", "an Excel workbook (.xls)"),
          new Format("%PDF-", "a PDF document"),
          new Format("PAR1\025", "a Parquet file"),
          new Format("\223NUMPY", "a NumPy array"),
          new Format("\211HDF", "an HDF5 file"),
          new Format("MATLAB 5.0 MAT-file", "a MATLAB file"));

  private Encodings() {}

  static Charset detect(String file, byte[] head, @Nullable Charset given) {
    String bytes = new String(head, ISO_8859_1);
    for (Format format : BINARY_FORMATS) {
      if (bytes.startsWith(format.signature())) {
        throw notText(file, format.description());
      }
    }
    for (Charset charset : UNICODE) {
      if (bytes.startsWith(new String("\uFEFF".getBytes(charset), ISO_8859_1))) {
        return charset;
      }
    }
    Charset charset = given != null ? given : unmarked(head);
    String text = new String(head, charset);
    if (text.chars().filter(Encodings::isBinary).count() * 100 > text.length() + 100L) {
      throw notText(file, "a binary file");
    }
    return charset;
  }

  private static Charset unmarked(byte[] head) {
    // Digits, separators and line ends have a zero high byte in UTF-16.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most * 5 > head.length && most > 4 * Math.min(zeros[0], zeros[1])) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    CharBuffer decoded = CharBuffer.allocate(head.length);
    return UTF_8.newDecoder().decode(ByteBuffer.wrap(head), decoded, false).isError()
        ? LEGACY
        : UTF_8;
  }

  private static boolean isBinary(int c) {
    return c < ' ' && !Character.isWhitespace(c);
  }

  private static RefusedException notText(String file, String description) {
    return new RefusedException(
        file + " is " + description + ", not text; save or export the table as CSV");
  }
}
