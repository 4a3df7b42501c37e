package org.madinlp.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.Madi.Stage;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.EncodingOption;
import org.madinlp.cli.common.PipelineFlags;
import org.madinlp.cli.common.UsageException;
import org.madinlp.entity.EntityFile;
import org.madinlp.eval.trial.Evaluation;
import org.madinlp.eval.trial.SystemUnderTest;
import org.madinlp.models.DependencyParsers;
import org.madinlp.models.PipelineOption;
import org.madinlp.roles.CaseResolver;
import org.madinlp.text.Rereadable;
import org.madinlp.text.Source;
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

  @Parameters(
      index = "0",
      paramLabel = "GOLD",
      description = "A KLUE-DP, CoNLL-U or bracket file, or one of entities.")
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
  private @Nullable BilingualTrialOptions bilingual;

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
    console.printer().print(evaluate(Rereadable.inMemory(goldFile), encoding.charset()));
  }

  private String evaluate(Source gold, @Nullable Charset charset) {
    if (bilingual != null) {
      return bilingual.evaluate(gold, charset, pipeline.build(Stage.MORPH, charset));
    }
    Evaluation evaluation =
        new Evaluation(
            gold, baseline == null ? null : Source.of(baseline), charset, console::report);
    Source system = systemFile == null ? null : Rereadable.inMemory(systemFile);
    if (!sentences && EntityFile.isOne(gold, charset)) {
      return scoreEntities(evaluation, system);
    } else if (pipeline.options().wantsEntities()) {
      throw new UsageException("--entity-model needs a gold file of entities");
    } else if (ambiguous != null) {
      int count = ambiguous;
      Madi madi = pipeline.build(Stage.MORPH, charset);
      return evaluation.ambiguous(text -> madi.alternatives(text, count));
    } else if (sentences) {
      return system != null
          ? evaluation.sentences(system)
          : evaluation.sentences(pipeline.build(Stage.SEGMENT, charset)::analyze);
    } else if (cases) {
      Madi madi = pipeline.build(Stage.PARSE, charset, /* predications= */ true);
      return evaluation.cases(
          new CaseResolver(pipeline.frames(), pipeline.caseModel()), underTest(madi));
    } else if (pipeline.wantsPhrases()
        || hasBrackets(gold)
        || (system != null && hasBrackets(system))) {
      return scorePhrases(evaluation, system);
    }
    return system != null ? evaluation.treebank(system) : scorePipeline(evaluation);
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

  private String scoreEntities(Evaluation evaluation, @Nullable Source system) {
    if (cases
        || goldMorphemes
        || until != null
        || confident != null
        || ambiguous != null
        || pipeline.wantsPhrases()) {
      throw new UsageException(goldFile + " has entities, so it allows no other choice of scores");
    } else if (system != null) {
      return evaluation.entities(system);
    }
    pipeline.requireEntities();
    return evaluation.entities(underTest(pipeline.build(Stage.MORPH, encoding.charset())));
  }

  private String scorePhrases(Evaluation evaluation, @Nullable Source system) {
    if (until != null || confident != null) {
      throw new UsageException("--until and --confident do not apply to phrase structure");
    } else if (system != null) {
      return evaluation.phrases(system);
    }
    pipeline.requirePhrases();
    return evaluation.phrases(
        pipeline.phraseParser(),
        () -> underTest(pipeline.build(pipeline.stageOfPhrases(), encoding.charset())),
        goldMorphemes);
  }

  private String scorePipeline(Evaluation evaluation) {
    Stage usual = evaluation.goldHasTrees() ? Stage.PARSE : Stage.MORPH;
    Stage last = until != null ? until : usual;
    if (last == Stage.PARSE
        && evaluation.goldIsUniversal() == pipeline.scheme().equals(DependencyParsers.SEJONG)) {
      console.report(
          goldFile
              + ": its trees are not in the scheme "
              + pipeline.scheme()
              + ", so uas and las will be low; see --scheme and madi convert --head-final");
    }
    return evaluation.treebank(
        underTest(pipeline.build(last, encoding.charset())), goldMorphemes, confident);
  }

  private boolean hasBrackets(Source source) {
    return BracketReader.recognizes(source, encoding.charset());
  }

  private static SystemUnderTest underTest(Madi madi) {
    return new SystemUnderTest(madi::analyzeSentence, madi::complete);
  }
}
