package org.madinlp;

import static org.madinlp.models.PipelineOption.CASE_MODEL;
import static org.madinlp.models.PipelineOption.CONSTITUENCY;
import static org.madinlp.models.PipelineOption.CONSTITUENCY_MODEL;
import static org.madinlp.models.PipelineOption.CORRECT_TYPOS;
import static org.madinlp.models.PipelineOption.ENTITIES;
import static org.madinlp.models.PipelineOption.ENTITY_MODEL;
import static org.madinlp.models.PipelineOption.FRAMES_MODEL;
import static org.madinlp.models.PipelineOption.GRANULARITY;
import static org.madinlp.models.PipelineOption.MORPH_MODEL;
import static org.madinlp.models.PipelineOption.NOUN_PHRASES;
import static org.madinlp.models.PipelineOption.NULL_SUBJECTS;
import static org.madinlp.models.PipelineOption.PARSER;
import static org.madinlp.models.PipelineOption.PARSER_MODEL;
import static org.madinlp.models.PipelineOption.PREDICATIONS;
import static org.madinlp.models.PipelineOption.SCHEME;
import static org.madinlp.models.PipelineOption.SEGMENTER_MODEL;
import static org.madinlp.models.PipelineOption.TYPO_TABLE;
import static org.madinlp.models.PipelineOption.UNTIL;
import static org.madinlp.models.PipelineOption.USER_DICTIONARY;
import static org.madinlp.models.PipelineOption.USER_ENTRIES;

import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.entity.NounChunker;
import org.madinlp.models.BackgroundLoad;
import org.madinlp.models.DependencyParsers;
import org.madinlp.models.LaterStages;
import org.madinlp.models.Models;
import org.madinlp.models.PipelineOption;
import org.madinlp.models.PipelineOptions;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Internal;

/**
 * Analyses Korean text into sentences, morphemes and dependency trees.
 *
 * <pre>{@code
 * Madi madi = Madi.builder().build();
 * for (Sentence sentence : madi.analyze("동생이 책을 읽었다.")) {
 *   sentence.tokens().get(0).morphemes();               // [동생/NNG, 이/JKS]
 *   sentence.dependencies().orElseThrow().relation(1);  // NP_SBJ
 * }
 * }</pre>
 *
 * <p>An instance is immutable and thread-safe, and needs no closing. Instances share their models
 * with one another and with the UIMA engines. Offsets count UTF-16 units of the text as given.
 */
public final class Madi {
  /** How far the analysis goes. Each stage includes the earlier ones. */
  public enum Stage {
    /** Sentences and tokens. */
    SEGMENT,
    /** The morphemes of each token. */
    MORPH,
    /** A dependency tree for each sentence. */
    PARSE
  }

  private final Segmenter segmenter;
  private final @Nullable MorphAnalyzer analyzer;
  private final LaterStages later;

  private Madi(Segmenter segmenter, @Nullable MorphAnalyzer analyzer, LaterStages later) {
    this.segmenter = segmenter;
    this.analyzer = analyzer;
    this.later = later;
  }

  /** A builder that, left as it is, runs every stage with the shipped models. */
  public static Builder builder() {
    return new Builder(new PipelineOptions());
  }

  /** A builder that starts from a copy of these choices. */
  @Internal
  public static Builder builder(PipelineOptions options) {
    return new Builder(options.copy());
  }

  /** The sentences of a text, in order. Any string will do; a blank one has no sentences. */
  public List<Sentence> analyze(String text) {
    return analyzeSegmented(segmenter.segment(text, 0));
  }

  /**
   * Hands over the sentences of a text as it is read, in bounded memory. The reader stays open.
   *
   * @throws BadInputException if reading fails
   */
  public void analyze(Reader text, Consumer<? super Sentence> consumer) {
    segmenter
        .segment(text, "text")
        .forEachRemaining(sentence -> consumer.accept(analyzeSegmented(sentence)));
  }

  /** Analyses a text as one sentence, whatever marks it holds. Empty if the text is blank. */
  public Optional<Sentence> analyzeSentence(String text) {
    return Segmenter.isBlank(text)
        ? Optional.empty()
        : Optional.of(analyzeSegmented(segmenter.tokenize(text, 0)));
  }

  /**
   * Completes a sentence from elsewhere. Its tokens stay, and so do the morphemes of each token
   * that has some. Its tree is replaced if this instance parses.
   */
  public Sentence complete(Sentence given) {
    if (analyzer == null || given.tokens().stream().noneMatch(t -> t.morphemes().isEmpty())) {
      return afterMorphology(given);
    }
    List<Token> tokens = new ArrayList<>(analyzer.analyzeKeepingTokens(given).tokens());
    for (int i = 0; i < tokens.size(); i++) {
      if (!given.tokens().get(i).morphemes().isEmpty()) {
        tokens.set(i, given.tokens().get(i));
      }
    }
    return afterMorphology(given.withTokens(tokens));
  }

