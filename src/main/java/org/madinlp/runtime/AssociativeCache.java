package org.madinlp.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A set-associative cache of a fixed size, for all threads. It knows an entry only by a hash, so
 * the entry must hold its own key for the caller to check. In return it needs no lock: a race can
 * only lose an entry, or offer one that fails the check.
 *
 * <p>An entry comes in last in its set and moves up with each use, so rare ones do not push out
 * common ones.
 */
public final class AssociativeCache<T> {
  private static final int WAYS = 8;

  /** Spreads hashes that differ only in their lowest bits. */
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  private final int sets;
  private final int[] hashes;
  private final SharedArray<T> entries;

  public AssociativeCache(int capacity) {
    sets = Math.max(1, capacity / WAYS);
    hashes = new int[sets * WAYS];
    entries = new SharedArray<>(hashes.length);
  }

  /** The entry that was put with a hash, or now and then another. */
  public @Nullable T get(int hash) {
    int first = firstPlace(hash);
    for (int place = first; place < first + WAYS; place++) {
      if (hashes[place] == hash) {
        T entry = entries.get(place);
        if (place > first && entry != null) {
          set(place, hashes[place - 1], entries.get(place - 1));
          set(place - 1, hash, entry);
        }
        return entry;
      }
    }
    return null;
  }

  /** Remembers an entry, which nothing may change afterwards. */
  public void put(int hash, T entry) {
    int place = firstPlace(hash);
    int last = place + WAYS - 1;
    while (place < last && hashes[place] != 0 && hashes[place] != hash) {
      place++;
    }
    set(place, hash, entry);
  }

  /** Starts to load the set of a hash. See {@link Prefetch}. */
  public int prefetch(int hash) {
    int first = firstPlace(hash);
    return hashes[first] + hashes[first + WAYS - 1] + (entries.get(first) == null ? 0 : 1);
  }

  private void set(int place, int hash, @Nullable T entry) {
    hashes[place] = hash;
    entries.set(place, entry);
  }

  private int firstPlace(int hash) {
    long scaled = Integer.toUnsignedLong(hash * GOLDEN_RATIO) * sets;
    return (int) (scaled >>> Integer.SIZE) * WAYS;
  }
}
