package org.madinlp.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WordRowsTest {
  private final WordRows remembered = new WordRows();
  private final List<int[]> computed = new ArrayList<>();

  private static float[][] rows(int[][] words) {
    return Arrays.stream(words).map(word -> new float[] {word[0], word[1]}).toArray(float[][]::new);
  }

  private float[][] lookUp(int[]... words) {
    return remembered
        .of(
            words,
            missing -> {
              computed.addAll(List.of(missing));
              return new Signal(rows(missing), null);
            })
        .values();
  }

  @Test
  void aWordIsComputedOnceAndNeverTakenForOneWithItsHash() {
    int[] word = {1, 31};
    int[] twin = {2, 0};
    assertThat(Arrays.hashCode(twin)).isEqualTo(Arrays.hashCode(word));

    lookUp(word);
    assertThat(lookUp(word.clone(), twin)).isDeepEqualTo(rows(new int[][] {word, twin}));
    assertThat(computed).containsExactly(word, twin);
  }

  @Test
  void givesTheRightRowsForMoreWordsThanItHolds() {
    Random random = new Random(1);
    for (int batch = 0; batch < 100; batch++) {
      int[][] words = new int[400][];
      Arrays.setAll(words, unused -> random.ints(2, 0, 200).toArray());
      assertThat(lookUp(words)).isDeepEqualTo(rows(words));
    }
    assertThat(computed.size()).isLessThan(100 * 400);
  }
}
