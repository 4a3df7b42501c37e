package org.madinlp.cli.train;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.eval.trial.MorphDevSet;
import org.madinlp.morph.train.MorphTrainer;
import org.madinlp.segment.TokenizedLines;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi train morph}. */
@Command(name = "morph", description = "Trains the morphological analyser.")
final class TrainMorphCommand implements Runnable {
  private final Console console;

  @Parameters(
      paramLabel = "TREEBANK",
      arity = "1..*",
      description = "KLUE-DP or CoNLL-U. The model follows the conventions of the first.")
  private List<Path> treebanks = new ArrayList<>();

  @Option(
      names = "--text",
      paramLabel = "FILE",
      description =
          "Plain text, a sentence a line, from which to learn words, names and collocations."
              + " May be repeated.")
  private List<Path> texts = new ArrayList<>();

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "Passes over the data. Default: ${DEFAULT-VALUE}.")
  private int epochs = 2;

  @Mixin private TrainingOptions options = new TrainingOptions();

  TrainMorphCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (epochs < 1) {
      throw new UsageException("--epochs must be at least 1");
    }
    Path output = options.output(Stream.concat(treebanks.stream(), texts.stream()).toList());
    // Opened now, so that a wrong name does not wait for the first round of training.
    texts.forEach(file -> LineReader.open(Source.of(file), options.encoding()).close());
    List<List<Sentence>> training = treebanks.stream().map(this::read).toList();
    List<MorphDevSet> dev = options.dev().stream().map(this::read).map(MorphDevSet::new).toList();
    new MorphTrainer(epochs, options.seed(), console.progress())
        .train(
            training,
            texts.isEmpty() ? null : this::readTexts,
            model -> dev.stream().map(gold -> "; " + gold.scores(model)).collect(joining()))
        .save(output);
  }

  private List<Sentence> read(Path file) {
    List<Sentence> sentences = Treebanks.read(Source.of(file), options.encoding(), console::report);
    if (sentences.stream()
        .flatMap(s -> s.tokens().stream())
        .allMatch(t -> t.morphemes().isEmpty())) {
      throw new BadInputException(file.toString(), "no word has Sejong or KAIST morphemes");
    }
    return sentences;
  }

  private void readTexts(Consumer<Sentence> action) {
    texts.forEach(file -> TokenizedLines.read(Source.of(file), options.encoding(), action));
  }
}
