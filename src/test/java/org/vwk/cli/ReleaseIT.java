package org.vwk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks what {@code mvn package} built, and uses it as a user would. */
@DisabledOnOs(OS.WINDOWS)
class ReleaseIT {
  private static final Path RELEASE = Path.of(System.getProperty("vwk.release", ""));
  private static final String JOB = "\"$VWK\" basis 'exponential(1) - 1' --degree 2";
  private static final String RESULT = "psi_2(x) = -1/2 - x + 1/2*x^2\n";
  private static final int PATIENCE_SECONDS = 120;

  @TempDir Path folder;
  private Path home;

  private record Outcome(int status, String out, String errors) {}

  @BeforeEach
  void unpack() throws Exception {
    Path place = Files.createDirectory(folder.resolve("it's a [$place]"));
    home = place.resolve(RELEASE.getFileName());
    output(
        "tar -xzf \"$ARCHIVE\" -C \"$PLACE\"",
        Map.of("ARCHIVE", RELEASE + ".tar.gz", "PLACE", place.toString()));
  }

  @Test
  void bothArchivesHoldTheSameOneFolder() throws IOException {
    List<String> files = filesUnder(home.getParent());
    assertThat(entries(".zip")).containsExactlyInAnyOrderElementsOf(files);
    assertThat(filesUnder(home))
        .hasSameSizeAs(files)
        .contains("bin/vwk", "bin/vwk.cmd", "lib/vwk.jar", "LICENSE", "NOTICE", "docs/install.md")
        .anyMatch(name -> name.startsWith("lib/trove4j"))
        .noneMatch(name -> name.matches("lib/(jqwik|junit|jmh).*|.*target/.*"));
  }

  @Test
  void sourcesAreWholeAndJavadocLeavesOutWhatIsInternal() throws IOException {
    assertThat(entries("-sources.jar")).contains("org/vwk/arithmetic/internal/Gcd.java");
    assertThat(entries("-javadoc.jar"))
        .anyMatch(name -> name.endsWith("org/vwk/basis/Basis.html"))
        .noneMatch(name -> name.contains("/internal/"));
  }

