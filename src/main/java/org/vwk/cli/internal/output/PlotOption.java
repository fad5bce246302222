package org.vwk.cli.internal.output;

import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.table.internal.Figure;
import org.vwk.table.internal.PngOutput;
import picocli.CommandLine.Option;

/** The option {@code --plot}. */
public final class PlotOption {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draw the result, in a .png file.")
  @Nullable OutputFile file;

  /** Refuses a bad name before any work is done. */
  public void requireUsable() {
    if (file != null && !file.path().toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new RefusedException("--plot writes PNG only; give a file name that ends in .png");
    }
  }

  /**
   * The figure is not even made unless it was asked for. A job that is run again keeps the first.
   */
  public void draw(Supplier<Figure> figure) {
    if (file != null) {
      PngOutput.write(file.path(), figure.get());
      file = null;
    }
  }
}
