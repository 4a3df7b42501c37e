package org.madinlp.cli.train;

import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.constituency.pcfg.GrammarOptions;
import org.madinlp.constituency.pcfg.GrammarParser;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.tsg.BaseMeasure;
import org.madinlp.constituency.tsg.HeadRules;
import org.madinlp.constituency.tsg.TsgTrainer;
import org.madinlp.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code madi train tsg}. */
@Command(name = "tsg", description = "Learns a tree substitution grammar, spinal or sampled.")
final class TrainTsgCommand implements Runnable {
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
    TsgTrainer trainer = new TsgTrainer(job.trees(), rules);
    Pcfg grammar =
        iterations == 0
            ? trainer.spinal()
            : trainer.sample(iterations, measure, job.seed(), console.progress());
    TsgTrainer.FORMAT.write(job.output(), grammar::write);
    job.report("size=" + trainer.fragmentCount(), new GrammarParser(grammar));
  }
}
