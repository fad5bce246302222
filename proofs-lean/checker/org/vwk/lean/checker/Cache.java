package org.vwk.lean.checker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Folders kept between runs, each under a key. A seal binds the content to the key, and is made
 * with a secret kept outside the cache: an entry that was edited, renamed or brought from another
 * machine counts as absent.
 */
final class Cache {
  private static final Duration KEPT_UNUSED = Duration.ofDays(30);
  private static final int SECRET_BYTES = 32;
  private static final String HMAC = "HmacSHA256";

  private final Path entries;
  private final byte[] secret;

  Cache(Path folder, Path secretFile) throws IOException {
    entries = Files.createDirectories(folder.resolve("entries"));
    if (!Files.exists(secretFile) || Files.size(secretFile) != SECRET_BYTES) {
      byte[] fresh = new byte[SECRET_BYTES];
      new SecureRandom().nextBytes(fresh);
      // A temporary file is readable by its owner alone.
      Path draft = Files.createTempFile(Files.createDirectories(secretFile.getParent()), "key", "");
      Files.move(Files.write(draft, fresh), secretFile, StandardCopyOption.ATOMIC_MOVE);
    }
    secret = Files.readAllBytes(secretFile);
  }

  /** The folder sealed under this key, if it is as it was then. */
  Optional<Path> find(String key) throws IOException {
    Path seal = entries.resolve(key).resolve("seal");
    if (!Files.isRegularFile(seal)
        || !Files.isDirectory(content(key))
        || !Arrays.equals(Files.readAllBytes(seal), sealOf(key))) {
      return Optional.empty();
    }
    Files.setLastModifiedTime(entries.resolve(key), FileTime.from(Instant.now()));
    return Optional.of(content(key));
  }

  /** An empty folder to fill. It is not found until it is sealed. */
  Path open(String key) throws IOException {
    Folders.delete(entries.resolve(key));
    return Files.createDirectories(content(key));
  }

  void seal(String key) throws IOException {
    Files.write(entries.resolve(key).resolve("seal"), sealOf(key));
  }

  void removeUnused() throws IOException {
    Instant limit = Instant.now().minus(KEPT_UNUSED);
    try (Stream<Path> all = Files.list(entries)) {
      for (Path entry : all.toList()) {
        if (Files.getLastModifiedTime(entry).toInstant().isBefore(limit)) {
          Folders.delete(entry);
        }
      }
    }
  }

  private Path content(String key) {
    return entries.resolve(key).resolve("content");
  }

  private byte[] sealOf(String key) throws IOException {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(secret, HMAC));
      return mac.doFinal((key + " " + Folders.digest(content(key).toRealPath())).getBytes(UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has " + HMAC, e);
    }
  }
}
