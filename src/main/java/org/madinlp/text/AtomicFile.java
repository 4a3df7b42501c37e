package org.madinlp.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;

/** Writes a file whole or not at all. */
@Internal
public final class AtomicFile {
  /** Produces the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes beside the target and renames, so that a failure leaves the old file as it was. */
  public static void write(Path target, Content content) {
    Path folder = Objects.requireNonNullElse(target.toAbsolutePath().getParent(), target);
    // Not createTempFile, whose owner-only permissions would outlive the rename.
    Path partial = folder.resolve(".madi-" + UUID.randomUUID() + ".partial");
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        try (OutputStream out =
            new BufferedOutputStream(
                Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW), 1 << 16)) {
          content.writeTo(out);
        }
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new BadInputException(target.toString(), e);
    }
  }
}
