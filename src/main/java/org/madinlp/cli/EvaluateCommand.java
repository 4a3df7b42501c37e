package org.madinlp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.Madi.Stage;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.EncodingOption;
import org.madinlp.cli.common.PipelineFlags;
import org.madinlp.cli.common.UsageException;
import org.madinlp.constituency.LeafParser;
import org.madinlp.eval.AmbiguityScores;
import org.madinlp.eval.AnnotatedFile;
import org.madinlp.eval.CaseScores;
import org.madinlp.eval.DependencyScores;
import org.madinlp.eval.MorphologyScores;
import org.madinlp.eval.Score;
import org.madinlp.eval.SentenceScores;
import org.madinlp.eval.SentenceScores.Breaks;
import org.madinlp.eval.trial.PhraseTrial;
import org.madinlp.eval.trial.PipelineTrial;
import org.madinlp.eval.trial.SystemUnderTest;
import org.madinlp.models.DependencyParsers;
import org.madinlp.models.Models;
import org.madinlp.models.PipelineOption;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;
import org.madinlp.treebank.convert.HeadFinal;
import org.madinlp.treebank.convert.PhraseTreebank;
import org.madinlp.treebank.format.BracketReader;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code madi evaluate}: prints a line of scores for each layer that both files have. */
@Command(name = "evaluate", description = "Scores Madi, or any system's file, against a gold file.")
final class EvaluateCommand implements Runnable {
  /** The options that do not choose a pipeline. */
  private static final Set<String> SCORING_OPTIONS =
      Set.of("--sentences", "--baseline", "--encoding");

  private final Console console;

