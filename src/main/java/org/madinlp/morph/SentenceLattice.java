package org.madinlp.morph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureVector;
import org.madinlp.morph.lattice.WordAnalysis;

/** The "sausage" of a sentence: a few analyses for each word, and all paths joining between. */
public final class SentenceLattice {
  /** So many steps are weighed together. */
  private static final int BATCH = 12;

  private final WordAnalysis[][] columns;
  private final int[] gaps;
  private final NeighbourFeatures neighbours;

  private final FeatureVector features = new FeatureVector(BATCH);

  /** Where each column begins among all analyses, and among the steps into them. */
  private final int[] firstRows;

  private final int[] firstSteps;
  private final float[] steps;

  /** The score of the best path up to and including each analysis. */
  private final float[] best;

  private final byte[] bestBefore;

  /** The end of a path, from one analysis to the end of the sentence. */
  private record Suffix(int column, int row, float score, @Nullable Suffix next) {}

  /** Runs Viterbi. The first and last columns hold {@link WordAnalysis#BORDER} alone. */
  SentenceLattice(WordAnalysis[][] columns, int[] gaps, NeighbourFeatures neighbours) {
    this.columns = columns;
    this.gaps = gaps;
    this.neighbours = neighbours;
    firstRows = new int[columns.length + 1];
    firstSteps = new int[columns.length + 1];
    firstRows[1] = 1;
    for (int column = 1; column < columns.length; column++) {
      firstRows[column + 1] = firstRows[column] + columns[column].length;
      firstSteps[column + 1] =
          firstSteps[column] + columns[column - 1].length * columns[column].length;
    }
    steps = new float[firstSteps[columns.length]];
    best = new float[firstRows[columns.length]];
    bestBefore = new byte[best.length];
    scoreSteps();
    for (int column = 1; column < columns.length; column++) {
      for (int row = 0; row < columns[column].length; row++) {
        float most = Float.NEGATIVE_INFINITY;
        for (int before = 0; before < columns[column - 1].length; before++) {
          float score = best(column - 1, before) + step(column, before, row);
          if (score > most) {
            most = score;
            bestBefore[firstRows[column] + row] = (byte) before;
          }
        }
        best[firstRows[column] + row] = most;
      }
    }
  }

  /** The row of the best path in each column. */
  public int[] bestPath() {
    int[] rows = new int[columns.length];
    for (int column = columns.length - 1; column > 0; column--) {
      rows[column - 1] = bestBefore[firstRows[column] + rows[column]];
    }
    return rows;
  }

  /** What a path would gain, or mostly lose, with another analysis in one of its columns. */
  public float gain(int[] path, int column, WordAnalysis other) {
    return between(path, column, other) - between(path, column, columns[column][path[column]]);
  }

  /** The best paths in order, by A* from the end with Viterbi's scores as the exact heuristic. */
  List<int[]> bestPaths(int count) {
    PriorityQueue<Suffix> open =
        new PriorityQueue<>(
            Comparator.comparingDouble((Suffix suffix) -> -suffix.score)
                .thenComparingInt(Suffix::column));
    open.add(new Suffix(columns.length - 1, 0, 0, null));
    List<int[]> paths = new ArrayList<>();
    while (paths.size() < count && !open.isEmpty()) {
      Suffix suffix = open.remove();
      int column = suffix.column;
      if (column == 0) {
        paths.add(rows(suffix));
        continue;
      }
      for (int before = 0; before < columns[column - 1].length; before++) {
        // Scores are kept as losses against the best path, which is then exactly 0 at any length.
        float loss =
            best(column - 1, before) + step(column, before, suffix.row) - best(column, suffix.row);
        open.add(new Suffix(column - 1, before, suffix.score + loss, suffix));
      }
    }
    return paths;
  }

  private float between(int[] path, int column, WordAnalysis analysis) {
    return neighbours.score(columns[column - 1][path[column - 1]], gaps[column], analysis, features)
        + analysis.score()
        + neighbours.score(
            analysis, gaps[column + 1], columns[column + 1][path[column + 1]], features);
  }

  private int[] rows(Suffix whole) {
    int[] rows = new int[columns.length];
    for (Suffix suffix = whole; suffix != null; suffix = suffix.next) {
      rows[suffix.column] = suffix.row;
    }
    return rows;
  }

  private void scoreSteps() {
    int[] listed = new int[BATCH];
    for (int column = 1; column < columns.length; column++) {
      int step = firstSteps[column];
      // With one analysis on either side there is nothing to choose.
      if (firstSteps[column + 1] == step + 1) {
        continue;
      }
      for (WordAnalysis analysis : columns[column]) {
        for (WordAnalysis before : columns[column - 1]) {
          listed[features.items()] = step;
          steps[step++] =
              analysis.score() + neighbours.list(before, gaps[column], analysis, features);
          features.endItem();
          if (features.items() == BATCH) {
            weigh(listed);
          }
        }
      }
    }
    weigh(listed);
  }

  private void weigh(int[] listed) {
    int count = features.items();
    features.weigh(neighbours.weights());
    for (int i = 0; i < count; i++) {
      steps[listed[i]] += features.score(i);
    }
  }

  private float step(int column, int before, int row) {
    return steps[firstSteps[column] + row * columns[column - 1].length + before];
  }

  private float best(int column, int row) {
    return best[firstRows[column] + row];
  }
}
