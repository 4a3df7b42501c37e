package org.madinlp.morph;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lexicon.MorphemeKeys;

/**
 * The packed analyses of recent words, four words to a slot, for all threads. It takes no locks: an
 * entry ends in its own word, so a race can only lose an entry, which is then computed again.
 */
final class WordCache {
  private static final int WAYS = 4;
  private static final int LONGEST = 16;

  /** A hint at each entry's word, so that a probe touches no other entry. */
  private final int[] hashes;

  private final AtomicReferenceArray<int @Nullable []> entries;

  /** A cache of so many words, a power of two. */
  WordCache(int size) {
    hashes = new int[size];
    entries = new AtomicReferenceArray<>(size);
  }

  int @Nullable [] get(String word) {
    int hash = MorphemeKeys.form(word);
    int first = hash & (hashes.length - WAYS);
    for (int place = first; place < first + WAYS; place++) {
      int[] entry = hashes[place] == hash ? entries.getAcquire(place) : null;
      if (entry != null && endsIn(entry, word)) {
        if (place > first) {
          set(place, hashes[place - 1], entries.getAcquire(place - 1));
          set(place - 1, hash, entry);
        }
        return entry;
      }
    }
    return null;
  }

  /** A word enters last and moves up with each use, so rare words do not push out common ones. */
  void put(String word, int[] analyses) {
    if (word.length() > LONGEST) {
      return;
    }
    int[] entry = Arrays.copyOf(analyses, analyses.length + word.length() + 1);
    for (int i = 0; i < word.length(); i++) {
      entry[analyses.length + i] = word.charAt(i);
    }
    entry[entry.length - 1] = word.length();
    int hash = MorphemeKeys.form(word);
    int place = hash & (hashes.length - WAYS);
    for (int last = place + WAYS - 1; place < last && hashes[place] != 0; ) {
      place++;
    }
    set(place, hash, entry);
  }

  private void set(int place, int hash, int @Nullable [] entry) {
    hashes[place] = hash;
    entries.setRelease(place, entry);
  }

  private static boolean endsIn(int[] entry, String word) {
    boolean matches = entry[entry.length - 1] == word.length();
    int start = entry.length - 1 - word.length();
    for (int i = 0; matches && i < word.length(); i++) {
      matches = entry[start + i] == word.charAt(i);
    }
    return matches;
  }
}
