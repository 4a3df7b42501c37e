package org.madinlp.learn;

import java.util.IdentityHashMap;
import java.util.Map;

/**
 * The optimiser of the networks: Adam (Kingma and Ba 2015), applied only to the rows of weights
 * that a batch used, so that a step costs nothing for the rest of an embedding table. Not
 * thread-safe.
 */
public final class Adam {
  private static final float MEAN_DECAY = 0.9f;
  private static final float SQUARE_DECAY = 0.98f;
  private static final float EPSILON = 1e-6f;

  /** Keeps the moments of an idle weight from becoming subnormal numbers, which are slow. */
  private static final float FLOOR = 1e-15f;

  private final IdentityHashMap<float[], Moments> moments = new IdentityHashMap<>();

  /** Changes the weights in place by the tape's gradients, and clears those. */
  public void step(Tape tape, float rate) {
    for (Map.Entry<float[], float[]> row : tape.gradients().entrySet()) {
      float[] weights = row.getKey();
      moments
          .computeIfAbsent(weights, unused -> new Moments(weights.length))
          .descend(weights, row.getValue(), rate);
    }
    tape.gradients().clear();
  }

  private static final class Moments {
    private final float[] means;
    private final float[] squares;
    private float meanBias = 1;
    private float squareBias = 1;

    Moments(int width) {
      means = new float[width];
      squares = new float[width];
    }

    void descend(float[] weights, float[] gradient, float rate) {
      meanBias = Math.max(meanBias * MEAN_DECAY, FLOOR);
      squareBias = Math.max(squareBias * SQUARE_DECAY, FLOOR);
      float step = rate * (float) Math.sqrt(1 - squareBias) / (1 - meanBias);
      for (int j = 0; j < weights.length; j++) {
        float slope = gradient[j] + FLOOR;
        means[j] = MEAN_DECAY * means[j] + (1 - MEAN_DECAY) * slope;
        squares[j] = SQUARE_DECAY * squares[j] + (1 - SQUARE_DECAY) * slope * slope;
      }
      for (int j = 0; j < weights.length; j++) {
        weights[j] -= step * means[j] / ((float) Math.sqrt(squares[j]) + EPSILON);
      }
    }
  }
}
