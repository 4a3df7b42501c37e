package org.madinlp.entity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Counts feature keys, so that a trainer can keep the commonest. */
final class KeyCounts {
  private final KeyIndex index = new KeyIndex();
  private float[] counts = new float[16];

  /** Returns the key's number here, in order of arrival. */
  int add(int key, float amount) {
    int id = index.add(key);
    if (id == counts.length) {
      counts = Arrays.copyOf(counts, 2 * id);
    }
    counts[id] += amount;
    return id;
  }

  /** The keys by their numbers. */
  int[] keys() {
    return index.keys();
  }

  float count(int key) {
    return counts[index.idOf(key)];
  }

  /** The commonest keys with at least some count, the commonest first. */
  int[] commonest(int most, float least) {
    int[] keys = keys();
    return IntStream.range(0, keys.length)
        .filter(id -> counts[id] >= least)
        .boxed()
        .sorted(Comparator.comparingDouble(id -> -counts[id]))
        .limit(most)
        .mapToInt(id -> keys[id])
        .toArray();
  }
}
