package org.madinlp.learn;

import java.util.Arrays;
import java.util.Random;

/**
 * One direction of an LSTM whose input gate is one minus its forget gate (Greff et al. 2017), which
 * saves a quarter of the work. A gate is {@code (1 + tanh x) / 2}, so one loop activates them all.
 */
final class Lstm {
  /** The forget gate, the output gate and the candidate, side by side in a row. */
  private static final int PARTS = 3;

  /** Its bias stays zero and unused, as the layer that reads the input has one. */
  private final Linear recurrent;

  private final int width;

  private Lstm(Linear recurrent) {
    this.recurrent = recurrent;
    this.width = recurrent.inputs();
  }

  static Lstm random(int width, Random random) {
    return new Lstm(Linear.random(width, gates(width), random));
  }

  /** How many values a word gives to the gates of an LSTM of some width. */
  static int gates(int width) {
    return PARTS * width;
  }

  int width() {
    return width;
  }

  int multiplyAdds() {
    return recurrent.multiplyAdds();
  }

  /**
   * Reads all sentences in step, so that each weight is fetched once for many words.
   *
   * @param gates what each word itself gives to the gates
   * @param steps for each step in time, the word that each unfinished sentence is at
   * @param stride what to add to a word to get the next one read: 1 or -1
   */
  Signal apply(Signal gates, int[][] steps, int stride) {
    Pass pass = new Pass(gates.values(), steps, stride);
    pass.forward();
    return gates.derive(
        pass.states, (slopes, tape) -> pass.backward(slopes, gates.gradient(), tape));
  }

  /**
   * The same outside training, where only a sentence's latest gates and cell are needed. Those few
   * rows stay in the first-level cache.
   *
   * @param gates a row for each word, with this direction's gates from {@code firstGate} on
   * @param lengths those of the sentences, the longest first
   * @param starts the first word that each of them reads
   * @param states a row for each word, to take its state from {@code firstState} on
   */
  void infer(
      float[][] gates,
      int firstGate,
      int[] lengths,
      int[] starts,
      int stride,
      float[][] states,
      int firstState) {
    float[][] sums = Matrices.zeros(lengths.length, gates(width));
    float[][] cells = Matrices.zeros(lengths.length, width);
    float[][] latest = Matrices.zeros(lengths.length, width);
    int unfinished = lengths.length;
    for (int time = 0; time < lengths[0]; time++) {
      while (lengths[unfinished - 1] <= time) {
        unfinished--;
      }
      for (int i = 0; i < unfinished; i++) {
        System.arraycopy(gates[starts[i] + time * stride], firstGate, sums[i], 0, sums[i].length);
      }
      if (time > 0) {
        Matrices.multiplyAdd(Arrays.copyOf(latest, unfinished), recurrent.weights(), sums);
      }
      for (int i = 0; i < unfinished; i++) {
        activate(sums[i], cells[i], cells[i], latest[i]);
        System.arraycopy(latest[i], 0, states[starts[i] + time * stride], firstState, width);
      }
    }
  }

  private void activate(float[] gate, float[] previous, float[] cell, float[] state) {
    Activations.tanh(gate);
    for (int j = 0; j < width; j++) {
      float candidate = gate[2 * width + j];
      float value = candidate + (0.5f + 0.5f * gate[j]) * (previous[j] - candidate);
      cell[j] = value;
      // The cell is a weighted mean of values of tanh, so it needs no squashing of its own.
      state[j] = (0.5f + 0.5f * gate[width + j]) * value;
    }
  }

  void write(ModelWriter out) {
    recurrent.write(out);
  }

  static Lstm read(ModelReader in) {
    Lstm lstm = new Lstm(Linear.read(in));
    in.require(
        lstm.recurrent.outputs() == gates(lstm.width), "an LSTM has the wrong number of gates");
    return lstm;
  }

  private static float[][] select(float[][] rows, int[] words, int offset) {
    float[][] selected = new float[words.length][];
    for (int i = 0; i < words.length; i++) {
      selected[i] = rows[words[i] + offset];
    }
    return selected;
  }

  /** The values of one batch, a row for each word. */
  private final class Pass {
    private final float[][] gates;
    private final float[][] cells;
    private final float[][] states;
    private final float[] start = new float[width];
    private final int[][] steps;
    private final int stride;

    Pass(float[][] gates, int[][] steps, int stride) {
      this.gates = gates;
      this.cells = Matrices.zeros(gates.length, width);
      this.states = Matrices.zeros(gates.length, width);
      this.steps = steps;
      this.stride = stride;
    }

    void forward() {
      for (int time = 0; time < steps.length; time++) {
        int[] words = steps[time];
        if (time > 0) {
          Matrices.multiplyAdd(
              select(states, words, -stride), recurrent.weights(), select(gates, words, 0));
        }
        for (int word : words) {
          activate(gates[word], time > 0 ? cells[word - stride] : start, cells[word], states[word]);
        }
      }
    }

    /** A part is copied out of the row, since loops over offset indices are not vectorised. */
    private float[] part(float[] gate, int part) {
      return Arrays.copyOfRange(gate, part * width, (part + 1) * width);
    }

    void backward(float[][] stateSlopes, float[][] gateSlopes, Tape tape) {
      float[][] transposed = Matrices.transpose(recurrent.weights());
      float[][] cellSlopes = Matrices.zeros(gates.length, width);
      float[][] previousStates = new float[gates.length][];
      float[] discarded = new float[width];
      for (int time = steps.length - 1; time >= 0; time--) {
        int[] words = steps[time];
        for (int word : words) {
          previousStates[word] = time > 0 ? states[word - stride] : start;
          differentiate(
              word,
              time > 0 ? cells[word - stride] : start,
              stateSlopes[word],
              cellSlopes[word],
              gateSlopes[word],
              time > 0 ? cellSlopes[word - stride] : discarded);
        }
        if (time > 0) {
          Matrices.multiplyAdd(
              select(gateSlopes, words, 0), transposed, select(stateSlopes, words, -stride));
        }
      }
      recurrent.addWeightGradient(previousStates, gateSlopes, tape);
    }

    private void differentiate(
        int word,
        float[] previous,
        float[] stateSlope,
        float[] cellSlope,
        float[] gateSlope,
        float[] previousSlope) {
      float[] gate = gates[word];
      float[] cell = cells[word];
      float[] output = part(gate, 1);
      float[] candidate = part(gate, 2);
      // The two copies are overwritten with their own slopes.
      for (int j = 0; j < cell.length; j++) {
        cellSlope[j] += stateSlope[j] * (0.5f + 0.5f * output[j]);
        output[j] = 0.5f * stateSlope[j] * cell[j];
      }
      for (int j = 0; j < cell.length; j++) {
        gateSlope[j] = 0.5f * cellSlope[j] * (previous[j] - candidate[j]);
        previousSlope[j] = cellSlope[j] * (0.5f + 0.5f * gate[j]);
        candidate[j] = cellSlope[j] - previousSlope[j];
      }
      System.arraycopy(output, 0, gateSlope, width, width);
      System.arraycopy(candidate, 0, gateSlope, 2 * width, width);
      for (int j = 0; j < gate.length; j++) {
        gateSlope[j] *= 1 - gate[j] * gate[j];
      }
    }
  }
}
