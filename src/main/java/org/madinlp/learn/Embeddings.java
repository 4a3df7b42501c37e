package org.madinlp.learn;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.Internal;

/** A vector for each feature; a word is the sum of its features. Only training changes them. */
@Internal
public final class Embeddings {
  private final float[][] vectors;

  /** Takes over the vectors, of which there must be some. */
  public Embeddings(float[][] vectors) {
    this.vectors = vectors;
  }

  public int size() {
    return vectors.length;
  }

  public int width() {
    return vectors[0].length;
  }

  /** A copy of one feature's vector. */
  public float[] vector(int feature) {
    return vectors[feature].clone();
  }

  /** The first signal of a network, which is being trained if there is a tape. */
  public Signal apply(int[][] featuresOfWords, @Nullable Tape tape) {
    float[][] sums = Matrices.zeros(featuresOfWords.length, width());
    for (int word = 0; word < sums.length; word++) {
      for (int feature : featuresOfWords[word]) {
        Matrices.addScaled(1, vectors[feature], sums[word]);
      }
    }
    return new Signal(sums, tape)
        .derive(
            sums,
            (slopes, recording) -> {
              for (int word = 0; word < sums.length; word++) {
                for (int feature : featuresOfWords[word]) {
                  Matrices.addScaled(1, slopes[word], recording.gradientOf(vectors[feature]));
                }
              }
            });
  }

  /** Writes a byte for each value, as a multiple of its vector's own step. */
  public void write(ModelWriter out) {
    int width = width();
    float[] steps = new float[size()];
    byte[] multiples = new byte[size() * width];
    Arrays.fill(steps, Float.MIN_NORMAL);
    for (int feature = 0; feature < steps.length; feature++) {
      for (float value : vectors[feature]) {
        steps[feature] = Math.max(steps[feature], Math.abs(value) / Byte.MAX_VALUE);
      }
      for (int j = 0; j < width; j++) {
        multiples[feature * width + j] = (byte) Math.round(vectors[feature][j] / steps[feature]);
      }
    }
    out.writeFloats(steps);
    out.writeBytes(multiples);
  }

  public static Embeddings read(ModelReader in) {
    float[] steps = in.readFloats();
    byte[] multiples = in.readBytes();
    in.require(steps.length > 0 && multiples.length % steps.length == 0, "uneven embeddings");
    int width = multiples.length / steps.length;
    float[][] vectors = new float[steps.length][];
    for (int feature = 0; feature < steps.length; feature++) {
      vectors[feature] = expand(multiples, feature * width, width, steps[feature]);
    }
    return new Embeddings(vectors);
  }

  private static float[] expand(byte[] multiples, int start, int width, float step) {
    float[] vector = new float[width];
    for (int j = 0; j < width; j++) {
      vector[j] = multiples[start + j] * step;
    }
    return vector;
  }
}
