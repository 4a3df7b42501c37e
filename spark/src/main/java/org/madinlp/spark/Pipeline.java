package org.madinlp.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileUtil;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.models.PipelineOptions;
import org.madinlp.text.BadInputException;
import org.slf4j.LoggerFactory;

/**
 * What the driver broadcasts: the choices, and the bytes of the user's files. Spark keeps one copy
 * of a broadcast value in each executor, so all its tasks share one {@link Madi}. Unlike {@code
 * SparkContext.addFile}, this allows two files of one name, and a file that has changed.
 */
final class Pipeline implements Serializable {
  private static final long serialVersionUID = 1;

  private final PipelineOptions options;

  /** By location. A plain hash map, which Kryo can copy. */
  private final Map<String, byte[]> contents = new HashMap<>();

  private transient @Nullable Madi madi;

  /** Takes the files in, on the driver and before the broadcast. */
  Pipeline(PipelineOptions options, Configuration hadoop) {
    this.options = options;
    options.locations().forEach(location -> contents.put(location, read(location, hadoop)));
  }

  /** Throws what {@link #madi} would, and tells what it would pass over in silence. */
  void check(Consumer<String> warnings) {
    Madi unused = load(warnings);
  }

  synchronized Madi madi() {
    if (madi == null) {
      madi = load(reportedByTheDriver -> {});
      LoggerFactory.getLogger(Pipeline.class)
          .info("Loaded Madi, with files {}", options.locations());
    }
    return madi;
  }

  /** Madi loads from locations, so the bytes are files again while it does. */
  private Madi load(Consumer<String> warnings) {
    try {
      Path folder = Files.createTempDirectory("madi-");
      try {
        for (String location : options.locations()) {
          Files.write(copyOf(location, folder), Objects.requireNonNull(contents.get(location)));
        }
        return Madi.builder(options.relocated(location -> copyOf(location, folder).toString()))
            .build(warning -> warnings.accept(withOwnNames(warning, folder)));
      } catch (BadInputException e) {
        throw new BadInputException(withOwnNames(String.valueOf(e.getMessage()), folder));
      } finally {
        FileUtil.fullyDelete(folder.toFile());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** With its extension, no copy's name is the start of another's. */
  private Path copyOf(String location, Path folder) {
    return folder.resolve(options.locations().indexOf(location) + ".copy");
  }

  private String withOwnNames(String message, Path folder) {
    String named = message;
    for (String location : options.locations()) {
      named = named.replace(copyOf(location, folder).toString(), location);
    }
    return named;
  }

  private static byte[] read(String location, Configuration hadoop) {
    var path = new org.apache.hadoop.fs.Path(location);
    try (InputStream in = path.getFileSystem(hadoop).open(path)) {
      return in.readAllBytes();
    } catch (FileNotFoundException e) {
      throw new BadInputException(location, "no such file, or it cannot be read");
    } catch (IOException e) {
      throw new BadInputException(location, e);
    }
  }
}
