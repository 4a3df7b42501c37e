package org.madinlp.cli.train;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.constituency.shiftreduce.BackgroundKnowledge;
import org.madinlp.constituency.shiftreduce.OperationScores;
import org.madinlp.constituency.shiftreduce.ShiftReduceModel;
import org.madinlp.constituency.shiftreduce.ShiftReduceParser;
import org.madinlp.constituency.shiftreduce.ShiftReduceTrainer;
import org.madinlp.constituency.shiftreduce.WordChanges;
import org.madinlp.eval.Score;
import org.madinlp.eval.trial.PhraseTrial;
import org.madinlp.models.Models;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.train.JackKnife;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.AtomicFile;
import org.madinlp.text.ProtectedFiles;
import org.madinlp.text.Source;
import org.madinlp.treebank.convert.PhraseTreebank;
import org.madinlp.treebank.convert.PhraseTreebank.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi train shift-reduce}. */
@Command(name = "shift-reduce", description = "Trains the decision trees of a shift-reduce parser.")
final class TrainShiftReduceCommand implements Runnable {
  private final Console console;

  @Parameters(
      paramLabel = "TREEBANK",
      arity = "1..*",
      description =
          "Penn, Penn Korean or Sejong brackets; or KLUE-DP or CoNLL-U, from which trees are derived.")
  private List<Path> treebanks = new ArrayList<>();

  @Option(names = "--features", paramLabel = "FILE", description = "A feature set of your own.")
  private @Nullable Path features;

  @Option(names = "--ontology", paramLabel = "FILE", description = "An ontology of your own.")
  private @Nullable Path ontology;

  @Option(
      names = "--conflicts",
      paramLabel = "FILE",
      description = "Write the examples that differ in their action but in no feature.")
  private @Nullable Path conflicts;

  @Option(names = "--first", paramLabel = "N", description = "Use only the first N trees.")
  private int first = Integer.MAX_VALUE;

  @Option(
      names = "--morph-model",
      paramLabel = "MODEL",
      description = "The analyser whose alternatives are chosen among. Default: the shipped one.")
  private @Nullable String morphModel;

  @Option(
      names = "--folds",
      paramLabel = "N",
      description =
          "For an analyser that has learned from these trees: analyse each of N parts with a copy"
              + " that is retrained on the others.")
  private @Nullable Integer folds;

  @Option(
      names = "--gold-morphology",
      description = "Run no analyser. The parser will always take the best analysis.")
  private boolean goldMorphology;

  @Mixin private TrainingOptions options = new TrainingOptions();

  TrainShiftReduceCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (first < 1) {
      throw new UsageException("--first must be at least 1");
    } else if (goldMorphology && (morphModel != null || folds != null)) {
      throw new UsageException(
          "--gold-morphology excludes " + (folds == null ? "--morph-model" : "--folds"));
    }
    Path output = output();
    ShiftReduceTrainer trainer =
        new ShiftReduceTrainer(BackgroundKnowledge.load(source(features), source(ontology)));
    List<Entry> entries =
        read(treebanks).stream().flatMap(t -> t.entries().stream()).limit(first).toList();
    List<PhraseTreebank> dev = read(options.dev());
    if (folds != null && (folds < 2 || folds > entries.size())) {
      throw new UsageException("--folds takes from 2 to the number of trees, " + entries.size());
    }
    add(entries, trainer);
    ShiftReduceModel model = trainer.train(console.progress());
    model.save(output);
    reportConflicts(trainer.conflicts());
    dev.forEach(gold -> reportScores(gold, model));
  }

  private Path output() {
    List<Path> inputs = new ArrayList<>(treebanks);
    inputs.addAll(options.dev());
    Stream.of(features, ontology).forEach(file -> Stream.ofNullable(file).forEach(inputs::add));
    if (morphModel != null) {
      Source.at(morphModel).file().ifPresent(inputs::add);
    }
    Path output = options.output(inputs);
    if (conflicts != null) {
      new ProtectedFiles(inputs).requireWritable(conflicts);
      if (conflicts.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize())) {
        throw new UsageException("--conflicts and --output name the same file");
      }
    }
    return output;
  }

  private static @Nullable Source source(@Nullable Path file) {
    return file == null ? null : Source.of(file);
  }

  private List<PhraseTreebank> read(List<Path> files) {
    return files.stream()
        .map(file -> PhraseTreebank.read(Source.of(file), options.encoding(), console::report))
        .toList();
  }

  private void add(List<Entry> entries, ShiftReduceTrainer trainer) {
    boolean hasText = !goldMorphology && entries.stream().anyMatch(e -> !e.text().isEmpty());
    JackKnife knife =
        hasText && folds != null
            ? new JackKnife(
                Models.morph(morphModel),
                entries.stream().map(Entry::sentence).toList(),
                folds,
                options.seed())
            : null;
    MorphAnalyzer analyzer = hasText ? Models.analyzer(morphModel) : null;
    console.progress().begin("deriving parse actions", entries.size());
    for (int i = 0; i < entries.size(); i++) {
      if (knife != null && (i == 0 || knife.foldOf(i) != knife.foldOf(i - 1))) {
        MorphModel model = knife.without(knife.foldOf(i));
        analyzer = new MorphAnalyzer(model, UserDictionary.EMPTY, TypoTable.NONE);
      }
      Entry entry = entries.get(i);
      trainer.add(entry.tree(), analyses(entry, analyzer), entry.place());
      console.progress().advance(1);
    }
  }

  private static List<Sentence> analyses(Entry entry, @Nullable MorphAnalyzer analyzer) {
    return analyzer == null || entry.text().isEmpty()
        ? List.of()
        : analyzer.analyze(entry.sentence(), ShiftReduceParser.ANALYSES);
  }

  private void reportConflicts(List<List<String>> sets) {
    console.progress().report("conflict sets: " + sets.size());
    if (conflicts != null) {
      String text =
          sets.stream().map(set -> String.join("\n", set) + "\n\n").collect(Collectors.joining());
      AtomicFile.write(conflicts, out -> out.write(text.getBytes(UTF_8)));
    }
  }

  private void reportScores(PhraseTreebank gold, ShiftReduceModel model) {
    OperationScores steps = OperationScores.of(model, gold.trees());
    String brackets = Score.line(new PhraseTrial(gold).of(new ShiftReduceParser(model)));
    console
        .progress()
        .report(
            String.format(
                Locale.ROOT,
                "%s: operations=%.2f sequences=%.2f %s",
                gold.name(),
                steps.operations(),
                steps.sequences(),
                brackets));
    if (!goldMorphology && gold.entries().stream().noneMatch(entry -> entry.text().isEmpty())) {
      WordChanges changes = new WordChanges(new ShiftReduceParser(model));
      MorphAnalyzer analyzer = Models.analyzer(morphModel);
      gold.entries().forEach(entry -> changes.add(entry.tree(), analyses(entry, analyzer)));
      console.progress().report(gold.name() + ": " + changes);
    }
  }
}
