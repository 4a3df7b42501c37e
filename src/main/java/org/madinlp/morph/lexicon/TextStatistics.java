package org.madinlp.morph.lexicon;

import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.morph.train.TextCounter;

/**
 * What raw text teaches, as {@link TextCounter} gathers it.
 *
 * @param usages the {@link FormStatistics} of each form
 * @param collocations how much more often than by chance a stem and a neighbour meet
 */
public record TextStatistics(FingerprintTable usages, FingerprintTable collocations) {
  public static final TextStatistics NONE =
      new TextStatistics(FingerprintTable.EMPTY, FingerprintTable.EMPTY);

  /** The steps in which a unit of pointwise mutual information is stored. */
  public static final float STEPS = 8;

  public int usage(int form) {
    return usages.get(form);
  }

  /** The pointwise mutual information of two neighbours where it is clearly positive, or 0. */
  public float attraction(long collocation) {
    return collocations.get(collocation) / STEPS;
  }

  public void write(ModelWriter out) {
    usages.write(out);
    collocations.write(out);
  }

  public static TextStatistics read(ModelReader in) {
    return new TextStatistics(FingerprintTable.read(in), FingerprintTable.read(in));
  }
}
