package org.madinlp.learn;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FeatureVectorTest {
  /** One feature weighs 100, and every other 1. */
  private static final FeatureWeights WEIGHTS =
      (hashes, values, count) -> {
        int heavy = FeatureHash.slot(FeatureHash.of(1, 0), Integer.SIZE);
        for (int i = 0; i < count; i++) {
          values[i] *= hashes[i] == heavy ? 100 : 1;
        }
      };

  @Test
  void eachItemScoresItsOwnFeaturesHoweverFarTheVectorGrows() {
    FeatureVector features = new FeatureVector(1);
    for (int item = 0; item < 200; item++) {
      for (int filling = 0; filling < item; filling++) {
        features.add(1, filling, 0.5f);
        features.makeRoom();
      }
      features.endItem();
    }
    features.weigh(WEIGHTS);

    assertThat(features.score(0)).isZero();
    for (int item = 1; item < 200; item++) {
      assertThat(features.score(item)).isEqualTo(0.5f * (100 + item - 1));
    }
  }

  @Test
  void weighingForgetsTheItems() {
    FeatureVector features = new FeatureVector(1);
    features.add(1, 0);
    assertThat(features.total(WEIGHTS)).isEqualTo(100);
    features.add(2, 0);
    assertThat(features.total(WEIGHTS)).isEqualTo(1);
  }
}
