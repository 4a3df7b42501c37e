package org.madinlp.morph.lattice;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureHash;
import org.madinlp.morph.lattice.ScoredTrie.Prefix;

/**
 * Remembers which forms begin a word and which do not, four to a slot, for all threads. It takes no
 * locks: a race can only lose an entry, which is then looked up again.
 */
public final class PrefixCache {
  /** The answer for a form that begins no word. */
  static final Prefix DEAD_END = new Prefix();

  private static final int WAYS = 4;

  /** Half of all questions are about one character. */
  private final AtomicReferenceArray<Prefix> initials =
      new AtomicReferenceArray<>(Character.MAX_VALUE + 1);

  /** Most forms are dead ends, which need no more than their id. They have its complement here. */
  private final AtomicLongArray ids;

  private final AtomicReferenceArray<@Nullable Prefix> prefixes;

  /** A cache of so many forms, a power of two. */
  public PrefixCache(int size) {
    ids = new AtomicLongArray(size);
    prefixes = new AtomicReferenceArray<>(size);
  }

  /**
   * The form that is one character longer, {@link #DEAD_END}, or null if the cache does not know.
   */
  @Nullable Prefix get(Prefix before, char next) {
    if (before.length == 0) {
      return initials.getAcquire(next);
    }
    long id = FeatureHash.of(before.id, next);
    int first = slot(id);
    for (int place = first; place < first + WAYS; place++) {
      long found = ids.getOpaque(place);
      if (found == ~id) {
        return DEAD_END;
      } else if (found == id) {
        Prefix prefix = prefixes.getAcquire(place);
        if (prefix == null || prefix.id != id) {
          return null;
        }
        if (place > first) {
          set(place, ids.getOpaque(place - 1), prefixes.getAcquire(place - 1));
          set(place - 1, id, prefix);
        }
        return prefix;
      }
    }
    return null;
  }

  /** A form enters last. A prefix, which costs more to look up, moves up with each use. */
  void put(Prefix before, char next, Prefix prefix) {
    if (before.length == 0) {
      initials.setRelease(next, prefix);
      return;
    }
    long id = FeatureHash.of(before.id, next);
    int place = slot(id);
    for (int last = place + WAYS - 1; place < last && ids.getOpaque(place) != 0; ) {
      place++;
    }
    set(place, prefix == DEAD_END ? ~id : id, prefix == DEAD_END ? null : prefix);
  }

  private void set(int place, long id, @Nullable Prefix prefix) {
    prefixes.setRelease(place, prefix);
    ids.setOpaque(place, id);
  }

  private int slot(long id) {
    return (int) (id >>> Integer.SIZE) & (ids.length() - WAYS);
  }
}
