package org.madinlp.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A sparse vector of length 1 for each noun: its positive pointwise mutual information with each
 * context. A context is a case of a predicate, or the head of a genitive.
 */
final class NounContexts {
  /** A context with fewer different nouns relates too few of them to be worth a column. */
  private static final int LEAST_NOUNS = 3;

  final int columnCount;
  final int[][] columns;
  final float[][] values;

  /** How often each noun is in a context that was kept. */
  final int[] frequencies;

  NounContexts(List<SparseCounts> allContexts, int nouns) {
    List<SparseCounts> contexts = new ArrayList<>(allContexts);
    contexts.removeIf(context -> context.size() < LEAST_NOUNS);
    columnCount = contexts.size();
    frequencies = new int[nouns];
    int[] sizes = new int[nouns];
    double total = 0;
    for (SparseCounts context : contexts) {
      total += context.total();
      for (int i = 0; i < context.size(); i++) {
        frequencies[context.id(i)] += context.count(i);
        sizes[context.id(i)]++;
      }
    }
    columns = new int[nouns][];
    values = new float[nouns][];
    Arrays.setAll(columns, noun -> new int[sizes[noun]]);
    Arrays.setAll(values, noun -> new float[sizes[noun]]);
    for (int column = 0; column < columnCount; column++) {
      SparseCounts context = contexts.get(column);
      double share = context.total() / total;
      for (int i = 0; i < context.size(); i++) {
        int noun = context.id(i);
        int count = context.count(i);
        double information = StrictMath.log(count / (share * frequencies[noun]));
        columns[noun][--sizes[noun]] = column;
        // Mutual information overrates what was seen once or twice.
        values[noun][sizes[noun]] = (float) (Math.max(information, 0) * count / (count + 2));
      }
    }
    Arrays.stream(values).forEach(NounContexts::normalize);
  }

  static void normalize(float[] vector) {
    double squares = 0;
    for (float value : vector) {
      squares += value * value;
    }
    float scale = squares > 0 ? (float) (1 / Math.sqrt(squares)) : 0;
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= scale;
    }
  }

  float dot(int noun, float[] dense) {
    float sum = 0;
    for (int i = 0; i < columns[noun].length; i++) {
      sum += values[noun][i] * dense[columns[noun][i]];
    }
    return sum;
  }

  void addTo(float[] dense, int noun, float weight) {
    for (int i = 0; i < columns[noun].length; i++) {
      dense[columns[noun][i]] += weight * values[noun][i];
    }
  }
}
