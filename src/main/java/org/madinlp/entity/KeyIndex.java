package org.madinlp.entity;

import java.util.Arrays;
import org.madinlp.learn.FeatureHash;

/**
 * Numbers 32-bit feature keys from 0 in order of arrival. Safe to share once nothing more is added.
 */
final class KeyIndex {
  static final int ABSENT = -1;

  /** Open addressing, at most half full. A slot has a key above its id plus one, or 0. */
  private long[] slots = new long[16];

  private int size;

  /** Shortens a hash. Among a model's features, about one pair in four billion then collides. */
  static int key(long hash) {
    return (int) (FeatureHash.of(hash, 0) >>> Integer.SIZE);
  }

  int size() {
    return size;
  }

  int idOf(int key) {
    return (int) slots[slotOf(key)] - 1;
  }

  /** For each row of keys, the ids of those that are in the index. */
  int[][] idsOf(int[][] rows) {
    int[][] ids = new int[rows.length][];
    // With no branch on their results, the first probes wait for the memory side by side.
    for (int row = 0; row < rows.length; row++) {
      ids[row] = new int[rows[row].length];
      for (int i = 0; i < rows[row].length; i++) {
        ids[row][i] = (int) slots[rows[row][i] & (slots.length - 1)];
      }
    }
    for (int row = 0; row < rows.length; row++) {
      int[] found = ids[row];
      int known = 0;
      for (int i = 0; i < found.length; i++) {
        found[known] = found[i] == 0 ? ABSENT : idOf(rows[row][i]);
        known += found[known] == ABSENT ? 0 : 1;
      }
      ids[row] = known == found.length ? found : Arrays.copyOf(found, known);
    }
    return ids;
  }

  /** The key's id, which is new if the key is. */
  int add(int key) {
    if (2 * size == slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long slot : old) {
        if (slot != 0) {
          slots[slotOf((int) (slot >> Integer.SIZE))] = slot;
        }
      }
    }
    int slot = slotOf(key);
    if (slots[slot] == 0) {
      slots[slot] = (long) key << Integer.SIZE | ++size;
    }
    return (int) slots[slot] - 1;
  }

  /** The keys in the order of their ids. */
  int[] keys() {
    int[] keys = new int[size];
    for (long slot : slots) {
      if (slot != 0) {
        keys[(int) slot - 1] = (int) (slot >> Integer.SIZE);
      }
    }
    return keys;
  }

  static KeyIndex of(int[] keys) {
    KeyIndex index = new KeyIndex();
    index.slots = new long[4 * Integer.highestOneBit(keys.length + 4)];
    for (int key : keys) {
      index.add(key);
    }
    return index;
  }

  private int slotOf(int key) {
    int slot = key & (slots.length - 1);
    while (slots[slot] != 0 && (int) (slots[slot] >> Integer.SIZE) != key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
