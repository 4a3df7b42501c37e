package org.madinlp.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Files that a command must not write, such as its inputs, under whatever name or link. */
@Internal
public final class ProtectedFiles {
  private final Set<Object> identities = new HashSet<>();

  public ProtectedFiles(Collection<Path> inputs) {
    inputs.forEach(this::add);
  }

  public void add(Path file) {
    identity(file).ifPresent(identities::add);
  }

  public boolean contains(Path file) {
    return !identities.isEmpty() && identity(file).filter(identities::contains).isPresent();
  }

  /** Refuses an output that is an input, is no ordinary file, or has no folder to go into. */
  public void requireWritable(Path output) {
    if (contains(output)) {
      throw new BadInputException(output.toString(), "the output would overwrite an input");
    }
    if (Files.exists(output) && !Files.isRegularFile(output)) {
      throw new BadInputException(output.toString(), "the output would replace a folder or device");
    }
    Path folder = output.toAbsolutePath().getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    if (folder != null && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw new BadInputException(output.toString(), folder + " is not a writable folder");
    }
  }

  private static Optional<Object> identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return Optional.of(key != null ? key : file.toRealPath());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
