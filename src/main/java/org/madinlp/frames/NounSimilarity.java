package org.madinlp.frames;

import java.util.Arrays;
import java.util.List;
import org.madinlp.learn.Vocabulary;

/**
 * The similarity of two nouns (equation 6): in a given hierarchy if one has both, and else in the
 * hierarchy that was learned from the text.
 */
final class NounSimilarity {
  /** For each given hierarchy and noun, the paths of its senses. */
  private final int[][][][] given;

  private final int[][] learned;

  /** A noun that has no learned path has an empty one. */
  NounSimilarity(Vocabulary nouns, List<NounHierarchy> hierarchies, int[][] learned) {
    this.learned = learned;
    given = new int[hierarchies.size()][nouns.size()][][];
    for (int i = 0; i < given.length; i++) {
      NounHierarchy hierarchy = hierarchies.get(i);
      Arrays.setAll(given[i], noun -> hierarchy.paths(nouns.get(noun)));
    }
  }

  float between(int first, int second) {
    if (first == second) {
      return 1;
    }
    float best = -1;
    for (int[][][] hierarchy : given) {
      for (int[] path : hierarchy[first]) {
        for (int[] other : hierarchy[second]) {
          best = Math.max(best, ofPaths(path, other));
        }
      }
    }
    return best >= 0 ? best : ofPaths(learned[first], learned[second]);
  }

  private static float ofPaths(int[] first, int[] second) {
    int common = 0;
    while (common < first.length && common < second.length && first[common] == second[common]) {
      common++;
    }
    return common == 0 ? 0 : 2f * common / (first.length + second.length);
  }
}
