package org.vwk.lean.checker;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds a Lean on the PATH that has the pinned version and can compile a proof. */
final class InstalledLean {
  private static final Source PROBE =
      new Source("Probe", "module\nexample : (1 / 2 + 1 / 3 : Rat) = 5 / 6 := by decide +kernel\n");

  private InstalledLean() {}

  static Optional<Lean> find(Path project, Path scratch, PrintStream out) throws IOException {
    // Asked in the project's folder, elan answers for the toolchain that lean-toolchain names.
    Outcome prefix = Outcome.of(List.of("lean", "--print-prefix"), project, Map.of());
    if (prefix.status() != 0) {
      return Optional.empty();
    }
    String home = prefix.output().substring(prefix.output().lastIndexOf('\n') + 1);
    String program = Path.of(home, "bin", "lean").toString();
    String version = Outcome.of(List.of(program, "--version"), project, Map.of()).output();
    String pinned = Files.readString(project.resolve("lean-toolchain")).strip();
    String number = pinned.substring(pinned.lastIndexOf('v') + 1);
    if (!Pattern.compile("version " + Pattern.quote(number) + "\\b").matcher(version).find()) {
      out.println("Passing over the installed Lean, which is not version " + number);
      return Optional.empty();
    }
    Lean lean =
        new Lean(
            "the installed " + version,
            program + " " + version,
            List.of(program),
            Map.of("LEAN_PATH", "."));
    Outcome probe = lean.compile(PROBE, Files.createDirectories(scratch.resolve("probe")));
    if (probe.status() != 0) {
      out.println("Passing over the installed Lean, which does not work: " + probe.output());
      return Optional.empty();
    }
    return Optional.of(lean);
  }
}
