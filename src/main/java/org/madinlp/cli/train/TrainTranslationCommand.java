package org.madinlp.cli.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.madinlp.Madi;
import org.madinlp.bilingual.PairReader;
import org.madinlp.bilingual.alignment.TranslationTrainer;
import org.madinlp.bilingual.english.EnglishTagger;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.PipelineFlags;
import org.madinlp.cli.common.UsageException;
import org.madinlp.models.BilingualModels;
import org.madinlp.models.PipelineOption;
import org.madinlp.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi train translation}. */
@Command(name = "translation", description = "Trains the word alignment of madi bilingual.")
final class TrainTranslationCommand implements Runnable {
  private static final int MODELS = 4;

  private final Console console;

  @Parameters(
      paramLabel = "PAIRS",
      arity = "1..*",
      description = "Lines of Korean, a tab and English, or TMX.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--iterations",
      paramLabel = "N",
      split = ",",
      defaultValue = "5,3,2,3",
      description =
          "Of IBM models 1, 2, 3 and 4; give fewer to stop early. Default: ${DEFAULT-VALUE}.")
  private List<Integer> iterations = new ArrayList<>();

  @Mixin private TrainingOptions options = new TrainingOptions();
  @Mixin private final PipelineFlags morphology;

  private long read;
  private long used;

  TrainTranslationCommand(Console console) {
    this.console = console;
    this.morphology = new PipelineFlags(PipelineOption.Scope.MORPHOLOGY, console::report);
  }

  @Override
  public void run() {
    if (iterations.isEmpty()
        || iterations.size() > MODELS
        || iterations.stream().anyMatch(count -> count < 1)) {
      throw new UsageException("--iterations takes one to four numbers, each at least 1");
    }
    if (!options.dev().isEmpty()) {
      throw new UsageException("--dev has no effect: score links with madi evaluate --gold-links");
    }
    Path output =
        options.output(Stream.concat(files.stream(), morphology.files().stream()).toList());
    Madi korean = morphology.build(Madi.Stage.MORPH, null);
    EnglishTagger english = BilingualModels.tagger();
    TranslationTrainer trainer = new TranslationTrainer();
    console.progress().begin("analysing", -1);
    for (Path file : files) {
      PairReader.read(
          Source.of(file),
          options.encoding(),
          pair -> {
            var sentence = korean.analyzeSentence(pair.korean()).orElseThrow();
            used += trainer.add(sentence, english.analyze(pair.english(), 0)) ? 1 : 0;
            read++;
            console.progress().advance(1);
          },
          fault -> console.report(String.valueOf(fault.getMessage())));
    }
    console
        .progress()
        .report(
            used
                + " of "
                + read
                + " pairs have 1 to "
                + TranslationTrainer.MAX_WORDS
                + " words a side");
    trainer.train(iterations, console.progress()).save(output);
  }
}
