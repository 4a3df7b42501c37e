package org.madinlp.dependency.triplet;

import org.madinlp.learn.FeatureHash;

/** Gathers the keys of features. A template's stored number is its own plus an offset. */
final class TemplateKeys {
  private static final int MOST = 128;

  private final long[] keys = new long[MOST];
  private int count;
  private int offset;

  /** Starts a run of templates that no run of another group shares. */
  TemplateKeys group(int group) {
    offset = group * MOST;
    return this;
  }

  /** Ends a set of templates, so that the next set in this group is numbered after its last. */
  void skip(int lastTemplate) {
    offset += lastTemplate;
  }

  void add(int template, long value) {
    add(template, value, 0, 0);
  }

  void add(int template, long first, long second) {
    add(template, first, second, 0);
  }

  void add(int template, long first, long second, long third) {
    if (first != WordAttributes.ABSENT
        && second != WordAttributes.ABSENT
        && third != WordAttributes.ABSENT) {
      keys[count++] = FeatureHash.of(FeatureHash.of(offset + template, first), second, third);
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
