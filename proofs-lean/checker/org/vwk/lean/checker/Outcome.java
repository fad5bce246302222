package org.vwk.lean.checker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A program's exit status, and all that it printed. */
record Outcome(int status, String output) {
  private static final int NOT_STARTED = 127;
  private static final int LIMIT_MINUTES = 15;

  /** Runs a program to its end. One that cannot be started has status 127, as in a shell. */
  static Outcome of(List<String> command, Path folder, Map<String, String> environment)
      throws IOException {
    // A file, since Node can drop the end of its output when that goes to a pipe.
    Path log = Files.createTempFile("vwk-lean", ".log");
    log.toFile().deleteOnExit();
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .environment()
        .putAll(environment);
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      return new Outcome(NOT_STARTED, command.get(0) + " was not found, or could not be started");
    }
    try {
      process.getOutputStream().close();
      if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
        throw CheckFailure.cannotRun(
            String.join(" ", command) + " did not end within " + LIMIT_MINUTES + " minutes");
      }
      return new Outcome(process.exitValue(), new String(Files.readAllBytes(log), UTF_8).strip());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw CheckFailure.cannotRun("interrupted");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** The output, if the program succeeded; otherwise the check ends with this advice. */
  String require(String advice) {
    if (status != 0) {
      throw CheckFailure.cannotRun(output + "\n" + advice);
    }
    return output;
  }
}
