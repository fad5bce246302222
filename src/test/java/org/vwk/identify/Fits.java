package org.vwk.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.Value;
import org.vwk.identify.internal.columns.ColumnBackend;
import org.vwk.identify.internal.samples.RecordingReader;
import org.vwk.table.ReadOptions;
import org.vwk.table.internal.reader.ByteSource;
import org.vwk.table.internal.reader.Table;

/** Series from text, and comparisons of answers. */
final class Fits {
  private Fits() {}

  /** The columns u and y, without the rows that have a missing cell. */
  static Series series(String csv, Backend backend) {
    return series(csv, "u", backend);
  }

  static Series series(String csv, String inputs, Backend backend) {
    ByteSource source =
        ByteSource.of("data", new ByteArrayInputStream(csv.getBytes(StandardCharsets.UTF_8)));
    try (Table table = Table.open(source, ReadOptions.DETECT)) {
      return new Series(
          new RecordingReader(table, List.of(inputs), "y", true, Progress.NONE)
              .read(ColumnBackend.isDouble(backend)));
    }
  }

  static List<Surd> surds(Answer answer, String name) {
    return answer.values(name).stream().map(value -> value.surd().orElseThrow()).toList();
  }

  static void assertSameExactly(Answer actual, Answer expected) {
    assertThat(actual.names()).isEqualTo(expected.names());
    expected
        .names()
        .forEach(name -> assertThat(surds(actual, name)).as(name).isEqualTo(surds(expected, name)));
  }

  /** Each error is measured against the largest number of its name, or against 1/1000. */
  static void assertClose(Answer actual, Answer expected, double tolerance) {
    for (String name : expected.names()) {
      double[] wanted = doubles(expected, name);
      double scale = Arrays.stream(wanted).map(Math::abs).reduce(1e-3, Math::max);
      assertThat(doubles(actual, name)).as(name).containsExactly(wanted, within(tolerance * scale));
    }
  }

  static double[] doubles(Answer answer, String name) {
    return answer.values(name).stream().mapToDouble(Value::toDouble).toArray();
  }
}