  /**
   * The {@code n} best morphological analyses of one sentence, the best first, each taken through
   * the later stages. There are fewer if the sentence allows fewer, and none if it is blank.
   *
   * @throws IllegalStateException if this instance stops at {@link Stage#SEGMENT}
   */
  public List<Sentence> alternatives(String sentence, int n) {
    if (n < 1) {
      throw new IllegalArgumentException("n must be at least 1, not " + n);
    }
    if (analyzer == null) {
      throw new IllegalStateException("alternatives need the stage MORPH");
    }
    if (Segmenter.isBlank(sentence)) {
      return List.of();
    }
    return later.run(analyzer.analyze(segmenter.tokenize(sentence, 0), n));
  }

  /**
   * The common nouns, names and foreign words of a text, in order and with repeats. No later stage
   * is run for them.
   *
   * @throws IllegalStateException if this instance stops at {@link Stage#SEGMENT}
   */
  public List<String> nouns(String text) {
    if (analyzer == null) {
      throw new IllegalStateException("nouns need the stage MORPH");
    }
    return segmenter.segment(text, 0).stream()
        .map(analyzer::analyze)
        .flatMap(sentence -> NounChunker.nouns(sentence).stream())
        .toList();
  }

  /** The first stage, for callers that run {@link #analyzeSegmented} on other threads. */
  @Internal
  public Segmenter segmenter() {
    return segmenter;
  }

  /** Whether the lexicon or a user dictionary lists a normalised form, the lexicon as a noun. */
  @Internal
  public boolean isKnownNoun(String form) {
    return analyzer != null && analyzer.isKnownNoun(form);
  }

  /** Runs the stages after the {@link #segmenter}. */
  @Internal
  public Sentence analyzeSegmented(Sentence sentence) {
    return analyzeSegmented(List.of(sentence)).get(0);
  }

  /** The same for several sentences, which the parser takes faster together. */
  @Internal
  public List<Sentence> analyzeSegmented(List<Sentence> sentences) {
    return analyzer == null ? later.run(sentences) : later.run(analyzer, sentences);
  }

  private Sentence afterMorphology(Sentence sentence) {
    return later.run(List.of(sentence)).get(0);
  }

  /**
   * Chooses stages and models. A location is a path, a {@code file:} URL or {@code classpath:/…},
   * as in DKPro. Not thread-safe.
   */
  public static final class Builder {
    private final PipelineOptions options;

    private Builder(PipelineOptions options) {
      this.options = options;
    }

    /** Stops after a stage, and loads no model of a later one. The default is to parse. */
    public Builder until(Stage stage) {
      return set(UNTIL, stage);
    }

    /**
     * Sets how far {@link Token#refined()} merges morphemes; by default it does not. Trees do not
     * depend on it, since each parser refines for itself.
     */
    public Builder granularity(Granularity level) {
      return set(GRANULARITY, level);
    }

    /** Adds the words of a dictionary file, whose encoding is detected. Each call adds a file. */
    public Builder userDictionary(String location) {
      return userDictionary(location, null);
    }

    /** Adds the words of a dictionary file in an encoding; null detects it. */
    public Builder userDictionary(String location, @Nullable Charset encoding) {
      options.add(USER_DICTIONARY, location).setEncoding(location, encoding);
      return this;
    }

    /**
     * Adds entries that are written as the lines of a dictionary file are. An error or a warning
     * calls them {@code user entries}, and counts from 1 over all the entries and words given.
     */
    public Builder userEntries(Iterable<String> lines) {
      for (String text : lines) {
        // An empty string is a line too, which keeps the numbers of the later ones.
        (text.isEmpty() ? List.of(text) : text.lines().toList())
            .forEach(line -> options.add(USER_ENTRIES, line));
      }
      return this;
    }

    /**
     * Adds one word. It may hold spaces, commas and quotes.
     *
     * @throws IllegalArgumentException if it is blank, or starts as a comment does
     */
    public Builder userWord(String form, Tag tag) {
      options.add(USER_ENTRIES, UserDictionary.lineOf(form, tag));
      return this;
    }

    /**
     * Adds one name with its type of entity, which wins over the model's. The type is any one word.
     *
     * @throws IllegalArgumentException as {@link #userWord} does, or if the type is not one word
     */
    public Builder userEntity(String form, String type) {
      options.add(USER_ENTRIES, UserDictionary.entityLineOf(form, type));
      return this;
    }

    /**
     * Sets whether a misspelt word gets the morphemes and lemma of the right spelling. By default
     * it does. Offsets are those of the text either way.
     */
    public Builder correctTypos(boolean wanted) {
      return set(CORRECT_TYPOS, wanted);
    }

    /** Uses a table of typos in place of the shipped one. */
    public Builder typoTable(String location) {
      return set(TYPO_TABLE, location);
    }

    /** Chooses the dependency parser by name. The default is {@code neural}. */
    public Builder parser(String variant) {
      return set(PARSER, variant);
    }

    /** Chooses the conventions of the trees by name. The default is {@code sejong}. */
    public Builder scheme(String name) {
      return set(SCHEME, name);
    }

