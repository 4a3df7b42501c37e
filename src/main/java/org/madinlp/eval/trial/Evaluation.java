package org.madinlp.eval.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.madinlp.constituency.ConstituencyParser;
import org.madinlp.constituency.LeafParser;
import org.madinlp.entity.EntityFile;
import org.madinlp.eval.AmbiguityScores;
import org.madinlp.eval.AnnotatedFile;
import org.madinlp.eval.CaseScores;
import org.madinlp.eval.DependencyScores;
import org.madinlp.eval.EntityScores;
import org.madinlp.eval.MorphologyScores;
import org.madinlp.eval.Score;
import org.madinlp.eval.SentenceScores;
import org.madinlp.eval.SentenceScores.Breaks;
import org.madinlp.roles.CaseResolver;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;
import org.madinlp.treebank.convert.HeadFinal;
import org.madinlp.treebank.convert.PhraseTreebank;

/**
 * Scores a pipeline, or any system's file, against one gold file. Each kind of evaluation returns
 * the lines that {@code madi evaluate} prints. Not thread-safe.
 */
public final class Evaluation {
  private final Source gold;
  private final @Nullable Source baseline;
  private final @Nullable Charset charset;
  private final Consumer<String> warnings;
  private @Nullable AnnotatedFile goldFile;
  private @Nullable List<Sentence> goldSentences;
  private @Nullable PhraseTreebank goldPhrases;

  /**
   * Reads nothing yet.
   *
   * @param gold a source that can be opened more than once
   * @param baseline another system's file, against which the differences are tested
   */
  public Evaluation(
      Source gold,
      @Nullable Source baseline,
      @Nullable Charset charset,
      Consumer<String> warnings) {
    this.gold = gold;
    this.baseline = baseline;
    this.charset = charset;
    this.warnings = warnings;
  }

  public boolean goldHasTrees() {
    return goldFile().hasTrees();
  }

  public boolean goldIsUniversal() {
    return goldSentences().stream()
        .flatMap(s -> s.dependencies().stream())
        .anyMatch(HeadFinal::isUniversal);
  }

  /** The sentence breaks of a file that has a sentence a line. */
  public String sentences(Source system) {
    return sentences(Breaks.read(gold, charset), Breaks.read(system, charset));
  }

  /** The sentence breaks that a segmenter finds in the gold text. */
  public String sentences(Function<String, List<Sentence>> segmenter) {
    return sentences(
        Breaks.read(gold, charset),
        Breaks.read(PipelineTrial.segment(segmenter, gold, charset), UTF_8));
  }

  private String sentences(Breaks wanted, Breaks found) {
    return report(
        "sentences",
        SentenceScores.of(wanted, found),
        other -> SentenceScores.of(wanted, Breaks.read(other, charset)));
  }

  /** The morphemes and dependencies of a file, as far as both it and the gold file have them. */
  public String treebank(Source system) {
    return report(layers(goldFile(), AnnotatedFile.read(system, charset), true), true);
  }

  /**
   * The same for a pipeline.
   *
   * @param keepsMorphemes whether it is given the gold words and morphemes, and not the raw text
   * @param confident the probability above which arcs are also scored apart
   */
  public String treebank(
      SystemUnderTest system, boolean keepsMorphemes, @Nullable Double confident) {
    List<Double> probabilities = new ArrayList<>();
    Source output =
        PipelineTrial.analyze(
            system, goldSentences(), keepsMorphemes, goldFile().format(), probabilities::add);
    AnnotatedFile found = AnnotatedFile.read(output, UTF_8);
    Map<String, List<Score>> layers = layers(goldFile(), found, !keepsMorphemes);
    if (confident != null && layers.containsKey("dep")) {
      double least = confident;
      layers.put(
          "confident",
          DependencyScores.among(goldFile(), found, row -> probabilities.get(row) > least));
    }
    return report(layers, !keepsMorphemes);
  }

  /** The phrase structure of a file of brackets or dependencies. */
  public String phrases(Source system) {
    return phrases(
        new PhraseTrial(goldPhrases()).of(PhraseTreebank.read(system, charset, warnings)));
  }

