package org.madinlp.dependency.triplet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.madinlp.dependency.HeadFinalChart;

class BeamSearchTest {
  @Test
  void aWideBeamFindsTheTreeOfTheExactChart() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int size = 1 + random.nextInt(7);
      float[][] scores = new float[size][size];
      for (float[] row : scores) {
        for (int head = 0; head < size; head++) {
          row[head] = -random.nextFloat();
        }
      }
      assertThat(BeamSearch.bestHeads(scores, 132)).isEqualTo(HeadFinalChart.bestHeads(scores));
    }
  }

  @Test
  void aBeamUndoesAChoiceThatBlocksABetterArc() {
    float[][] scores = {{0, -9, 0, -9}, {0, 0, -2, -1}, {0, 0, 0, 0}, {0, 0, 0, 0}};
    assertThat(BeamSearch.bestHeads(scores, 1)).containsExactly(2, 4, 4, 0);
    assertThat(BeamSearch.bestHeads(scores, 2)).containsExactly(3, 3, 4, 0);
  }
}
