package org.madinlp.learn;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Vectors as a model file has them, a byte for each value. Only those in recent use are kept as
 * floats, which saves three quarters of the memory and most of the loading time. Thread-safe.
 */
final class StoredVectors implements IntFunction<float[]> {
  private static final int KEPT = 1 << 14;

  private final float[] steps;
  private final byte[] multiples;
  private final int width;

  /** Threads race on it without locks: its entries are immutable. */
  private final @Nullable Expanded[] kept = new Expanded[KEPT];

  private static final class Expanded {
    final int feature;
    final float[] values;

    Expanded(int feature, float[] values) {
      this.feature = feature;
      this.values = values;
    }
  }

  /** Each value is a multiple of its vector's own step. */
  StoredVectors(float[] steps, byte[] multiples) {
    this.steps = steps;
    this.multiples = multiples;
    this.width = multiples.length / steps.length;
  }

  @Override
  public float[] apply(int feature) {
    Expanded entry = kept[feature % KEPT];
    if (entry == null || entry.feature != feature) {
      entry = new Expanded(feature, expand(feature));
      kept[feature % KEPT] = entry;
    }
    return entry.values;
  }

  private float[] expand(int feature) {
    float[] values = new float[width];
    for (int j = 0; j < width; j++) {
      values[j] = multiples[feature * width + j] * steps[feature];
    }
    return values;
  }
}
