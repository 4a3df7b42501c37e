package org.madinlp.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BiLstmTest {
  @Test
  void countsThreeGatesOverInputAndStateInEachDirection() {
    assertThat(BiLstm.random(7, 5, new Random(1)).multiplyAdds()).isEqualTo(2 * 3 * 5 * (7 + 5));
  }

  @Test
  void givesTheSameStatesInUseAsInTraining() {
    Random random = new Random(2);
    for (int width : new int[] {5, 40}) {
      BiLstm layer = BiLstm.random(7, width, random);
      int[] lengths = random.ints(130, 1, 9).toArray();
      float[][] words = new float[Arrays.stream(lengths).sum()][7];
      for (float[] word : words) {
        for (int j = 0; j < word.length; j++) {
          word[j] = (float) random.nextGaussian();
        }
      }

      assertThat(layer.apply(new Signal(words, null), lengths).values())
          .isDeepEqualTo(layer.apply(new Signal(words, new Tape(0, random)), lengths).values());
    }
  }
}
