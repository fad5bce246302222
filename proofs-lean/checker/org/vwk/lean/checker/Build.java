package org.vwk.lean.checker;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Puts modules to Lean, in a stage that starts empty. A result is reused only under a key made of
 * the toolchain, the options, the module's name and text, and the keys of its imports.
 */
final class Build {
  private final Lean lean;
  private final Cache cache;
  private final Path stage;
  private final PrintStream out;
  private final Map<String, String> provedKeys = new HashMap<>();

  Build(Lean lean, Cache cache, Path stage, PrintStream out) {
    this.lean = lean;
    this.cache = cache;
    this.stage = stage;
    this.out = out;
  }

  /** Checks a module whose imports are proved, unless the cache holds its result. */
  void prove(Source source, boolean reuse) throws IOException {
    String key = key("accepted", source);
    Optional<Path> kept = reuse ? cache.find(key) : Optional.empty();
    if (kept.isPresent()) {
      copyCompiled(source, kept.get(), stage);
      report("proved", source.file(), "unchanged");
    } else {
      long start = System.nanoTime();
      accept(source);
      copyCompiled(source, stage, cache.open(key));
      cache.seal(key);
      report("proved", source.file(), since(start));
    }
    provedKeys.put(source.module(), key);
  }

  /** A negative control: Lean must reject the source, and for the expected reason. */
  void refute(String control, Source source, Pattern reason, boolean reuse) throws IOException {
    String key = key("rejected with " + reason, source);
    if (reuse && cache.find(key).isPresent()) {
      report("refused", control, "unchanged");
      return;
    }
    long start = System.nanoTime();
    Controls.requireRejection(control, reason, () -> accept(source));
    cache.open(key);
    cache.seal(key);
    report("refused", control, since(start));
  }

  void report(String verdict, String subject, String note) {
    out.printf("%-8s %s (%s)%n", verdict, subject, note);
  }

  /** A sound file makes Lean say nothing, so any message fails it, whatever the exit status. */
  private void accept(Source source) throws IOException {
    Outcome outcome = lean.compile(source, stage);
    if (outcome.status() != 0 || !outcome.output().isEmpty()) {
      throw CheckFailure.rejected(
          "%s\nLean did not accept %s (exit status %s)"
              .formatted(outcome.output(), source.file(), outcome.status()));
    }
  }

  private String key(String verdict, Source source) {
    List<String> parts = new ArrayList<>(Lean.OPTIONS);
    parts.addAll(List.of(verdict, lean.identity(), source.module(), source.text()));
    source.imports().forEach(module -> parts.add(provedKeys.get(module)));
    return Folders.digest(parts);
  }

  /** A native Lean writes several files for a module, each named by its stem. */
  private static void copyCompiled(Source source, Path from, Path to) throws IOException {
    for (Path file : Folders.files(from)) {
      String name = from.relativize(file).toString();
      if (name.startsWith(source.stem() + ".")) {
        Folders.copy(file, to.resolve(name));
      }
    }
  }

  private static String since(long start) {
    return Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s";
  }
}
