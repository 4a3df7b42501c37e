package org.madinlp.roles;

import java.nio.file.Path;
import org.madinlp.learn.FeatureHash;
import org.madinlp.learn.ModelFormat;
import org.madinlp.text.Source;

/**
 * What tells a case that the text hides. It reads the case frames but holds none of their counts,
 * so it works with a user's frames too. Immutable once trained.
 */
public final class CaseModel {
  public static final ModelFormat FORMAT = new ModelFormat("hidden cases", 1);

  /** The shipped model. */
  public static final Source DEFAULT_MODEL = Source.shipped("models/cases.madi");

  /** A model has a power of two of weights, and at most so many bits number them. */
  static final int BITS = 19;

  final float[] weights;
  final DictionaryPatterns patterns;
  final GapPriors gaps;

  CaseModel(float[] weights, DictionaryPatterns patterns, GapPriors gaps) {
    this.weights = weights;
    this.patterns = patterns;
    this.gaps = gaps;
  }

  /**
   * Loads a model.
   *
   * @throws org.madinlp.text.BadInputException if it is missing, damaged or of another kind
   */
  public static CaseModel load(Source source) {
    return FORMAT.read(
        source,
        in -> {
          float[] weights = in.readRoundedFloats();
          in.require(Integer.bitCount(weights.length) == 1, "it has a wrong number of weights");
          return new CaseModel(weights, DictionaryPatterns.read(in), GapPriors.read(in));
        });
  }

  /** Writes the model atomically. */
  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          out.writeRoundedFloats(weights);
          patterns.write(out);
          gaps.write(out);
        });
  }

  static int index(long feature) {
    return FeatureHash.slot(feature, BITS);
  }

  int slotOf(int feature) {
    return feature & (weights.length - 1);
  }

  float score(int[] features) {
    float sum = 0;
    for (int feature : features) {
      sum += weights[slotOf(feature)];
    }
    return sum;
  }
}
