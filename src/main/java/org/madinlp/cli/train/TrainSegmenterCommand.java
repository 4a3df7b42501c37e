package org.madinlp.cli.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.TableFlags;
import org.madinlp.cli.common.UsageException;
import org.madinlp.eval.trial.SegmenterDevSet;
import org.madinlp.segment.Segmenter;
import org.madinlp.segment.SegmenterTrainer;
import org.madinlp.segment.TokenizedLines;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi train segmenter}. */
@Command(name = "segmenter", description = "Trains the model that finds where sentences end.")
final class TrainSegmenterCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "TREEBANK", description = "KLUE-DP or CoNLL-U; only the text is used.")
  private List<Path> treebanks = new ArrayList<>();

  @Option(
      names = "--sentences",
      paramLabel = "FILE",
      description = "Text with exactly one sentence a line or row. May be repeated.")
  private List<Path> sentences = new ArrayList<>();

  @Option(
      names = "--posts",
      paramLabel = "FILE",
      description =
          "Reviews or messages, one a line or row, of any number of sentences. May be repeated.")
  private List<Path> posts = new ArrayList<>();

  @Option(
      names = "--headings",
      paramLabel = "FILE",
      description = "Titles or phrases, one a line or in a table's last column. May be repeated.")
  private List<Path> headings = new ArrayList<>();

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "Passes over the data. Default: ${DEFAULT-VALUE}.")
  private int epochs = 2;

  @Mixin private TableFlags table = new TableFlags();

  @Mixin private TrainingOptions options = new TrainingOptions();

  TrainSegmenterCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (treebanks.isEmpty() && sentences.isEmpty() && posts.isEmpty()) {
      throw new UsageException("give a treebank, --sentences or --posts");
    }
    if (epochs < 1) {
      throw new UsageException("--epochs must be at least 1");
    }
    Path output =
        options.output(
            Stream.of(treebanks, sentences, posts, headings).flatMap(List::stream).toList());
    List<SegmenterDevSet> dev =
        options.dev().stream().map(this::sentencesOf).map(SegmenterDevSet::new).toList();

    SegmenterTrainer trainer = new SegmenterTrainer();
    treebanks.forEach(file -> sentencesOf(file).forEach(trainer::addSentence));
    readTexts(sentences, trainer::addSentence);
    readTexts(posts, trainer::addPost);
    readLines(headings, line -> trainer.addHeading(line.substring(line.lastIndexOf('\t') + 1)));
    Segmenter segmenter = trainer.train(epochs, options.seed(), console.progress());
    segmenter.save(output);

    for (int i = 0; i < dev.size(); i++) {
      console.progress().report(options.dev().get(i) + ": " + dev.get(i).scores(segmenter));
    }
    return 0;
  }

  private List<String> sentencesOf(Path treebank) {
    // Warnings are about morphemes and trees, which are not used here.
    return Treebanks.read(Source.of(treebank), options.encoding(), warning -> {}).stream()
        .map(Sentence::text)
        .toList();
  }

  private void readTexts(List<Path> files, Consumer<String> action) {
    for (Path file : files) {
      TokenizedLines.forEachText(Source.of(file), options.encoding(), table.options(), action);
    }
  }

  private void readLines(List<Path> files, Consumer<String> action) {
    files.forEach(file -> LineReader.forEach(Source.of(file), options.encoding(), action));
  }
}
