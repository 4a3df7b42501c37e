package org.madinlp.cli.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.segment.Segmenter;
import org.madinlp.segment.SegmenterTrainer;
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
  private static final int DEV_PARAGRAPH_SIZE = 5;

  private final Console console;

  @Parameters(paramLabel = "TREEBANK", description = "KLUE-DP or CoNLL-U; only the text is used.")
  private List<Path> treebanks = new ArrayList<>();

  @Option(
      names = "--sentences",
      paramLabel = "FILE",
      description = "Text with exactly one sentence a line. May be repeated.")
  private List<Path> sentences = new ArrayList<>();

  @Option(
      names = "--posts",
      paramLabel = "FILE",
      description = "Reviews or messages, one a line, of any number of sentences. May be repeated.")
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
    List<List<String>> dev = options.dev().stream().map(this::sentencesOf).toList();

    SegmenterTrainer trainer = new SegmenterTrainer();
    treebanks.forEach(file -> sentencesOf(file).forEach(trainer::addSentence));
    readLines(sentences, trainer::addSentence);
    readLines(posts, trainer::addPost);
    readLines(headings, line -> trainer.addHeading(line.substring(line.lastIndexOf('\t') + 1)));
    Segmenter segmenter = trainer.train(epochs, options.seed(), console.progress());
    segmenter.save(output);

    for (int i = 0; i < dev.size(); i++) {
      console.progress().report(options.dev().get(i) + ": " + scores(segmenter, dev.get(i)));
    }
    return 0;
  }

  private List<String> sentencesOf(Path treebank) {
    // Warnings are about morphemes and trees, which are not used here.
    return Treebanks.read(Source.of(treebank), options.encoding(), warning -> {}).stream()
        .map(Sentence::text)
        .toList();
  }

  private void readLines(List<Path> files, Consumer<String> action) {
    for (Path file : files) {
      try (LineReader lines = LineReader.open(Source.of(file), options.encoding())) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          action.accept(line);
        }
      }
    }
  }

  private static String scores(Segmenter segmenter, List<String> gold) {
    List<String> bare = gold.stream().map(text -> text.replaceFirst("[.?! ]+$", "")).toList();
    return String.format(
        Locale.ROOT,
        "%.1f%% of sentences left whole; in paragraphs, %.1f%% found, and %.1f%% with no stops",
        percentFound(segmenter, gold, 1),
        percentFound(segmenter, gold, DEV_PARAGRAPH_SIZE),
        percentFound(segmenter, bare, DEV_PARAGRAPH_SIZE));
  }

  private static double percentFound(Segmenter segmenter, List<String> gold, int paragraphSize) {
    long count = 0;
    for (int from = 0; from < gold.size(); from += paragraphSize) {
      List<String> paragraph = gold.subList(from, Math.min(gold.size(), from + paragraphSize));
      Set<String> found =
          segmenter.segment(String.join(" ", paragraph), 0).stream()
              .map(Sentence::text)
              .collect(Collectors.toSet());
      count += paragraph.stream().filter(found::contains).count();
    }
    return 100.0 * count / Math.max(1, gold.size());
  }
}
