package org.madinlp.cli.train;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.TableFlags;
import org.madinlp.cli.common.UsageException;
import org.madinlp.eval.trial.MorphDevSet;
import org.madinlp.morph.train.HeadwordExample;
import org.madinlp.morph.train.MorphTrainer;
import org.madinlp.morph.train.TrainingData;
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
          "A table, or text with a sentence a line, from which to learn words and their contexts."
              + " May be repeated.")
  private List<Path> texts = new ArrayList<>();

  @Option(
      names = "--labelled",
      paramLabel = "FILE",
      description =
          "Text that another analyser has labelled, in a treebank's format. It teaches words and"
              + " their contexts, but not conventions. May be repeated.")
  private List<Path> labelled = new ArrayList<>();

  @Option(
      names = "--headwords",
      paramLabel = "FILE",
      description =
          "A dictionary's examples: headword, part of speech and sentence, with tabs between them."
              + " Needs --labelled or --text. May be repeated.")
  private List<Path> headwords = new ArrayList<>();

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "Passes over the data. Default: ${DEFAULT-VALUE}.")
  private int epochs = 4;

  @Mixin private TableFlags table = new TableFlags();

  @Mixin private TrainingOptions options = new TrainingOptions();

  TrainMorphCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (epochs < 1) {
      throw new UsageException("--epochs must be at least 1");
    }
    if (!headwords.isEmpty() && labelled.isEmpty() && texts.isEmpty()) {
      throw new UsageException("--headwords needs --labelled or --text, which give the vocabulary");
    }
    List<Path> inputs =
        Stream.of(treebanks, labelled, headwords, texts).flatMap(List::stream).toList();
    Path output = options.output(inputs);
    Charset encoding = options.encoding();
    TrainingData data =
        new TrainingData(
            treebanks.stream().map(this::read).toList(),
            corpora(labelled, this::readLabelled),
            corpora(headwords, (file, action) -> HeadwordExample.read(file, encoding, action)),
            corpora(
                texts,
                (file, action) -> TokenizedLines.read(file, encoding, table.options(), action)));
    // The examples are needed last, and a fault in them must not wait that long.
    data.headwords().forEach(examples -> examples.forEach(example -> {}));
    List<MorphDevSet> dev = options.dev().stream().map(this::read).map(MorphDevSet::new).toList();
    new MorphTrainer(epochs, options.seed(), console.progress())
        .train(
            data, model -> dev.stream().map(gold -> "; " + gold.scores(model)).collect(joining()))
        .save(output);
  }

  private List<Sentence> read(Path file) {
    List<Sentence> sentences = Treebanks.read(Source.of(file), options.encoding(), console::report);
    requireMorphemes(file.toString(), sentences.stream().anyMatch(TrainMorphCommand::hasMorphemes));
    return sentences;
  }

  /** A teacher leaves words open on purpose, which is no cause for a warning. */
  private void readLabelled(Source file, Consumer<Sentence> action) {
    AtomicBoolean isLabelled = new AtomicBoolean();
    Treebanks.forEach(
        file,
        options.encoding(),
        warning -> {},
        action.andThen(sentence -> isLabelled.compareAndSet(false, hasMorphemes(sentence))));
    requireMorphemes(file.name(), isLabelled.get());
  }

  private static boolean hasMorphemes(Sentence sentence) {
    return sentence.tokens().stream().anyMatch(token -> !token.morphemes().isEmpty());
  }

  private static void requireMorphemes(String file, boolean hasSome) {
    if (!hasSome) {
      throw new BadInputException(file, "no word has Sejong or KAIST morphemes");
    }
  }

  private <T> List<TrainingData.Corpus<T>> corpora(
      List<Path> files, BiConsumer<Source, Consumer<T>> reader) {
    List<TrainingData.Corpus<T>> corpora = new ArrayList<>();
    for (Path file : files) {
      // Opened now, so that a wrong name does not wait for the first round of training.
      LineReader.open(Source.of(file), options.encoding()).close();
      corpora.add(action -> reader.accept(Source.of(file), action));
    }
    return corpora;
  }
}
