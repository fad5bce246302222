package org.vwk.lean.checker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A way to run Lean.
 *
 * @param name what the user is told
 * @param identity differs between any two toolchains, so that neither reuses the other's results
 */
record Lean(String name, String identity, List<String> command, Map<String, String> environment) {
  static final List<String> OPTIONS = List.of("-DwarningAsError=true", "-DautoImplicit=false");

  /** The npm build's traces: the echo of the file's start, tagged lines, and their second lines. */
  private static final Pattern NOISE =
      Pattern.compile(
          "(?m)^(?:\\[DEBUG:F\\] Input file content(?s:.*?)(?=^\\[DEBUG:G\\])"
              + "|(?:\\[DEBUG:|  - /.*\\.olean$|  mainModule\\? = ).*\\n?)");

  /** Compiles the source in the stage, a folder that holds its compiled imports. */
  Outcome compile(Source source, Path stage) throws IOException {
    Path file = stage.resolve(source.file());
    Files.createDirectories(file.getParent());
    Files.writeString(file, source.text());
    Path compiled = stage.resolve(source.stem() + ".olean");
    Files.deleteIfExists(compiled);
    List<String> line = new ArrayList<>(command);
    line.addAll(OPTIONS);
    line.addAll(List.of("-o", source.stem() + ".olean", source.file()));
    Outcome outcome = Outcome.of(line, stage, environment);
    Files.delete(file);
    String messages = NOISE.matcher(outcome.output()).replaceAll("").strip();
    if (outcome.status() == 0 && !Files.exists(compiled)) {
      return new Outcome(1, messages + "\nLean ended without compiling " + source.file());
    }
    return new Outcome(outcome.status(), messages);
  }
}
