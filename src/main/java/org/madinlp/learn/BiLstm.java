package org.madinlp.learn;

import java.util.Arrays;
import java.util.Random;

/** A layer that reads each sentence in both directions. Only training changes its weights. */
public final class BiLstm {
  /** The gates of both directions in one layer, since long rows are multiplied faster. */
  private final Linear input;

  private final Lstm rightward;
  private final Lstm leftward;

  /** The first of the leftward direction's gates. */
  private final int middle;

  private BiLstm(Linear rightwardInput, Lstm rightward, Linear leftwardInput, Lstm leftward) {
    this.input = rightwardInput.beside(leftwardInput);
    this.rightward = rightward;
    this.leftward = leftward;
    this.middle = rightwardInput.outputs();
  }

  /** A layer with random weights and the given width in each direction. */
  public static BiLstm random(int inputs, int width, Random random) {
    return new BiLstm(
        Linear.random(inputs, Lstm.gates(width), random),
        Lstm.random(width, random),
        Linear.random(inputs, Lstm.gates(width), random),
        Lstm.random(width, random));
  }

  public int inputs() {
    return input.inputs();
  }

  public int outputs() {
    return rightward.width() + leftward.width();
  }

  /** The work for one word. */
  public int multiplyAdds() {
    return input.multiplyAdds() + rightward.multiplyAdds() + leftward.multiplyAdds();
  }

  /** Both directions' states for the words of sentences of the given lengths, laid end to end. */
  public Signal apply(Signal words, int[] lengths) {
    return read(gates(words), lengths);
  }

  /** The first half of {@link #apply}: what each word by itself gives to the gates. */
  public Signal gates(Signal words) {
    return input.apply(words);
  }

  /** The second half, which leaves the gates as they are. */
  public Signal read(Signal gates, int[] lengths) {
    if (gates.tape() == null) {
      return new Signal(infer(gates.values(), lengths), null);
    }
    return rightward
        .apply(gates.columns(0, middle), steps(lengths, 1), 1)
        .beside(leftward.apply(gates.columns(middle, input.outputs()), steps(lengths, -1), -1));
  }

  private float[][] infer(float[][] gates, int[] lengths) {
    // A length above where its sentence starts, so that they are sorted together.
    long[] sentences = new long[lengths.length];
    for (int i = 0, start = 0; i < lengths.length; start += lengths[i++]) {
      sentences[i] = (long) lengths[i] << Integer.SIZE | start;
    }
    Arrays.sort(sentences);
    int[] longestFirst = new int[lengths.length];
    int[] firsts = new int[lengths.length];
    int[] lasts = new int[lengths.length];
    for (int i = 0; i < lengths.length; i++) {
      long sentence = sentences[lengths.length - 1 - i];
      longestFirst[i] = (int) (sentence >>> Integer.SIZE);
      firsts[i] = (int) sentence;
      lasts[i] = firsts[i] + longestFirst[i] - 1;
    }
    float[][] states = Matrices.zeros(gates.length, outputs());
    rightward.infer(gates, 0, longestFirst, firsts, 1, states, 0);
    leftward.infer(gates, middle, longestFirst, lasts, -1, states, rightward.width());
    return states;
  }

  private static int[][] steps(int[] lengths, int stride) {
    int longest = 0;
    for (int length : lengths) {
      longest = Math.max(longest, length);
    }
    int[][] steps = new int[longest][];
    int[] words = new int[lengths.length];
    for (int time = 0; time < longest; time++) {
      int count = 0;
      int start = 0;
      for (int length : lengths) {
        if (time < length) {
          words[count++] = start + (stride > 0 ? time : length - 1 - time);
        }
        start += length;
      }
      steps[time] = Arrays.copyOf(words, count);
    }
    return steps;
  }

  public void write(ModelWriter out) {
    input.columns(0, middle).write(out);
    rightward.write(out);
    input.columns(middle, input.outputs()).write(out);
    leftward.write(out);
  }

  public static BiLstm read(ModelReader in) {
    Linear rightwardInput = Linear.read(in);
    Lstm rightward = Lstm.read(in);
    Linear leftwardInput = Linear.read(in);
    Lstm leftward = Lstm.read(in);
    in.require(rightwardInput.inputs() == leftwardInput.inputs(), "an LSTM's directions differ");
    in.require(
        rightwardInput.outputs() == Lstm.gates(rightward.width())
            && leftwardInput.outputs() == Lstm.gates(leftward.width()),
        "an LSTM has the wrong number of gates");
    return new BiLstm(rightwardInput, rightward, leftwardInput, leftward);
  }
}