  /**
   * The phrase structure of a pipeline. Brackets have no text, so there its parser is given the
   * gold leaves if it can take them, and the pipeline is not built.
   */
  public String phrases(
      ConstituencyParser parser, Supplier<SystemUnderTest> pipeline, boolean keepsMorphemes) {
    PhraseTrial trial = new PhraseTrial(goldPhrases());
    boolean hasText = goldPhrases().isDerived();
    return phrases(
        !hasText && parser instanceof LeafParser ofLeaves
            ? trial.of(ofLeaves)
            : trial.of(pipeline.get(), keepsMorphemes || !hasText));
  }

  private String phrases(List<Score> scores) {
    return report(
        "phrases",
        scores,
        other -> new PhraseTrial(goldPhrases()).of(PhraseTreebank.read(other, charset, warnings)));
  }

  /** The entities of a file. */
  public String entities(Source system) {
    List<EntityFile.Labelled> wanted = EntityFile.read(gold, charset);
    return report("entities", entityScores(wanted, system), other -> entityScores(wanted, other));
  }

  /** The entities that a pipeline finds in each gold sentence's text. */
  public String entities(SystemUnderTest system) {
    List<EntityFile.Labelled> wanted = EntityFile.read(gold, charset);
    List<Sentence> found =
        wanted.stream().map(given -> system.fromText().apply(given.text()).orElseThrow()).toList();
    return report(
        "entities",
        EntityScores.of(gold.name(), wanted, found),
        other -> entityScores(wanted, other));
  }

  private List<Score> entityScores(List<EntityFile.Labelled> wanted, Source system) {
    return EntityScores.of(gold.name(), wanted, system.name(), EntityFile.read(system, charset));
  }

  /** Morphology on the eojeols for which a sentence's several analyses differ. */
  public String ambiguous(Function<String, List<Sentence>> analyses) {
    List<Score> scores = AmbiguityScores.of(goldSentences(), given -> analyses.apply(given.text()));
    return new ScoreReport(Map.of("ambiguous", scores), Map.of()).text();
  }

  /** Subject against object, by the frames alone, the parser alone, and both. */
  public String cases(CaseResolver resolver, SystemUnderTest system) {
    List<Sentence> sentences = goldSentences();
    CaseScores alone = CaseScores.of(resolver, sentences);
    if (alone.items() == 0) {
      throw new BadInputException(
          gold.name(), "no topic-marked or bare noun is a subject or object");
    }
    return ("frames on gold trees: " + alone + "\n")
        + ("parser's labels: " + CaseScores.ofLabels(sentences, system::fromMorphemes) + "\n")
        + ("parser and frames: "
            + CaseScores.ofPredications(sentences, system::fromMorphemes)
            + "\n");
  }

  private String report(String layer, List<Score> scores, Function<Source, List<Score>> ofFile) {
    return new ScoreReport(
            Map.of(layer, scores),
            baseline == null ? Map.of() : Map.of(layer, ofFile.apply(baseline)))
        .text();
  }

  private String report(Map<String, List<Score>> layers, boolean scoresMorphemes) {
    Map<String, List<Score>> other =
        baseline == null
            ? Map.of()
            : layers(goldFile(), AnnotatedFile.read(baseline, charset), scoresMorphemes);
    return new ScoreReport(layers, other).text();
  }

  private static Map<String, List<Score>> layers(
      AnnotatedFile wanted, AnnotatedFile found, boolean scoresMorphemes) {
    Map<String, List<Score>> layers = new LinkedHashMap<>();
    if (scoresMorphemes && wanted.hasMorphemes() && found.hasMorphemes()) {
      layers.put("morph", MorphologyScores.of(wanted, found));
    }
    if (wanted.hasTrees() && found.hasTrees()) {
      layers.put("dep", DependencyScores.of(wanted, found));
    } else {
      layers.put("words", DependencyScores.ofWords(wanted, found));
    }
    return layers;
  }

  private AnnotatedFile goldFile() {
    if (goldFile == null) {
      goldFile = AnnotatedFile.read(gold, charset);
    }
    return goldFile;
  }

  /** Read once, so that each flaw is reported once. */
  private List<Sentence> goldSentences() {
    if (goldSentences == null) {
      goldSentences = Treebanks.read(gold, charset, warnings);
    }
    return goldSentences;
  }

  private PhraseTreebank goldPhrases() {
    if (goldPhrases == null) {
      goldPhrases = PhraseTreebank.read(gold, charset, warnings);
    }
    return goldPhrases;
  }
}
