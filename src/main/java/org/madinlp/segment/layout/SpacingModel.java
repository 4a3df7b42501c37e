package org.madinlp.segment.layout;

import org.madinlp.learn.FeatureHash;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.text.Hangul;

/**
 * Tells whether a space belongs between two characters, from the text around them and its other
 * spaces: logistic regression over hashed n-grams, a byte for each weight. Immutable.
 */
public final class SpacingModel {
  /** How many characters on either side are seen. */
  static final int REACH = 5;

  /**
   * The templates: so many characters before the gap with so many after it. Stored models depend on
   * their order.
   */
  private static final int[][] NGRAMS = {
    {0, 0}, {1, 0}, {0, 1}, {2, 0}, {1, 1}, {0, 2}, {3, 0}, {2, 1}, {1, 2}, {0, 3}, {2, 2}
  };

  // The templates that follow them, which see the pieces of word on either side.
  private static final int LEFT_PIECE = NGRAMS.length;
  private static final int RIGHT_PIECE = LEFT_PIECE + 1;
  private static final int LENGTHS = LEFT_PIECE + 2;
  private static final int LAST_AND_LENGTHS = LEFT_PIECE + 3;
  private static final int FIRST_AND_LENGTHS = LEFT_PIECE + 4;
  static final int TEMPLATES = LEFT_PIECE + 5;

  private static final float STEPS_PER_UNIT = 24;

  private final byte[] weights;

  private SpacingModel(byte[] weights) {
    this.weights = weights;
  }

  /** Rounds trained weights, whose number is a power of two. */
  static SpacingModel of(float[] trained) {
    byte[] weights = new byte[trained.length];
    for (int i = 0; i < weights.length; i++) {
      int steps = Math.round(trained[i] * STEPS_PER_UNIT);
      weights[i] = (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, steps));
    }
    return new SpacingModel(weights);
  }

  public static SpacingModel read(ModelReader in) {
    byte[] weights = in.readBytes();
    in.require(
        weights.length > 1 && Integer.bitCount(weights.length) == 1,
        "its number of spacing weights is not a power of two");
    return new SpacingModel(weights);
  }

  public void write(ModelWriter out) {
    out.writeBytes(weights);
  }

  /** The probability that no space stands between two normalised texts. */
  double glue(String left, String right) {
    int[] slots = new int[TEMPLATES];
    extract(
        left + right,
        left.length(),
        left.length(),
        Integer.numberOfTrailingZeros(weights.length),
        slots);
    int score = 0;
    for (int slot : slots) {
      score += weights[slot];
    }
    return 1 / (1 + StrictMath.exp(-score / STEPS_PER_UNIT));
  }

  /** The features of the gap between the text up to one index and the text from another on. */
  static void extract(String text, int leftEnd, int rightBegin, int bits, int[] slots) {
    long[] left = new long[REACH + 1];
    long[] right = new long[REACH + 1];
    int leftLength = 0;
    int rightLength = 0;
    for (int n = 1; n <= REACH; n++) {
      char before = generalized(text, leftEnd - n);
      char after = generalized(text, rightBegin + n - 1);
      left[n] = FeatureHash.of(left[n - 1], before);
      right[n] = FeatureHash.of(right[n - 1], after);
      leftLength += leftLength == n - 1 && before != ' ' ? 1 : 0;
      rightLength += rightLength == n - 1 && after != ' ' ? 1 : 0;
    }
    for (int template = 0; template < NGRAMS.length; template++) {
      slots[template] = slot(template, left[NGRAMS[template][0]], right[NGRAMS[template][1]], bits);
    }
    int lengths = leftLength * (REACH + 1) + rightLength;
    slots[LEFT_PIECE] = slot(LEFT_PIECE, left[leftLength], 0, bits);
    slots[RIGHT_PIECE] = slot(RIGHT_PIECE, 0, right[rightLength], bits);
    slots[LENGTHS] = slot(LENGTHS, 0, lengths, bits);
    slots[LAST_AND_LENGTHS] = slot(LAST_AND_LENGTHS, left[1], lengths, bits);
    slots[FIRST_AND_LENGTHS] = slot(FIRST_AND_LENGTHS, right[1], lengths, bits);
  }

  private static int slot(int template, long value, long partner, int bits) {
    return FeatureHash.slot(FeatureHash.of(template, value, partner), bits);
  }

  private static char generalized(String text, int index) {
    char c = index >= 0 && index < text.length() ? text.charAt(index) : ' ';
    if (Hangul.isSyllable(c) || !Character.isLetterOrDigit(c)) {
      return c;
    }
    return Character.isDigit(c) ? '0' : Character.isIdeographic(c) ? '一' : 'a';
  }
}
