package org.madinlp.morph.lexicon;

import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/**
 * What a model counted in text. A model of format 1 has the first two tables, and a later one the
 * third.
 *
 * @param usages the {@link FormStatistics} of each form
 * @param collocations how much more often than by chance a stem and a neighbour meet
 * @param frequencies the {@link #level} of morphemes, of lemmas and of the ways to divide a lemma
 */
public record TextStatistics(
    FingerprintTable usages, FingerprintTable collocations, FingerprintTable frequencies) {
  /** The steps in which a unit of pointwise mutual information is stored. */
  private static final float STEPS = 8;

  public static TextStatistics of(FingerprintTable frequencies) {
    return new TextStatistics(FingerprintTable.EMPTY, FingerprintTable.EMPTY, frequencies);
  }

  /** A count as it is stored: two levels for each doubling. */
  public static int level(int count) {
    return (int) Math.round(2 * StrictMath.log(count) / StrictMath.log(2));
  }

  /** The level of a key from {@link MorphemeKeys}, or 0 if the text has it seldom or never. */
  public int frequency(int key) {
    return frequencies.get(key);
  }

  public int usage(int form) {
    return usages.get(form);
  }

  @SuppressWarnings("ReferenceEquality")
  public boolean hasCollocations() {
    return collocations != FingerprintTable.EMPTY;
  }

  /** The pointwise mutual information of two neighbours where it is clearly positive, or 0. */
  public float attraction(long collocation) {
    return collocations.get(collocation) / STEPS;
  }

  public void write(ModelWriter out) {
    frequencies.write(out);
  }

  public static TextStatistics read(ModelReader in, Edition edition) {
    return edition == Edition.FIRST
        ? new TextStatistics(
            FingerprintTable.read(in), FingerprintTable.read(in), FingerprintTable.EMPTY)
        : of(FingerprintTable.read(in));
  }
}
