package org.madinlp.learn;

/** Non-linear functions in plain arithmetic, which is fast and the same on every platform. */
public final class Activations {
  /** Where the approximation of tanh reaches 1. */
  private static final float SATURATION = 3.64f;

  private static final float LOG2_E = 1.442695f;
  private static final float LN_2 = 0.6931472f;

  private Activations() {}

  /**
   * Replaces each value by its tanh, to within 0.0015. This Padé approximant is vectorised, and so
   * is several times as fast as a table; the same goes for clamping with {@code abs}.
   */
  static void tanh(float[] values) {
    for (int j = 0; j < values.length; j++) {
      float x = 0.5f * (Math.abs(values[j] + SATURATION) - Math.abs(values[j] - SATURATION));
      float square = x * x;
      values[j] = x * (945 + square * (105 + square)) / (945 + square * (420 + square * 15));
    }
  }

  /** The probabilities that the scores from {@code from} to before {@code to} give; 0 elsewhere. */
  public static float[] softmax(float[] scores, int from, int to) {
    float largest = Float.NEGATIVE_INFINITY;
    for (int j = from; j < to; j++) {
      largest = scores[j] > largest ? scores[j] : largest;
    }
    float[] probabilities = new float[scores.length];
    float sum = 0;
    for (int j = from; j < to; j++) {
      probabilities[j] = exp(scores[j] - largest);
      sum += probabilities[j];
    }
    for (int j = from; j < to; j++) {
      probabilities[j] /= sum;
    }
    return probabilities;
  }

  /** For x ≤ 0. Tiny results are 0, since they would breed subnormal numbers, which are slow. */
  private static float exp(float x) {
    if (x < -20) {
      return 0;
    }
    int twos = (int) (x * LOG2_E - 0.5f);
    float r = x - twos * LN_2;
    float series = 1 + r * (1 + r * (1 / 2f + r * (1 / 6f + r * (1 / 24f + r * (1 / 120f)))));
    return series * Float.intBitsToFloat((twos + 127) << 23);
  }
}
