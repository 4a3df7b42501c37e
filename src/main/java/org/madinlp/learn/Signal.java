package org.madinlp.learn;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What flows between layers: a vector for each word of a batch. In training it has a {@link Tape},
 * on which every operation notes how to pass the gradient back.
 */
public final class Signal {
  /** The slope of the leaky rectifier below zero. */
  private static final float LEAK = 0.1f;

  private final float[][] values;
  private final @Nullable Tape tape;
  private float @Nullable [][] gradient;

  Signal(float[][] values, @Nullable Tape tape) {
    this.values = values;
    this.tape = tape;
  }

  /** A row for each word. */
  public float[][] values() {
    return values;
  }

  /** The gradient of the loss by each value, to which later layers and the loss add. */
  public float[][] gradient() {
    if (gradient == null) {
      gradient = Matrices.zeros(values.length, width());
    }
    return gradient;
  }

  @Nullable Tape tape() {
    return tape;
  }

  int width() {
    return values[0].length;
  }

  /** The result of an operation on this signal, with the way back from the result's gradient. */
  Signal derive(float[][] result, Backward backward) {
    Signal output = new Signal(result, tape);
    if (tape != null) {
      Tape recording = tape;
      recording.record(() -> backward.run(output.gradient(), recording));
    }
    return output;
  }

  /** Adds to the gradients of an operation's inputs and weights. */
  @FunctionalInterface
  interface Backward {
    void run(float[][] outputGradient, Tape tape);
  }

  /** The leaky rectifier of each value. */
  public Signal rectified() {
    float[][] result = Matrices.zeros(values.length, width());
    for (int word = 0; word < values.length; word++) {
      rectify(values[word], result[word]);
    }
    return derive(
        result,
        (slopes, unused) -> {
          for (int word = 0; word < values.length; word++) {
            addRectifiedSlopes(values[word], slopes[word], gradient()[word]);
          }
        });
  }

  private static void rectify(float[] values, float[] result) {
    for (int j = 0; j < values.length; j++) {
      result[j] = (1 + LEAK) / 2 * values[j] + (1 - LEAK) / 2 * Math.abs(values[j]);
    }
  }

  private static void addRectifiedSlopes(float[] values, float[] slopes, float[] sum) {
    for (int j = 0; j < values.length; j++) {
      float sign = values[j] / (Math.abs(values[j]) + Float.MIN_NORMAL);
      sum[j] += slopes[j] * ((1 + LEAK) / 2 + (1 - LEAK) / 2 * sign);
    }
  }

  /** In training, this signal with random values zeroed; otherwise itself. */
  public Signal withDropout() {
    if (tape == null) {
      return this;
    }
    float[][] masks = tape.dropoutMasks(values.length, width());
    float[][] result = Matrices.zeros(values.length, width());
    addProducts(values, masks, result);
    return derive(result, (slopes, unused) -> addProducts(slopes, masks, gradient()));
  }

  private static void addProducts(float[][] left, float[][] right, float[][] sum) {
    for (int word = 0; word < sum.length; word++) {
      float[] a = left[word];
      float[] b = right[word];
      float[] target = sum[word];
      for (int j = 0; j < target.length; j++) {
        target[j] += a[j] * b[j];
      }
    }
  }

  /** The sum of two signals of one shape. */
  public Signal plus(Signal other) {
    float[][] result = new float[values.length][];
    for (int word = 0; word < values.length; word++) {
      result[word] = values[word].clone();
      Matrices.addScaled(1, other.values[word], result[word]);
    }
    return derive(
        result,
        (slopes, unused) -> {
          for (int word = 0; word < values.length; word++) {
            Matrices.addScaled(1, slopes[word], gradient()[word]);
            Matrices.addScaled(1, slopes[word], other.gradient()[word]);
          }
        });
  }

  /** Each word's vector followed by its vector in the other signal. */
  public Signal beside(Signal other) {
    int width = width();
    float[][] result = new float[values.length][];
    for (int word = 0; word < values.length; word++) {
      result[word] = Matrices.joined(values[word], other.values[word]);
    }
    return derive(
        result,
        (slopes, unused) -> {
          for (int word = 0; word < values.length; word++) {
            float[] both = slopes[word];
            Matrices.addScaled(1, Arrays.copyOf(both, width), gradient()[word]);
            Matrices.addScaled(
                1, Arrays.copyOfRange(both, width, both.length), other.gradient()[word]);
          }
        });
  }

  /** A part of each word's vector. */
  public Signal columns(int from, int to) {
    return derive(
        Matrices.columns(values, from, to),
        (slopes, unused) -> {
          for (int word = 0; word < values.length; word++) {
            float[] target = gradient()[word];
            float[] part = slopes[word];
            for (int j = 0; j < part.length; j++) {
              target[from + j] += part[j];
            }
          }
        });
  }

  /** The vectors of the given words, which may repeat. */
  public Signal rows(int[] words) {
    float[][] result = new float[words.length][];
    for (int i = 0; i < words.length; i++) {
      result[i] = values[words[i]];
    }
    return derive(
        result,
        (slopes, unused) -> {
          for (int i = 0; i < words.length; i++) {
            Matrices.addScaled(1, slopes[i], gradient()[words[i]]);
          }
        });
  }
}
