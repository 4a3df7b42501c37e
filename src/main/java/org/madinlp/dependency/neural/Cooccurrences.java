package org.madinlp.dependency.neural;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.madinlp.learn.Matrices;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Morpheme;

/**
 * A sparse matrix with a row for each frequent stem, and a column for each stem or ending at each
 * nearby position. A cell is their positive pointwise mutual information in raw text.
 */
final class Cooccurrences {
  private static final int MOST_STEMS = 40_000;
  private static final int MOST_NEIGHBOURS = 10_000;
  private static final int LEAST_COUNT = 5;

  /**
   * The contexts of a stem, as offsets in the text, where stems and endings alternate: its own
   * ending, and the stems and endings of two words on each side.
   */
  private static final int[] OFFSETS = {-4, -2, -1, 1, 2, 3, 4};

  /** The nearer a context, the more it says of syntax rather than of the topic. */
  private static final float[] WEIGHTS = {0.5f, 1, 1.5f, 2, 1, 1.5f, 0.5f};

  private static final int MARGIN = 4;
  private static final long BOUNDARY = 0;

  private final FeatureTable features = new FeatureTable();
  private final int[] text;
  private final int[] stems;
  private final int[][] columns;
  private final float[][] values;

  Cooccurrences(RawText raw) {
    text = read(raw);
    int[] counts = new int[features.size()];
    int[] stemCounts = new int[features.size()];
    for (int position = 0; position < text.length; position++) {
      counts[text[position]]++;
      stemCounts[text[position]] += 1 - position % 2;
    }
    stemCounts[features.idOf(BOUNDARY)] = 0;
    stems = commonest(stemCounts, MOST_STEMS);
    columns = new int[stems.length][];
    values = new float[stems.length][];
    count(ranks(commonest(counts, MOST_NEIGHBOURS)));
    weigh();
  }

  int rows() {
    return stems.length;
  }

  /** The feature of a row's stem. */
  long stem(int row) {
    return features.key(stems[row]);
  }

  /** This matrix times its own transpose, times the given matrix. */
  float[][] gramTimes(float[][] matrix) {
    int width = matrix[0].length;
    float[][] byColumn = Matrices.zeros(OFFSETS.length * MOST_NEIGHBOURS, width);
    for (int row = 0; row < stems.length; row++) {
      for (int i = 0; i < columns[row].length; i++) {
        Matrices.addScaled(values[row][i], matrix[row], byColumn[columns[row][i]]);
      }
    }
    float[][] product = Matrices.zeros(stems.length, width);
    for (int row = 0; row < stems.length; row++) {
      for (int i = 0; i < columns[row].length; i++) {
        Matrices.addScaled(values[row][i], byColumn[columns[row][i]], product[row]);
      }
    }
    return product;
  }

  private int[] read(RawText raw) {
    IntStream.Builder ids = IntStream.builder();
    int boundary = features.add(BOUNDARY);
    Runnable margin = () -> IntStream.range(0, MARGIN).forEach(unused -> ids.add(boundary));
    margin.run();
    raw.forEach(
        sentence -> {
          for (Eojeol eojeol : sentence.eojeols()) {
            List<Morpheme> morphemes = eojeol.morphemes();
            if (!morphemes.isEmpty()) {
              ids.add(features.add(EmbeddingFeatures.stem(morphemes)));
              ids.add(features.add(EmbeddingFeatures.ending(morphemes)));
            }
          }
          margin.run();
        });
    return ids.build().toArray();
  }

  private static int[] commonest(int[] counts, int most) {
    return IntStream.range(0, counts.length)
        .filter(id -> counts[id] >= LEAST_COUNT)
        .boxed()
        .sorted(Comparator.comparingInt(id -> -counts[id]))
        .limit(most)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Each feature's place among the chosen, or -1. */
  private int[] ranks(int[] chosen) {
    int[] ranks = new int[features.size()];
    Arrays.fill(ranks, -1);
    for (int rank = 0; rank < chosen.length; rank++) {
      ranks[chosen[rank]] = rank;
    }
    return ranks;
  }

  private void count(int[] neighbourRanks) {
    int[] rows = ranks(stems);
    int[] nextPosition = new int[text.length];
    int[] firstPosition = new int[stems.length];
    for (int position = 0; position < text.length; position += 2) {
      int row = rows[text[position]];
      if (row >= 0) {
        nextPosition[position] = firstPosition[row];
        firstPosition[row] = position;
      }
    }
    int[] tally = new int[OFFSETS.length * MOST_NEIGHBOURS];
    int[] touched = new int[tally.length];
    for (int row = 0; row < stems.length; row++) {
      int size = 0;
      for (int at = firstPosition[row]; at != 0; at = nextPosition[at]) {
        for (int context = 0; context < OFFSETS.length; context++) {
          int rank = neighbourRanks[text[at + OFFSETS[context]]];
          int column = rank * OFFSETS.length + context;
          if (rank >= 0 && tally[column]++ == 0) {
            touched[size++] = column;
          }
        }
      }
      columns[row] = Arrays.copyOf(touched, size);
      values[row] = new float[size];
      for (int i = 0; i < size; i++) {
        values[row][i] = tally[touched[i]];
        tally[touched[i]] = 0;
      }
    }
  }

  /** Smooths contexts as Levy et al. 2015 do, discounts rare pairs, and gives rows one length. */
  private void weigh() {
    double[] shares = new double[OFFSETS.length * MOST_NEIGHBOURS];
    for (int row = 0; row < stems.length; row++) {
      for (int i = 0; i < columns[row].length; i++) {
        shares[columns[row][i]] += values[row][i];
      }
    }
    Arrays.setAll(shares, column -> StrictMath.pow(shares[column], 0.75));
    double total = Arrays.stream(shares).sum();
    for (int row = 0; row < stems.length; row++) {
      float[] cells = values[row];
      double rowTotal = 0;
      for (float cell : cells) {
        rowTotal += cell;
      }
      for (int i = 0; i < cells.length; i++) {
        double ratio = cells[i] / rowTotal * total / shares[columns[row][i]];
        float trust = WEIGHTS[columns[row][i] % OFFSETS.length] * cells[i] / (cells[i] + 1);
        cells[i] = ratio > 1 ? trust * (float) StrictMath.log(ratio) : 0;
      }
      StemVectors.setLength(cells, 1);
    }
  }
}
