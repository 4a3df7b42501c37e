package org.madinlp.cli.common;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.text.Source;
import picocli.CommandLine.Option;

/** The options of a command that needs Korean morphemes and none of the later stages. */
public final class MorphologyOptions {
  @Option(
      names = "--user-dictionary",
      paramLabel = "FILE",
      description = "Korean words to add: a line each, with a tab before the tag.")
  private @Nullable String dictionary;

  @Option(names = "--morph-model", paramLabel = "MODEL", description = "Your own analyser.")
  private @Nullable String morphModel;

  public Madi build() {
    Madi.Builder builder = Madi.builder().until(Madi.Stage.MORPH);
    Optional.ofNullable(dictionary).ifPresent(builder::userDictionary);
    Optional.ofNullable(morphModel).ifPresent(builder::morphModel);
    return builder.build();
  }

  /** Those that are files, which no output may replace. */
  public Stream<Path> files() {
    return Stream.of(dictionary, morphModel)
        .filter(Objects::nonNull)
        .flatMap(location -> Source.at(location).file().stream());
  }
}
