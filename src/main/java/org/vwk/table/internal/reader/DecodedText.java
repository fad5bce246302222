package org.vwk.table.internal.reader;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;
import org.vwk.arithmetic.RefusedException;

/**
 * A source's characters: unzipped, decoded, without byte-order marks, and with every line end as
 * one line feed. Its beginning can be looked at before it is read.
 */
final class DecodedText extends Reader {
  static final int LONGEST_LINE = 1_000_000;
  private static final int BLOCK = 1 << 16;
  private static final char DOS_END_OF_FILE = 0x1a;

  final String name;
  final long totalBytes;
  final Charset charset;
  private final CountedBytes bytes;
  private final Reader decoder;
  private final StringBuilder ahead = new StringBuilder();
  private int aheadPosition;
  private boolean afterCarriageReturn;
  private boolean tabsAsSpaces;
  private long line = 1;
  private int lineLength;

  private DecodedText(ByteSource source, CountedBytes bytes, Settled options) throws IOException {
    this.name = source.name();
    this.totalBytes = source.size();
    this.bytes = bytes;
    InputStream in = new BufferedInputStream(bytes, BLOCK);
    byte[] head = head(in);
    if (head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b) {
      in = new BufferedInputStream(new GZIPInputStream(in, BLOCK), BLOCK);
      head = head(in);
    }
    this.charset = Encodings.detect(name, head, options.encoding);
    this.decoder = new InputStreamReader(in, charset);
  }

  static DecodedText open(ByteSource source, Settled options) {
    CountedBytes bytes = new CountedBytes(source.open());
    try {
      return new DecodedText(source, bytes, options);
    } catch (IOException e) {
      closeInput(bytes);
      throw Messages.unreadable(source.name(), e);
    } catch (RuntimeException e) {
      closeInput(bytes);
      throw e;
    }
  }

  private static byte[] head(InputStream in) throws IOException {
    in.mark(BLOCK);
    byte[] head = in.readNBytes(BLOCK);
    in.reset();
    return head;
  }

  /** The first whole lines: as many as asked for, unless they pass four million characters. */
  String[] firstLines(int count) {
    char[] block = new char[BLOCK];
    int length = 0;
    while (length >= 0 && line <= count && ahead.length() < 4 * LONGEST_LINE) {
      length = decode(block, 0, BLOCK);
      ahead.append(block, 0, Math.max(length, 0));
    }
    int end = length < 0 ? ahead.length() : ahead.lastIndexOf("\n");
    return ahead.substring(0, end).lines().limit(count).toArray(String[]::new);
  }

  /** Passes over some of the {@link #firstLines}. */
  void skipLines(int count) {
    for (int i = 0; i < count; i++) {
      int end = ahead.indexOf("\n", aheadPosition);
      aheadPosition = end < 0 ? ahead.length() : end + 1;
    }
  }

  void readTabsAsSpaces() {
    tabsAsSpaces = true;
  }

  long bytesRead() {
    return bytes.count.get();
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    int count = Math.min(length, ahead.length() - aheadPosition);
    if (count > 0) {
      ahead.getChars(aheadPosition, aheadPosition + count, buffer, offset);
      aheadPosition += count;
    }
    while (count == 0 && length > 0) {
      count = decode(buffer, offset, length);
    }
    for (int i = offset; tabsAsSpaces && i < offset + count; i++) {
      buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
    }
    return count;
  }

  private int decode(char[] buffer, int offset, int length) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted while reading " + name);
    }
    int count;
    try {
      count = decoder.read(buffer, offset, length);
    } catch (IOException e) {
      throw Messages.unreadable(name, e);
    }
    int end = offset;
    for (int i = offset; i < offset + count; i++) {
      char c = buffer[i];
      boolean dropped = (c == '\n' && afterCarriageReturn) || c == '\uFEFF' || c == DOS_END_OF_FILE;
      afterCarriageReturn = c == '\r';
      if (dropped) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        buffer[end++] = '\n';
        line++;
        lineLength = 0;
      } else if (++lineLength <= LONGEST_LINE) {
        buffer[end++] = c;
      } else {
        throw lineTooLong();
      }
    }
    return count < 0 ? -1 : end - offset;
  }

  private RefusedException lineTooLong() {
    return Messages.at(
        name,
        line,
        "the line is longer than the limit of "
            + LONGEST_LINE
            + " characters; put each row on a line of its own");
  }

  @Override
  public void close() {
    closeInput(decoder);
  }

  private static void closeInput(Closeable input) {
    try {
      input.close();
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
    }
  }

  /** Counts the bytes that pass, for a progress bar on any thread. */
  private static final class CountedBytes extends FilterInputStream {
    private final AtomicLong count = new AtomicLong();

    CountedBytes(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int value = in.read();
      count.addAndGet(value < 0 ? 0 : 1);
      return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      count.addAndGet(Math.max(read, 0));
      return read;
    }

    /**
     * Never 0, because GZIPInputStream looks for a further member only then, and would cut a slow
     * pipe short. Nor is the stream asked: a named pipe's channel throws.
     */
    @Override
    public int available() {
      return 1;
    }
  }
}
