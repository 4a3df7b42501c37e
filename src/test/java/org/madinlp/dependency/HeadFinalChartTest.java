package org.madinlp.dependency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HeadFinalChartTest {
  @Test
  void findsTheBestOfAllProjectiveTrees() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int size = 1 + random.nextInt(8);
      float[][] scores = new float[size][size];
      for (float[] row : scores) {
        for (int head = 0; head < size; head++) {
          row[head] = random.nextInt(100) - 50;
        }
      }
      int[] heads = HeadFinalChart.bestHeads(scores);
      Trees.assertHeadFinalAndProjective(heads);
      float sum = 0;
      for (int word = 0; word < size - 1; word++) {
        sum += scores[word][heads[word] - 1];
      }
      assertThat(sum).isEqualTo(bestByEnumeration(scores, new int[size], size - 2));
    }
  }

  @Test
  void givesATreeEvenIfEveryArcIsForbidden() {
    float[][] scores = new float[5][5];
    for (float[] row : scores) {
      Arrays.fill(row, Float.NEGATIVE_INFINITY);
    }
    scores[0][2] = 0;
    scores[1][3] = 0;
    Trees.assertHeadFinalAndProjective(HeadFinalChart.bestHeads(scores));
  }

  private static float bestByEnumeration(float[][] scores, int[] heads, int word) {
    if (word < 0) {
      return 0;
    }
    float best = Float.NEGATIVE_INFINITY;
    for (int head = word + 1; head != 0; head = heads[head]) {
      heads[word] = head;
      best = Math.max(best, scores[word][head] + bestByEnumeration(scores, heads, word - 1));
    }
    return best;
  }
}
