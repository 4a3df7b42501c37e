package org.madinlp.dependency.triplet;

import org.madinlp.learn.FeatureHash;

/** Gathers the keys of features. Each call of {@code add} is a template, known by its turn. */
final class TemplateKeys {
  private static final int MOST = 128;

  private final long[] keys = new long[MOST];
  private int count;
  private int template;

  /** Starts a run of templates that no run of another group shares. */
  TemplateKeys group(int group) {
    template = group * MOST;
    return this;
  }

  void add(long value) {
    add(value, 0, 0);
  }

  void add(long first, long second) {
    add(first, second, 0);
  }

  void add(long first, long second, long third) {
    template++;
    if (first != WordAttributes.ABSENT
        && second != WordAttributes.ABSENT
        && third != WordAttributes.ABSENT) {
      keys[count++] = FeatureHash.of(FeatureHash.of(template, first), second, third);
    }
  }

  /** The places of the gathered features' weights. Gathering then starts anew. */
  int[] takeSlots() {
    int[] slots = new int[count];
    for (int i = 0; i < count; i++) {
      slots[i] = FeatureHash.slot(keys[i], HeadChoice.BITS);
    }
    count = 0;
    return slots;
  }
}
