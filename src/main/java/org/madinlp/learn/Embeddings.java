package org.madinlp.learn;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A vector for each feature; a word is the sum of its features. Only training changes them. */
public final class Embeddings {
  private final int size;
  private final IntFunction<float[]> vectors;

  /** Takes over the vectors, of which there must be some. */
  public Embeddings(float[][] vectors) {
    this(vectors.length, feature -> vectors[feature]);
  }

  private Embeddings(int size, IntFunction<float[]> vectors) {
    this.size = size;
    this.vectors = vectors;
  }

  public int size() {
    return size;
  }

  public int width() {
    return vectors.apply(0).length;
  }

  /** A copy of one feature's vector. */
  public float[] vector(int feature) {
    return vectors.apply(feature).clone();
  }

  /** One feature's vector itself, which the caller must not change. */
  public float[] view(int feature) {
    return vectors.apply(feature);
  }

  /** The first signal of a network, which is being trained if there is a tape. */
  public Signal apply(int[][] featuresOfWords, @Nullable Tape tape) {
    float[][] sums = Matrices.zeros(featuresOfWords.length, width());
    for (int word = 0; word < sums.length; word++) {
      for (int feature : featuresOfWords[word]) {
        Matrices.addScaled(1, vectors.apply(feature), sums[word]);
      }
    }
    return new Signal(sums, tape)
        .derive(
            sums,
            (slopes, recording) -> {
              for (int word = 0; word < sums.length; word++) {
                for (int feature : featuresOfWords[word]) {
                  Matrices.addScaled(1, slopes[word], recording.gradientOf(vectors.apply(feature)));
                }
              }
            });
  }

  /** A later signal, with the vectors of each word's features added. */
  public Signal addTo(Signal signal, int[][] featuresOfWords) {
    return signal.plus(apply(featuresOfWords, signal.tape()));
  }

  /** Writes a byte for each value, as a multiple of its vector's own step. */
  public void write(ModelWriter out) {
    int width = width();
    float[] steps = new float[size()];
    byte[] multiples = new byte[size() * width];
    Arrays.fill(steps, Float.MIN_NORMAL);
    for (int feature = 0; feature < steps.length; feature++) {
      float[] vector = vectors.apply(feature);
      for (float value : vector) {
        steps[feature] = Math.max(steps[feature], Math.abs(value) / Byte.MAX_VALUE);
      }
      for (int j = 0; j < width; j++) {
        multiples[feature * width + j] = (byte) Math.round(vector[j] / steps[feature]);
      }
    }
    out.writeFloats(steps);
    out.writeBytes(multiples);
  }

  /** Reads embeddings that cannot be trained further. */
  public static Embeddings read(ModelReader in) {
    float[] steps = in.readFloats();
    byte[] multiples = in.readBytes();
    in.require(steps.length > 0 && multiples.length % steps.length == 0, "uneven embeddings");
    return new Embeddings(steps.length, new StoredVectors(steps, multiples));
  }
}
