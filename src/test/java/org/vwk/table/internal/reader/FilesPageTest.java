package org.vwk.table.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.vwk.arithmetic.RefusedException;

class FilesPageTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?m)^\\| `(.*⏎.*)` \\| `(.*)` \\| (refused: )?`(.*)` \\|$");

  @Test
  void examplesInTheManualHold() throws IOException {
    String page = Files.readString(Path.of("docs/files.md"));
    Matcher example = EXAMPLE.matcher(page);
    int count = 0;
    while (example.find()) {
      count++;
      try {
        String read =
            Texts.values(Texts.open(example.group(1).replace('⏎', '\n')), example.group(2));
        assertThat(read).isEqualTo(example.group(4));
      } catch (RefusedException e) {
        assertThat(example.group(3)).as(e.getMessage()).isNotNull();
        assertThat(e).hasMessageContaining(example.group(4));
      }
    }
    assertThat(count)
        .isPositive()
        .isEqualTo(page.lines().filter(line -> line.matches("\\|.*⏎.*")).count());
  }
}
