package org.madinlp.learn;

import java.util.Arrays;

/**
 * The features that fire on a run of items. A weight is seldom in the processor's cache, and the
 * wait for it takes longer than all else. So templates only list their features here, and the
 * weights of many items are then fetched side by side. Not thread-safe.
 */
public final class FeatureVector {
  /** The most features between two calls of {@link #endItem} or {@link #makeRoom}. */
  public static final int ROOM = 32;

  private int[] hashes;
  private float[] values;
  private int size;

  /** Where each item begins, and the last one ends. */
  private int[] bounds;

  private int items;

  /** A vector that holds so many items before it must grow. */
  public FeatureVector(int expectedItems) {
    hashes = new int[ROOM * (expectedItems + 1)];
    values = new float[hashes.length];
    bounds = new int[expectedItems + 1];
  }

  /** Adds a feature that is simply there: a template's number, and what fills it. */
  public void add(long template, long filling) {
    add(template, filling, 1);
  }

  public void add(long template, long filling, float value) {
    hashes[size] = FeatureHash.slot(FeatureHash.of(template, filling), Integer.SIZE);
    values[size++] = value;
  }

  public void endItem() {
    if (++items == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * items);
    }
    bounds[items] = size;
    makeRoom();
  }

  /** Lets the item go on for {@link #ROOM} more features. */
  public void makeRoom() {
    if (size + ROOM > hashes.length) {
      hashes = Arrays.copyOf(hashes, 2 * hashes.length);
      values = Arrays.copyOf(values, hashes.length);
    }
  }

  /** The number of items that have been ended since the last weighing. */
  public int items() {
    return items;
  }

  /** Weighs the items and forgets them. Their scores stand until the next feature is added. */
  public void weigh(FeatureWeights weights) {
    weights.weigh(hashes, values, size);
    size = 0;
    items = 0;
  }

  /** The score of an item of the last weighing. */
  public float score(int item) {
    float score = 0;
    for (int i = bounds[item]; i < bounds[item + 1]; i++) {
      score += values[i];
    }
    return score;
  }

  /** Ends the only item, and weighs it. */
  public float total(FeatureWeights weights) {
    endItem();
    weigh(weights);
    return score(0);
  }
}
