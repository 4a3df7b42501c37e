package org.madinlp.learn;

/**
 * Vectors as a model file has them: a byte for each value, as a multiple of its vector's own step.
 * Adding them up from the bytes is as fast as from floats, which would be in the cache less often.
 */
final class StoredVectors implements Embeddings.Vectors {
  /** A load from here is faster than a conversion. */
  private static final float[] VALUES = new float[1 << Byte.SIZE];

  /** The bytes in a line of the processor's cache. */
  private static final int LINE = 64;

  static {
    for (int i = 0; i < VALUES.length; i++) {
      VALUES[i] = (byte) i;
    }
  }

  private final float[] steps;
  private final byte[] multiples;
  private final int width;

  StoredVectors(float[] steps, byte[] multiples) {
    this.steps = steps;
    this.multiples = multiples;
    this.width = multiples.length / steps.length;
  }

  @Override
  public float[] get(int feature) {
    float[] values = new float[width];
    add(feature, values);
    return values;
  }

  @Override
  public int prefetch(int feature) {
    int start = feature * width;
    int sum = Float.floatToRawIntBits(steps[feature]) + multiples[start + width - 1];
    for (int at = start; at < start + width; at += LINE) {
      sum += multiples[at];
    }
    return sum;
  }

  @Override
  public float dot(int feature, float[] other) {
    int start = feature * width;
    // The JIT may not reorder a sum of floats, so two sums run side by side.
    float even = width % 2 == 0 ? 0 : multiple(start + width - 1) * other[width - 1];
    float odd = 0;
    for (int j = 0; j + 1 < width; j += 2) {
      even += multiple(start + j) * other[j];
      odd += multiple(start + j + 1) * other[j + 1];
    }
    return steps[feature] * (even + odd);
  }

  @Override
  public void addAll(int[] features, float[] sum) {
    int next = 0;
    for (; next + 4 <= features.length; next += 4) {
      addFour(features, next, sum);
    }
    for (; next < features.length; next++) {
      add(features[next], sum);
    }
  }

  private void add(int feature, float[] sum) {
    float step = steps[feature];
    int start = feature * width;
    for (int j = 0; j < sum.length; j++) {
      sum[j] += step * multiple(start + j);
    }
  }

  /** The four are fetched from memory side by side. */
  private void addFour(int[] features, int first, float[] sum) {
    int a = features[first];
    int b = features[first + 1];
    int c = features[first + 2];
    int d = features[first + 3];
    float stepA = steps[a];
    float stepB = steps[b];
    float stepC = steps[c];
    float stepD = steps[d];
    for (int j = 0; j < sum.length; j++) {
      sum[j] =
          sum[j]
              + stepA * multiple(a * width + j)
              + stepB * multiple(b * width + j)
              + stepC * multiple(c * width + j)
              + stepD * multiple(d * width + j);
    }
  }

  private float multiple(int index) {
    return VALUES[multiples[index] & 0xff];
  }
}
