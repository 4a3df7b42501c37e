package org.madinlp.format.html;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.madinlp.sentence.DependencyTree;

/** Stacks the arcs of a drawing, so that each passes above the shorter ones that it spans. */
final class ArcLevels {
  private final int[] levels;
  private int highest;

  ArcLevels(DependencyTree tree) {
    levels = new int[tree.size() + 1];
    // From each key up to the next, the level of the highest arc over the gaps after those words.
    NavigableMap<Integer, Integer> skyline = new TreeMap<>();
    skyline.put(0, 0);
    for (int word : shortestFirst(tree)) {
      int left = Math.min(word, tree.head(word));
      int right = Math.max(word, tree.head(word));
      skyline.put(right, skyline.floorEntry(right).getValue());
      int below = skyline.floorEntry(left).getValue();
      NavigableMap<Integer, Integer> spanned = skyline.subMap(left, true, right, false);
      for (int level : spanned.values()) {
        below = Math.max(below, level);
      }
      spanned.clear();
      levels[word] = below + 1;
      skyline.put(left, levels[word]);
      highest = Math.max(highest, levels[word]);
    }
  }

  /** The words other than the root, by the length of their arcs. */
  static List<Integer> shortestFirst(DependencyTree tree) {
    return IntStream.rangeClosed(1, tree.size())
        .filter(word -> tree.head(word) != 0)
        .boxed()
        .sorted(Comparator.comparingInt(word -> Math.abs(tree.head(word) - word)))
        .toList();
  }

  /** The level of the arc to a word, from 1; the root has 0. */
  int of(int word) {
    return levels[word];
  }

  int highest() {
    return highest;
  }
}
