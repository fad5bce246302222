package org.vwk.lean.checker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The whole check: the rules, the theorems, the bridge and the controls. */
final class Check {
  private static final String USAGE =
      """
      usage: proofs-lean/check [--fresh] [--npm] [--no-bridge | --classpath PATH]
        --fresh           check everything again, whatever the cache holds
        --npm             use the npm build of Lean even where another is installed
        --no-bridge       check the theorems alone, without the Java library
        --classpath PATH  take the compiled library and its tests from here, and do not run Maven\
      """;

  private record Options(boolean reuse, boolean npm, boolean bridge, Optional<String> classpath) {
    static Options parse(List<String> arguments) {
      boolean reuse = true;
      boolean npm = false;
      boolean bridge = true;
      Optional<String> classpath = Optional.empty();
      for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
        String argument = rest.next();
        switch (argument) {
          case "--fresh" -> reuse = false;
          case "--npm" -> npm = true;
          case "--no-bridge" -> bridge = false;
          case "--classpath" -> {
            if (!rest.hasNext()) {
              throw CheckFailure.cannotRun("--classpath needs a path\n" + USAGE);
            }
            classpath = Optional.of(rest.next());
          }
          default -> throw CheckFailure.cannotRun("unknown option " + argument + "\n" + USAGE);
        }
      }
      return new Options(reuse, npm, bridge, classpath);
    }
  }

  private final Path project;
  private final Path scratch;
  private final Options options;
  private final PrintStream out;

  private Check(Path project, Path scratch, Options options, PrintStream out) {
    this.project = project;
    this.scratch = scratch;
    this.options = options;
    this.out = out;
  }

  /** Takes the project's folder, a scratch folder to remove on exit, and the user's options. */
  public static void main(String[] args) {
    Path scratch = Path.of(args[1]).toAbsolutePath();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp(scratch)));
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    PrintStream err = new PrintStream(System.err, true, UTF_8);
    List<String> arguments = List.of(args).subList(2, args.length);
    if (arguments.contains("--help")) {
      out.println(USAGE);
      return;
    }
    try {
      new Check(Path.of(args[0]).toRealPath(), scratch, Options.parse(arguments), out).run();
    } catch (CheckFailure failure) {
      err.println(failure.getMessage().strip() + "\nThe Lean check FAILED.");
      System.exit(failure.status());
    } catch (IOException | UncheckedIOException e) {
      err.println("A file could not be read or written: " + e + "\nThe Lean check FAILED.");
      System.exit(CheckFailure.CANNOT_RUN);
    }
  }

  private void run() throws IOException {
    Map<String, String> files = Project.read(project);
    List<Source> modules = Project.buildOrder(files);
    Optional<Bridge> bridge = options.bridge() ? Optional.of(emitBridge()) : Optional.empty();

    Path folder = Files.createDirectories(userFolder("XDG_CACHE_HOME", ".cache"));
    try (FileChannel lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        out.println("Waiting for another check that is using " + folder);
        lock.lock();
      }
      Cache cache = new Cache(folder, userFolder("XDG_STATE_HOME", ".local/state").resolve("key"));
      Build build = new Build(findLean(cache), cache, scratch.resolve("stage"), out);
      for (Source module : modules) {
        build.prove(module, options.reuse());
      }
      if (bridge.isPresent()) {
        bridge.get().check(build, options.reuse());
      }
      Controls.run(files, build, options.reuse());
      cache.removeUnused();
    }
    out.println(
        "Lean accepted "
            + modules.size()
            + " files"
            + bridge
                .map(b -> " and " + b.values().size() + " values from the Java library.")
                .orElse(". The bridge to the Java library was NOT checked."));
  }

  private Bridge emitBridge() throws IOException {
    if (options.classpath().isPresent()) {
      return Bridge.emit(options.classpath().get(), scratch);
    }
    out.println("Compiling the Java library for the bridge");
    return Bridge.emit(Bridge.compileLibrary(project.getParent(), scratch), scratch);
  }

  private Lean findLean(Cache cache) throws IOException {
    Optional<Lean> installed =
        options.npm() ? Optional.empty() : InstalledLean.find(project, scratch, out);
    Lean lean = installed.isPresent() ? installed.get() : NpmLean.install(project, cache, out);
    out.println("Using " + lean.name());
    return lean;
  }

  private static Path userFolder(String variable, String underHome) {
    Path chosen = Path.of(System.getenv().getOrDefault(variable, ""));
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return (chosen.isAbsolute() ? chosen : Path.of(home, underHome)).resolve("vwk-lean");
  }

  private static void cleanUp(Path scratch) {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    try {
      Folders.delete(scratch);
    } catch (IOException e) {
      System.err.println("Could not remove " + scratch);
    }
  }
}
