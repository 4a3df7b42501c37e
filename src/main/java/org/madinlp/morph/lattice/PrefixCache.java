package org.madinlp.morph.lattice;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.AssociativeCache;
import org.madinlp.learn.FeatureHash;

/** Remembers the arrays of the {@link Prefix}es that one model has scored, for all threads. */
public final class PrefixCache {
  /** Half of all questions are about one character. */
  private final AtomicReferenceArray<long @Nullable []> initials =
      new AtomicReferenceArray<>(Character.MAX_VALUE + 1);

  private final AssociativeCache<long[]> longer;

  /** A cache of so many forms. */
  public PrefixCache(int capacity) {
    longer = new AssociativeCache<>(capacity);
  }

  /** The array of the form that is one character longer, or null if the cache does not know. */
  long @Nullable [] get(Prefix before, char next) {
    if (before.length == 0) {
      return initials.getAcquire(next);
    }
    long id = FeatureHash.of(before.id, next);
    long[] cells = longer.get(hash(id));
    return cells != null && Prefix.isOf(cells, id) ? cells : null;
  }

  void put(Prefix before, char next, long[] cells) {
    if (before.length == 0) {
      initials.setRelease(next, cells);
    } else {
      longer.put(hash(FeatureHash.of(before.id, next)), cells);
    }
  }

  /** Starts to load one character as a form, as far as it is needed to go on with another. */
  int prefetch(char initial, char next) {
    long[] cells = initials.getAcquire(initial);
    return cells == null ? 0 : Prefix.prefetch(cells, next);
  }

  /** Starts to load the place of a longer form. */
  int prefetchPlace(long id) {
    return longer.prefetch(hash(id));
  }

  /** Starts to load a longer form, whose place has been loaded. */
  int prefetchForm(long id) {
    long[] cells = longer.get(hash(id));
    return cells == null ? 0 : (int) cells[cells.length - 1];
  }

  private static int hash(long id) {
    return (int) (id >>> Integer.SIZE);
  }
}
