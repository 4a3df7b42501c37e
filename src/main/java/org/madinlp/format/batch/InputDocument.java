package org.madinlp.format.batch;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.ProtectedFiles;
import org.madinlp.text.Source;

/**
 * A document to analyse. One that cannot be read is listed too, and fails when its turn comes.
 *
 * @param file its file, or null for standard input
 * @param relative its path under the folder that the user named, or else its bare name
 * @param size its bytes, or -1 if it is a stream
 */
public record InputDocument(Source source, @Nullable Path file, Path relative, long size) {
  /** The argument that stands for standard input. */
  public static final Path STANDARD = Path.of("-");

  /**
   * The documents that the arguments name. Folders are searched to any depth, in the order of the
   * paths, without hidden files and without the output folder.
   */
  public static List<InputDocument> list(
      List<Path> arguments, Source standardInput, @Nullable Path output) {
    List<InputDocument> inputs = new ArrayList<>();
    for (Path argument : arguments) {
      if (argument.equals(STANDARD)) {
        inputs.add(new InputDocument(standardInput, null, Path.of("stdin"), -1));
      } else if (Files.isDirectory(argument)) {
        inputs.addAll(new Search(argument, output).run());
      } else {
        Path name = Objects.requireNonNullElse(argument.getFileName(), argument);
        inputs.add(new InputDocument(Source.of(argument), argument, name, sizeOf(argument)));
      }
    }
    return inputs;
  }

  public String name() {
    return source.name();
  }

  /** This input, which fails for the given reason when it is opened. */
  public InputDocument refused(String reason) {
    return failing(new FileSystemException(name(), null, reason));
  }

  private InputDocument failing(IOException cause) {
    Source.Opener opener =
        () -> {
          throw cause;
        };
    return new InputDocument(new Source(name(), opener), file, relative, 0);
  }

  private static long sizeOf(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.isRegularFile() ? attributes.size() : -1;
    } catch (IOException e) {
      return 0;
    }
  }

  private static final class Search extends SimpleFileVisitor<Path> {
    private final Path root;
    private final ProtectedFiles output;
    private final List<InputDocument> found = new ArrayList<>();

    Search(Path root, @Nullable Path output) {
      this.root = root;
      this.output = new ProtectedFiles(output == null ? List.of() : List.of(output));
    }

    List<InputDocument> run() {
      try {
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, this);
      } catch (IOException e) {
        visitFileFailed(root, e);
      }
      found.sort(Comparator.comparing(InputDocument::relative));
      return found;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return isHidden(folder) || (!folder.equals(root) && output.contains(folder))
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (!isHidden(file)) {
        InputDocument input = inputOf(file, attributes.size());
        // A named pipe that nobody writes to would hold up the run for ever.
        found.add(attributes.isOther() ? input.refused("not an ordinary file") : input);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) {
      // A link back to a folder above leads only to files that are listed anyway.
      if (!isHidden(file) && !(cause instanceof FileSystemLoopException)) {
        found.add(inputOf(file, 0).failing(cause));
      }
      return FileVisitResult.CONTINUE;
    }

    private InputDocument inputOf(Path file, long size) {
      return new InputDocument(Source.of(file), file, root.relativize(file), size);
    }

    private boolean isHidden(Path path) {
      return !path.equals(root) && String.valueOf(path.getFileName()).startsWith(".");
    }
  }
}
