package org.madinlp.cli.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.dependency.generative.CaseFrameModel;
import org.madinlp.dependency.generative.CaseFrameParser;
import org.madinlp.dependency.generative.CaseFrameParserTrainer;
import org.madinlp.dependency.generative.CaseFrameParserTrainer.Treebank;
import org.madinlp.dependency.generative.FunctionModel;
import org.madinlp.dependency.generative.LexicalTerm;
import org.madinlp.eval.trial.ParserDevSet;
import org.madinlp.frames.CaseFrames;
import org.madinlp.models.DependencyParsers;
import org.madinlp.models.Models;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.treebank.TrainingTrees;
import org.madinlp.treebank.convert.HeadFinal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi train caseframe}. */
@Command(name = "caseframe", description = "Trains the generative parser that uses case frames.")
final class TrainCaseFrameCommand implements Runnable {
  private final Console console;

  @Parameters(
      paramLabel = "FILE[@WEIGHT]",
      arity = "1..*",
      description =
          "A KLUE-DP or CoNLL-U treebank; UD trees are made head-final. Each of its trees counts"
              + " WEIGHT times, by default once. The first treebank teaches the labels.")
  private List<String> treebanks = new ArrayList<>();

  @Mixin private TrainingOptions options = new TrainingOptions();

  @Option(
      names = "--frames-model",
      paramLabel = "MODEL",
      description = "Frames from madi train frames, to copy in. Default: use the shipped ones.")
  private @Nullable Path framesFile;

  @Option(names = "--unlexicalized", description = "Use no frames and no genitives.")
  private boolean isUnlexicalized;

  @Option(
      names = "--only-term",
      paramLabel = "TERM",
      description = "Use frames or genitives alone, also with any frames that are given later.")
  private @Nullable LexicalTerm onlyTerm;

  @Option(
      names = "--function-model",
      paramLabel = "NAME",
      description =
          "extended (default); paper: P(f, dist | f_h) over patterns of tags; or patterns: the same"
              + " with stops and back-off.")
  private FunctionModel functions = FunctionModel.EXTENDED;

  @Option(
      names = "--granularity",
      paramLabel = "LEVEL",
      description = "Of the paper's patterns: none, punc, merg, cont or func (default).")
  private @Nullable Granularity granularity;

  TrainCaseFrameCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    List<WeightedFile> files =
        treebanks.stream()
            .map(argument -> WeightedFile.parse(argument, DependencyParsers.SEJONG))
            .toList();
    check(files);
    List<Path> inputs = new ArrayList<>(files.stream().map(WeightedFile::file).toList());
    if (framesFile != null) {
      inputs.add(framesFile);
    }
    Path output = options.output(inputs);
    CaseFrames frames = framesFile == null ? null : CaseFrames.load(Source.of(framesFile));
    List<List<Sentence>> devSets = options.dev().stream().map(this::trees).toList();

    CaseFrameModel model =
        CaseFrameParserTrainer.train(
            files.stream()
                .map(file -> new Treebank(trees(file.file()), (float) file.weight()))
                .toList(),
            functions,
            granularity == null ? Granularity.FUNC : granularity,
            options.seed());
    model = onlyTerm == null ? model : model.withTerms(Set.of(onlyTerm));
    if (!isUnlexicalized) {
      model = frames == null ? model.withShippedFrames() : model.withFrames(frames);
    }
    model.save(output);
    for (List<Sentence> dev : devSets) {
      CaseFrameParser parser = new CaseFrameParser(model, () -> Models.frames(null));
      console
          .progress()
          .report(new ParserDevSet(DependencyParsers.SEJONG, dev, s -> s).scores(parser));
    }
  }

  private void check(List<WeightedFile> files) {
    if (files.stream().anyMatch(file -> !file.scheme().equals(DependencyParsers.SEJONG))) {
      throw new UsageException("this parser has only the scheme " + DependencyParsers.SEJONG);
    } else if (isUnlexicalized && framesFile != null) {
      throw new UsageException("--unlexicalized uses no --frames-model");
    } else if (granularity != null && functions == FunctionModel.EXTENDED) {
      throw new UsageException("--granularity needs --function-model paper or patterns");
    }
  }

  private List<Sentence> trees(Path file) {
    return TrainingTrees.read(file, options.encoding(), console::report).stream()
        .map(HeadFinal::convert)
        .toList();
  }
}
