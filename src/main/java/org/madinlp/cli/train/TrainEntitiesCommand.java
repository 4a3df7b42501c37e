package org.madinlp.cli.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.entity.EntityFile;
import org.madinlp.entity.EntityFile.Labelled;
import org.madinlp.entity.EntityModel;
import org.madinlp.entity.EntityRecognizer;
import org.madinlp.entity.EntityTrainer;
import org.madinlp.entity.EntityTrainer.Corpus;
import org.madinlp.entity.Gazetteer;
import org.madinlp.entity.KeyedVectors;
import org.madinlp.entity.WordVectorTrainer;
import org.madinlp.eval.EntityScores;
import org.madinlp.eval.Score;
import org.madinlp.models.Models;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.segment.Segmenter;
import org.madinlp.segment.TokenizedLines;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi train entities}. */
@Command(name = "entities", description = "Trains the recogniser of named entities.")
final class TrainEntitiesCommand implements Runnable {
  private static final String SHIPPED = "shipped";

  private final Console console;

  @Parameters(
      paramLabel = "FILE[@WEIGHT]",
      arity = "1..*",
      description =
          "Entities of any types, in KLUE's format or CoNLL's BIO columns. An epoch goes through"
              + " the file WEIGHT times, by default once.")
  private List<String> files = new ArrayList<>();

  @Mixin private TrainingOptions options = new TrainingOptions();

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "Passes over the data. Default: ${DEFAULT-VALUE}.")
  private int epochs = 20;

  @Option(
      names = "--dropout",
      paramLabel = "SHARE",
      description = "Share of values hidden in training. Default: ${DEFAULT-VALUE}.")
  private float dropout = 0.3f;

  @Option(
      names = "--start-from",
      paramLabel = "MODEL",
      description = "Go on from this model, or from '" + SHIPPED + "', and keep its types.")
  private @Nullable String start;

  @Option(
      names = "--pretrain",
      paramLabel = "FILE",
      description =
          "Text, a sentence a line, for word vectors. May be repeated. Default: the shipped model's vectors.")
  private List<Path> pretraining = new ArrayList<>();

  @Option(
      names = "--names",
      paramLabel = "FILE",
      description =
          "Lines of a name, a tab and a class, as features. May be repeated. Default: the shipped model's names.")
  private List<Path> names = new ArrayList<>();

  @Option(
      names = "--morph-model",
      paramLabel = "MODEL",
      description = "The analyser's model. Default: the shipped one.")
  private @Nullable String morphModel;

  TrainEntitiesCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    List<WeightedFile> training = files.stream().map(file -> WeightedFile.parse(file, "")).toList();
    check(training);
    String startLocation = SHIPPED.equals(start) ? null : start;
    List<Path> inputs = new ArrayList<>(pretraining);
    inputs.addAll(names);
    training.forEach(input -> inputs.add(input.file()));
    Stream.of(startLocation, morphModel)
        .flatMap(Stream::ofNullable)
        .forEach(model -> Source.at(model).file().ifPresent(inputs::add));
    Path output = options.output(inputs);

    MorphAnalyzer analyzer = Models.analyzer(morphModel);
    List<Corpus> corpora = training.stream().map(file -> corpus(file, analyzer)).toList();
    List<Function<EntityModel, String>> devSets =
        options.dev().stream().map(file -> devSet(file, analyzer)).toList();
    EntityTrainer trainer =
        new EntityTrainer(
            new EntityTrainer.Settings(epochs, dropout, options.seed()), console.progress());
    // Training changes the layers that it starts from, so they are not those of the shared cache.
    EntityModel first =
        start == null
            ? trainer.blank(gazetteer(), vectors(analyzer))
            : EntityModel.load(
                startLocation == null ? EntityModel.DEFAULT : Source.at(startLocation));
    trainer
        .train(
            first,
            corpora,
            model ->
                devSets.stream().map(set -> "; " + set.apply(model)).collect(Collectors.joining()))
        .save(output);
  }

  private void check(List<WeightedFile> training) {
    if (epochs < 1) {
      throw new UsageException("--epochs must be at least 1");
    }
    if (!(dropout >= 0 && dropout < 1)) {
      throw new UsageException("--dropout must be at least 0 and below 1");
    }
    if (start != null && !(pretraining.isEmpty() && names.isEmpty())) {
      throw new UsageException(
          "--start-from keeps that model's words, so it excludes --pretrain and --names");
    }
    if (training.stream().anyMatch(file -> !file.scheme().isEmpty())) {
      throw new UsageException("a file of entities has no SCHEME=");
    }
  }

  private Corpus corpus(WeightedFile file, MorphAnalyzer analyzer) {
    List<Labelled> labelled = EntityFile.read(Source.of(file.file()), options.encoding());
    if (labelled.stream().allMatch(sentence -> sentence.entities().isEmpty())) {
      throw new BadInputException(file.file().toString(), "the file has no entity");
    }
    return new Corpus(analyzed(labelled, analyzer), file.weight());
  }

  private Function<EntityModel, String> devSet(Path file, MorphAnalyzer analyzer) {
    List<Labelled> gold = EntityFile.read(Source.of(file), options.encoding());
    List<Sentence> sentences = analyzed(gold, analyzer);
    return model -> {
      List<Sentence> recognized =
          new EntityRecognizer(model, UserDictionary.EMPTY).recognize(sentences);
      return Score.line(EntityScores.of(file.toString(), gold, recognized));
    };
  }

  private List<Sentence> analyzed(List<Labelled> labelled, MorphAnalyzer analyzer) {
    Segmenter segmenter = Models.segmenter(null);
    console.progress().begin("analysing", labelled.size());
    List<Sentence> sentences = new ArrayList<>();
    for (Labelled sentence : labelled) {
      Sentence analyzed = analyzer.analyze(segmenter.tokenize(sentence.text(), 0));
      // An entity that ends in an invisible character may reach past the sentence.
      sentences.add(
          analyzed.withEntities(
              sentence.entities().stream()
                  .filter(
                      entity ->
                          entity.begin() >= analyzed.begin() && entity.end() <= analyzed.end())
                  .toList()));
      console.progress().advance(1);
    }
    return sentences;
  }

  private Gazetteer gazetteer() {
    return names.isEmpty()
        ? Models.entities(null).gazetteer()
        : Gazetteer.of(names.stream().map(Source::of).toList());
  }

  private KeyedVectors vectors(MorphAnalyzer analyzer) {
    if (pretraining.isEmpty()) {
      return Models.entities(null).pretrained();
    }
    WordVectorTrainer trainer = new WordVectorTrainer();
    console.progress().begin("analysing text", -1);
    for (Path file : pretraining) {
      TokenizedLines.read(
          Source.of(file),
          options.encoding(),
          sentence -> {
            trainer.add(analyzer.analyze(sentence));
            console.progress().advance(1);
          });
    }
    return trainer.train(options.seed(), console.progress());
  }
}
