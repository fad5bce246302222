package org.vwk.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;

/**
 * Where a table's bytes come from. A file can be opened many times; standard input or a pipe only
 * once, unless it is made {@link #rereadable}. Only a rereadable source needs closing.
 */
public final class Source implements AutoCloseable {
  private final String name;
  private @Nullable Path file;
  private @Nullable InputStream stream;
  private @Nullable Path spool;

  private Source(String name, @Nullable Path file, @Nullable InputStream stream) {
    this.name = name;
    this.file = file;
    this.stream = stream;
  }

  /** The file with this name, or standard input for {@code "-"}. */
  public static Source of(String fileName) {
    if (fileName.equals("-")) {
      return of("standard input", System.in);
    }
    if (fileName.isEmpty()) {
      throw new RefusedException("the file name is empty; give a file, or - for standard input");
    }
    try {
      return new Source(fileName, Path.of(fileName), null);
    } catch (InvalidPathException e) {
      throw new RefusedException(
          Messages.quote(fileName) + " cannot name a file here (" + e.getReason() + ")", e);
    }
  }

  /** The file, or standard input for the path {@code -}. */
  public static Source of(Path file) {
    String name = file.toString();
    return name.equals("-") || name.isEmpty() ? of(name) : new Source(name, file, null);
  }

  /** A stream, which stays the caller's to close, under the name that messages use. */
  public static Source of(String name, InputStream stream) {
    return new Source(name, null, stream);
  }

  /** The name that messages use. */
  public String name() {
    return name;
  }

  /**
   * Returns this source, able to be opened many times: a stream or pipe is copied to a temporary
   * file, which {@link #close} removes.
   */
  public Source rereadable() {
    if (file != null && Files.isRegularFile(file)) {
      return this;
    }
    try (InputStream in = open()) {
      Path copy = Files.createTempFile("vwk-", ".input");
      spool = copy;
      copy.toFile().deleteOnExit(); // Ctrl-C skips close().
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      file = copy;
      return this;
    } catch (IOException e) {
      close();
      throw new RefusedException(
          name
              + " cannot be copied to a temporary file ("
              + e.getMessage()
              + "); save it to a file and give that",
          e);
    }
  }

  /** The size in bytes, or -1 for a stream. */
  long size() throws IOException {
    return file != null && Files.isRegularFile(file) ? Files.size(file) : -1;
  }

  InputStream open() {
    if (file == null) {
      return takeStream();
    }
    if (Files.isDirectory(file)) {
      throw new RefusedException(name + " is a folder; give a data file inside it");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw Messages.unreadable(name, e);
    }
  }

  private InputStream takeStream() {
    InputStream taken = stream;
    if (taken == null) {
      throw new RefusedException(name + " can be read only once; save it to a file and give that");
    }
    stream = null;
    return new FilterInputStream(taken) {
      @Override
      public void close() {
        // The stream is its owner's to close.
      }
    };
  }

  @Override
  public void close() {
    if (spool != null && spool.toFile().delete()) {
      spool = null;
    }
  }
}
