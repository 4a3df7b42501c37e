package org.madinlp.morph;

import org.madinlp.learn.AdaGrad;
import org.madinlp.learn.FeatureHash;

/**
 * Weights under training. Each feature has a shared weight and one for each treebank (Daumé 2007),
 * so that the treebanks teach each other Korean but not their own conventions.
 */
final class TrainingWeights implements Weights {
  private static final float RATE = Float.parseFloat(System.getProperty("rate", "0.12"));
  private static final float DECAY = Float.parseFloat(System.getProperty("decay", "0.002"));

  private final int bits;
  private final int copies;
  private final float[] values;
  private final AdaGrad optimiser;
  private int ownCopy;

  TrainingWeights(int bits, int treebanks) {
    this.bits = bits;
    this.copies = treebanks + 1;
    this.values = new float[copies << bits];
    this.optimiser = new AdaGrad(values, RATE, DECAY);
  }

  void useTreebank(int treebank) {
    ownCopy = treebank + 1;
  }

  @Override
  public float weigh(long feature, float value) {
    int shared = FeatureHash.slot(feature, bits) * copies;
    return (values[shared] + values[shared + ownCopy]) * value;
  }

  /** Adds each feature that it receives to the gradient, so many times. */
  Weights gradient(float amount) {
    return (feature, value) -> {
      int shared = FeatureHash.slot(feature, bits) * copies;
      optimiser.add(shared, amount * value);
      optimiser.add(shared + ownCopy, amount * value);
      return 0;
    };
  }

  void step() {
    optimiser.step();
  }

  /** The weights under the first treebank's conventions. */
  float[] primary() {
    float[] folded = new float[1 << bits];
    for (int slot = 0; slot < folded.length; slot++) {
      folded[slot] = values[slot * copies] + values[slot * copies + 1];
    }
    return folded;
  }
}
