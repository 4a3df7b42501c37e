package org.madinlp.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WordRowsTest {
  private final WordRows remembered = new WordRows();
  private final List<long[]> computed = new ArrayList<>();

  private static float[][] rows(long[][] words) {
    return Arrays.stream(words).map(word -> new float[] {word[0], word[1]}).toArray(float[][]::new);
  }

  private float[][] lookUp(long[]... words) {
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
    long[] word = {1, 31};
    long[] twin = {2, 0};
    assertThat(Arrays.hashCode(twin)).isEqualTo(Arrays.hashCode(word));

    lookUp(word);
    assertThat(lookUp(word.clone(), twin)).isDeepEqualTo(rows(new long[][] {word, twin}));
    assertThat(computed).containsExactly(word, twin);
  }

  @Test
  void givesTheRightRowsForMoreWordsThanItHolds() {
    Random random = new Random(1);
    for (int batch = 0; batch < 100; batch++) {
      long[][] words = new long[400][];
      Arrays.setAll(words, unused -> random.longs(2, 0, 200).toArray());
      assertThat(lookUp(words)).isDeepEqualTo(rows(words));
    }
    assertThat(computed.size()).isLessThan(100 * 400);
  }
}
