package org.madinlp.bilingual.alignment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/**
 * Models 3 and 4 cannot be summed or maximised over all alignments. This climbs from a given one,
 * by moving one target word or swapping two, until no neighbour is likelier. The summit stands for
 * the best alignment, and it and its neighbours for all of them.
 */
final class HillClimb {
  private static final int MOST_SWEEPS = 20;

  /** A neighbour that is this much less likely, in logs and jumps aside, is not looked at. */
  private static final double HOPELESS = -8;

  /** A neighbour that is this much less likely, in logs, adds no counts. */
  private static final double NEGLIGIBLE = -6;

  /** The log probability of each word beyond what the model allows, so that climbing sheds it. */
  private static final double EXCESS = -10;

  private static final double LEAST_GAIN = 1e-6;

  private final IbmModel model;
  private final Distortions jumps;
  private final int[] alignment;
  private final int[] fertilities;

  /** The logs of the factors that depend on one link, by target and source position. */
  private final double[][] linkLogs;

  /** The logs of the factors that depend on one fertility, by source position and fertility. */
  private final double[][] fertilityLogs;

  private final List<int[]> neighbours = new ArrayList<>();
  private final List<Double> odds = new ArrayList<>();
  private double jumpLog;
  private boolean hasRisen;

  HillClimb(IbmModel model, Bitext pair, float[][] translations, int[] start) {
    this.model = model;
    jumps = new Distortions(pair);
    alignment = start.clone();
    fertilities = pair.fertilities(start);
    linkLogs = linkLogs(pair, translations);
    fertilityLogs = new double[pair.sources() + 1][];
    fertilityLogs[Bitext.EMPTY] = emptyWordLogs(pair.targets());
    for (int i = 1; i <= pair.sources(); i++) {
      fertilityLogs[i] = fertilityLogs(pair.sourceWord(i), pair.targets());
    }
    jumpLog = jumpLog();
    int sweeps = 0;
    do {
      sweep();
    } while (hasRisen && ++sweeps < MOST_SWEEPS);
  }

  int[] summit() {
    return alignment;
  }

  /** Hands over the summit and its neighbours, each with its share of their probability. */
  void forEachLikely(ObjDoubleConsumer<int[]> action) {
    double total = 1 + odds.stream().mapToDouble(Double::doubleValue).sum();
    action.accept(alignment, 1 / total);
    for (int n = 0; n < neighbours.size(); n++) {
      action.accept(neighbours.get(n), odds.get(n) / total);
    }
  }

  private double[][] linkLogs(Bitext pair, float[][] translations) {
    double[][] logs = new double[pair.targets()][pair.sources() + 1];
    double[][] distortions =
        model.number() == 3
            ? IbmModel.spread(model.distortions(), pair.sources(), pair.targets())
            : null;
    for (int j = 0; j < pair.targets(); j++) {
      for (int i = 0; i <= pair.sources(); i++) {
        double distortion = distortions == null || i == Bitext.EMPTY ? 1 : distortions[i - 1][j];
        logs[j][i] = Math.log(translations[j][i] * distortion);
      }
    }
    return logs;
  }

  /**
   * Each real word's target may bring one from the empty word. Those are placed as deficiently as
   * the others are, or training would give the empty word ever more (Och and Ney 2003).
   */
  private double[] emptyWordLogs(int targets) {
    double odds = model.emptyShare() / (1 - 2.0 * model.emptyShare());
    double[] logs = new double[targets + 1];
    for (int count = 1; count <= targets; count++) {
      double free = targets - 2.0 * count;
      // The ratio of C(m - c, c) c! p1^c p0^(m - 2c) / m^c to its value at c - 1.
      double ratio = (free + 2) * (free + 1) / (targets - count + 1) * odds * (1 + odds) / targets;
      logs[count] = logs[count - 1] + (free < 0 ? EXCESS : Math.log(ratio));
    }
    return logs;
  }

  private double[] fertilityLogs(int word, int targets) {
    // The empty word's row has no counts of its own, so it suits unknown words.
    int row = word < 0 ? Bitext.EMPTY : word;
    double[] logs = new double[targets + 1];
    double orders = 1;
    for (int count = 0; count <= targets; count++) {
      if (count >= IbmModel.FERTILITIES) {
        logs[count] = logs[count - 1] + EXCESS;
      } else {
        orders *= model.number() == 3 ? Math.max(count, 1) : 1;
        logs[count] = model.fertilities().log(row, count) + Math.log(orders);
      }
    }
    return logs;
  }

  private double jumpLog() {
    return model.number() == 4 ? jumps.log(alignment, model.jumps()) : 0;
  }

  private void sweep() {
    hasRisen = false;
    neighbours.clear();
    odds.clear();
    for (int j = 0; j < alignment.length; j++) {
      for (int i = 0; i < fertilities.length; i++) {
        tryMove(j, i);
      }
      for (int other = j + 1; other < alignment.length; other++) {
        trySwap(j, other);
      }
    }
  }

  private void tryMove(int j, int to) {
    int from = alignment[j];
    if (from == to) {
      return;
    }
    double gain = linkLogs[j][to] - linkLogs[j][from] + change(to, 1) + change(from, -1);
    alignment[j] = to;
    if (isBetter(gain)) {
      fertilities[from]--;
      fertilities[to]++;
    } else {
      alignment[j] = from;
    }
  }

  private double change(int i, int step) {
    return fertilityLogs[i][fertilities[i] + step] - fertilityLogs[i][fertilities[i]];
  }

  private void trySwap(int j, int k) {
    int one = alignment[j];
    int other = alignment[k];
    if (one == other) {
      return;
    }
    alignment[j] = other;
    alignment[k] = one;
    if (!isBetter(linkLogs[j][other] + linkLogs[k][one] - linkLogs[j][one] - linkLogs[k][other])) {
      alignment[j] = one;
      alignment[k] = other;
    }
  }

  /** Judges the alignment as it now is, and notes it as a neighbour if it is no better. */
  private boolean isBetter(double gainWithoutJumps) {
    if (gainWithoutJumps < HOPELESS) {
      return false;
    }
    double newJumpLog = jumpLog();
    double gain = gainWithoutJumps + newJumpLog - jumpLog;
    if (gain > LEAST_GAIN) {
      jumpLog = newJumpLog;
      hasRisen = true;
      neighbours.clear();
      odds.clear();
      return true;
    }
    if (gain > NEGLIGIBLE && !hasRisen) {
      neighbours.add(alignment.clone());
      odds.add(Math.exp(gain));
    }
    return false;
  }
}
