package org.madinlp.learn;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.madinlp.runtime.Prefetch;

/** A vector for each feature; a word is the sum of its features. Only training changes them. */
public final class Embeddings {
  /** A table with no more values than this is read into floats, which stay in the cache. */
  private static final int SMALL = 1 << 16;

  /** How the vectors are kept. */
  interface Vectors {
    float[] get(int feature);

    default int prefetch(int feature) {
      return 0;
    }

    default float dot(int feature, float[] other) {
      return Matrices.dot(get(feature), other);
    }

    default void addAll(int[] features, float[] sum) {
      for (int feature : features) {
        Matrices.addScaled(1, get(feature), sum);
      }
    }
  }

  private final int size;
  private final int width;
  private final Vectors vectors;

  /** Takes over the vectors, of which there must be some. */
  public Embeddings(float[][] vectors) {
    this(vectors.length, feature -> vectors[feature]);
  }

  private Embeddings(int size, Vectors vectors) {
    this.size = size;
    this.width = vectors.get(0).length;
    this.vectors = vectors;
  }

  public int size() {
    return size;
  }

  public int width() {
    return width;
  }

  /** A copy of one feature's vector. */
  public float[] vector(int feature) {
    return vectors.get(feature).clone();
  }

  /** One feature's vector, which the caller must not change. */
  public float[] view(int feature) {
    return vectors.get(feature);
  }

  /** Starts to load one feature's vector. See {@link Prefetch}. */
  public int prefetch(int feature) {
    return vectors.prefetch(feature);
  }

  /** The dot product of one feature's vector with another. */
  public float dot(int feature, float[] other) {
    return vectors.dot(feature, other);
  }

  /** The first signal of a network, which is being trained if there is a tape. */
  public Signal apply(int[][] featuresOfWords, @Nullable Tape tape) {
    float[][] sums = Matrices.zeros(featuresOfWords.length, width());
    int loaded = 0;
    for (int[] features : featuresOfWords) {
      for (int feature : features) {
        loaded += vectors.prefetch(feature);
      }
    }
    Prefetch.keep(loaded);
    for (int word = 0; word < sums.length; word++) {
      vectors.addAll(featuresOfWords[word], sums[word]);
    }
    return new Signal(sums, tape)
        .derive(
            sums,
            (slopes, recording) -> {
              for (int word = 0; word < sums.length; word++) {
                for (int feature : featuresOfWords[word]) {
                  Matrices.addScaled(1, slopes[word], recording.gradientOf(vectors.get(feature)));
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
    float[] steps = new float[size()];
    byte[] multiples = new byte[size() * width];
    Arrays.fill(steps, Float.MIN_NORMAL);
    for (int feature = 0; feature < steps.length; feature++) {
      float[] vector = vectors.get(feature);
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
    StoredVectors stored = new StoredVectors(steps, multiples);
    if (multiples.length > SMALL) {
      return new Embeddings(steps.length, stored);
    }
    float[][] rows = new float[steps.length][];
    for (int feature = 0; feature < rows.length; feature++) {
      rows[feature] = stored.get(feature);
    }
    return new Embeddings(rows);
  }
}
