package org.madinlp.morph.lattice;

import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureHash;
import org.madinlp.runtime.AssociativeCache;
import org.madinlp.runtime.SharedArray;

/** Remembers the arrays of the {@link Prefix}es that one model has scored, for all threads. */
public final class PrefixCache {
  /** Half of all questions are about one character. */
  private final SharedArray<long[]> initials = new SharedArray<>(Character.MAX_VALUE + 1);

  private final AssociativeCache<long[]> longer;

  /** A cache of so many forms. */
  public PrefixCache(int capacity) {
    longer = new AssociativeCache<>(capacity);
  }

  /** The array of the form that is one character longer, or null if the cache does not know. */
  long @Nullable [] get(Prefix before, char next) {
    if (before.length == 0) {
      return initials.get(next);
    }
    long id = FeatureHash.of(before.id, next);
    long[] cells = longer.get(hash(id));
    return cells != null && Prefix.isOf(cells, id) ? cells : null;
  }

  void put(Prefix before, char next, long[] cells) {
    if (before.length == 0) {
      initials.set(next, cells);
    } else {
      longer.put(hash(FeatureHash.of(before.id, next)), cells);
    }
  }

  private static int hash(long id) {
    return (int) (id >>> Integer.SIZE);
  }
}
