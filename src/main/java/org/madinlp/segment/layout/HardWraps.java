package org.madinlp.segment.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.madinlp.text.Hangul;
import org.madinlp.text.Normalizer;

/**
 * Takes out the line ends that fall inside words, as in text from a PDF or HWP file. Most programs
 * wrap at spaces alone, so the line ends around one must first show that this text is not theirs.
 */
final class HardWraps {
  /** In columns, of which a syllable takes two: from a newspaper's column to a wide page. */
  private static final int NARROWEST = 28;

  private static final int WIDEST = 300;

  /** How many lines on either side tell the width, and how many line ends the way of wrapping. */
  private static final int NEAR_LINES = 3;

  private static final int NEAR_ENDS = 6;

  /** Proportional letters and justified spaces make full lines unequal. */
  private static final double FULL = 0.8;

  /** The share of the gaps between the characters of Korean prose that are spaces. */
  private static final double SPACE_RATE = 0.3;

  /** The log odds, before any line end is seen, that a text wraps inside words. */
  private static final double PRIOR = -1;

  /** The model is now and then sure and wrong, so no one line end may count for more. */
  private static final double MOST_EVIDENCE = 3;

  /** The log odds where many lines have no stop, and so are more likely headlines or items. */
  private static final double PRIOR_OF_LIST = -7;

  /** 다. is left out, as it is more often the end of a word. */
  private static final Pattern ITEM =
      Pattern.compile("(?:[가나라마바사아자차카타파하]|\\d{1,2})[.)] |[^\\p{L}\\d.,)]++ |제\\d++[조장절]");

  /**
   * The end of a full line.
   *
   * @param glue the probability that no space belongs there, were lines wrapped anywhere
   */
  private record End(
      TextLine line, TextLine next, double glue, boolean followsSyllable, boolean isInList) {
    /** The log of how much likelier this end is where lines wrap anywhere than only at spaces. */
    double evidence() {
      return followsSyllable ? Math.min(StrictMath.log(SPACE_RATE / (1 - glue)), MOST_EVIDENCE) : 0;
    }
  }

  private HardWraps() {}

  static void join(Layout layout, List<TextLine> lines, SpacingModel spacing) {
    if (lines.size() < 2 || allEndInStops(layout, lines.subList(0, lines.size() - 1))) {
      return;
    }
    List<End> ends = ends(layout, lines, spacing);
    for (int i = 0; i < ends.size(); i++) {
      double odds = ends.get(i).isInList() ? PRIOR_OF_LIST : PRIOR;
      for (End near : near(ends, i, NEAR_ENDS)) {
        odds += near.evidence();
      }
      End end = ends.get(i);
      if (end.glue() / (1 + StrictMath.exp(-odds)) > 0.5) {
        layout.erase(/* begin= */ end.line().end, /* end= */ end.next().begin);
      }
    }
  }

  private static boolean allEndInStops(Layout layout, List<TextLine> lines) {
    for (TextLine line : lines) {
      if (!layout.content(line).endsWith(".")) {
        return false;
      }
    }
    return true;
  }

  private static List<End> ends(Layout layout, List<TextLine> lines, SpacingModel spacing) {
    List<String> texts =
        lines.stream().map(line -> Normalizer.normalize(layout.content(line)).text()).toList();
    List<Integer> widths = texts.stream().map(HardWraps::width).toList();
    List<Integer> lengths = texts.stream().map(String::length).toList();
    // Some programs add a space to every line. Else one there is a space of the text.
    boolean arePadded =
        lines.size() > 2
            && lines.subList(0, lines.size() - 1).stream().allMatch(l -> l.endsInSpace);
    boolean hasSecondItem = false;
    List<End> ends = new ArrayList<>();
    for (int i = 0; i + 1 < lines.size(); i++) {
      TextLine line = lines.get(i);
      TextLine next = lines.get(i + 1);
      String left = texts.get(i);
      String right = texts.get(i + 1);
      hasSecondItem = left.startsWith("나. ") || (hasSecondItem && !left.startsWith("다. "));
      boolean isFull =
          widths.get(i) >= NARROWEST
              && widths.get(i) <= WIDEST
              && (isNearMost(widths, i) || isNearMost(lengths, i));
      boolean hasSpace = (line.endsInSpace && !arePadded) || (next.indent == 1 && line.indent != 1);
      if (isFull
          && !hasSpace
          && mayTouch(left, right)
          && !ITEM.matcher(right).lookingAt()
          && !(hasSecondItem && right.startsWith("다. "))
          && runsOn(layout, line, next)) {
        boolean followsSyllable = Hangul.isSyllable(left.charAt(left.length() - 1));
        List<String> around = near(texts, i, NEAR_ENDS);
        boolean isInList =
            around.size() > NEAR_LINES + 1 && around.stream().noneMatch(HardWraps::hasStop);
        ends.add(new End(line, next, spacing.glue(left, right), followsSyllable, isInList));
      }
    }
    return ends;
  }

  /** Whether a syllable has one stop after it, and not several. */
  private static boolean hasStop(String line) {
    for (int at = line.indexOf('.', 1); at > 0; at = line.indexOf('.', at + 1)) {
      if (Hangul.isSyllable(line.charAt(at - 1)) && !line.startsWith(".", at + 1)) {
        return true;
      }
    }
    return false;
  }

  private static boolean runsOn(Layout layout, TextLine line, TextLine next) {
    int block = layout.nextBlock(line.end);
    return line.mayBeWrapped
        && next.mayBeWrapped
        && (block < 0 || block > next.begin)
        && layout
            .original()
            .substring(line.end, next.begin)
            .chars()
            .anyMatch(c -> c == '\n' || c == '\r');
  }

  /** The model knows no Latin words, and a line that ends in a stop is best left ended. */
  private static boolean mayTouch(String left, String right) {
    if (right.isEmpty()) {
      return false;
    }
    char last = left.charAt(left.length() - 1);
    char first = right.charAt(0);
    return ".?!:".indexOf(last) < 0
        && (Hangul.isSyllable(last) || Hangul.isSyllable(first) || Character.isDigit(last));
  }

  private static boolean isNearMost(List<Integer> sizes, int line) {
    return near(sizes, line, NEAR_LINES).stream()
        .allMatch(other -> sizes.get(line) >= FULL * other);
  }

  private static <T> List<T> near(List<T> all, int index, int reach) {
    return all.subList(Math.max(index - reach, 0), Math.min(index + reach + 1, all.size()));
  }

  private static int width(String line) {
    return Layout.width(line, 0, line.length());
  }
}
