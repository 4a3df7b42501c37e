package org.madinlp.cli.train;

import java.util.List;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.constituency.latent.DecodingRule;
import org.madinlp.constituency.latent.LatentModel;
import org.madinlp.constituency.latent.LatentTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code madi train latent}. */
@Command(
    name = "latent",
    description = "Learns a phrase-structure grammar with latent annotations.")
final class TrainLatentCommand implements Runnable {
  private static final int MOST_GRAMMARS = 16;

  private final Console console;

  @Option(
      names = "--cycles",
      paramLabel = "N",
      description = "Split-merge-smooth cycles. Default: ${DEFAULT-VALUE}.")
  private int cycles = 4;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Passes of EM after each split. Default: ${DEFAULT-VALUE}.")
  private int iterations = 30;

  @Option(
      names = "--grammars",
      paramLabel = "N",
      description =
          "Grammars to learn from different starts and multiply. Default: ${DEFAULT-VALUE}.")
  private int grammars = 1;

  @Option(names = "--viterbi", description = "Parse by the best derivation, and not by max-sum.")
  private boolean viterbi;

  @Mixin private GrammarTraining training = new GrammarTraining();

  TrainLatentCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    requireBetweenOneAnd(LatentTrainer.MOST_CYCLES, cycles, "--cycles");
    requireBetweenOneAnd(MOST_GRAMMARS, grammars, "--grammars");
    if (iterations < 1) {
      throw new UsageException("--iterations must be at least 1");
    } else if (viterbi && grammars > 1) {
      throw new UsageException("--viterbi uses one grammar, so it takes no --grammars");
    }
    GrammarTraining.Job job = training.read(0, List.of(), console);
    LatentTrainer.Schedule schedule =
        new LatentTrainer.Schedule(cycles, iterations, grammars, job.seed());
    new LatentTrainer(job.trees())
        .train(schedule, console.progress(), (model, cycle) -> report(job, model, cycle))
        .with(viterbi ? DecodingRule.VITERBI : DecodingRule.MAX_SUM)
        .save(job.output());
  }

  private static void report(GrammarTraining.Job job, LatentModel model, int cycle) {
    String name = "cycle=" + cycle + " states=" + model.states();
    job.report(name + " viterbi", model.with(DecodingRule.VITERBI).parser());
    job.report(name + " max-sum", model.with(DecodingRule.MAX_SUM).parser());
  }

  private static void requireBetweenOneAnd(int most, int value, String option) {
    if (value < 1 || value > most) {
      throw new UsageException(option + " takes 1 to " + most + ", not " + value);
    }
  }
}
