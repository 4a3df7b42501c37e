package org.madinlp.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AssociativeCacheTest {
  @Test
  void holdsNoMoreThanItsCapacityAndEachEntryUnderItsOwnHash() {
    AssociativeCache<Integer> cache = new AssociativeCache<>(800);
    IntStream.range(-5000, 5000).forEach(hash -> cache.put(hash, hash));

    int held = 0;
    for (int hash = -5000; hash < 5000; hash++) {
      Integer entry = cache.get(hash);
      assertThat(entry).isIn(null, hash);
      held += entry == null ? 0 : 1;
    }
    assertThat(held).isBetween(790, 800);
  }

  @Test
  void anEntryThatIsUsedOutlivesAFloodOfOthers() {
    AssociativeCache<String> cache = new AssociativeCache<>(8);
    IntStream.rangeClosed(1, 8).forEach(hash -> cache.put(hash, "early"));
    cache.put(100, "unused");
    cache.put(200, "used");
    cache.get(200);

    IntStream.range(1000, 2000).forEach(hash -> cache.put(hash, "rare"));

    assertThat(cache.get(200)).isEqualTo("used");
    assertThat(cache.get(100)).isNull();
  }

  @Test
  void aSecondEntryOfOneHashReplacesTheFirst() {
    AssociativeCache<String> cache = new AssociativeCache<>(8);
    cache.put(7, "old");
    cache.put(7, "new");
    assertThat(cache.get(7)).isEqualTo("new");
  }
}
