package org.madinlp.cli.common;

import static org.madinlp.models.PipelineOption.CONSTITUENCY;
import static org.madinlp.models.PipelineOption.CONSTITUENCY_MODEL;
import static org.madinlp.models.PipelineOption.FRAMES_MODEL;
import static org.madinlp.models.PipelineOption.PARSER;
import static org.madinlp.models.PipelineOption.SCHEME;
import static org.madinlp.models.PipelineOption.USER_DICTIONARY;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.constituency.ConstituencyParser;
import org.madinlp.frames.CaseFrames;
import org.madinlp.models.ConstituencyParsers;
import org.madinlp.models.DependencyParsers;
import org.madinlp.models.Models;
import org.madinlp.models.PipelineOption;
import org.madinlp.models.PipelineOptions;
import org.madinlp.roles.CaseModel;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/**
 * A picocli mixin with a flag for each {@link PipelineOption} of a scope, for every command that
 * analyses text and for the Spark job.
 */
public final class PipelineFlags {
  private final Map<PipelineOption, OptionSpec> flags = new EnumMap<>(PipelineOption.class);
  private final Consumer<String> warnings;

  /** A command may build several pipelines from one dictionary. */
  private final Set<String> warned = new HashSet<>();

  private boolean arePhrasesRequired;
  private boolean areEntitiesRequired;

  public PipelineFlags(PipelineOption.Scope scope, Consumer<String> warnings) {
    this.warnings = warnings;
    for (PipelineOption option : PipelineOption.values()) {
      if (option.isIn(scope)) {
        flags.put(option, flagOf(option));
      }
    }
  }

  @Spec
  void declareFlags(CommandSpec mixin) {
    flags.values().forEach(mixin::addOption);
  }

  /** What the flags say, in a value of the caller's own. */
  public PipelineOptions options() {
    PipelineOptions options = new PipelineOptions();
    flags.forEach(
        (option, flag) -> {
          Object value = flag.getValue();
          if (value instanceof String[] several) {
            List.of(several).forEach(one -> options.add(option, one));
          } else if (value != null) {
            options.set(option, value);
          }
        });
    if (arePhrasesRequired && !options.wantsPhrases()) {
      options.set(CONSTITUENCY, ConstituencyParsers.CONVERT);
    }
    return areEntitiesRequired ? options.set(PipelineOption.ENTITIES, true) : options;
  }

  /**
   * Loads the chosen pipeline up to a stage.
   *
   * @param encoding the command's {@code --encoding}, if it was given
   */
  public Madi build(Madi.Stage until, @Nullable Charset encoding) {
    return build(until, encoding, /* predications= */ false);
  }

  /** The same, for a command that may tell who did what. */
  public Madi build(Madi.Stage until, @Nullable Charset encoding, boolean predications) {
    PipelineOptions options = options();
    try {
      DependencyParsers.check(options.get(PARSER), options.get(SCHEME));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    if (wantsPhrases() && until.compareTo(stageOfPhrases()) < 0) {
      throw new UsageException(
          "this phrase structure needs the stage "
              + stageOfPhrases().name().toLowerCase(Locale.ROOT));
    }
    if (until == Madi.Stage.SEGMENT && (options.wantsEntities() || options.wantsNounPhrases())) {
      throw new UsageException("entities and noun phrases need the stage morph");
    }
    for (String location : options.all(USER_DICTIONARY)) {
      options.setEncoding(location, encoding == null || isDetectable(location) ? null : encoding);
    }
    return Madi.builder(options).until(until).predications(predications).build(this::warnOnce);
  }

  public CaseFrames frames() {
    return Models.frames(options().get(FRAMES_MODEL));
  }

  public CaseModel caseModel() {
    return Models.cases(options().get(PipelineOption.CASE_MODEL));
  }

  public boolean wantsPhrases() {
    return options().wantsPhrases();
  }

  /** Chooses the default constituency method, unless the user chose one. */
  public void requirePhrases() {
    arePhrasesRequired = true;
  }

  /** For a command that has no flag for them. */
  public void requireEntities() {
    areEntitiesRequired = true;
  }

  public ConstituencyParser phraseParser() {
    try {
      return ConstituencyParsers.get(
          options().get(CONSTITUENCY), options().get(CONSTITUENCY_MODEL));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** The last stage that the phrase structure needs. */
  public Madi.Stage stageOfPhrases() {
    return phraseParser().needsDependencies() || options().wantsNullSubjects()
        ? Madi.Stage.PARSE
        : Madi.Stage.MORPH;
  }

  public String scheme() {
    return Objects.requireNonNullElse(options().get(SCHEME), DependencyParsers.SEJONG);
  }

  /** The dictionaries and the models that are files, which no output may replace. */
  public List<Path> files() {
    return options().locations().stream()
        .flatMap(location -> Source.at(location).file().stream())
        .toList();
  }

  private void warnOnce(String warning) {
    if (warned.add(warning)) {
      warnings.accept(warning);
    }
  }

  private static OptionSpec flagOf(PipelineOption option) {
    return OptionSpec.builder(option.flag())
        .type(option.kind().type())
        .negatable(option.kind() == PipelineOption.Kind.SWITCH)
        .paramLabel(option.label())
        .description(option.help())
        .build();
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
}
