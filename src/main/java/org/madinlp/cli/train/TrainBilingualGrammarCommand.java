package org.madinlp.cli.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.madinlp.bilingual.joint.KoreanGrammar;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.eval.Score;
import org.madinlp.eval.trial.BilingualTrial;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.text.Source;
import org.madinlp.treebank.convert.PhraseTreebank;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi train bilingual-grammar}. */
@Command(name = "bilingual-grammar", description = "Trains the Korean grammar of madi bilingual.")
final class TrainBilingualGrammarCommand implements Runnable {
  private final Console console;

  @Parameters(
      paramLabel = "TREEBANK",
      arity = "1..*",
      description = "Brackets with Sejong tags, KLUE-DP or CoNLL-U.")
  private List<Path> treebanks = new ArrayList<>();

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Train on so many trees, drawn by --seed, and report the scores on them.")
  private @Nullable Integer sample;

  @Mixin private TrainingOptions options = new TrainingOptions();

  TrainBilingualGrammarCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Path output = options.output(treebanks);
    List<List<PhraseTree>> dev = options.dev().stream().map(this::read).toList();
    List<PhraseTree> trees = new ArrayList<>();
    treebanks.forEach(file -> trees.addAll(read(file)));
    if (sample != null) {
      if (sample < 1 || sample > trees.size()) {
        throw new UsageException("--sample must be from 1 to the " + trees.size() + " trees given");
      }
      Collections.shuffle(trees, new Random(options.seed()));
      trees.subList(sample, trees.size()).clear();
    }
    KoreanGrammar grammar = KoreanGrammar.train(trees);
    grammar.save(output);
    if (sample != null) {
      report("sample", grammar, trees);
    }
    for (int i = 0; i < dev.size(); i++) {
      report(options.dev().get(i).toString(), grammar, dev.get(i));
    }
  }

  private List<PhraseTree> read(Path file) {
    return PhraseTreebank.read(Source.of(file), options.encoding(), console::report).trees();
  }

  private void report(String name, KoreanGrammar grammar, List<PhraseTree> gold) {
    console.progress().report(name + ": " + Score.line(BilingualTrial.scoreAlone(grammar, gold)));
  }
}
