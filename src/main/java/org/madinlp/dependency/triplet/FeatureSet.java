package org.madinlp.dependency.triplet;

import org.madinlp.text.Internal;

/** Which features a model has. */
@Internal
public enum FeatureSet {
  /** Those of Table 5. */
  PAPER,
  /** Those, and more of each candidate's surroundings. */
  EXTENDED
}
