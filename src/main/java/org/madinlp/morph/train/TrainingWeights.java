package org.madinlp.morph.train;

import org.madinlp.learn.AdaGrad;
import org.madinlp.learn.FeatureWeights;
import org.madinlp.morph.MorphModel;

/**
 * FeatureWeights under training. Each feature has a shared weight and one for each treebank (Daumé
 * 2007), so that the treebanks teach each other Korean but not their own conventions.
 */
final class TrainingWeights implements FeatureWeights {
  private static final float RATE = 0.06f;
  private static final float DECAY = 0.002f;

  /** Below 1, a treebank departs from the shared weights only where it has good reason. */
  private static final float OWN_SHARE = 0.12f;

  private final int bits;
  private final int copies;
  private final float[] values;
  private final AdaGrad optimiser;
  private final float[] average;
  private int snapshots;
  private int ownCopy;

  TrainingWeights(int bits, int treebanks) {
    this.bits = bits;
    this.average = new float[1 << bits];
    this.copies = treebanks + 1;
    this.values = new float[copies << bits];
    this.optimiser = new AdaGrad(values, RATE, DECAY);
  }

  void useTreebank(int treebank) {
    ownCopy = treebank + 1;
  }

  @Override
  public void weigh(int[] hashes, float[] given, int count) {
    for (int i = 0; i < count; i++) {
      int shared = sharedCopy(hashes[i]);
      given[i] *= values[shared] + OWN_SHARE * values[shared + ownCopy];
    }
  }

  /** Adds each feature that it is to weigh to the gradient, so many times. */
  FeatureWeights gradient(float amount) {
    return (hashes, given, count) -> {
      for (int i = 0; i < count; i++) {
        int shared = sharedCopy(hashes[i]);
        optimiser.add(shared, amount * given[i]);
        optimiser.add(shared + ownCopy, OWN_SHARE * amount * given[i]);
      }
    };
  }

  private int sharedCopy(int hash) {
    return (hash >>> (Integer.SIZE - bits)) * copies;
  }

  void step() {
    optimiser.step();
  }

  /** Counts the weights under the first treebank's conventions into the average. */
  void snapshot() {
    snapshots++;
    // Later snapshots weigh more, so the early, poor ones fade.
    float share = 2f / (snapshots + 1);
    for (int slot = 0; slot < average.length; slot++) {
      average[slot] +=
          share * (values[slot * copies] + OWN_SHARE * values[slot * copies + 1] - average[slot]);
    }
  }

  /** The average of the snapshots, which is steadier than the weights after any one step. */
  MorphModel.Table averaged() {
    return MorphModel.Table.rounded(average);
  }
}
