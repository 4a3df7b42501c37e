package org.madinlp.bilingual.alignment;

import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/**
 * One direction of IBM model 1, 2, 3 or 4 (Brown et al. 1993). Immutable.
 *
 * @param number which of the four; the tables of later models are then unused
 * @param positions model 2: the source word's tenth of its sentence, given the target word's
 * @param emptyShare model 2: the share of target words that come from the empty word
 * @param fertilities models 3 and 4: how many target words a source word has
 * @param distortions model 3: the target word's tenth of its sentence, given the source word's
 * @param jumps model 4: see {@link Distortions}
 */
record IbmModel(
    int number,
    TranslationTable table,
    Distributions positions,
    float emptyShare,
    Distributions fertilities,
    Distributions distortions,
    Distributions jumps) {
  /** Positions are tied by tenths, since a table for every two lengths would be mostly unseen. */
  static final int TENTHS = 10;

  /** The number of fertilities that are told apart. */
  static final int FERTILITIES = 7;

  /** The least probability of a word given one that is spelled or sounds alike. */
  static final float COPY = 0.5f;

  static int tenth(int position, int length) {
    return (2 * position + 1) * TENTHS / (2 * length);
  }

  IbmModel asModel(int other) {
    return new IbmModel(other, table, positions, emptyShare, fertilities, distortions, jumps);
  }

  IbmModel withTable(TranslationTable other) {
    return new IbmModel(number, other, positions, emptyShare, fertilities, distortions, jumps);
  }

  /** The table's cell for each target and source position. */
  int[][] cells(Bitext pair) {
    int[][] cells = new int[pair.targets()][pair.sources() + 1];
    for (int i = 0; i <= pair.sources(); i++) {
      for (int j = 0; j < pair.targets(); j++) {
        cells[j][i] = table.cell(pair.sourceWord(i), pair.targetWord(j));
      }
    }
    return cells;
  }

  /** The probability of each target word given each source word. */
  float[][] translations(Bitext pair, int[][] cells) {
    float[][] translations = new float[pair.targets()][pair.sources() + 1];
    for (int j = 0; j < pair.targets(); j++) {
      for (int i = 0; i <= pair.sources(); i++) {
        translations[j][i] = Math.max(table.probability(cells[j][i]), pair.isCopy(i, j) ? COPY : 0);
      }
    }
    return translations;
  }

  /** How likely each target word is to come from each source position, by model 1 or else 2. */
  double[][] posteriors(Bitext pair, float[][] translations) {
    double[][] posteriors = new double[pair.targets()][pair.sources() + 1];
    double[][] priors = number == 1 ? null : spread(positions, pair.targets(), pair.sources());
    for (int j = 0; j < pair.targets(); j++) {
      double total = 0;
      for (int i = 0; i <= pair.sources(); i++) {
        double prior =
            priors == null
                ? 1
                : i == Bitext.EMPTY ? emptyShare : (1 - emptyShare) * priors[j][i - 1];
        posteriors[j][i] = prior * translations[j][i];
        total += posteriors[j][i];
      }
      for (int i = 0; i <= pair.sources(); i++) {
        posteriors[j][i] /= total;
      }
    }
    return posteriors;
  }

  /** For each given position, a distribution over the other side's from one over tenths. */
  static double[][] spread(Distributions tenths, int givens, int others) {
    double[][] rows = new double[givens][];
    for (int given = 0; given < givens; given++) {
      int condition = tenth(given, givens);
      if (given > 0 && condition == tenth(given - 1, givens)) {
        rows[given] = rows[given - 1];
        continue;
      }
      double[] row = new double[others];
      double total = 0;
      for (int other = 0; other < others; other++) {
        row[other] = Math.exp(tenths.log(condition, tenth(other, others)));
        total += row[other];
      }
      for (int other = 0; other < others; other++) {
        row[other] /= total;
      }
      rows[given] = row;
    }
    return rows;
  }

  static int[] likeliest(double[][] posteriors) {
    int[] alignment = new int[posteriors.length];
    for (int j = 0; j < alignment.length; j++) {
      for (int i = 1; i < posteriors[j].length; i++) {
        alignment[j] = posteriors[j][i] > posteriors[j][alignment[j]] ? i : alignment[j];
      }
    }
    return alignment;
  }

  /** The best alignment; for models 3 and 4, the best that climbing from model 2's finds. */
  int[] align(Bitext pair, float[][] translations) {
    int[] start = likeliest(posteriors(pair, translations));
    return number <= 2 ? start : new HillClimb(this, pair, translations, start).summit();
  }

  void write(ModelWriter out) {
    out.writeInt(number);
    table.write(out);
    positions.write(out);
    out.writeFloat(emptyShare);
    fertilities.write(out);
    distortions.write(out);
    jumps.write(out);
  }

  static IbmModel read(ModelReader in, int sourceWords) {
    return new IbmModel(
        in.readInt(),
        TranslationTable.read(in, sourceWords),
        Distributions.read(in, TENTHS, TENTHS),
        in.readFloat(),
        Distributions.read(in, sourceWords, FERTILITIES),
        Distributions.read(in, TENTHS, TENTHS),
        Distributions.read(in, Distortions.CONDITIONS, Distortions.OUTCOMES));
  }
}
