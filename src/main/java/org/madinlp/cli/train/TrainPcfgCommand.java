package org.madinlp.cli.train;

import java.util.List;
import org.madinlp.cli.common.Console;
import org.madinlp.constituency.pcfg.GrammarOptions;
import org.madinlp.constituency.pcfg.GrammarParser;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.pcfg.PcfgTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code madi train pcfg}. */
@Command(name = "pcfg", description = "Reads a phrase-structure grammar off a treebank.")
final class TrainPcfgCommand implements Runnable {
  private final Console console;

  @Mixin private GrammarTraining training = new GrammarTraining();

  TrainPcfgCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    GrammarTraining.Job job = training.read(GrammarOptions.WHOLE_RULES, List.of(), console);
    Pcfg grammar = new PcfgTrainer(job.trees()).grammar();
    Pcfg.FORMAT.write(job.output(), grammar::write);
    job.report("types=" + grammar.alphabet().terminalCount(), new GrammarParser(grammar));
  }
}