  @Parameters(index = "0", paramLabel = "GOLD", description = "A KLUE-DP, CoNLL-U or bracket file.")
  @SuppressWarnings("NullAway.Init")
  private Path goldFile;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SYSTEM",
      description = "An analysis of the same text. Default: what Madi makes of the raw sentences.")
  private @Nullable Path systemFile;

  @Option(
      names = "--gold-morphemes",
      description = "Give the parser the words and morphemes of the gold file.")
  private boolean goldMorphemes;

  @Option(
      names = "--confident",
      paramLabel = "P",
      description = "Also score the arcs whose probability is above P, and print their share.")
  private @Nullable Double confident;

  @Option(
      names = "--ambiguous",
      paramLabel = "N",
      description = "Score only morphology, on the eojeols where the N best analyses differ.")
  private @Nullable Integer ambiguous;

  @Option(
      names = "--until",
      paramLabel = "STAGE",
      description =
          "The last stage to run: segment, morph or parse. Default: what the gold file has.")
  private @Nullable Stage until;

  @Option(
      names = "--sentences",
      description = "Score sentence breaks. The files hold a sentence a line.")
  private boolean sentences;

  @Option(
      names = "--cases",
      description =
          "Score subject against object for topic-marked and bare nouns, on gold morphemes.")
  private boolean cases;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Another system's file: also print each difference and its p-value.")
  private @Nullable Path baseline;

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Mixin private final PipelineFlags pipeline;

  @ArgGroup(exclusive = false, heading = "%nBilingual parsing:%n")
  private @Nullable BilingualTrial bilingual;

  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  EvaluateCommand(Console console) {
    this.console = console;
    this.pipeline = new PipelineFlags(PipelineOption.Scope.SYNTAX, console::report);
  }

  @Override
  public void run() {
    requireUsableOptions();
    Source gold = rereadable(goldFile);
    if (bilingual != null) {
      Charset charset = encoding.charset();
      bilingual.run(gold, charset, pipeline.build(Stage.MORPH, charset), console);
    } else if (ambiguous != null) {
      scoreAmbiguous(gold, ambiguous);
    } else if (sentences) {
      scoreSentences(gold);
    } else if (cases) {
      scoreCases(gold);
    } else {
      Source system = systemFile == null ? null : rereadable(systemFile);
      if (pipeline.wantsPhrases() || hasBrackets(gold) || (system != null && hasBrackets(system))) {
        scorePhrases(phrasesOf(gold), system);
      } else {
        scoreTreebank(gold, system);
      }
    }
  }

  private void requireUsableOptions() {
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName();
      if (systemFile != null && !SCORING_OPTIONS.contains(name)) {
        throw new UsageException(name + " has no effect on a SYSTEM file; give one or the other");
      }
    }
    if (confident != null && !(confident >= 0 && confident < 1)) {
      throw new UsageException("--confident must be at least 0 and below 1");
    }
    if (confident != null && (sentences || (until != null && until != Stage.PARSE))) {
      throw new UsageException("--confident scores arcs, so it needs the parser");
    }
    if (cases && (sentences || until != null || baseline != null || confident != null)) {
      throw new UsageException("--cases takes no --sentences, --until, --baseline or --confident");
    }
    if (ambiguous != null && (ambiguous < 2 || ambiguous > 1000)) {
      throw new UsageException("--ambiguous must be from 2 to 1000");
    }
    boolean isUsual =
        sentences
            || cases
            || goldMorphemes
            || until != null
            || baseline != null
            || confident != null
            || pipeline.wantsPhrases();
    if ((bilingual != null ? 1 : 0) + (ambiguous != null ? 1 : 0) + (isUsual ? 1 : 0) > 1) {
      throw new UsageException("--english and --ambiguous go with no other choice of scores");
    }
    if (goldMorphemes && (sentences || (until != null && until != Stage.PARSE))) {
      throw new UsageException("--gold-morphemes leaves only the parser to score");
    }
  }

  private void scoreCases(Source source) {
    List<Sentence> gold = Treebanks.read(source, encoding.charset(), console::report);
    CaseScores alone = CaseScores.of(Models.frames(pipeline.framesModel()), gold);
    if (alone.items() == 0) {
      throw new BadInputException(
          source.name(), "no topic-marked or bare noun is a subject or object");
    }
    Madi madi = pipeline.build(Stage.PARSE, encoding.charset(), /* predications= */ true);
    UnaryOperator<Sentence> system = underTest(madi)::fromMorphemes;
    console.printer().print("frames on gold trees: " + alone + "\n");
    console.printer().print("parser's labels: " + CaseScores.ofLabels(gold, system) + "\n");
    console.printer().print("parser and frames: " + CaseScores.ofPredications(gold, system) + "\n");
  }

  private void scoreAmbiguous(Source source, int count) {
    List<Sentence> gold = Treebanks.read(source, encoding.charset(), console::report);
    Madi madi = pipeline.build(Stage.MORPH, encoding.charset());
    List<Score> scores = AmbiguityScores.of(gold, given -> madi.alternatives(given.text(), count));
    print(Map.of("ambiguous", scores), Map.of());
  }

  private void scoreSentences(Source source) {
    Charset charset = encoding.charset();
    Breaks gold = Breaks.read(source, charset);
    Breaks system =
        systemFile != null
            ? Breaks.read(Source.of(systemFile), charset)
            : Breaks.read(
                PipelineTrial.segment(
                    pipeline.build(Stage.SEGMENT, charset)::analyze, source, charset),
                UTF_8);
    print(
        layers(gold, system),
        baseline == null ? Map.of() : layers(gold, Breaks.read(Source.of(baseline), charset)));
  }

  private void scorePhrases(PhraseTreebank gold, @Nullable Source system) {
    if (until != null || confident != null) {
      throw new UsageException("--until and --confident do not apply to phrase structure");
    }
    PhraseTrial trial = new PhraseTrial(gold);
    List<Score> scores;
    pipeline.requirePhrases();
    if (system != null) {
      scores = trial.of(phrasesOf(system));
    } else if (!gold.isDerived() && pipeline.phraseParser() instanceof LeafParser parser) {
      scores = trial.of(parser);
    } else {
      Madi madi = pipeline.build(pipeline.stageOfPhrases(), encoding.charset());
      scores = trial.of(underTest(madi), goldMorphemes || !gold.isDerived());
    }
    print(
        Map.of("phrases", scores),
        baseline == null ? Map.of() : Map.of("phrases", trial.of(phrasesOf(rereadable(baseline)))));
  }

  private boolean hasBrackets(Source source) {
    return BracketReader.recognizes(source, encoding.charset());
  }

  private PhraseTreebank phrasesOf(Source source) {
    return PhraseTreebank.read(source, hasBrackets(source), encoding.charset(), console::report);
  }

  private void scoreTreebank(Source source, @Nullable Source given) {
    Charset charset = encoding.charset();
    AnnotatedFile gold = AnnotatedFile.read(source, charset);
    List<Double> probabilities = new ArrayList<>();
    AnnotatedFile system =
        given != null
            ? AnnotatedFile.read(given, charset)
            : AnnotatedFile.read(analyze(source, gold, probabilities::add), UTF_8);
    Map<String, List<Score>> layers = layers(gold, system);
    if (confident != null && layers.containsKey("dep")) {
      double least = confident;
      layers.put(
          "confident", DependencyScores.among(gold, system, row -> probabilities.get(row) > least));
    }
    print(
        layers,
        baseline == null
            ? Map.of()
            : layers(gold, AnnotatedFile.read(Source.of(baseline), charset)));
  }

  private Source analyze(Source source, AnnotatedFile gold, DoubleConsumer probabilities) {
    Stage last = until != null ? until : gold.hasTrees() ? Stage.PARSE : Stage.MORPH;
    List<Sentence> given = Treebanks.read(source, encoding.charset(), console::report);
    boolean universal =
        given.stream().flatMap(s -> s.dependencies().stream()).anyMatch(HeadFinal::isUniversal);
    if (last == Stage.PARSE && universal == pipeline.scheme().equals(DependencyParsers.SEJONG)) {
      console.report(
          source.name()
              + ": its trees are not in the scheme "
              + pipeline.scheme()
              + ", so uas and las will be low; see --scheme and madi convert --head-final");
    }
    Madi madi = pipeline.build(last, encoding.charset());
    return PipelineTrial.analyze(
        underTest(madi), given, goldMorphemes, gold.format(), probabilities);
  }

  /** A file is read more than once, which a pipe does not allow. */
  private static Source rereadable(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      return new Source(file.toString(), () -> new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new BadInputException(file.toString(), e);
    }
  }

  private static Map<String, List<Score>> layers(Breaks gold, Breaks system) {
    return Map.of("sentences", SentenceScores.of(gold, system));
  }

  private Map<String, List<Score>> layers(AnnotatedFile gold, AnnotatedFile system) {
    Map<String, List<Score>> layers = new LinkedHashMap<>();
    if (!goldMorphemes && gold.hasMorphemes() && system.hasMorphemes()) {
      layers.put("morph", MorphologyScores.of(gold, system));
    }
    if (gold.hasTrees() && system.hasTrees()) {
      layers.put("dep", DependencyScores.of(gold, system));
    } else {
      layers.put("words", DependencyScores.ofWords(gold, system));
    }
    return layers;
  }

  private void print(Map<String, List<Score>> system, Map<String, List<Score>> other) {
    system.forEach(
        (layer, scores) -> {
          String line = scores.stream().map(Score::toString).collect(Collectors.joining(" "));
          console.printer().print(layer + " " + line + "\n");
          for (Score base : other.getOrDefault(layer, List.of())) {
            scores.stream()
                .filter(score -> score.name().equals(base.name()))
                .forEach(score -> printDifference(score, base));
          }
        });
  }

  private void printDifference(Score score, Score base) {
    console
        .printer()
        .printf(
            Locale.ROOT,
            "  %s: baseline=%.2f difference=%+.2f p=%.4f\n",
            score.name(),
            base.value(),
            score.value() - base.value(),
            score.pValue(base));
  }

  private static SystemUnderTest underTest(Madi madi) {
    return new SystemUnderTest(madi::analyzeSentence, madi::complete);
  }
}
