package org.madinlp.morph.train;

/** The posterior probabilities of the steps through a sausage lattice. */
public final class ForwardBackward {
  private final double[][][] potentials;
  private final boolean[][] allowed;
  private final double[][] forward;
  private final double[][] backward;
  private final double[] scales;

  /**
   * Sums over the paths whose every row is allowed.
   *
   * @param potentials for each column after the first, the weight of each step [before][row]
   */
  public ForwardBackward(double[][][] potentials, boolean[][] allowed) {
    this.potentials = potentials;
    this.allowed = allowed;
    int columns = allowed.length;
    forward = new double[columns][];
    backward = new double[columns][];
    scales = new double[columns];
    forward[0] = new double[] {1};
    for (int column = 1; column < columns; column++) {
      forward[column] = new double[allowed[column].length];
      for (int row = 0; row < forward[column].length; row++) {
        for (int before = 0; before < forward[column - 1].length; before++) {
          forward[column][row] += forward[column - 1][before] * weight(column, before, row);
        }
        scales[column] += forward[column][row];
      }
      for (int row = 0; row < forward[column].length; row++) {
        forward[column][row] /= scales[column];
      }
    }
    backward[columns - 1] = new double[] {1};
    for (int column = columns - 1; column > 0; column--) {
      backward[column - 1] = new double[allowed[column - 1].length];
      for (int before = 0; before < backward[column - 1].length; before++) {
        for (int row = 0; row < backward[column].length; row++) {
          backward[column - 1][before] +=
              weight(column, before, row) * backward[column][row] / scales[column];
        }
      }
    }
  }

  public double step(int column, int before, int row) {
    return forward[column - 1][before]
        * weight(column, before, row)
        * backward[column][row]
        / scales[column];
  }

  public double row(int column, int row) {
    return forward[column][row] * backward[column][row];
  }

  private double weight(int column, int before, int row) {
    return allowed[column][row] ? potentials[column][before][row] : 0;
  }
}
