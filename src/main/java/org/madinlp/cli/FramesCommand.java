package org.madinlp.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.frames.CaseFrame;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.CaseParticles;
import org.madinlp.frames.FrameWord;
import org.madinlp.models.Models;
import org.madinlp.sentence.Case;
import org.madinlp.text.Normalizer;
import org.madinlp.text.Terminal;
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
  /** Rarer cases are mostly arguments of another predicate that mining took for this one's. */
  private static final double LEAST_SHARE = 0.05;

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
        print(lemma, found, console.printer());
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

  private void print(String lemma, List<CaseFrame> frames, PrintWriter out) {
    int total = frames.stream().mapToInt(CaseFrame::count).sum();
    out.printf(
        Locale.ROOT, "%s: %s, %s\n", lemma, some(frames.size(), "frame"), some(total, "use"));
    for (int i = 0; i < Math.min(frames.size(), mostFrames); i++) {
      CaseFrame frame = frames.get(i);
      out.printf(Locale.ROOT, "\nframe %d: %s\n", i + 1, some(frame.count(), "use"));
      int subjects = frame.count() - frame.dummySubjects();
      for (CaseFrame.Slot slot : frame.slots()) {
        if (printsRareCases
            || slot.role() == Case.NOM
            || slot.count() >= LEAST_SHARE * frame.count()) {
          print(slot, slot.role() == Case.NOM ? frame.dummySubjects() : 0, out);
        }
      }
      if (subjects == 0) {
        print(new CaseFrame.Slot(Case.NOM, 0, List.of()), frame.dummySubjects(), out);
      }
    }
    if (frames.size() > mostFrames) {
      out.printf(Locale.ROOT, "\n%d more; see --top\n", frames.size() - mostFrames);
    }
  }

  private void print(CaseFrame.Slot slot, int dummies, PrintWriter out) {
    String nouns =
        Stream.concat(
                slot.nouns().stream().limit(mostNouns),
                Stream.of(new CaseFrame.Noun("<dummy>", dummies)).filter(dummy -> dummies > 0))
            .map(noun -> Terminal.printable(noun.form()) + " " + noun.count())
            .collect(joining(", "));
    String particle = CaseParticles.particle(slot.role());
    String padding = " ".repeat(Math.max(7 - Terminal.width(particle), 0));
    String line =
        String.format(
            Locale.ROOT, "  %s %s%s%6d  %s", slot.role(), particle, padding, slot.count(), nouns);
    out.print(line.stripTrailing() + "\n");
  }

  private static String some(int count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }
}
