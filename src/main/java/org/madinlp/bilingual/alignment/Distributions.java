package org.madinlp.bilingual.alignment;

import java.util.Arrays;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/** A distribution over a few outcomes for each of many conditions. Immutable. */
final class Distributions {
  /** How many observations the distribution of all conditions together counts for in each. */
  private static final double POOLED_WEIGHT = 8;

  private static final double POOLED_FLOOR = 0.1;

  /** Where each condition's row starts. Those never seen share the first, which is the pooled. */
  private final int[] rows;

  private final float[] logs;

  private Distributions(int[] rows, float[] logs) {
    this.rows = rows;
    this.logs = logs;
  }

  /** The log probability of an outcome. */
  float log(int condition, int outcome) {
    return logs[rows[condition] + outcome];
  }

  void write(ModelWriter out) {
    out.writeInts(rows);
    out.writeRoundedFloats(logs);
  }

  static Distributions read(ModelReader in, int conditions, int outcomes) {
    int[] rows = in.readInts();
    float[] logs = in.readRoundedFloats();
    in.require(
        rows.length == conditions
            && Arrays.stream(rows).allMatch(row -> row >= 0 && row <= logs.length - outcomes),
        "a table has the wrong size");
    return new Distributions(rows, logs);
  }

  /** Expected counts, from which the next distributions come. */
  static final class Counts {
    private final int outcomes;
    private final double[] counts;

    Counts(int conditions, int outcomes) {
      this.outcomes = outcomes;
      counts = new double[conditions * outcomes];
    }

    void add(int condition, int outcome, double count) {
      counts[condition * outcomes + outcome] += count;
    }

    /** Relative frequencies, smoothed; uniform if nothing was counted. */
    Distributions estimate() {
      double[] pooled = pooled();
      int[] rows = new int[counts.length / outcomes];
      float[] logs = new float[counts.length + outcomes];
      int next = 0;
      for (double probability : pooled) {
        logs[next++] = (float) Math.log(probability);
      }
      for (int condition = 0; condition < rows.length; condition++) {
        int from = condition * outcomes;
        double total = Arrays.stream(counts, from, from + outcomes).sum();
        rows[condition] = total > 0 ? next : 0;
        for (int i = 0; total > 0 && i < outcomes; i++) {
          double count = counts[from + i] + POOLED_WEIGHT * pooled[i];
          logs[next++] = (float) Math.log(count / (total + POOLED_WEIGHT));
        }
      }
      return new Distributions(rows, Arrays.copyOf(logs, next));
    }

    private double[] pooled() {
      double[] pooled = new double[outcomes];
      Arrays.fill(pooled, POOLED_FLOOR);
      for (int i = 0; i < counts.length; i++) {
        pooled[i % outcomes] += counts[i];
      }
      double total = Arrays.stream(pooled).sum();
      return Arrays.stream(pooled).map(count -> count / total).toArray();
    }
  }
}
