package org.madinlp.treebank.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Moves the marks whose arcs cross other arcs, which UD forbids. Words count from 1. */
final class PunctuationArcs {
  private static final int DETACHED = -1;

  private final int[] heads;
  private final String[] relations;

  /** For each word, the first and the last of it and its dependents. */
  private final int[] leftmost;

  private final int[] rightmost;

  private PunctuationArcs(int[] heads, String[] relations) {
    this.heads = heads;
    this.relations = relations;
    leftmost = new int[heads.length + 1];
    rightmost = new int[heads.length + 1];
  }

  /** Gives each such mark the head nearest to its old one. No mark may have a dependent. */
  static void uncross(int[] heads, String[] relations) {
    new PunctuationArcs(heads, relations).uncross();
  }

  private void uncross() {
    findExtents();
    List<Integer> crossing = new ArrayList<>();
    for (int word = 1; word <= heads.length; word++) {
      if (isMark(word) && crosses(word, head(word))) {
        crossing.add(word);
      }
    }
    // All leave first, so that a misplaced mark does not stand in the way of another.
    int[] old = heads.clone();
    crossing.forEach(mark -> heads[mark - 1] = DETACHED);
    findExtents();
    for (int mark : crossing) {
      heads[mark - 1] = nearestHead(mark, old[mark - 1]);
      extend(mark);
    }
  }

  /** An arc that crosses none goes to a neighbour or to one of that neighbour's ancestors. */
  private int nearestHead(int mark, int wanted) {
    int best = 0;
    for (int step = -1; step <= 1; step += 2) {
      int word = mark + step;
      while (word >= 1 && word <= heads.length && head(word) == DETACHED) {
        word += step;
      }
      for (; word >= 1 && word <= heads.length; word = head(word)) {
        boolean isNearer = best == 0 || Math.abs(word - wanted) < Math.abs(best - wanted);
        if (isNearer && !isMark(word) && !crosses(mark, word)) {
          best = word;
        }
      }
    }
    return best;
  }

  /** Whether a word under the arc has its head outside it, or a dependent beyond the mark. */
  private boolean crosses(int mark, int head) {
    int first = Math.min(mark, head);
    int last = Math.max(mark, head);
    for (int word = first + 1; word < last; word++) {
      boolean leaves = head(word) != DETACHED && (head(word) < first || head(word) > last);
      if (leaves || (mark < head ? leftmost[word] < mark : rightmost[word] > mark)) {
        return true;
      }
    }
    return false;
  }

  private void findExtents() {
    Arrays.setAll(leftmost, word -> word);
    Arrays.setAll(rightmost, word -> word);
    for (int word = 1; word <= heads.length; word++) {
      extend(word);
    }
  }

  private void extend(int dependent) {
    int head = head(dependent);
    if (head != DETACHED) {
      leftmost[head] = Math.min(leftmost[head], dependent);
      rightmost[head] = Math.max(rightmost[head], dependent);
    }
  }

  private boolean isMark(int word) {
    return head(word) != 0 && relations[word - 1].equals(UdRules.PUNCT);
  }

  private int head(int word) {
    return heads[word - 1];
  }
}
