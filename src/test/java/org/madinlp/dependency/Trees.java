package org.madinlp.dependency;

import static org.assertj.core.api.Assertions.assertThat;

/** Assertions on the shape of trees. */
public final class Trees {
  private Trees() {}

  public static void assertHeadFinalAndProjective(int[] heads) {
    assertThat(heads[heads.length - 1]).isZero();
    for (int word = 1; word < heads.length; word++) {
      int reachable = word + 1;
      while (reachable != 0 && reachable < heads[word - 1]) {
        reachable = heads[reachable - 1];
      }
      assertThat(heads[word - 1]).as("head of word %d", word).isEqualTo(reachable).isPositive();
    }
  }
}
