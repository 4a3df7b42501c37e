package org.madinlp.dependency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpanningTreeTest {
  @Test
  void findsTheBestOfAllTreesWithOneRoot() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int size = 1 + random.nextInt(5);
      float[][] scores = new float[size][size];
      for (float[] row : scores) {
        for (int head = 0; head < size; head++) {
          row[head] = random.nextInt(40) - 20;
        }
      }
      assertThat(score(scores, SpanningTree.bestHeads(scores)))
          .isEqualTo(bestByEnumeration(scores, new int[size], 0));
    }
  }

  private static float bestByEnumeration(float[][] scores, int[] heads, int word) {
    if (word == heads.length) {
      return score(scores, heads);
    }
    float best = Float.NEGATIVE_INFINITY;
    for (int head = 0; head <= heads.length; head++) {
      heads[word] = head;
      best = Math.max(best, bestByEnumeration(scores, heads, word + 1));
    }
    return best;
  }

  /** Negative infinity unless the heads are one tree. */
  private static float score(float[][] scores, int[] heads) {
    float sum = 0;
    for (int word = 0; word < heads.length; word++) {
      int ancestor = word + 1;
      for (int step = 0; step < heads.length && ancestor != 0; step++) {
        ancestor = heads[ancestor - 1];
      }
      sum += ancestor == 0 ? scores[word][heads[word] == 0 ? word : heads[word] - 1] : -1 / 0f;
    }
    return Arrays.stream(heads).filter(head -> head == 0).count() == 1 ? sum : -1 / 0f;
  }
}
