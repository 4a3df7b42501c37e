package org.madinlp.learn;

import java.util.Arrays;
import java.util.Random;

/** An affine layer. Only training changes its weights. */
public final class Linear {
  private final float[][] weights;
  private final float[] bias;

  private Linear(float[][] weights, float[] bias) {
    this.weights = weights;
    this.bias = bias;
  }

  /** A layer with small random weights. */
  public static Linear random(int inputs, int outputs, Random random) {
    float[][] weights = Matrices.zeros(inputs, outputs);
    float limit = (float) Math.sqrt(3.0 / (inputs + outputs));
    for (float[] row : weights) {
      for (int j = 0; j < outputs; j++) {
        row[j] = limit * (2 * random.nextFloat() - 1);
      }
    }
    return new Linear(weights, new float[outputs]);
  }

  public int inputs() {
    return weights.length;
  }

  public int outputs() {
    return bias.length;
  }

  /** The work for one word. */
  public int multiplyAdds() {
    return inputs() * outputs();
  }

  public Signal apply(Signal input) {
    float[][] result = new float[input.values().length][];
    for (int word = 0; word < result.length; word++) {
      result[word] = bias.clone();
    }
    Matrices.multiplyAdd(input.values(), weights, result);
    return input.derive(
        result,
        (slopes, tape) -> {
          Matrices.multiplyAdd(slopes, Matrices.transpose(weights), input.gradient());
          addWeightGradient(input.values(), slopes, tape);
          float[] biasGradient = tape.gradientOf(bias);
          for (float[] slope : slopes) {
            Matrices.addScaled(1, slope, biasGradient);
          }
        });
  }

  /** One layer with the outputs of this and then of another, which has as many inputs. */
  Linear beside(Linear other) {
    float[][] rows = new float[weights.length][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = Matrices.joined(weights[row], other.weights[row]);
    }
    return new Linear(rows, Matrices.joined(bias, other.bias));
  }

  /** A copy with only some of the outputs. */
  Linear columns(int from, int to) {
    return new Linear(Matrices.columns(weights, from, to), Arrays.copyOfRange(bias, from, to));
  }

  /** A row for each input. */
  float[][] weights() {
    return weights;
  }

  void addWeightGradient(float[][] inputs, float[][] slopes, Tape tape) {
    Matrices.multiplyAdd(Matrices.transpose(inputs), slopes, tape.gradientOf(weights));
  }

  public void write(ModelWriter out) {
    out.writeInt(weights.length);
    for (float[] row : weights) {
      out.writeRoundedFloats(row);
    }
    out.writeFloats(bias);
  }

  public static Linear read(ModelReader in) {
    float[][] weights = new float[in.readCount(Integer.BYTES)][];
    for (int row = 0; row < weights.length; row++) {
      weights[row] = in.readRoundedFloats();
    }
    float[] bias = in.readFloats();
    for (float[] row : weights) {
      in.require(row.length == bias.length, "a layer has rows of unequal length");
    }
    return new Linear(weights, bias);
  }
}
