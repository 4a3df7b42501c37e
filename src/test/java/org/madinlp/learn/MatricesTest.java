package org.madinlp.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class MatricesTest {
  private final Random random = new Random(1);

  @Test
  void multipliesMatricesOfEveryShape() {
    for (int trial = 0; trial < 100; trial++) {
      int rows = 1 + random.nextInt(150);
      int depth = 1 + random.nextInt(20);
      float[][] left = wholeNumbers(rows, depth);
      float[][] right = wholeNumbers(depth, 1 + random.nextInt(200));
      float[][] sum = wholeNumbers(rows, right[0].length);
      float[][] columns = Matrices.transpose(right);
      float[][] expected = new float[rows][columns.length];
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns.length; column++) {
          expected[row][column] = sum[row][column] + Matrices.dot(left[row], columns[column]);
        }
      }
      Matrices.multiplyAdd(left, right, sum);
      assertThat(sum).isDeepEqualTo(expected);
    }
  }

  @Test
  void activationsAreCloseToTheExactFunctions() {
    for (int step = -300; step <= 300; step++) {
      float x = step / 10f;
      float[] value = {x};
      Activations.tanh(value);
      assertThat(value[0]).isCloseTo((float) Math.tanh(x), within(0.0015f)).isBetween(-1f, 1f);
      assertThat(Activations.softmax(new float[] {99, x, 0}, 1, 3)[1])
          .isCloseTo((float) (1 / (1 + Math.exp(-x))), within(1e-5f));
    }
  }

  private float[][] wholeNumbers(int rows, int columns) {
    float[][] matrix = new float[rows][columns];
    for (float[] row : matrix) {
      for (int j = 0; j < columns; j++) {
        row[j] = 1 + random.nextInt(9);
      }
    }
    return matrix;
  }
}
