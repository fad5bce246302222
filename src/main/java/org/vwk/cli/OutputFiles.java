package org.vwk.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.vwk.cli.internal.Action;
import org.vwk.cli.internal.output.OutputFile;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.table.internal.ReservedFiles;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Finds out, before any work, whether a command's files can be written and spare its inputs. */
final class OutputFiles {
  private OutputFiles() {}

  static int guard(Action action, ParseResult command, Terminal terminal) throws IOException {
    try (ReservedFiles reserved = ReservedFiles.open()) {
      for (OptionSpec option : command.matchedOptionsSet()) {
        if (option.getValue() instanceof OutputFile file) {
          reserved.reserve(option.longestName(), file.path());
        }
      }
      // Our own reader asks for itself; these may be read in other ways, as a hunt's script is.
      for (ArgSpec positional : command.matchedPositionalsSet()) {
        positional.stringValues().stream()
            .map(word -> word.equals("-") ? "/dev/stdin" : word)
            .filter(word -> new File(word).isFile())
            .forEach(file -> ReservedFiles.requireKept(Path.of(file)));
      }
      return action.run(terminal);
    }
  }
}
