package org.vwk.table.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vwk.table.ReadOptions.DETECT;
import static org.vwk.table.internal.reader.Texts.source;
import static org.vwk.table.internal.reader.Texts.values;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.RefusedException;

class SourceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void encodingIsDetectedInsideGzipToo(String charset, boolean marked) throws IOException {
    byte[] bytes = ((marked ? "\uFEFF" : "") + "Größe;y\r\n1,5;2\r\n").getBytes(charset);
    assertThat(values(Table.open(source(bytes), DETECT), "größe")).isEqualTo("1.5");
    assertThat(values(Table.open(source(gzip(bytes)), DETECT), "größe")).isEqualTo("1.5");
  }

  @Test
  void otherCodePageNeedsTheOptionOnlyForItsNames() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "вход,y\n1.5,2\n".getBytes(cyrillic);
    assertThat(values(Table.open(source(bytes), DETECT), "1")).isEqualTo("1.5");
    assertThatThrownBy(() -> values(Table.open(source(bytes), DETECT), "вход"))
        .hasMessageContaining("--encoding");
    assertThat(values(Table.open(source(bytes), DETECT.withEncoding(cyrillic)), "вход"))
        .isEqualTo("1.5");
  }

  @Test
  void gzipMembersThatArriveApartAreAllRead() throws IOException {
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip("u\n1\n".getBytes(UTF_8))),
            new ByteArrayInputStream(gzip("2\n".getBytes(UTF_8))));
    assertThat(values(Table.open(ByteSource.of("pipe", pipe), DETECT), "u")).isEqualTo("1 2");
  }

  @Test
  void whatIsNoTableGetsOneMessage() throws IOException {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    byte[] zipped = gzip(("u\n" + "1.5\n".repeat(100_000)).getBytes(UTF_8));
    assertRefused(folder, "is a folder");
    assertRefused(folder.resolve("absent.csv"), "no such file");
    assertRefused(write(""), "is empty");
    assertRefused(write("u\n"), "no rows of data");
    assertRefused(write("# note\n"), "no rows of data");
    assertRefused(write("PK\003\004rest"), ".xlsx");
    assertRefused(write("u,y\n1,2\n"), "has 2 columns");
    assertRefused(Files.write(folder.resolve("noise"), noise), "binary file");
    assertRefused(
        Files.write(folder.resolve("cut.gz"), Arrays.copyOf(zipped, zipped.length - 20)),
        "cut short");
  }

  @Test
  void overlongLineIsRefusedWhereverItStands() throws IOException {
    String line = "1".repeat(1_000_001);
    assertRefused(write(line), "line 1: the line is longer");
    assertRefused(write("1\n".repeat(50_000) + line), "line 50001: the line is longer");
  }

  @Test
  void readColumnIsExactAndSuggestsNoOption() throws IOException {
    assertThat(Table.readColumn(write("u\n0,1\n"))).containsExactly(new BigDecimal("0.1"));
    Path gappy = write("u\n1\nNA\n");
    assertThatThrownBy(() -> Table.readColumn(gappy)).hasMessageEndingWith("remove the row");
  }

  @Test
  void aStreamIsReadOnlyOnce() {
    byte[] bytes = "u\n1\n2\n".getBytes(UTF_8);
    ByteSource once = source(bytes);
    assertThat(values(Table.open(once, DETECT), "u")).isEqualTo("1 2");
    assertThatThrownBy(() -> Table.open(once, DETECT)).hasMessageContaining("only once");
  }

  @Test
  void openingReadsOnlyTheStartAndProgressEndsAtTheSize() throws IOException {
    Path file = write("u,y\r\n" + "1.25,2\r\n".repeat(200_000));
    try (Table table = Table.open(file.toString(), DETECT)) {
      assertThat(table.bytesRead()).isLessThan(table.totalBytes() / 4);
      double sum = 0;
      while (table.next()) {
        sum += table.number(0);
        assertThat(table.line()).isEqualTo(1 + (long) (sum / 1.25));
      }
      assertThat(sum).isEqualTo(250_000);
      assertThat(table.bytesRead()).isEqualTo(table.totalBytes()).isEqualTo(Files.size(file));
    }
  }

  @Test
  void interruptionStopsReading() {
    try (Table table = Texts.open("u~" + "1~".repeat(200_000))) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> values(table, "u")).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void textLinesAreDecoded() throws IOException {
    List<String> seen = new ArrayList<>();
    try (TextLines lines =
        TextLines.open(source(gzip("{\"a\": 1}\r\n\rµ".getBytes("UTF-16"))), DETECT)) {
      while (lines.next()) {
        seen.add(lines.text());
      }
    }
    assertThat(seen).containsExactly("{\"a\": 1}", "", "µ");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("data.csv"), text);
  }

  private static void assertRefused(Path file, String message) {
    assertThatThrownBy(() -> Table.readColumn(file))
        .isInstanceOf(RefusedException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(message);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }
}
