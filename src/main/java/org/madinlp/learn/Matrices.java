package org.madinlp.learn;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;

/**
 * The arithmetic of the neural layers, in loops that the JIT vectorises.
 *
 * <p>A matrix is an array of rows, because Java 17 vectorises a loop only if all its arrays share
 * one index. It gives up, at a sixth of the speed, on a loop body a little larger than those here,
 * and with 512-bit vectors on rows that average under 150 values. So measure any change.
 */
public final class Matrices {
  /** Without the instruction, as in some virtual machines, {@link Math#fma} uses BigDecimal. */
  private static final boolean HAS_FMA = hasFma();

  /** So many rows of a sum stay in the first-level cache while the other matrix streams past. */
  private static final int BAND = 12;

  /** Shorter rows are kept from the main loop, or the JIT might take them for the usual ones. */
  private static final int NARROW = 112;

  private Matrices() {}

  /**
   * {@code sum += left × right}. The rows of {@code sum} must be distinct arrays, and any beyond
   * those of {@code left} are left alone. Every loop adds the terms in one order, so a row's result
   * does not depend on the rows beside it.
   */
  public static void multiplyAdd(float[][] left, float[][] right, float[][] sum) {
    if (right.length == 0 || left.length == 0) {
      return;
    }
    if (right[0].length >= NARROW && HAS_FMA) {
      multiplyAddInBlocks(left, right, sum);
    } else if (left.length >= NARROW && HAS_FMA) {
      float[][] transposedSum = transpose(Arrays.copyOf(sum, left.length));
      multiplyAddInBlocks(transpose(right), transpose(left), transposedSum);
      transpose(transposedSum, Arrays.copyOf(sum, left.length));
    } else {
      for (int row = 0; row < left.length; row++) {
        multiplyAdd(left[row], right, sum[row], 0);
      }
    }
  }

  private static void multiplyAddInBlocks(float[][] left, float[][] right, float[][] sum) {
    int blockedRows = left.length - left.length % 3;
    int blockedDepth = right.length - right.length % 3;
    for (int band = 0; band < blockedRows; band += BAND) {
      int end = Math.min(band + BAND, blockedRows);
      for (int k = 0; k < blockedDepth; k += 3) {
        for (int row = band; row < end; row += 3) {
          addThreeToThree(left, right, sum, row, k);
        }
      }
    }
    for (int row = 0; row < left.length; row++) {
      multiplyAdd(left[row], right, sum[row], row < blockedRows ? blockedDepth : 0);
    }
  }

  private static void multiplyAdd(float[] left, float[][] right, float[] sum, int from) {
    int k = from;
    for (; k + 4 <= right.length; k += 4) {
      addFourToOne(left, right, sum, k);
    }
    for (; k < right.length; k++) {
      addScaled(left[k], right[k], sum);
    }
  }

  /** Nine multiply-adds for six loads and three stores. With {@link #fma} it is not vectorised. */
  private static void addThreeToThree(
      float[][] left, float[][] right, float[][] sum, int row, int k) {
    float[] sum0 = sum[row];
    float[] sum1 = sum[row + 1];
    float[] sum2 = sum[row + 2];
    float a0 = left[row][k];
    float a1 = left[row][k + 1];
    float a2 = left[row][k + 2];
    float b0 = left[row + 1][k];
    float b1 = left[row + 1][k + 1];
    float b2 = left[row + 1][k + 2];
    float c0 = left[row + 2][k];
    float c1 = left[row + 2][k + 1];
    float c2 = left[row + 2][k + 2];
    float[] right0 = right[k];
    float[] right1 = right[k + 1];
    float[] right2 = right[k + 2];
    for (int j = 0; j < sum0.length; j++) {
      float x = right0[j];
      float y = right1[j];
      float z = right2[j];
      sum0[j] = Math.fma(a2, z, Math.fma(a1, y, Math.fma(a0, x, sum0[j])));
      sum1[j] = Math.fma(b2, z, Math.fma(b1, y, Math.fma(b0, x, sum1[j])));
      sum2[j] = Math.fma(c2, z, Math.fma(c1, y, Math.fma(c0, x, sum2[j])));
    }
  }

  private static void addFourToOne(float[] left, float[][] right, float[] sum, int k) {
    float a0 = left[k];
    float a1 = left[k + 1];
    float a2 = left[k + 2];
    float a3 = left[k + 3];
    float[] right0 = right[k];
    float[] right1 = right[k + 1];
    float[] right2 = right[k + 2];
    float[] right3 = right[k + 3];
    for (int j = 0; j < sum.length; j++) {
      sum[j] =
          fma(a3, right3[j], fma(a2, right2[j], fma(a1, right1[j], fma(a0, right0[j], sum[j]))));
    }
  }

  /** {@code sum += factor * values}, over the length of {@code values}. */
  public static void addScaled(float factor, float[] values, float[] sum) {
    for (int j = 0; j < values.length; j++) {
      sum[j] = fma(factor, values[j], sum[j]);
    }
  }

  /** {@code values *= factor}. */
  public static void scale(float factor, float[] values) {
    for (int j = 0; j < values.length; j++) {
      values[j] *= factor;
    }
  }

  /** The dot product over the length of {@code left}. */
  public static float dot(float[] left, float[] right) {
    // The JIT may not reorder a sum of floats, so four sums run side by side.
    float sum0 = 0;
    float sum1 = 0;
    float sum2 = 0;
    float sum3 = 0;
    int j = 0;
    for (; j < left.length - 3; j += 4) {
      sum0 += left[j] * right[j];
      sum1 += left[j + 1] * right[j + 1];
      sum2 += left[j + 2] * right[j + 2];
      sum3 += left[j + 3] * right[j + 3];
    }
    for (; j < left.length; j++) {
      sum0 += left[j] * right[j];
    }
    return (sum0 + sum1) + (sum2 + sum3);
  }

  /** A matrix of zeros. Faster than {@code new float[rows][columns]}, which calls into the JVM. */
  public static float[][] zeros(int rows, int columns) {
    float[][] matrix = new float[rows][];
    for (int row = 0; row < rows; row++) {
      matrix[row] = new float[columns];
    }
    return matrix;
  }

  /** The transpose of a matrix that has rows. */
  public static float[][] transpose(float[][] matrix) {
    float[][] transpose = zeros(matrix[0].length, matrix.length);
    transpose(matrix, transpose);
    return transpose;
  }

  private static void transpose(float[][] matrix, float[][] transpose) {
    // A band of rows stays in the first-level cache while its columns are read.
    for (int band = 0; band < matrix.length; band += 32) {
      int end = Math.min(band + 32, matrix.length);
      for (int column = 0; column < transpose.length; column++) {
        float[] target = transpose[column];
        for (int row = band; row < end; row++) {
          target[row] = matrix[row][column];
        }
      }
    }
  }

  /** A copy of some columns. */
  static float[][] columns(float[][] matrix, int from, int to) {
    float[][] part = new float[matrix.length][];
    for (int row = 0; row < part.length; row++) {
      part[row] = Arrays.copyOfRange(matrix[row], from, to);
    }
    return part;
  }

  /** One row followed by another. */
  static float[] joined(float[] first, float[] second) {
    float[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  private static float fma(float factor, float value, float sum) {
    return HAS_FMA ? Math.fma(factor, value, sum) : factor * value + sum;
  }

  private static boolean hasFma() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm != null && Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException | SecurityException | LinkageError e) {
      return false;
    }
  }
}
