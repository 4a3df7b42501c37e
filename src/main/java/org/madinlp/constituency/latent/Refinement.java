package org.madinlp.constituency.latent;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.pcfg.Production;
import org.madinlp.constituency.pcfg.Production.Shape;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/**
 * A grammar whose symbols are split into states. A rule has a row for each pair of its children's
 * states, and in it a probability for each state of the parent. Whatever a rule lacks, be it a
 * child or the parent, counts as having one state, so one loop serves rules of every shape.
 * Immutable.
 */
final class Refinement {
  /** A stored probability is a byte: tenths of its negative logarithm. */
  private static final double STEPS_PER_NAT = 10;

  private static final int LEAST_STORED = 254;
  private static final int EMPTY_ROW = 255;
  private static final int MOST_STATES = 256;

  private final Pcfg base;
  private final int[] states;
  private final float[][] weights;
  private final int[][] liveRows;

  /** The weight of states (a, b, c) of a rule is at {@code (b * rights + c) * parents + a}. */
  Refinement(Pcfg base, int[] states, float[][] weights) {
    this.base = base;
    this.states = states;
    this.weights = weights;
    liveRows = new int[weights.length][];
    Arrays.setAll(liveRows, this::findLiveRows);
  }

  /** The grammar itself, with one state a symbol. */
  static Refinement of(Pcfg base) {
    int[] states = new int[base.alphabet().size()];
    Arrays.fill(states, 1);
    float[][] weights = new float[base.size()][];
    Arrays.setAll(weights, rule -> new float[] {(float) StrictMath.exp(base.logProbability(rule))});
    return new Refinement(base, states, weights);
  }

  Pcfg base() {
    return base;
  }

  /** The number of states of a symbol; 1 for no symbol. */
  int states(int symbol) {
    return symbol < 0 ? 1 : states[symbol];
  }

  int totalStates() {
    return Arrays.stream(states).sum();
  }

  /** The first child of a rule if that is a symbol, and otherwise no symbol. */
  static int leftSymbol(Production rule) {
    return rule.shape() == Shape.LEXICAL ? -1 : rule.left();
  }

  float[] weights(int rule) {
    return weights[rule];
  }

  /** The rows that are not all zero, each as {@code b << 16 | c}. Most die in training. */
  int[] liveRows(int rule) {
    return liveRows[rule];
  }

  private int[] findLiveRows(int id) {
    int parents = states(base.rule(id).parent());
    int rights = states(base.rule(id).right());
    int[] rows = new int[weights[id].length / parents];
    int count = 0;
    for (int row = 0; row < rows.length; row++) {
      if (weights[id][row * parents] > 0) {
        rows[count++] = (row / rights) << 16 | (row % rights);
      }
    }
    return Arrays.copyOf(rows, count);
  }

  /** Smoothing leaves no zero in a row that lives, so its first weight tells whether it does. */
  void write(ModelWriter out) {
    out.writeInts(states);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int rule = 0; rule < weights.length; rule++) {
      int parents = states(base.rule(rule).parent());
      for (int start = 0; start < weights[rule].length; start += parents) {
        if (weights[rule][start] == 0) {
          bytes.write(EMPTY_ROW);
          continue;
        }
        for (int at = start; at < start + parents; at++) {
          long steps = Math.round(-STEPS_PER_NAT * StrictMath.log(weights[rule][at]));
          bytes.write((int) Math.max(0, Math.min(steps, LEAST_STORED)));
        }
      }
    }
    out.writeBytes(bytes.toByteArray());
  }

  static Refinement read(ModelReader in, Pcfg base) {
    int[] states = in.readInts();
    in.require(
        states.length == base.alphabet().size()
            && Arrays.stream(states).allMatch(count -> count > 0 && count <= MOST_STATES),
        "its states do not fit its symbols");
    double[] values =
        IntStream.range(0, EMPTY_ROW)
            .mapToDouble(i -> StrictMath.exp(-i / STEPS_PER_NAT))
            .toArray();
    Refinement sizes = new Refinement(base, states, new float[0][]);
    byte[] bytes = in.readBytes();
    int next = 0;
    float[][] weights = new float[base.size()][];
    for (int id = 0; id < weights.length; id++) {
      Production rule = base.rule(id);
      int parents = sizes.states(rule.parent());
      weights[id] =
          new float[parents * sizes.states(leftSymbol(rule)) * sizes.states(rule.right())];
      for (int start = 0; start < weights[id].length; start += parents) {
        if (Byte.toUnsignedInt(bytes[next]) == EMPTY_ROW) {
          next++;
          continue;
        }
        for (int at = start; at < start + parents; at++) {
          weights[id][at] = (float) values[Byte.toUnsignedInt(bytes[next++])];
        }
      }
    }
    return new Refinement(base, states, weights);
  }
}
