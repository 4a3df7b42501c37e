package org.madinlp.dependency.triplet;

/** Which features a model has. */
public enum FeatureSet {
  /** Those of Table 5. */
  PAPER,
  /** Those, and more of each candidate's surroundings. */
  EXTENDED
}
