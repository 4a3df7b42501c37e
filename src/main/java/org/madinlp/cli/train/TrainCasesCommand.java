package org.madinlp.cli.train;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.eval.CaseScores;
import org.madinlp.format.batch.InputDocument;
import org.madinlp.frames.CaseFrames;
import org.madinlp.roles.CaseExamples;
import org.madinlp.roles.CaseModel;
import org.madinlp.roles.CaseResolver;
import org.madinlp.roles.CaseTrainer;
import org.madinlp.roles.DictionaryPatterns;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code madi train cases}. */
@Command(
    name = "cases",
    description =
        "Learns hidden cases from a part of the raw text that the frames were mined from.")
final class TrainCasesCommand implements Runnable {
  private final Console console;

  @Mixin private final TextMining text;
  @Mixin private TrainingOptions options = new TrainingOptions();

  @Option(
      names = "--patterns",
      paramLabel = "FILE",
      description = "A dictionary's patterns: a word, its class, and in column 6 as in 1이 2를 먹다.")
  private @Nullable Path patternFile;

  TrainCasesCommand(Console console) {
    this.console = console;
    this.text = new TextMining(console);
  }

  @Override
  public void run() {
    if (!text.namesText()) {
      throw new UsageException("name the text to learn from");
    }
    List<InputDocument> inputs = text.inputs();
    Path output =
        options.output(
            Stream.concat(text.files(inputs).stream(), Stream.ofNullable(patternFile)).toList());
    DictionaryPatterns patterns =
        patternFile == null
            ? DictionaryPatterns.NONE
            : DictionaryPatterns.load(Source.of(patternFile));
    List<List<Sentence>> devSets =
        options.dev().stream()
            .map(file -> Treebanks.read(Source.of(file), options.encoding(), console::report))
            .toList();
    CaseFrames frames = text.pipeline.frames();
    Madi parser = text.pipeline.build(Madi.Stage.PARSE, options.encoding());
    CaseTrainer trainer = new CaseTrainer();
    text.mine(
        inputs,
        1,
        options,
        sentence -> CaseExamples.in(sentence, parser::complete, frames, patterns, options.seed()),
        trainer::add);
    CaseModel model = trainer.train(patterns, options.seed(), console.progress());
    model.save(output);
    CaseResolver resolver = new CaseResolver(frames, model);
    for (List<Sentence> dev : devSets) {
      console
          .progress()
          .report(
              "cases: "
                  + CaseScores.ofPredications(
                      dev, gold -> resolver.resolve(parser.complete(gold))));
    }
  }
}
