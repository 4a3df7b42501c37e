package org.madinlp.morph.lattice;

import org.madinlp.learn.FeatureHash;

/**
 * Receives each feature that fires. SentenceDecoder returns its weighted value, and training also
 * notes its gradient, so one list of templates serves both.
 */
public interface FeatureWeights {
  float weigh(long feature, float value);

  /** A feature that is simply there: a template's number, and what fills it. */
  default float of(long template, long filling) {
    return scaled(template, filling, 1);
  }

  default float scaled(long template, long filling, float value) {
    return weigh(FeatureHash.of(template, filling), value);
  }
}