  @Test
  void runsThroughAChainOfLinksAndWritesNothingBesideItself() throws Exception {
    List<String> before = filesUnder(home);
    Path near = Files.createSymbolicLink(folder.resolve("near"), folder.relativize(home));
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("first"), near.resolve("bin/vwk"));
    Files.createSymbolicLink(bin.resolve("vwk"), Path.of("first"));
    assertThat(output(JOB, Map.of("VWK", "bin/vwk"))).endsWith(RESULT);
    assertThat(filesUnder(home)).isEqualTo(before);
  }

  @Test
  void runsWhereNoCacheCanBeMade() throws Exception {
    Path notAFolder = Files.createFile(folder.resolve("file"));
    assertThat(output(JOB, Map.of("VWK_CACHE", notAFolder + "/cache"))).endsWith(RESULT);
  }

  @Test
  void commandsThatStartTogetherMakeOneArchiveAndABrokenOneIsIgnored() throws Exception {
    // Java 17 archives no classes from a path with spaces.
    home = Files.move(home, folder.resolve("plain"));
    Path cache = folder.resolve("the cache");
    Map<String, String> cached = Map.of("VWK_CACHE", cache.toString());
    assertThat(output(JOB + " & " + JOB + "; wait", cached).split("psi_2", -1)).hasSize(3);
    Path archive = awaitArchive(cache);
    assertThat(archive.resolveSibling("log")).content().doesNotContain("Exception");

    // Reading picocli from its jar, or comparing a record, each add a tenth to the start.
    String withRoots = "\"$VWK\" basis 'normal(0, 1)' --degree 5";
    assertThat(output("export VWK_OPTS=-Xlog:class+load; " + JOB + "; " + withRoots, cached))
        .contains("org.vwk.basis.Basis source: shared objects file")
        .doesNotContain("source: file:", "java.lang.runtime.ObjectMethods");

    Files.delete(archive);
    Files.writeString(archive, "not an archive".repeat(1000));
    assertThat(output(JOB, cached)).startsWith("Orthonormal").endsWith(RESULT);
  }

  @Test
  void aChangedJarIsNotRunFromTheOldArchive() throws Exception {
    // A Java that only shows its arguments, and creates the archive that it is asked for.
    Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
    Files.writeString(
        java,
        """
        #!/bin/sh
        for word; do case $word in *=*/partial) : >"${word#*=}" ;; esac; done
        echo "$@"
        """);
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Path cache = folder.resolve("cache");
    Map<String, String> settings =
        Map.of("JAVA_HOME", folder + "/jdk", "VWK_CACHE", cache.toString());
    output(JOB, settings);
    String archive = awaitArchive(cache).toString();
    assertThat(output(JOB, settings)).contains(archive);

    // Java's own check sees only the size and the time, which two builds can share.
    Path jar = home.resolve("lib/vwk.jar");
    FileTime time = Files.getLastModifiedTime(jar);
    byte[] bytes = Files.readAllBytes(jar);
    bytes[bytes.length / 2] ^= 1;
    Files.setLastModifiedTime(Files.write(jar, bytes), time);
    assertThat(output(JOB, settings)).doesNotContain(archive);
    output("while [ -e \"$OLD\" ]; do sleep 1; done", Map.of("OLD", archive));
  }

  @Test
  void aMissingOrOldJavaIsNamed() throws Exception {
    Map<String, String> jdk = Map.of("JAVA_HOME", folder + "/jdk");
    assertThat(shell(JOB, jdk))
        .isEqualTo(
            new Outcome(
                2, "", "vwk: Java is missing from JAVA_HOME; install version 17 or later\n"));
    output(
        "mkdir -p jdk/bin; cd jdk; : >bin/java; chmod +x bin/java;"
            + " echo 'JAVA_VERSION=\"11.0.2\"' >release",
        jdk);
    assertThat(shell(JOB, jdk).errors()).contains("is too old");
  }

  @Test
  void theUsersJavaOptionsRunOrAreRefusedButNeverMeanFalse() throws Exception {
    for (String variable : List.of("VWK_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS")) {
      Outcome otherCollector = shell(JOB, Map.of(variable, "-XX:+UseG1GC"));
      assertThat(otherCollector.status()).isZero();
      assertThat(otherCollector.out()).endsWith(RESULT);
      Outcome typo = shell(JOB, Map.of(variable, "-Xmx8gg"));
      assertThat(typo.status()).isEqualTo(2);
      assertThat(typo.errors()).contains("-Xmx8gg").hasLineCount(1);
    }
    assertThat(shell(JOB, Map.of("VWK_OPTS", "Xmx8g")).status()).isEqualTo(2);
  }

  @Test
  void aClosedPipeIsKnownInAnyLanguage() throws Exception {
    String script =
        "{ \"$VWK\" simulate 'normal(0, 1)' --signal 0,1 --rows 100000; echo $? >status; } | head -n 1;"
            + " cat status";
    // The system translates its messages where it has Spanish ones (Debian's libc-l10n).
    assertThat(output(script, Map.of("LC_ALL", "C.UTF-8", "LANGUAGE", "es"))).endsWith("141\n");
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    String script =
        """
        bash -c '. "${VWK%/bin/vwk}/completion/vwk.bash"
          compopt() { :; } # The real one works only at a prompt.
          try() {
            COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE=$*
            _complete_vwk; echo "${COMPREPLY[*]}"
          }
          try vwk quad; try vwk basis --deg'
        """;
    assertThat(output(script, Map.of())).isEqualTo("quadrature\n--degree\n");
  }

  private Path awaitArchive(Path cache) throws Exception {
    String script = "until ls \"$CACHE\"/*/classes.jsa 2>/dev/null; do sleep 1; done";
    List<String> archives = output(script, Map.of("CACHE", cache.toString())).lines().toList();
    assertThat(archives).hasSize(1);
    return Path.of(archives.get(0));
  }

  /** What a script prints, where it must succeed with nothing on standard error. */
  private String output(String script, Map<String, String> variables) throws Exception {
    Outcome outcome = shell(script, variables);
    assertThat(outcome).isEqualTo(new Outcome(0, outcome.out(), ""));
    return outcome.out();
  }

  private Outcome shell(String script, Map<String, String> variables) throws Exception {
    Path out = folder.resolve("out");
    Path errors = folder.resolve("errors");
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeAll(List.of("VWK_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    environment.put("VWK", home.resolve("bin/vwk").toString());
    environment.put("VWK_CACHE", "");
    environment.putAll(variables);
    Process process = builder.redirectOutput(out.toFile()).redirectError(errors.toFile()).start();
    try {
      assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as(script).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(errors));
  }

  private static List<String> entries(String suffix) throws IOException {
    try (ZipFile zip = new ZipFile(RELEASE + suffix)) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }

  private static List<String> filesUnder(Path top) throws IOException {
    try (Stream<Path> paths = Files.walk(top)) {
      return paths
          .filter(Files::isRegularFile)
          .map(file -> top.relativize(file).toString())
          .sorted()
          .toList();
    }
  }
}
