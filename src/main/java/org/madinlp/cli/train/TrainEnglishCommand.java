package org.madinlp.cli.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.madinlp.bilingual.EnglishTree;
import org.madinlp.bilingual.english.EnglishModel;
import org.madinlp.bilingual.english.EnglishParser;
import org.madinlp.bilingual.english.EnglishTrainer;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi train english}. */
@Command(name = "english", description = "Trains the English parser of madi bilingual.")
final class TrainEnglishCommand implements Runnable {
  private final Console console;

  @Parameters(paramLabel = "TREEBANK", arity = "1..*", description = "English CoNLL-U with UPOS.")
  private List<Path> treebanks = new ArrayList<>();

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "Passes over the data. Default: ${DEFAULT-VALUE}.")
  private int epochs = 3;

  @Option(
      names = "--max-words",
      paramLabel = "N",
      description = "Leave out longer sentences. Default: ${DEFAULT-VALUE}.")
  private int maxWords = 50;

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "How often a feature with a word must be seen. Default: ${DEFAULT-VALUE}.")
  private int minCount = 5;

  @Mixin private TrainingOptions options = new TrainingOptions();

  TrainEnglishCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (epochs < 1 || minCount < 1) {
      throw new UsageException("--epochs and --min-count must be at least 1");
    }
    if (maxWords < 1 || maxWords > EnglishTrainer.LONGEST) {
      throw new UsageException("--max-words must be from 1 to " + EnglishTrainer.LONGEST);
    }
    Path output = options.output(treebanks);
    List<List<EnglishTree>> dev = options.dev().stream().map(this::read).toList();
    List<EnglishTree> trees = treebanks.stream().flatMap(file -> read(file).stream()).toList();
    new EnglishTrainer(epochs, maxWords, minCount, options.seed())
        .train(trees, console.progress())
        .save(output);
    EnglishParser parser = new EnglishParser(EnglishModel.load(Source.of(output)));
    for (int i = 0; i < dev.size(); i++) {
      double score = parser.attachmentScore(dev.get(i));
      console
          .progress()
          .report(String.format(Locale.ROOT, "%s: uas=%.2f", options.dev().get(i), score));
    }
  }

  private List<EnglishTree> read(Path file) {
    return EnglishTree.read(Source.of(file), options.encoding());
  }
}
