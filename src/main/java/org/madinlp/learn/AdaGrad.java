package org.madinlp.learn;

/**
 * The optimiser of the sparse log-linear models: AdaGrad (Duchi et al. 2011) with weight decay on
 * the weights that a step touches. Not thread-safe.
 */
public final class AdaGrad {
  /** Keeps a feature's first, tiny gradient from taking a full step. */
  private static final float INITIAL_SQUARES = 0.1f;

  private final float[] weights;
  private final float[] squares;
  private final float[] gradient;
  private final boolean[] isTouched;
  private final int[] touched;
  private final float rate;
  private final float decay;
  private int touchedCount;

  /** An optimiser that changes the given weights in place. */
  public AdaGrad(float[] weights, float rate, float decay) {
    this.weights = weights;
    this.squares = new float[weights.length];
    this.gradient = new float[weights.length];
    this.isTouched = new boolean[weights.length];
    this.touched = new int[weights.length];
    this.rate = rate;
    this.decay = decay;
  }

  /** Adds to the gradient of the loss: expected minus observed count, for a likelihood. */
  public void add(int index, float amount) {
    if (!isTouched[index]) {
      isTouched[index] = true;
      touched[touchedCount++] = index;
    }
    gradient[index] += amount;
  }

  /** Descends along the gradient gathered since the last step. */
  public void step() {
    for (int i = 0; i < touchedCount; i++) {
      int index = touched[i];
      float slope = gradient[index] + decay * weights[index];
      squares[index] += slope * slope;
      weights[index] -= rate * slope / (float) Math.sqrt(INITIAL_SQUARES + squares[index]);
      gradient[index] = 0;
      isTouched[index] = false;
    }
    touchedCount = 0;
  }
}
