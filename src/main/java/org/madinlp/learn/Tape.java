package org.madinlp.learn;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Random;

/** Records a network's forward pass, and plays it backward for the gradients. Not thread-safe. */
public final class Tape {
  /** Drawing whole masks from a stock costs far less than a random number for each value. */
  private static final int MASKS_IN_STOCK = 512;

  private final Deque<Runnable> steps = new ArrayDeque<>();
  private final Map<Integer, float[][]> masksByWidth = new HashMap<>();
  private final Random random;
  private final float dropout;

  private final IdentityHashMap<float[], float[]> gradients = new IdentityHashMap<>();

  /** A tape whose signals lose the given share of their values at each dropout. */
  public Tape(float dropout, Random random) {
    this.dropout = dropout;
    this.random = random;
  }

  /** Passes the gradients that the loss left on its signals back to the weights. */
  public void backward() {
    while (!steps.isEmpty()) {
      steps.pop().run();
    }
  }

  /** The gradient of each row of weights that was used, until the optimiser clears it. */
  public IdentityHashMap<float[], float[]> gradients() {
    return gradients;
  }

  void record(Runnable backward) {
    steps.push(backward);
  }

  float[] gradientOf(float[] weights) {
    return gradients.computeIfAbsent(weights, row -> new float[row.length]);
  }

  float[][] gradientOf(float[][] weights) {
    float[][] rows = new float[weights.length][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = gradientOf(weights[row]);
    }
    return rows;
  }

  float[][] dropoutMasks(int count, int width) {
    float[][] stock = masksByWidth.computeIfAbsent(width, this::newStock);
    // One mask is redrawn on each call, so that the stock cannot be learned.
    stock[random.nextInt(MASKS_IN_STOCK)] = newMask(width);
    float[][] masks = new float[count][];
    for (int i = 0; i < count; i++) {
      masks[i] = stock[random.nextInt(MASKS_IN_STOCK)];
    }
    return masks;
  }

  private float[][] newStock(int width) {
    float[][] stock = new float[MASKS_IN_STOCK][];
    for (int i = 0; i < stock.length; i++) {
      stock[i] = newMask(width);
    }
    return stock;
  }

  private float[] newMask(int width) {
    float[] mask = new float[width];
    for (int j = 0; j < width; j++) {
      mask[j] = random.nextFloat() < dropout ? 0 : 1 / (1 - dropout);
    }
    return mask;
  }
}
