package org.vwk.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the script that completes commands and options in Bash and Zsh; the build runs it. */
final class Completion {
  private Completion() {}

  /** The one argument is the file to write. */
  public static void main(String[] args) throws IOException {
    CommandLine everyCommand = Commands.parse("--help").commandSpec().commandLine();
    Files.writeString(Path.of(args[0]), AutoComplete.bash("vwk", everyCommand));
  }
}
