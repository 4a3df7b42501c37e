package org.madinlp.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class BiLstmTest {
  @Test
  void countsThreeGatesOverInputAndStateInEachDirection() {
    assertThat(BiLstm.random(7, 5, new Random(1)).multiplyAdds()).isEqualTo(2 * 3 * 5 * (7 + 5));
  }
}
