package org.madinlp.dependency;

/** Exact decoding of projective trees in which every head follows its dependents. */
public final class HeadFinalChart {
  private HeadFinalChart() {}

  /**
   * The heads of the tree with the highest sum of arc scores, in cubic time at worst.
   *
   * @param scores {@code scores[d][h]} for each dependent {@code d} and later head {@code h}, both
   *     counted from 0; other cells are not read. Negative infinity forbids an arc, unless every
   *     tree has such an arc.
   * @return heads as {@link org.madinlp.sentence.DependencyTree} takes them: counted from 1, and 0
   *     for the last word
   */
  public static int[] bestHeads(float[][] scores) {
    int[] heads = new int[scores.length];
    if (!takeFavourites(scores, heads)) {
      readHeads(bestSplits(scores), 0, scores.length - 1, heads);
    }
    return heads;
  }

  /** Gives each word its best head. If no arcs cross, as is usual, no chart is needed. */
  private static boolean takeFavourites(float[][] scores, int[] heads) {
    for (int word = scores.length - 2; word >= 0; word--) {
      int best = word + 1;
      for (int head = word + 2; head < scores.length; head++) {
        best = scores[word][head] > scores[word][best] ? head : best;
      }
      int reachable = word + 1;
      while (reachable < best) {
        reachable = heads[reachable] - 1;
      }
      if (reachable != best) {
        return false;
      }
      heads[word] = best + 1;
    }
    return true;
  }

  /** A span is headed by its last word, and splits after that word's farthest dependent. */
  private static int[][] bestSplits(float[][] scores) {
    int size = scores.length;
    float[][] best = new float[size][size];
    int[][] splits = new int[size][size];
    float[] attached = new float[size];
    for (int last = 1; last < size; last++) {
      for (int first = last - 1; first >= 0; first--) {
        attached[first] = scores[first][last] + best[first + 1][last];
        float[] left = best[first];
        int split = first;
        for (int other = first + 1; other < last; other++) {
          split = left[other] + attached[other] > left[split] + attached[split] ? other : split;
        }
        left[last] = left[split] + attached[split];
        splits[first][last] = split;
      }
    }
    return splits;
  }

  private static void readHeads(int[][] splits, int first, int last, int[] heads) {
    for (int start = first; start < last; start = splits[start][last] + 1) {
      int dependent = splits[start][last];
      heads[dependent] = last + 1;
      readHeads(splits, start, dependent, heads);
    }
  }
}
