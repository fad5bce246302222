package org.vwk;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public data sets, which are not part of the project. */
public final class PublicData {
  private PublicData() {}

  /** A file under the folder {@code -Dvwk.data}; the test is skipped where it is absent. */
  public static Path file(String name) {
    Path file = Path.of(System.getProperty("vwk.data", "data"), name).normalize();
    assumeTrue(Files.exists(file), "needs the data set " + name + ": set -Dvwk.data=FOLDER");
    return file;
  }
}
