package org.madinlp.dependency.neural;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.madinlp.learn.Matrices;
import org.madinlp.learn.Progress;

/**
 * Pretrains the embeddings of stems: the leading singular vectors of their {@link Cooccurrences},
 * found by subspace iteration. That takes seconds once the text is analysed.
 */
final class StemVectors {
  private static final int ITERATIONS = 5;

  /** The root mean square of a vector's values, which is about what training gives the others. */
  private static final float SCALE = 0.3f;

  private StemVectors() {}

  /** A vector for the feature of each frequent stem, the commonest first. */
  static Map<Long, float[]> learn(RawText text, int width, Random random, Progress progress) {
    Cooccurrences matrix = new Cooccurrences(text);
    Map<Long, float[]> vectors = new LinkedHashMap<>();
    if (matrix.rows() <= width) {
      progress.report("the text has too few frequent stems to pretrain on, and is not used");
      return vectors;
    }
    float[][] basis = Matrices.zeros(matrix.rows(), width);
    for (float[] row : basis) {
      for (int j = 0; j < width; j++) {
        row[j] = random.nextFloat() - 0.5f;
      }
    }
    progress.begin("pretraining", ITERATIONS);
    for (int iteration = 1; iteration <= ITERATIONS; iteration++) {
      float[][] axes = Matrices.transpose(matrix.gramTimes(basis));
      float[] eigenvalues = orthonormalize(axes);
      for (int axis = 0; iteration == ITERATIONS && axis < width; axis++) {
        center(axes[axis]);
        // The root of the singular value is the best weight in Levy et al. 2015.
        Matrices.scale((float) Math.sqrt(Math.sqrt(eigenvalues[axis])), axes[axis]);
      }
      basis = Matrices.transpose(axes);
      progress.advance(1);
    }
    for (int row = 0; row < basis.length; row++) {
      setLength(basis[row], SCALE * (float) Math.sqrt(width));
      vectors.put(matrix.stem(row), basis[row]);
    }
    return vectors;
  }

  /** Gram-Schmidt. Returns the length that each axis had once it was orthogonal. */
  private static float[] orthonormalize(float[][] axes) {
    float[] lengths = new float[axes.length];
    for (int axis = 0; axis < axes.length; axis++) {
      for (int earlier = 0; earlier < axis; earlier++) {
        Matrices.addScaled(-Matrices.dot(axes[axis], axes[earlier]), axes[earlier], axes[axis]);
      }
      lengths[axis] = setLength(axes[axis], 1);
    }
    return lengths;
  }

  private static void center(float[] values) {
    double sum = 0;
    for (float value : values) {
      sum += value;
    }
    for (int j = 0; j < values.length; j++) {
      values[j] -= (float) (sum / values.length);
    }
  }

  /** Scales a vector to a length, unless it is all but zero. Returns its old length. */
  static float setLength(float[] vector, float length) {
    float old = (float) Math.sqrt(Matrices.dot(vector, vector));
    Matrices.scale(old > 1e-12f ? length / old : 0, vector);
    return old;
  }
}
