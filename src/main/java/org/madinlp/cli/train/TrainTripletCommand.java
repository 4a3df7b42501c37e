package org.madinlp.cli.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.dependency.triplet.CandidateRules;
import org.madinlp.dependency.triplet.FeatureSet;
import org.madinlp.dependency.triplet.Method;
import org.madinlp.dependency.triplet.RuleCoverage;
import org.madinlp.dependency.triplet.TripletCorpus;
import org.madinlp.dependency.triplet.TripletTrainer;
import org.madinlp.eval.trial.LearningCurve;
import org.madinlp.eval.trial.ParserDevSet;
import org.madinlp.models.DependencyParsers;
import org.madinlp.sentence.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code madi train triplet}, and {@code madi train distance} with the same options. */
@Command(name = "triplet", description = "Trains the rule-guided Triplet/Quadruplet parser.")
class TrainTripletCommand implements Runnable {
  /** The baseline differs only in its method. */
  @Command(name = "distance", description = "Trains the Distance Model, a baseline parser.")
  static final class Distance extends TrainTripletCommand {
    Distance(Console console) {
      super(console);
    }

    @Override
    Method method() {
      return Method.DISTANCE;
    }
  }

  private static final Pattern SIZE = Pattern.compile("all|[0-9]{1,9}");

  private final Console console;

  @Mixin private TripletCorpora data = new TripletCorpora();
  @Mixin private TrainingOptions options = new TrainingOptions();

  @Option(
      names = "--features",
      paramLabel = "SET",
      description =
          "paper or extended. Default: extended for triplet, and paper for distance, the baseline.")
  private @Nullable FeatureSet features;

  @Option(
      names = "--concatenate",
      description = "Treat the corpora as one. Default: each also has weights of its own.")
  private boolean concatenates;

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "Passes over the data. Default: ${DEFAULT-VALUE}.")
  private int epochs = 5;

  @Option(
      names = "--sizes",
      paramLabel = "[NAME=]N,N,...",
      description =
          "Use so many random sentences of a corpus, by default the first, or 'all'. Several sizes"
              + " give a learning curve on --dev, over every combination; the last model is saved.")
  private List<String> sizes = new ArrayList<>();

  @Option(
      names = "--coverage",
      description =
          "Also print how often the rules offer the right head, for each corpus and --dev.")
  private boolean printsCoverage;

  TrainTripletCommand(Console console) {
    this.console = console;
  }

  Method method() {
    return Method.TRIPLET;
  }

  @Override
  public void run() {
    LearningCurve curve = curve(data.names(), sizes);
    if (epochs < 1) {
      throw new UsageException("--epochs must be at least 1");
    } else if (curve.hasSeveralPoints() && options.dev().isEmpty()) {
      throw new UsageException("several --sizes need a --dev file to compare them on");
    }
    Path output = options.output(data.files());
    CandidateRules rules = data.rules();
    List<TripletCorpus> corpora = data.read(rules, options.encoding(), console);
    corpora.forEach(this::printCoverage);
    Map<Path, ParserDevSet> devSets = new LinkedHashMap<>();
    options.dev().forEach(file -> devSets.put(file, devSet(file, rules)));

    TripletTrainer trainer = new TripletTrainer(settings(), rules, console.progress());
    curve.run(trainer, corpora, options.seed(), devSets, this::print, model -> model.save(output));
  }

  private TripletTrainer.Settings settings() {
    FeatureSet usual = method() == Method.TRIPLET ? FeatureSet.EXTENDED : FeatureSet.PAPER;
    return new TripletTrainer.Settings(
        method(), features == null ? usual : features, !concatenates, epochs, options.seed());
  }

  private ParserDevSet devSet(Path file, CandidateRules rules) {
    List<Sentence> sentences = TripletCorpora.readKorean(file, options.encoding(), console);
    if (printsCoverage) {
      printCoverage(TripletCorpus.korean(file.toString(), sentences, rules, console::report));
    }
    return new ParserDevSet(DependencyParsers.SEJONG, sentences, UnaryOperator.identity());
  }

  private void printCoverage(TripletCorpus corpus) {
    if (printsCoverage) {
      print("coverage of " + corpus.name() + "\n" + RuleCoverage.table(corpus) + "\n");
    }
  }

  private void print(String text) {
    console.printer().print(text);
    console.flush();
  }

  /** Reads arguments such as {@code own=0,50,all}, each for one of the named corpora. */
  private static LearningCurve curve(List<String> names, List<String> arguments) {
    Map<String, List<Integer>> sizes = new HashMap<>();
    for (String argument : arguments) {
      int sign = argument.lastIndexOf('=');
      String name = sign < 0 ? names.get(0) : argument.substring(0, sign);
      List<String> values = List.of(argument.substring(sign + 1).split(",", -1));
      if (!names.contains(name)) {
        throw new UsageException("--sizes " + argument + ": the corpora are " + names);
      } else if (!values.stream().allMatch(SIZE.asMatchPredicate())) {
        throw new UsageException("--sizes " + argument + ": expected sizes such as 0,100,all");
      } else if (sizes.containsKey(name)) {
        throw new UsageException("--sizes is given twice for " + name);
      }
      sizes.put(
          name,
          values.stream()
              .map(v -> v.equals("all") ? LearningCurve.ALL : Integer.parseInt(v))
              .toList());
    }
    return new LearningCurve(names, sizes);
  }
}
