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
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileUtil;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.sentence.Granularity;
import org.madinlp.text.BadInputException;
import org.slf4j.LoggerFactory;

/**
 * What the driver broadcasts: the choices, and the bytes of the user's files. Spark keeps one copy
 * of a broadcast value in each executor, so all its tasks share one {@link Madi}. Unlike {@code
 * SparkContext.addFile}, this allows two files of one name, and a file that has changed.
 */
final class Pipeline implements Serializable {
  private static final long serialVersionUID = 1;

  /** A file that the user may give. */
  enum Part {
    DICTIONARY,
    SEGMENTER,
    MORPH,
    PARSER,
    FRAMES
  }

  private final Madi.Stage until;
  private final Granularity granularity;
  private final @Nullable String parser;
  private final @Nullable String scheme;
  private final boolean predications;

  // Plain hash maps and no records, which Kryo cannot copy.
  private final Map<Part, String> locations = new HashMap<>();
  private final Map<Part, byte[]> contents = new HashMap<>();

  private transient @Nullable Madi madi;

  Pipeline(
      Madi.Stage until,
      Granularity granularity,
      @Nullable String parser,
      @Nullable String scheme,
      boolean predications) {
    this.until = until;
    this.granularity = granularity;
    this.parser = parser;
    this.scheme = scheme;
    this.predications = predications;
  }

  /** Takes a file in, on the driver and before the broadcast. */
  void read(Part part, String location, Configuration hadoop) {
    var path = new org.apache.hadoop.fs.Path(location);
    try (InputStream in = path.getFileSystem(hadoop).open(path)) {
      contents.put(part, in.readAllBytes());
      locations.put(part, location);
    } catch (FileNotFoundException e) {
      throw new BadInputException(location, "no such file, or it cannot be read");
    } catch (IOException e) {
      throw new BadInputException(location, e);
    }
  }

  /** Throws what {@link #madi} would. */
  void check() {
    Madi unused = load();
  }

  synchronized Madi madi() {
    if (madi == null) {
      madi = load();
      LoggerFactory.getLogger(Pipeline.class)
          .info("Loaded Madi, with files {}", locations.values());
    }
    return madi;
  }

  /** Madi loads from locations, so the bytes are files again while it does. */
  private Madi load() {
    try {
      Path folder = Files.createTempDirectory("madi-");
      try {
        return builder(folder).build();
      } catch (BadInputException e) {
        String message = String.valueOf(e.getMessage());
        for (Map.Entry<Part, String> given : locations.entrySet()) {
          message = message.replace(copyOf(given.getKey(), folder).toString(), given.getValue());
        }
        throw new BadInputException(message);
      } finally {
        FileUtil.fullyDelete(folder.toFile());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Madi.Builder builder(Path folder) throws IOException {
    Madi.Builder builder =
        Madi.builder().until(until).granularity(granularity).predications(predications);
    Optional.ofNullable(parser).ifPresent(builder::parser);
    Optional.ofNullable(scheme).ifPresent(builder::scheme);
    for (Map.Entry<Part, byte[]> file : contents.entrySet()) {
      String copy = Files.write(copyOf(file.getKey(), folder), file.getValue()).toString();
      switch (file.getKey()) {
        case DICTIONARY -> builder.userDictionary(copy);
        case SEGMENTER -> builder.segmenterModel(copy);
        case MORPH -> builder.morphModel(copy);
        case PARSER -> builder.parserModel(copy);
        case FRAMES -> builder.framesModel(copy);
      }
    }
    return builder;
  }

  private static Path copyOf(Part part, Path folder) {
    return folder.resolve(part.name());
  }
}
