package org.madinlp.learn;

import java.util.Arrays;

/**
 * AdaGrad with one rate for each vector of a table, not for each value: what embeddings need, at a
 * fraction of the cost. Not thread-safe.
 */
public final class VectorAdaGrad {
  private final float[][] vectors;
  private final float[] squares;
  private final float rate;

  /**
   * An optimiser that changes the given vectors in place.
   *
   * @param initialSquares keeps a vector's first, tiny gradient from taking a full step
   */
  public VectorAdaGrad(float[][] vectors, float rate, float initialSquares) {
    this.vectors = vectors;
    this.rate = rate;
    this.squares = new float[vectors.length];
    Arrays.fill(squares, initialSquares);
  }

  /** Descends along a gradient that is a multiple of a direction, whose squared norm is given. */
  public void step(int index, float factor, float[] direction, float squaredNorm) {
    squares[index] += factor * factor * squaredNorm / direction.length;
    Matrices.addScaled(
        -rate * factor / (float) Math.sqrt(squares[index]), direction, vectors[index]);
  }
}
