package org.madinlp.cli.common;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.constituency.ConstituencyParser;
import org.madinlp.models.ConstituencyParsers;
import org.madinlp.models.DependencyParsers;
import org.madinlp.sentence.Granularity;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import picocli.CommandLine.Option;

/** The options that choose a pipeline, for every command that analyses text. */
public final class PipelineOptions {
  @Option(
      names = "--user-dictionary",
      paramLabel = "FILE",
      description = "Words to add: a line each, with a tab before the tag.")
  private @Nullable String dictionary;

  @Option(
      names = "--granularity",
      paramLabel = "LEVEL",
      description = "How far to merge morphemes: none (default), punc, merg, cont, func.")
  private Granularity granularity = Granularity.NONE;

  @Option(
      names = "--parser",
      paramLabel = "NAME",
      completionCandidates = Variants.class,
      description = "Dependency parser: ${COMPLETION-CANDIDATES}. Default: neural.")
  private @Nullable String parser;

  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      completionCandidates = Schemes.class,
      description = "Conventions of the trees: ${COMPLETION-CANDIDATES}. Default: sejong.")
  private @Nullable String scheme;

  @Option(
      names = "--constituency",
      paramLabel = "METHOD",
      completionCandidates = Methods.class,
      description = "Add phrase structure: ${COMPLETION-CANDIDATES}. Default for penn: convert.")
  private @Nullable String constituency;

  @Option(
      names = "--constituency-model",
      paramLabel = "MODEL",
      description = "Your own phrase parser.")
  private @Nullable String constituencyModel;

  @Option(names = "--segmenter-model", paramLabel = "MODEL", description = "Your own segmenter.")
  private @Nullable String segmenterModel;

  @Option(names = "--morph-model", paramLabel = "MODEL", description = "Your own analyser.")
  private @Nullable String morphModel;

  @Option(names = "--parser-model", paramLabel = "MODEL", description = "Your own parser.")
  private @Nullable String parserModel;

  @Option(
      names = "--frames-model",
      paramLabel = "MODEL",
      description = "Your own case frames, for predicates' arguments and for --parser caseframe.")
  private @Nullable String framesModel;

  /**
   * Loads the chosen pipeline up to a stage.
   *
   * @param encoding the command's {@code --encoding}, if it was given
   */
  public Madi build(Madi.Stage until, @Nullable Charset encoding) {
    return builder(until, encoding).build();
  }

  /** The same, for a command that has more to set. */
  public Madi.Builder builder(Madi.Stage until, @Nullable Charset encoding) {
    try {
      DependencyParsers.check(parser, scheme);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    Madi.Builder builder = Madi.builder().until(until).granularity(granularity);
    if (dictionary != null) {
      builder.userDictionary(
          dictionary, encoding == null || isDetectable(dictionary) ? null : encoding);
    }
    if (wantsPhrases() && until.compareTo(stageOfPhrases()) < 0) {
      throw new UsageException(
          "this phrase structure needs the stage "
              + stageOfPhrases().name().toLowerCase(Locale.ROOT));
    }
    Optional.ofNullable(constituency).ifPresent(builder::constituency);
    Optional.ofNullable(constituencyModel).ifPresent(builder::constituencyModel);
    Optional.ofNullable(parser).ifPresent(builder::parser);
    Optional.ofNullable(scheme).ifPresent(builder::scheme);
    Optional.ofNullable(segmenterModel).ifPresent(builder::segmenterModel);
    Optional.ofNullable(morphModel).ifPresent(builder::morphModel);
    Optional.ofNullable(parserModel).ifPresent(builder::parserModel);
    Optional.ofNullable(framesModel).ifPresent(builder::framesModel);
    return builder;
  }

  public @Nullable String framesModel() {
    return framesModel;
  }

  public boolean wantsPhrases() {
    return constituency != null || constituencyModel != null;
  }

  /** Chooses the default constituency method, unless the user chose one. */
  public void requirePhrases() {
    constituency = wantsPhrases() ? constituency : ConstituencyParsers.CONVERT;
  }

  public ConstituencyParser phraseParser() {
    try {
      return ConstituencyParsers.get(constituency, constituencyModel);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** The last stage that the constituency method needs. */
  public Madi.Stage stageOfPhrases() {
    return phraseParser().needsDependencies() ? Madi.Stage.PARSE : Madi.Stage.MORPH;
  }

  Granularity granularity() {
    return granularity;
  }

  public String scheme() {
    return Objects.requireNonNullElse(scheme, DependencyParsers.SEJONG);
  }

  /** The dictionary and the models that are files, which no output may replace. */
  public List<Path> files() {
    return Stream.of(
            dictionary, segmenterModel, morphModel, parserModel, framesModel, constituencyModel)
        .filter(Objects::nonNull)
        .flatMap(location -> Source.at(location).file().stream())
        .toList();
  }

  /** A dictionary is seldom in the odd encoding of the text, so it gets that only as a last try. */
  private static boolean isDetectable(String location) {
    Source source = Source.at(location);
    if (source.file().filter(file -> !Files.isRegularFile(file)).isPresent()) {
      return false; // A pipe cannot be read twice.
    }
    try (LineReader lines = LineReader.open(source, null)) {
      while (lines.readLine() != null) {}
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  static final class Variants implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return DependencyParsers.variants().iterator();
    }
  }

  static final class Methods implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ConstituencyParsers.methods().iterator();
    }
  }

  static final class Schemes implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return DependencyParsers.schemes().iterator();
    }
  }
}
