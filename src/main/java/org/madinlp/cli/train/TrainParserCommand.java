package org.madinlp.cli.train;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.dependency.neural.Lesson;
import org.madinlp.dependency.neural.NeuralParser;
import org.madinlp.dependency.neural.NeuralTrainer;
import org.madinlp.dependency.neural.RawText;
import org.madinlp.dependency.neural.TrainingSet;
import org.madinlp.eval.trial.ParserDevSet;
import org.madinlp.models.DependencyParsers;
import org.madinlp.models.Models;
import org.madinlp.segment.TokenizedLines;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.ModelLabelledTrees;
import org.madinlp.treebank.TrainingTrees;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi train parser}. */
@Command(name = "parser", description = "Trains the neural dependency parser.")
final class TrainParserCommand implements Runnable {
  private static final int MOST_WIDTH = 1024;
  private static final int MOST_LAYERS = 8;

  private final Console console;

  @Parameters(
      paramLabel = "[SCHEME=]FILE[@WEIGHT]",
      arity = "1..*",
      description =
          "A KLUE-DP or CoNLL-U treebank. The first of a scheme defines its conventions and labels."
              + " An epoch goes through it WEIGHT times, by default once.")
  private List<String> treebanks = new ArrayList<>();

  @Mixin private TrainingOptions options = new TrainingOptions();

  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      description =
          "The scheme of each treebank or --dev file that has no SCHEME=. In sejong, the default,"
              + " trees become head-final and over eojeols; in ud and ud-gsd they stay as they are.")
  private String scheme = NeuralParser.SEJONG;

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "Passes over the data. Default: ${DEFAULT-VALUE}.")
  private int epochs = 20;

  @Option(
      names = "--width",
      paramLabel = "N",
      description = "Width of the LSTM in each direction. Default: ${DEFAULT-VALUE}.")
  private int width = 72;

  @Option(
      names = "--layers",
      paramLabel = "N",
      description = "Layers of the LSTM. Default: ${DEFAULT-VALUE}.")
  private int layers = 2;

  @Option(
      names = "--dropout",
      paramLabel = "SHARE",
      description = "Share of values hidden in training. Default: ${DEFAULT-VALUE}.")
  private float dropout = 0.25f;

  @Option(
      names = "--augment",
      paramLabel = "SHARE",
      description =
          "In sejong, also learn this share of the sentences with a case particle hidden or the"
              + " object moved to the front. Default: ${DEFAULT-VALUE}.")
  private double augmentation = 0;

  @Option(
      names = "--start-from",
      paramLabel = "MODEL",
      description =
          "Start from this model's embeddings, and from its LSTM if the size is the same.")
  private @Nullable String start;

  @Option(
      names = "--join",
      paramLabel = "MODEL",
      description = "Average the new network's scores with this model's, from the same treebanks.")
  private @Nullable String partner;

  @Option(
      names = "--morph-model",
      paramLabel = "MODEL",
      description = "The analyser's model, for predicted morphemes. Default: the shipped one.")
  private @Nullable String morphModel;

  @Option(
      names = "--gold-morphology",
      description = "Use only the treebanks' own morphemes, in training and for --dev.")
  private boolean goldMorphology;

  @Option(
      names = "--pretrain",
      paramLabel = "FILE",
      description = "Text, a sentence a line, on which to pretrain stems. May be repeated.")
  private List<Path> pretraining = new ArrayList<>();

  @Option(
      names = "--teacher",
      paramLabel = "MODEL",
      description =
          "A parser to imitate on --text, in the scheme of the first treebank. On --labelled text,"
              + " its probabilities are mixed with the file's.")
  private @Nullable String teacher;

  @Option(
      names = "--text",
      paramLabel = "FILE[@WEIGHT]",
      description = "Text, a sentence a line, for --teacher to parse.")
  private @Nullable String text;

  @Option(
      names = "--labelled",
      paramLabel = "[SCHEME=]FILE[@WEIGHT]",
      description =
          "CoNLL-U that another model has labelled in the conventions of the scheme's first"
              + " treebank. May be repeated.")
  private List<String> labelledFiles = new ArrayList<>();

  TrainParserCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    List<WeightedFile> training = parse(treebanks.stream());
    List<WeightedFile> dev = parse(options.dev().stream().map(Path::toString));
    WeightedFile lesson = text == null ? null : WeightedFile.parse(text, scheme);
    List<WeightedFile> labelled = parse(labelledFiles.stream());
    check(training, labelled, dev);
    List<Path> inputs = new ArrayList<>();
    Stream.of(training, labelled, dev).flatMap(List::stream).forEach(set -> inputs.add(set.file()));
    Stream.ofNullable(lesson).forEach(input -> inputs.add(input.file()));
    inputs.addAll(pretraining);
    Stream.of(start, partner, teacher, morphModel)
        .flatMap(Stream::ofNullable)
        .forEach(model -> Source.at(model).file().ifPresent(inputs::add));
    Path output = options.output(inputs);

    NeuralTrainer trainer =
        new NeuralTrainer(
            new NeuralTrainer.Settings(width, layers, epochs, dropout, options.seed()),
            console.progress());
    UnaryOperator<Sentence> analyzer = goldMorphology ? UnaryOperator.identity() : analyzer();
    if (!goldMorphology) {
      trainer.analyzingWith(analyzer);
    }
    if (!pretraining.isEmpty()) {
      trainer.pretrainingOn(
          action -> pretraining.forEach(file -> analyzed(file, analyzer).forEach(action)));
    }
    if (teacher != null && lesson != null) {
      NeuralParser parser = NeuralParser.load(Source.at(teacher), training.get(0).scheme());
      trainer.learning(Lesson.parsedBy(parser, analyzed(lesson.file(), analyzer), lesson.weight()));
    }
    labelled.forEach(set -> trainer.learning(lesson(set, analyzer)));
    if (start != null) {
      trainer.startingFrom(Source.at(start));
    }
    if (partner != null) {
      trainer.joining(Source.at(partner));
    }
    List<ParserDevSet> devSets =
        dev.stream().map(set -> new ParserDevSet(set.scheme(), read(set), analyzer)).toList();
    trainer
        .augmenting(augmentation)
        .reporting(model -> devSets.stream().map(d -> "; " + d.scores(model)).collect(joining()))
        .train(training.stream().map(this::trainingSet).toList())
        .save(output);
  }

  private List<WeightedFile> parse(Stream<String> arguments) {
    return arguments.map(argument -> WeightedFile.parse(argument, scheme)).toList();
  }

  private void check(
      List<WeightedFile> training, List<WeightedFile> labelled, List<WeightedFile> dev) {
    require(epochs >= 1, "--epochs must be at least 1");
    require(width >= 1 && width <= MOST_WIDTH, "--width must be from 1 to " + MOST_WIDTH);
    require(layers >= 1 && layers <= MOST_LAYERS, "--layers must be from 1 to " + MOST_LAYERS);
    require(dropout >= 0 && dropout < 1, "--dropout must be at least 0 and below 1");
    require(augmentation >= 0 && augmentation <= 1, "--augment must be from 0 to 1");
    require(text == null || teacher != null, "--text needs --teacher");
    require(
        teacher == null || text != null || !labelled.isEmpty(),
        "--teacher needs --text or --labelled");
    require(
        !goldMorphology || (morphModel == null && pretraining.isEmpty() && text == null),
        "--gold-morphology excludes --morph-model, --pretrain and --text");
    for (WeightedFile set : training) {
      require(
          DependencyParsers.schemes().contains(set.scheme()),
          "no scheme '" + set.scheme() + "'; choose from " + DependencyParsers.schemes());
    }
    requireTrainedSchemes("--labelled", labelled, training);
    requireTrainedSchemes("--dev", dev, training);
  }

  private static void requireTrainedSchemes(
      String option, List<WeightedFile> sets, List<WeightedFile> training) {
    for (WeightedFile set : sets) {
      require(
          training.stream().anyMatch(treebank -> treebank.scheme().equals(set.scheme())),
          option + " " + set.file() + ": no treebank has its scheme, " + set.scheme());
    }
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new UsageException(message);
    }
  }

  private TrainingSet trainingSet(WeightedFile set) {
    return new TrainingSet(set.file().toString(), set.scheme(), read(set), set.weight());
  }

  private List<Sentence> read(WeightedFile set) {
    return TrainingTrees.read(set.file(), options.encoding(), console::report);
  }

  private Lesson lesson(WeightedFile set, UnaryOperator<Sentence> analyzer) {
    Lesson.LabelledText trees =
        action -> {
          console.progress().begin("reading " + set.file(), -1);
          ModelLabelledTrees.forEach(
              Source.of(set.file()),
              options.encoding(),
              console::report,
              (sentence, arcs) -> {
                action.accept(sentence, arcs);
                console.progress().advance(1);
              });
        };
    NeuralParser second =
        teacher == null ? null : NeuralParser.load(Source.at(teacher), set.scheme());
    return Lesson.labelled(set.scheme(), trees, analyzer, second, set.weight());
  }

  private UnaryOperator<Sentence> analyzer() {
    return Models.analyzer(morphModel)::analyzeKeepingTokens;
  }

  private RawText analyzed(Path file, UnaryOperator<Sentence> analyzer) {
    return action -> {
      console.progress().begin("analysing text", -1);
      Consumer<Sentence> analyzing =
          sentence -> {
            action.accept(analyzer.apply(sentence));
            console.progress().advance(1);
          };
      if (TokenizedLines.read(Source.of(file), options.encoding(), analyzing) == 0) {
        throw new BadInputException(file.toString(), "the file has no text");
      }
    };
  }
}
