package org.madinlp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.madinlp.Madi;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.InputFlags;
import org.madinlp.cli.common.PipelineFlags;
import org.madinlp.cli.common.UsageException;
import org.madinlp.format.batch.CorpusMiner;
import org.madinlp.format.batch.InputDocument;
import org.madinlp.models.PipelineOption;
import org.madinlp.terms.NounCounter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi words}. */
@Command(
    name = "words",
    description = "Lists your documents' nouns that the lexicon lacks or divides, as a dictionary.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  madi words manuals/ > terms.dic",
      "  madi words --user-dictionary terms.dic --top 50 letters/"
    })
final class WordsCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE|DIR",
      description = "Files, perhaps gzip or xz, or folders of them. Default, or -: standard input.")
  private List<Path> arguments = new ArrayList<>();

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "List only nouns that are used so often. Default: ${DEFAULT-VALUE}.")
  private int leastCount = 3;

  @Option(names = "--top", paramLabel = "N", description = "List only the N commonest.")
  private int top = Integer.MAX_VALUE;

  @Mixin private final InputFlags reading = new InputFlags();

  @Mixin private final PipelineFlags morphology;

  private final Console console;

  WordsCommand(Console console) {
    this.console = console;
    this.morphology = new PipelineFlags(PipelineOption.Scope.MORPHOLOGY, console::report);
  }

  @Override
  public Integer call() {
    if (leastCount < 1 || top < 1) {
      throw new UsageException("--min-count and --top must be at least 1");
    }
    List<InputDocument> inputs = console.documents(arguments, null);
    Madi madi = morphology.build(Madi.Stage.MORPH, reading.charset());
    NounCounter nouns = new NounCounter();
    AtomicBoolean isAllWell = new AtomicBoolean(true);
    new CorpusMiner(madi, null, reading.options(), console::report, console.progress())
        .mine(
            inputs,
            Runtime.getRuntime().availableProcessors(),
            sentence -> sentence,
            nouns::add,
            fault -> {
              console.report(String.valueOf(fault.getMessage()));
              isAllWell.set(false);
            });
    console.flush();
    print(nouns.candidates(madi::isKnownNoun, leastCount), isAllWell.get());
    return isAllWell.get() ? Main.OK : Main.BAD_INPUT;
  }

  private void print(List<NounCounter.Candidate> candidates, boolean isAllWell) {
    if (!candidates.isEmpty()) {
      console
          .printer()
          .print("# Delete the lines that are no terms. NNP is a name, and NNG any other noun.\n");
    } else if (isAllWell) {
      console.report("found no new noun; --min-count is " + leastCount);
    }
    candidates.stream().limit(top).forEach(noun -> console.printer().print(noun.line() + "\n"));
  }
}
