package org.vwk.lean.checker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads the Lake project, and puts its modules in the order of their imports. */
final class Project {
  static final String ROOT = "Vwk";

  /** What Lake is told must be what the checker does, or the two could disagree. */
  private static final List<String> LAKEFILE =
      List.of(
          "name = \"vwk\"",
          "defaultTargets = [\"Vwk\"]",
          "[leanOptions]",
          "warningAsError = true",
          "autoImplicit = false",
          "[[lean_lib]]",
          "name = \"Vwk\"");

  private Project() {}

  /** The text of every Lean file under the folder, by relative path. */
  static Map<String, String> read(Path folder) throws IOException {
    List<String> settings =
        Files.readAllLines(folder.resolve("lakefile.toml")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    if (!settings.equals(LAKEFILE)) {
      throw CheckFailure.rejected(
          "lakefile.toml must hold just the settings that the checker uses:\n"
              + String.join("\n", LAKEFILE));
    }
    Map<String, String> files = new TreeMap<>();
    for (Path file : Folders.files(folder)) {
      String name = folder.relativize(file).toString();
      if (name.startsWith(".lake/")) {
        continue;
      }
      if (Files.isSymbolicLink(file)) {
        throw CheckFailure.rejected(name + " is a link, which could hide Lean files: remove it");
      }
      if (name.toLowerCase(Locale.ROOT).endsWith(".lean")) {
        files.put(name, Files.readString(file));
      }
    }
    return files;
  }

  /** Each module after those it imports. Throws if a file breaks a rule or is not reached. */
  static List<Source> buildOrder(Map<String, String> files) {
    List<Source> order = new ArrayList<>();
    visit(ROOT, files, new HashSet<>(), order);
    List<String> unreached = new ArrayList<>(files.keySet());
    unreached.removeAll(order.stream().map(Source::file).toList());
    if (!unreached.isEmpty()) {
      throw CheckFailure.rejected(
          "the build does not reach "
              + String.join(", ", unreached)
              + ": import it from Vwk.lean, or remove it");
    }
    return order;
  }

  private static void visit(
      String module, Map<String, String> files, Set<String> started, List<Source> order) {
    String file = new Source(module, "").file();
    if (!files.containsKey(file)) {
      throw CheckFailure.rejected("the build needs " + file + ", which does not exist");
    }
    Source source = new Source(module, files.get(file));
    if (order.contains(source)) {
      return;
    }
    if (!started.add(module)) {
      throw CheckFailure.rejected(file + " imports itself, directly or through other files");
    }
    NoHoles.require(source);
    source.imports().forEach(imported -> visit(imported, files, started, order));
    order.add(source);
  }
}
