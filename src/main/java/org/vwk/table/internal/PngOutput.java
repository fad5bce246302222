package org.vwk.table.internal;

import java.nio.file.Path;
import org.vwk.arithmetic.RefusedException;

/** Writes a figure as a PNG file. Only this loads the chart library, and only when it is called. */
public final class PngOutput {
  private PngOutput() {}

  /** This Java cannot draw: it lacks its graphics module, their native libraries, or fonts. */
  public static final class NoGraphicsException extends RefusedException {
    private static final long serialVersionUID = 1L;

    NoGraphicsException(Throwable cause) {
      super(
          "cannot draw, since this Java lacks graphics or fonts; install a full JRE and a font,"
              + " on Debian with: apt-get install default-jre fontconfig fonts-dejavu-core",
          cause);
    }
  }

  public static void write(Path file, Figure figure) {
    try {
      Charts.requireFonts();
    } catch (LinkageError | InternalError | RuntimeException missing) {
      throw new NoGraphicsException(missing);
    }
    WholeFile.write(file, stream -> Charts.writePng(figure, stream));
  }
}
