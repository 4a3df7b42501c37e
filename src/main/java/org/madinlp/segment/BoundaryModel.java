package org.madinlp.segment;

import java.nio.file.Path;
import org.madinlp.learn.ModelFormat;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.segment.layout.SpacingModel;
import org.madinlp.text.Source;

/**
 * Logistic regression over hashed {@link BoundaryFeatures}. A weight is one byte, which keeps the
 * table in the processor's cache. Immutable.
 */
final class BoundaryModel {
  private static final ModelFormat FORMAT = new ModelFormat("segmenter", 3);
  private static final float STEPS_PER_UNIT = 24;

  /** Cutting a well-written sentence in two harms a parse more than missing a stop left out. */
  private static final float MARGIN = STEPS_PER_UNIT;

  /** After most syllables no sentence ends, and such a gap is not worth the other features. */
  private static final float HOPELESS = -STEPS_PER_UNIT / 2;

  /** Files of earlier versions have no {@link SpacingModel}, and borrow the shipped one. */
  private static final int FIRST_WITH_SPACING = 3;

  final SpacingModel spacing;

  private final byte[] weights;

  /** Of the file's format. In version 1 the slots of the later templates hold others' weights. */
  private final int version;

  private BoundaryModel(byte[] weights, SpacingModel spacing, int version) {
    this.spacing = spacing;
    this.weights = weights;
    this.version = version;
  }

  /** Rounds trained weights, whose number is a power of two. */
  static BoundaryModel of(float[] trained, SpacingModel spacing) {
    byte[] weights = new byte[trained.length];
    for (int i = 0; i < weights.length; i++) {
      int steps = Math.round(trained[i] * STEPS_PER_UNIT);
      weights[i] = (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, steps));
    }
    return new BoundaryModel(weights, spacing, FORMAT.version());
  }

  static BoundaryModel load(Source source) {
    return FORMAT.read(
        source,
        in -> {
          byte[] weights = in.readBytes();
          in.require(
              weights.length > 1 && Integer.bitCount(weights.length) == 1,
              "its number of weights is not a power of two");
          SpacingModel spacing =
              in.version() < FIRST_WITH_SPACING
                  ? load(Segmenter.DEFAULT_MODEL).spacing
                  : SpacingModel.read(in);
          return new BoundaryModel(weights, spacing, in.version());
        });
  }

  void save(Path file) {
    new ModelFormat(FORMAT.kind(), version)
        .write(
            file,
            out -> {
              out.writeBytes(weights);
              if (version >= FIRST_WITH_SPACING) {
                spacing.write(out);
              }
            });
  }

  BoundaryFinder.Judge judge(Passage passage) {
    BoundaryFeatures features =
        new BoundaryFeatures(passage, Integer.numberOfTrailingZeros(weights.length), version > 1);
    return gap -> {
      boolean isInside = features.isInsidePunctuatedStretch(gap);
      if (isInside && weights[features.lastSyllableSlot(gap)] < HOPELESS) {
        return false;
      }
      return OutOfLine.call(
          () -> score(features.slots(), features.extract(gap)) > (isInside ? MARGIN : 0));
    };
  }

  private int score(int[] slots, int count) {
    int score = 0;
    for (int i = 0; i < count; i++) {
      score += weights[slots[i]];
    }
    return score;
  }
}
