package org.madinlp.learn;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what a network's first layers make of recent words, which does not depend on their
 * neighbours. It must not outlive a change of the weights. Threads race on it without locks: its
 * entries are immutable.
 */
public final class WordRows {
  /** Half of a text's words are among so many, whose rows take 10 to 20 MB. */
  private static final int BITS = 13;

  private static final int WAYS = 4;

  private final int[] hashes = new int[1 << BITS];
  private final @Nullable Entry[] entries = new Entry[1 << BITS];

  private static final class Entry {
    final int[] features;
    final float[] row;

    Entry(int[] features, float[] row) {
      this.features = features;
      this.row = row;
    }
  }

  /**
   * A row for each word, which the caller must not change.
   *
   * @param layers computes the rows of the words that are not remembered, given their features
   */
  public Signal of(int[][] features, Function<int[][], Signal> layers) {
    float[][] rows = new float[features.length][];
    int[] missing = new int[features.length];
    int[][] wanted = new int[features.length][];
    int count = 0;
    for (int word = 0; word < rows.length; word++) {
      float[] known = get(features[word]);
      if (known == null) {
        wanted[count] = features[word];
        missing[count++] = word;
      } else {
        rows[word] = known;
      }
    }
    if (count > 0) {
      float[][] computed = layers.apply(Arrays.copyOf(wanted, count)).values();
      for (int i = 0; i < count; i++) {
        rows[missing[i]] = computed[i];
        put(new Entry(wanted[i], computed[i]));
      }
    }
    return new Signal(rows, null);
  }

  /** A word moves up with each use, so rare words do not push out common ones. */
  private float @Nullable [] get(int[] features) {
    int hash = Arrays.hashCode(features);
    int first = firstPlace(hash);
    for (int place = first; place < first + WAYS; place++) {
      Entry entry = hashes[place] == hash ? entries[place] : null;
      if (entry != null && Arrays.equals(entry.features, features)) {
        if (place > first) {
          set(place, hashes[place - 1], entries[place - 1]);
          set(place - 1, hash, entry);
        }
        return entry.row;
      }
    }
    return null;
  }

  private void put(Entry entry) {
    int hash = Arrays.hashCode(entry.features);
    int place = firstPlace(hash);
    int last = place + WAYS - 1;
    while (place < last && entries[place] != null && hashes[place] != hash) {
      place++;
    }
    set(place, hash, entry);
  }

  private void set(int place, int hash, @Nullable Entry entry) {
    hashes[place] = hash;
    entries[place] = entry;
  }

  private static int firstPlace(int hash) {
    return FeatureHash.slot(hash, BITS) & -WAYS;
  }
}
