package org.madinlp.dependency.neural;

import java.util.Arrays;
import org.madinlp.learn.FeatureHash;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.runtime.Prefetch;

/** Numbers feature keys from 0 in order of arrival. Safe to share once nothing more is added. */
final class FeatureTable {
  static final int ABSENT = -1;

  private long[] keys = new long[16];
  private int size;

  /** Open addressing, at most half full. A slot holds an id plus one, or 0. */
  private int[] slots = new int[2 * keys.length];

  int size() {
    return size;
  }

  long key(int id) {
    return keys[id];
  }

  int idOf(long key) {
    return slots[slotOf(key)] - 1;
  }

  /** For each word, the ids of those of its keys that are in the table. */
  int[][] idsOf(long[][] words) {
    int loaded = 0;
    for (long[] wanted : words) {
      for (long key : wanted) {
        loaded += (int) keys[Math.max(slots[home(key)] - 1, 0)];
      }
    }
    Prefetch.keep(loaded);
    int[][] ids = new int[words.length][];
    Arrays.setAll(ids, word -> idsOf(words[word]));
    return ids;
  }

  /** The ids of those keys that are in the table. */
  int[] idsOf(long[] wanted) {
    int[] ids = new int[wanted.length];
    int count = 0;
    for (long key : wanted) {
      ids[count] = idOf(key);
      count += ids[count] == ABSENT ? 0 : 1;
    }
    return count == ids.length ? ids : Arrays.copyOf(ids, count);
  }

  /** The key's id, which is new if the key is. */
  int add(long key) {
    if (size == keys.length) {
      grow(2 * size);
    }
    int slot = slotOf(key);
    if (slots[slot] == 0) {
      keys[size++] = key;
      slots[slot] = size;
    }
    return slots[slot] - 1;
  }

  private void grow(int capacity) {
    keys = Arrays.copyOf(keys, capacity);
    slots = new int[2 * capacity];
    for (int id = 0; id < size; id++) {
      slots[slotOf(keys[id])] = id + 1;
    }
  }

  private int home(long key) {
    return FeatureHash.slot(key, Integer.numberOfTrailingZeros(slots.length));
  }

  private int slotOf(long key) {
    int slot = home(key);
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  void write(ModelWriter out) {
    out.writeLongs(Arrays.copyOf(keys, size));
  }

  static FeatureTable read(ModelReader in) {
    FeatureTable table = new FeatureTable();
    table.keys = in.readLongs();
    table.size = table.keys.length;
    table.grow(2 * Integer.highestOneBit(table.size + 1));
    return table;
  }
}
