package org.vwk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  @Test
  void everyRehearsedJobSucceedsAndLeavesNoFile(@TempDir Path folder) throws IOException {
    StringWriter errors = new StringWriter();
    assertThat(Rehearsal.run(folder, new PrintWriter(errors))).as(errors::toString).isTrue();
    assertThat(folder).isEmptyDirectory();
  }
}
