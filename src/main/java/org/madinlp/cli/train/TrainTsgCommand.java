package org.madinlp.cli.train;

import java.util.List;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.constituency.pcfg.GrammarOptions;
import org.madinlp.constituency.pcfg.GrammarParser;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.tsg.BaseMeasure;
import org.madinlp.constituency.tsg.Fragments;
import org.madinlp.constituency.tsg.HeadRules;
import org.madinlp.constituency.tsg.TsgTrainer;
import org.madinlp.eval.Score;
import org.madinlp.eval.trial.PhraseTrial;
import org.madinlp.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code madi train tsg}. */
@Command(name = "tsg", description = "Learns a tree substitution grammar, spinal or sampled.")
final class TrainTsgCommand implements Runnable {
  /** Which grammar is made of the samples. */
  enum Choice {
    MEAN,
    LAST,
    BEST
  }

  private final Console console;

  @Option(
      names = "--heads",
      paramLabel = "rules|left|right|FILE",
      description = "Which child heads a phrase: by the shipped rules (default), or by your own.")
  private String heads = "rules";

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "Sweeps of Gibbs sampling; 0 keeps the spinal grammar. Default: ${DEFAULT-VALUE}.")
  private int iterations = 100;

  @Option(
      names = "--base-measure",
      paramLabel = "multiset|ordered",
      description = "Whether the prior ignores the order of children. Default: multiset.")
  private BaseMeasure measure = BaseMeasure.MULTISET;

  @Option(
      names = "--sample",
      paramLabel = "mean|last|best",
      description =
          "Of the samples after every tenth sweep: their pruned mean (default), the last, or as in"
              + " the paper the best on the first --dev file.")
  private Choice choice = Choice.MEAN;

  @Mixin private GrammarTraining training = new GrammarTraining();

  TrainTsgCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (iterations < 0) {
      throw new UsageException("--iterations must be at least 0");
    }
    HeadRules rules =
        switch (heads) {
          case "left" -> HeadRules.LEFT;
          case "right" -> HeadRules.RIGHT;
          case "rules" -> HeadRules.read(HeadRules.SHIPPED);
          default -> HeadRules.read(Source.at(heads));
        };
    GrammarTraining.Job job =
        training.read(
            GrammarOptions.WHOLE_RULES, Source.at(heads).file().stream().toList(), console);
    if (choice == Choice.BEST && job.dev().isEmpty()) {
      throw new UsageException("--sample best needs --dev");
    }
    TsgTrainer trainer = new TsgTrainer(job.trees(), rules);
    Fragments fragments =
        iterations == 0
            ? trainer.spinal()
            : choose(trainer.sample(iterations, measure, job.seed(), console.progress()), job);
    Pcfg grammar = fragments.grammar();
    TsgTrainer.FORMAT.write(job.output(), grammar::write);
    job.report("size=" + fragments.size(), new GrammarParser(grammar));
  }

  private Fragments choose(List<Fragments> samples, GrammarTraining.Job job) {
    return switch (choice) {
      case MEAN -> Fragments.mean(samples);
      case LAST -> samples.get(samples.size() - 1);
      case BEST -> best(samples, new PhraseTrial(job.dev().get(0)));
    };
  }

  private Fragments best(List<Fragments> samples, PhraseTrial trial) {
    Fragments best = samples.get(0);
    double bestF1 = -1;
    for (int i = 0; i < samples.size(); i++) {
      List<Score> scores = trial.of(new GrammarParser(samples.get(i).grammar()));
      Score f1 = scores.stream().filter(s -> s.name().equals("f1")).findFirst().orElseThrow();
      console.progress().report("sample " + (i + 1) + ": " + f1);
      if (f1.value() > bestF1) {
        bestF1 = f1.value();
        best = samples.get(i);
      }
    }
    return best;
  }
}
