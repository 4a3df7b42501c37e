package org.madinlp.morph;

import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/**
 * What raw text teaches, as {@link TextCounter} gathers it.
 *
 * @param usages the {@link Usage} of each form
 * @param collocations how much more often than by chance a stem and a neighbour meet
 */
record TextStatistics(FingerprintTable usages, FingerprintTable collocations) {
  static final TextStatistics NONE =
      new TextStatistics(FingerprintTable.EMPTY, FingerprintTable.EMPTY);

  /** The steps in which a unit of pointwise mutual information is stored. */
  static final float STEPS = 8;

  int usage(int form) {
    return usages.get(form);
  }

  /** The pointwise mutual information of two neighbours where it is clearly positive, or 0. */
  float attraction(long collocation) {
    return collocations.get(collocation) / STEPS;
  }

  void write(ModelWriter out) {
    usages.write(out);
    collocations.write(out);
  }

  static TextStatistics read(ModelReader in) {
    return new TextStatistics(FingerprintTable.read(in), FingerprintTable.read(in));
  }
}
