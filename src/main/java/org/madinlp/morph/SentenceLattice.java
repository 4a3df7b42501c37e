package org.madinlp.morph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lattice.WordAnalysis;

/** The "sausage" of a sentence: a few analyses for each word, and all paths joining between. */
public final class SentenceLattice {
  private final WordAnalysis[][] columns;
  private final int[] gaps;
  private final NeighbourFeatures neighbours;

  /** The score of the best path up to and including each analysis. */
  private final float[][] best;

  private final byte[][] bestBefore;

  /** The end of a path, from one analysis to the end of the sentence. */
  private record Suffix(int column, int row, float score, @Nullable Suffix next) {}

  /** Runs Viterbi. The first and last columns hold {@link WordAnalysis#BORDER} alone. */
  SentenceLattice(WordAnalysis[][] columns, int[] gaps, NeighbourFeatures neighbours) {
    this.columns = columns;
    this.gaps = gaps;
    this.neighbours = neighbours;
    best = new float[columns.length][];
    bestBefore = new byte[columns.length][];
    best[0] = new float[1];
    for (int column = 1; column < columns.length; column++) {
      best[column] = new float[columns[column].length];
      bestBefore[column] = new byte[columns[column].length];
      for (int row = 0; row < columns[column].length; row++) {
        best[column][row] = Float.NEGATIVE_INFINITY;
        for (int before = 0; before < columns[column - 1].length; before++) {
          float score = best[column - 1][before] + step(column, before, row);
          if (score > best[column][row]) {
            best[column][row] = score;
            bestBefore[column][row] = (byte) before;
          }
        }
      }
    }
  }

  /** The row of the best path in each column. */
  public int[] bestPath() {
    int[] rows = new int[columns.length];
    for (int column = columns.length - 1; column > 0; column--) {
      rows[column - 1] = bestBefore[column][rows[column]];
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
            best[column - 1][before] + step(column, before, suffix.row) - best[column][suffix.row];
        open.add(new Suffix(column - 1, before, suffix.score + loss, suffix));
      }
    }
    return paths;
  }

  private float between(int[] path, int column, WordAnalysis analysis) {
    return neighbours.score(columns[column - 1][path[column - 1]], gaps[column], analysis)
        + analysis.score()
        + neighbours.score(analysis, gaps[column + 1], columns[column + 1][path[column + 1]]);
  }

  private int[] rows(Suffix whole) {
    int[] rows = new int[columns.length];
    for (Suffix suffix = whole; suffix != null; suffix = suffix.next) {
      rows[suffix.column] = suffix.row;
    }
    return rows;
  }

  private float step(int column, int before, int row) {
    // With one analysis on either side there is nothing to choose.
    if (columns[column - 1].length == 1 && columns[column].length == 1) {
      return 0;
    }
    WordAnalysis analysis = columns[column][row];
    return analysis.score() + neighbours.score(columns[column - 1][before], gaps[column], analysis);
  }
}
