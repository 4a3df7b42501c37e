package org.madinlp.format.writer;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.madinlp.frames.CaseFrame;
import org.madinlp.frames.CaseParticles;
import org.madinlp.sentence.Case;
import org.madinlp.text.Terminal;

/**
 * The frames of a predicate as a table for the terminal.
 *
 * @param mostNouns for each case
 */
public record FrameTable(int mostFrames, int mostNouns, boolean printsRareCases) {
  /** Rarer cases are mostly arguments of another predicate that mining took for this one's. */
  private static final double LEAST_SHARE = 0.05;

  public void print(String lemma, List<CaseFrame> frames, PrintWriter out) {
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
