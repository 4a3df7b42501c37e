package org.madinlp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.format.writer.FrameTable;
import org.madinlp.frames.CaseFrame;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.FrameWord;
import org.madinlp.models.Models;
import org.madinlp.text.Normalizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi frames}. */
@Command(
    name = "frames",
    description = "Prints the case frames of a predicate, the most frequent first.",
    footerHeading = "%nExample:%n",
    footer = "  madi frames 마시다")
final class FramesCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "PREDICATE",
      arity = "1..*",
      description = "A verb or adjective, best in its dictionary form.")
  private List<String> predicates = new ArrayList<>();

  @Option(names = "--frames-model", paramLabel = "MODEL", description = "Your own frames.")
  private @Nullable String model;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "The most frames to print. Default: ${DEFAULT-VALUE}.")
  private int mostFrames = 5;

  @Option(
      names = "--nouns",
      paramLabel = "N",
      description = "The most nouns to print for a case. Default: ${DEFAULT-VALUE}.")
  private int mostNouns = 6;

  @Option(names = "--rare-cases", description = "Also print cases that under 5%% of a frame has.")
  private boolean printsRareCases;

  FramesCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (mostFrames < 1 || mostNouns < 1) {
      throw new UsageException("--top and --nouns must be at least 1");
    }
    CaseFrames frames = Models.frames(model);
    int status = Main.OK;
    for (String given : predicates) {
      String lemma = Normalizer.normalize(given).text().strip();
      lemma = frames.framesOf(lemma).isEmpty() ? dictionaryForm(lemma) : lemma;
      List<CaseFrame> found = frames.framesOf(lemma);
      if (found.isEmpty()) {
        console.report("no frames for '" + given + "'; give a verb or adjective, such as 마시다");
        status = Main.BAD_INPUT;
      } else {
        new FrameTable(mostFrames, mostNouns, printsRareCases)
            .print(lemma, found, console.printer());
      }
    }
    return status;
  }

  /** 마시다 for 마셨다. */
  private static String dictionaryForm(String text) {
    List<FrameWord> words =
        Madi.builder()
            .until(Madi.Stage.MORPH)
            .build()
            .analyzeSentence(text)
            .map(sentence -> FrameWord.of(sentence.eojeols()))
            .orElse(List.of());
    // Nearly any unknown word can be read as a noun with the copula.
    return words.size() == 1 && !words.get(0).isNoun() ? words.get(0).predicate() : text;
  }
}
