package org.madinlp.segment;

import java.util.Arrays;
import org.madinlp.segment.layout.Layout;

/** The widths of a passage's lines, which tell a wrapped line from one that was ended by hand. */
final class LineWidths {
  private static final int NEIGHBOURS = 2;

  private final Passage passage;

  /** The first token of each line, and then the number of tokens. */
  private final int[] starts;

  /** Where a word runs over a line end, lines count as one: the width of the last of them. */
  private final int[] widths;

  /** And that of the widest of them. */
  private final int[] greatestWidths;

  LineWidths(Passage passage) {
    this.passage = passage;
    int[] found = new int[passage.size() + 1];
    int count = 0;
    for (int token = 0; token <= passage.size(); token++) {
      if (passage.startsLine(token)) {
        found[count++] = token;
      }
    }
    starts = Arrays.copyOf(found, count);
    widths = new int[count - 1];
    greatestWidths = new int[count - 1];
    for (int line = 0; line < widths.length; line++) {
      int[] parts =
          passage.hasLayout()
              ? passage.wrappedWidths(starts[line], starts[line + 1])
              : new int[] {width(starts[line], starts[line + 1])};
      widths[line] = parts[parts.length - 1];
      greatestWidths[line] = Arrays.stream(parts).max().orElseThrow();
    }
  }

  boolean endsFirstLine(int token) {
    return starts[1] == token;
  }

  /** A small number that describes the line that ends before a token. */
  int shapeBefore(int token) {
    int line = Arrays.binarySearch(starts, token) - 1;
    int widest = 1;
    for (int other = Math.max(0, line - NEIGHBOURS);
        other <= Math.min(widths.length - 1, line + NEIGHBOURS);
        other++) {
      widest = Math.max(widest, greatestWidths[other]);
    }
    int wordEnd = token + 1;
    while (passage.isGlued(wordEnd)) {
      wordEnd++;
    }
    // How full the line would be with the next word on it: a wrapped line would overflow.
    int fill = Math.min(5, 5 * (widths[line] + 1 + width(token, wordEnd)) / widest);
    int size = Math.min(5, Integer.SIZE - Integer.numberOfLeadingZeros(widths[line] / 8));
    boolean isLong = widths[line] > 120;
    return (fill * 8 + size) * 2 + (isLong ? 1 : 0);
  }

  private int width(int from, int to) {
    return Layout.width(passage.text(), passage.begin(from), passage.end(to - 1));
  }
}
