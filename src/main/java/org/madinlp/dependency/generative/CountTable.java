package org.madinlp.dependency.generative;

import java.util.Arrays;
import org.madinlp.learn.FeatureHash;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/** Counts by hashed key, with open addressing. Safe to share once nothing more is added. */
final class CountTable {
  private static final long FREE = 0;

  private int bits = 4;
  private long[] keys = new long[1 << bits];
  private float[] counts = new float[1 << bits];
  private int size;

  float get(long key) {
    return counts[slot(key)];
  }

  /** Adds to a count and returns what it was. */
  float add(long key, float amount) {
    if (2 * size >= keys.length) {
      grow();
    }
    int slot = slot(key);
    size += keys[slot] == FREE ? 1 : 0;
    keys[slot] = key;
    float before = counts[slot];
    counts[slot] += amount;
    return before;
  }

  void write(ModelWriter out) {
    long[] sorted = Arrays.stream(keys).filter(key -> key != FREE).sorted().toArray();
    float[] values = new float[sorted.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = get(sorted[i]);
    }
    out.writeLongs(sorted);
    out.writeFloats(values);
  }

  static CountTable read(ModelReader in) {
    long[] keys = in.readLongs();
    float[] values = in.readFloats();
    CountTable table = new CountTable();
    for (int i = 0; i < keys.length; i++) {
      table.add(keys[i], values[i]);
    }
    return table;
  }

  private int slot(long key) {
    int slot = FeatureHash.slot(key, bits);
    while (keys[slot] != key && keys[slot] != FREE) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    float[] oldCounts = counts;
    keys = new long[1 << ++bits];
    counts = new float[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldKeys[i] != FREE) {
        int slot = slot(oldKeys[i]);
        keys[slot] = oldKeys[i];
        counts[slot] = oldCounts[i];
      }
    }
  }
}
