package org.madinlp.models;

import static org.madinlp.models.PipelineOption.CASE_MODEL;
import static org.madinlp.models.PipelineOption.CONSTITUENCY;
import static org.madinlp.models.PipelineOption.CONSTITUENCY_MODEL;
import static org.madinlp.models.PipelineOption.ENTITY_MODEL;
import static org.madinlp.models.PipelineOption.FRAMES_MODEL;
import static org.madinlp.models.PipelineOption.GRANULARITY;
import static org.madinlp.models.PipelineOption.PARSER;
import static org.madinlp.models.PipelineOption.PARSER_MODEL;
import static org.madinlp.models.PipelineOption.PREDICATIONS;
import static org.madinlp.models.PipelineOption.SCHEME;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.madinlp.constituency.ConstituencyParser;
import org.madinlp.dependency.DependencyParser;
import org.madinlp.dependency.generative.CaseFrameParser;
import org.madinlp.entity.EntityModel;
import org.madinlp.entity.EntityRecognizer;
import org.madinlp.entity.NounChunker;
import org.madinlp.granularity.Refiner;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.roles.CaseResolver;
import org.madinlp.roles.NullSubjects;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Sentence;

/** The stages of a pipeline that follow morphology, in their order. Immutable and thread-safe. */
public final class LaterStages {
  private final @Nullable EntityRecognizer recognizer;
  private final boolean findsNounPhrases;
  private final @Nullable DependencyParser parser;
  private final @Nullable CaseResolver resolver;
  private final @Nullable ConstituencyParser phraseParser;
  private final @Nullable NullSubjects nullSubjects;
  private final Granularity granularity;

  /**
   * Loads the stages' models side by side.
   *
   * @param parses whether the pipeline goes as far as dependencies
   */
  public LaterStages(PipelineOptions options, boolean parses, UserDictionary names) {
    BackgroundLoad<EntityModel> entities =
        options.wantsEntities()
            ? new BackgroundLoad<>(() -> Models.entities(options.get(ENTITY_MODEL)))
            : null;
    BackgroundLoad<DependencyParser> parsing =
        parses ? new BackgroundLoad<>(() -> dependencyParser(options)) : null;
    boolean findsEvents = parses && options.isOn(PREDICATIONS, false);
    BackgroundLoad<CaseResolver> roles =
        findsEvents || options.wantsNullSubjects()
            ? new BackgroundLoad<>(
                () -> Models.resolver(options.get(FRAMES_MODEL), options.get(CASE_MODEL)))
            : null;
    phraseParser =
        options.wantsPhrases()
            ? ConstituencyParsers.get(options.get(CONSTITUENCY), options.get(CONSTITUENCY_MODEL))
            : null;
    parser = parsing == null ? null : parsing.get();
    resolver = roles != null && findsEvents ? roles.get() : null;
    nullSubjects =
        roles != null && options.wantsNullSubjects() ? new NullSubjects(roles.get()) : null;
    recognizer = entities == null ? null : new EntityRecognizer(entities.get(), names);
    findsNounPhrases = options.wantsNounPhrases();
    granularity = options.get(GRANULARITY, Granularity.NONE);
  }

  /** Whether there is phrase structure, and that needs a dependency tree. */
  public boolean phrasesNeedDependencies() {
    return nullSubjects != null || (phraseParser != null && phraseParser.needsDependencies());
  }

  /** Runs the stages on sentences that have the morphemes which they are to keep. */
  public List<Sentence> run(List<Sentence> sentences) {
    List<Sentence> parsed = beforePhrases(sentences);
    return afterPhrases(phraseParser == null ? parsed : each(parsed, phraseParser::parse));
  }

  /** Runs an analyser first. */
  public List<Sentence> run(MorphAnalyzer analyzer, List<Sentence> sentences) {
    if (phraseParser == null || phraseParser.analysesWanted() == 1) {
      return run(each(sentences, analyzer::analyze));
    }
    // This parser has the last word on the morphemes, so the other stages wait for it.
    int wanted = phraseParser.analysesWanted();
    return afterPhrases(
        beforePhrases(
            each(sentences, s -> phraseParser.parseChoosing(analyzer.analyze(s, wanted)))));
  }

  private List<Sentence> beforePhrases(List<Sentence> sentences) {
    List<Sentence> named = recognizer == null ? sentences : recognizer.recognize(sentences);
    List<Sentence> chunked = findsNounPhrases ? each(named, NounChunker::chunk) : named;
    List<Sentence> parsed = parser == null ? chunked : parser.parseAll(chunked);
    return resolver == null ? parsed : each(parsed, resolver::resolve);
  }

  private List<Sentence> afterPhrases(List<Sentence> sentences) {
    List<Sentence> marked = nullSubjects == null ? sentences : each(sentences, nullSubjects::mark);
    return granularity == Granularity.NONE
        ? marked
        : each(marked, sentence -> Refiner.refine(sentence, granularity));
  }

  private static List<Sentence> each(List<Sentence> sentences, UnaryOperator<Sentence> stage) {
    return sentences.stream().map(stage).toList();
  }

  private static DependencyParser dependencyParser(PipelineOptions options) {
    DependencyParser chosen =
        DependencyParsers.get(options.get(PARSER), options.get(SCHEME), options.get(PARSER_MODEL));
    String frames = options.get(FRAMES_MODEL);
    return frames != null && chosen instanceof CaseFrameParser lexicalized
        ? lexicalized.withFrames(Models.frames(frames))
        : chosen;
  }
}
