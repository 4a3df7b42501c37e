package org.madinlp.learn;

/** The weights of a linear model over hashed features. */
public interface FeatureWeights {
  /**
   * Multiplies the first values by the weights of their features.
   *
   * @param hashes for each feature, a number whose highest bits are its {@link FeatureHash#slot}
   */
  void weigh(int[] hashes, float[] values, int count);
}
