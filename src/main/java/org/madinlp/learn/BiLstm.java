package org.madinlp.learn;

import java.util.Arrays;
import java.util.Random;

/** A layer that reads each sentence in both directions. Only training changes its weights. */
public final class BiLstm {
  private final Lstm rightward;
  private final Lstm leftward;

  private BiLstm(Lstm rightward, Lstm leftward) {
    this.rightward = rightward;
    this.leftward = leftward;
  }

  /** A layer with random weights and the given width in each direction. */
  public static BiLstm random(int inputs, int width, Random random) {
    return new BiLstm(Lstm.random(inputs, width, random), Lstm.random(inputs, width, random));
  }

  public int inputs() {
    return rightward.inputs();
  }

  public int outputs() {
    return rightward.width() + leftward.width();
  }

  /** The work for one word. */
  public int multiplyAdds() {
    return rightward.multiplyAdds() + leftward.multiplyAdds();
  }

  /** Both directions' states for the words of sentences of the given lengths, laid end to end. */
  public Signal apply(Signal words, int[] lengths) {
    return rightward
        .apply(words, steps(lengths, 1), 1)
        .beside(leftward.apply(words, steps(lengths, -1), -1));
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
    rightward.write(out);
    leftward.write(out);
  }

  public static BiLstm read(ModelReader in) {
    BiLstm layer = new BiLstm(Lstm.read(in), Lstm.read(in));
    in.require(layer.leftward.inputs() == layer.inputs(), "an LSTM's directions differ");
    return layer;
  }
}
