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
    try (Partial partial = new Partial(folder.resolve(".madi-" + UUID.randomUUID() + ".partial"))) {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (OutputStream out = new BufferedOutputStream(partial.create(), 1 << 16)) {
        content.writeTo(out);
      }
      Files.move(partial.file, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new BadInputException(target.toString(), e);
    }
  }

  /** A file that is deleted when it is closed, or when Ctrl-C or a signal ends the JVM before. */
  private static final class Partial implements AutoCloseable {
    private final Path file;
    private final Thread hook = new Thread(this::abandon, "madi-cleanup");

    Partial(Path file) {
      this.file = file;
    }

    /** Holds the lock, so that the hook cannot run before there is a file to delete. */
    synchronized OutputStream create() throws IOException {
      try {
        Runtime.getRuntime().addShutdownHook(hook);
      } catch (IllegalStateException e) {
        throw new IOException("not written, since the run was interrupted", e);
      }
      return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    }

    private synchronized void abandon() {
      file.toFile().delete();
    }

    @Override
    public void close() {
      abandon();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException e) {
        // The JVM is ending, and the hook finds nothing left to do.
      }
    }
  }
}
