package org.madinlp.learn;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.madinlp.runtime.AssociativeCache;
import org.madinlp.runtime.Prefetch;

/**
 * Remembers what a network's first layers make of recent words, which does not depend on their
 * neighbours. It must not outlive a change of the weights. Thread-safe.
 */
public final class WordRows {
  /** Their rows take 6 to 10 MB. */
  private static final int KEPT_WORDS = 1 << 12;

  private final AssociativeCache<Entry> entries = new AssociativeCache<>(KEPT_WORDS);

  private static final class Entry {
    final long[] features;
    final float[] row;

    Entry(long[] features, float[] row) {
      this.features = features;
      this.row = row;
    }
  }

  /**
   * A row for each word, which the caller must not change.
   *
   * @param layers computes the rows of the words that are not remembered, given their features
   */
  public Signal of(long[][] features, Function<long[][], Signal> layers) {
    float[][] rows = new float[features.length][];
    int[] missing = new int[features.length];
    long[][] wanted = new long[features.length][];
    int count = 0;
    int[] hashes = new int[features.length];
    Arrays.setAll(hashes, word -> Arrays.hashCode(features[word]));
    @Nullable Entry[] found = find(hashes);
    for (int word = 0; word < rows.length; word++) {
      Entry known = found[word];
      if (known == null || !Arrays.equals(known.features, features[word])) {
        wanted[count] = features[word];
        missing[count++] = word;
      } else {
        rows[word] = known.row;
      }
    }
    if (count > 0) {
      float[][] computed = layers.apply(Arrays.copyOf(wanted, count)).values();
      for (int i = 0; i < count; i++) {
        rows[missing[i]] = computed[i];
        entries.put(hashes[missing[i]], new Entry(wanted[i], computed[i]));
      }
    }
    return new Signal(rows, null);
  }

  private @Nullable Entry[] find(int[] hashes) {
    @Nullable Entry[] found = new Entry[hashes.length];
    for (int word = 0; word < found.length; word++) {
      found[word] = entries.get(hashes[word]);
    }
    int loaded = 0;
    for (Entry entry : found) {
      loaded += entry == null ? 0 : entry.features.length + entry.row.length;
    }
    Prefetch.keep(loaded);
    return found;
  }
}
