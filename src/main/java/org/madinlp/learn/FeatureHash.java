package org.madinlp.learn;

/** Builds feature keys from integers. Stored models depend on these values: never change them. */
public final class FeatureHash {
  private FeatureHash() {}

  /** The key of a conjunction; chain calls for longer ones. Order matters. */
  public static long of(long left, long right) {
    long mixed = (left * 0x9E3779B97F4A7C15L + right + 1) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 29);
  }

  public static long of(long first, long second, long third) {
    return of(of(first, second), third);
  }

  /** The key's place in a table of {@code 1 << bits} weights. */
  public static int slot(long key, int bits) {
    return (int) ((key * 0x94D049BB133111EBL) >>> (Long.SIZE - bits));
  }
}
