package org.vwk.identify.internal.samples;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.table.internal.reader.Table;

/**
 * A column of a file as doubles: the latest values in memory, and all before them in a temporary
 * file. The text is parsed once, and each later pass reads eight bytes a value in constant memory.
 */
final class SpooledSamples implements Samples {
  private static final int IN_MEMORY = 1 << 21;
  private static final int WRITTEN_AT_ONCE = 1 << 13;

  private final List<BigDecimal> leading = new ArrayList<>();
  private final int capacity;
  private @Nullable BigDecimal origin;
  private double[] latest = new double[LEADING];
  private int held;
  private int spooled;
  private @Nullable File path;
  private @Nullable RandomAccessFile file;

  /** As one of that many columns, which share the memory. */
  SpooledSamples(int columns) {
    capacity = Math.max(IN_MEMORY / WRITTEN_AT_ONCE / Math.max(columns, 2), 1) * WRITTEN_AT_ONCE;
  }

  /** Takes a cell of the table's present row. */
  void add(Table table, int column) {
    if (origin == null) {
      table.number(column); // Refuses what no double can hold.
      leading.add(table.decimal(column));
      if (leading.size() == LEADING) {
        finish();
      }
    } else if (origin.signum() == 0) {
      append(table.number(column));
    } else {
      append(table.decimal(column).subtract(origin).doubleValue());
    }
  }

  /** Fixes the origin; it must be called before anything is read. */
  Samples finish() {
    if (origin == null) {
      BigDecimal chosen = Samples.originOf(leading);
      origin = chosen;
      leading.forEach(value -> append(value.subtract(chosen).doubleValue()));
    }
    return this;
  }

  private void append(double value) {
    if (held == capacity) {
      spool();
    } else if (held == latest.length) {
      latest = Arrays.copyOf(latest, Math.min(2 * held, capacity));
    }
    latest[held++] = value;
  }

  private void spool() {
    try {
      if (file == null) {
        path = Files.createTempFile("vwk-", ".samples").toFile();
        file = new RandomAccessFile(path, "rw");
        // Where an open file can be deleted, even a killed process leaves nothing behind.
        if (path.delete()) {
          path = null;
        } else {
          path.deleteOnExit();
        }
      }
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * WRITTEN_AT_ONCE);
      for (int from = 0; from < held; from += WRITTEN_AT_ONCE) {
        bytes.asDoubleBuffer().put(latest, from, WRITTEN_AT_ONCE);
        file.write(bytes.array());
      }
      spooled += held;
      held = 0;
    } catch (IOException failure) {
      throw unusable(failure);
    }
  }

  @Override
  public int size() {
    return spooled + held;
  }

  @Override
  public BigDecimal origin() {
    return Objects.requireNonNull(origin);
  }

  @Override
  public void read(int from, int count, double[] into, int at) {
    int onDisk = Math.max(Math.min(count, spooled - from), 0);
    if (onDisk > 0) {
      ByteBuffer.wrap(bytes(from, onDisk)).asDoubleBuffer().get(into, at, onDisk);
    }
    if (onDisk < count) {
      System.arraycopy(latest, from + onDisk - spooled, into, at + onDisk, count - onDisk);
    }
  }

  private synchronized byte[] bytes(int from, int count) {
    if (file == null) {
      throw new IllegalStateException("the series is closed");
    }
    try {
      byte[] bytes = new byte[Double.BYTES * count];
      file.seek((long) Double.BYTES * from);
      file.readFully(bytes);
      return bytes;
    } catch (IOException failure) {
      throw unusable(failure);
    }
  }

  @Override
  public BigDecimal exact(int index) {
    throw new RefusedException(
        "this series was read as doubles; read it for the backend that is to use it");
  }

  @Override
  public synchronized void close() {
    try {
      if (file != null) {
        file.close();
        file = null;
      }
      if (path != null) {
        Files.deleteIfExists(path.toPath());
      }
    } catch (IOException failure) {
      throw unusable(failure);
    }
  }

  private static RefusedException unusable(IOException failure) {
    return new RefusedException(
        "cannot keep the rows in a temporary file ("
            + failure.getMessage()
            + "); free some space, or name a folder with VWK_OPTS=-Djava.io.tmpdir=FOLDER",
        failure);
  }
}