    /**
     * Gives each sentence its {@link Sentence#phrases()}, which by default it does not get. The
     * method {@code convert} needs {@link Stage#PARSE}; the others need only {@link Stage#MORPH}.
     */
    public Builder constituency(String method) {
      return set(CONSTITUENCY, method);
    }

    /** Gives each sentence its phrases by a model of any method; the file tells which. */
    public Builder constituencyModel(String location) {
      return set(CONSTITUENCY_MODEL, location);
    }

    /**
     * Sets whether {@link Sentence#phrases()} show each dropped subject as a null element, which
     * needs {@link Stage#PARSE}. Unless a method is chosen, the phrases are those of {@code
     * convert}.
     */
    public Builder nullSubjects(boolean wanted) {
      return set(NULL_SUBJECTS, wanted);
    }

    /** Uses a model from {@code madi train segmenter}. */
    public Builder segmenterModel(String location) {
      return set(SEGMENTER_MODEL, location);
    }

    /** Uses a model from {@code madi train morph}. */
    public Builder morphModel(String location) {
      return set(MORPH_MODEL, location);
    }

    /** Uses a model of any dependency parser; the file tells which. */
    public Builder parserModel(String location) {
      return set(PARSER_MODEL, location);
    }

    /**
     * Sets whether each parsed sentence gets its {@link Sentence#events()} and {@link
     * Sentence#predications()}: who did what. By default it does not.
     */
    public Builder predications(boolean wanted) {
      return set(PREDICATIONS, wanted);
    }

    /** Uses a model from {@code madi train frames}, for predications and the caseframe parser. */
    public Builder framesModel(String location) {
      return set(FRAMES_MODEL, location);
    }

    /** Uses a model from {@code madi train cases}, for the cases that the text hides. */
    public Builder caseModel(String location) {
      return set(CASE_MODEL, location);
    }

    /**
     * Sets whether each sentence gets its {@link Sentence#entities()}, which need {@link
     * Stage#MORPH} and no parser. By default it does not.
     */
    public Builder entities(boolean wanted) {
      return set(ENTITIES, wanted);
    }

    /** Gives each sentence its entities by a model from {@code madi train entities}. */
    public Builder entityModel(String location) {
      return set(ENTITY_MODEL, location);
    }

    /**
     * Sets whether each sentence gets its {@link Sentence#nounPhrases()}, which need {@link
     * Stage#MORPH} and no parser. By default it does not.
     */
    public Builder nounPhrases(boolean wanted) {
      return set(NOUN_PHRASES, wanted);
    }

    /** A copy of what has been chosen. */
    @Internal
    public PipelineOptions options() {
      return options.copy();
    }

    /**
     * Loads, side by side, the models that are not in memory yet. A dictionary line that is skipped
     * or doubtful is a warning of the {@link System.Logger} {@code org.madinlp}.
     *
     * @throws BadInputException if a model or a dictionary cannot be read
     * @throws IllegalArgumentException if there is no such parser or method, the parser lacks the
     *     scheme, or the method, the entities or the noun phrases need a later stage
     */
    public Madi build() {
      return build(text -> System.getLogger("org.madinlp").log(System.Logger.Level.WARNING, text));
    }

    /** The same, for a caller that shows the warnings itself. */
    @Internal
    public Madi build(Consumer<String> warnings) {
      DependencyParsers.check(options.get(PARSER), options.get(SCHEME));
      Stage until = options.get(UNTIL, Stage.PARSE);
      if (until == Stage.SEGMENT && (options.wantsEntities() || options.wantsNounPhrases())) {
        throw new IllegalArgumentException("entities and noun phrases need the stage MORPH");
      }
      BackgroundLoad<MorphModel> morph =
          until == Stage.SEGMENT
              ? null
              : new BackgroundLoad<>(() -> Models.morph(options.get(MORPH_MODEL)));
      UserDictionary words = Models.dictionary(options);
      words.warnings().forEach(warnings);
      BackgroundLoad<LaterStages> loading =
          new BackgroundLoad<>(() -> new LaterStages(options, until == Stage.PARSE, words));
      Segmenter segmenter = Models.segmenter(options.get(SEGMENTER_MODEL)).withUnbreakable(words);
      MorphAnalyzer analyzer = morph == null ? null : analyzer(morph.get(), words);
      LaterStages later = loading.get();
      Stage needed = later.phrasesNeedDependencies() ? Stage.PARSE : Stage.MORPH;
      if (options.wantsPhrases() && until.compareTo(needed) < 0) {
        throw new IllegalArgumentException("this constituency method needs the stage " + needed);
      }
      return new Madi(segmenter, analyzer, later);
    }

    private Builder set(PipelineOption option, Object value) {
      options.set(option, value);
      return this;
    }

    private MorphAnalyzer analyzer(MorphModel model, UserDictionary words) {
      boolean corrects = options.isOn(CORRECT_TYPOS, true);
      return Models.analyzer(model, words, Models.typos(model, corrects, options.get(TYPO_TABLE)));
    }
  }
}
