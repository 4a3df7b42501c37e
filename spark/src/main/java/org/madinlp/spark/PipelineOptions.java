package org.madinlp.spark;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.sentence.Granularity;
import picocli.CommandLine.Option;

/** The job's options for {@link SparkMadi.Builder}, named as in {@code madi analyze}. */
final class PipelineOptions {
  @Option(
      names = "--until",
      paramLabel = "STAGE",
      description = "segment, morph or parse (default).")
  private Madi.@Nullable Stage until;

  @Option(
      names = "--granularity",
      paramLabel = "LEVEL",
      description = "none (default), punc, merg, cont, func.")
  private @Nullable Granularity granularity;

  @Option(names = "--user-dictionary", paramLabel = "FILE", description = "Words to add.")
  private @Nullable String dictionary;

  @Option(names = "--parser", paramLabel = "NAME", description = "Default: neural.")
  private @Nullable String parser;

  @Option(names = "--scheme", paramLabel = "NAME", description = "Default: sejong.")
  private @Nullable String scheme;

  @Option(names = "--segmenter-model", paramLabel = "MODEL", description = "Your own segmenter.")
  private @Nullable String segmenterModel;

  @Option(names = "--morph-model", paramLabel = "MODEL", description = "Your own analyser.")
  private @Nullable String morphModel;

  @Option(names = "--parser-model", paramLabel = "MODEL", description = "Your own parser.")
  private @Nullable String parserModel;

  @Option(names = "--frames-model", paramLabel = "MODEL", description = "Your own frames.")
  private @Nullable String framesModel;

  @Option(
      names = "--max-length",
      paramLabel = "N",
      description = "Characters that a text may have. Default: 1048576.")
  private @Nullable Integer maxLength;

  SparkMadi.Builder builder() {
    SparkMadi.Builder builder = SparkMadi.builder();
    Optional.ofNullable(until).ifPresent(builder::until);
    Optional.ofNullable(granularity).ifPresent(builder::granularity);
    Optional.ofNullable(dictionary).ifPresent(builder::userDictionary);
    Optional.ofNullable(parser).ifPresent(builder::parser);
    Optional.ofNullable(scheme).ifPresent(builder::scheme);
    Optional.ofNullable(segmenterModel).ifPresent(builder::segmenterModel);
    Optional.ofNullable(morphModel).ifPresent(builder::morphModel);
    Optional.ofNullable(parserModel).ifPresent(builder::parserModel);
    Optional.ofNullable(framesModel).ifPresent(builder::framesModel);
    Optional.ofNullable(maxLength).ifPresent(builder::maxLength);
    return builder;
  }
}
