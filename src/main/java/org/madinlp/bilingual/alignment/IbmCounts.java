package org.madinlp.bilingual.alignment;

import static org.madinlp.bilingual.alignment.IbmModel.FERTILITIES;
import static org.madinlp.bilingual.alignment.IbmModel.TENTHS;
import static org.madinlp.bilingual.alignment.IbmModel.tenth;

/**
 * One iteration of EM. It counts for the tables of all four models, whichever model gives the
 * expectations, so that the next model starts from this one's alignments.
 */
final class IbmCounts {
  /** Bounds on the empty word's share. Models 3 and 4 cannot give it half of the words. */
  private static final double LEAST_EMPTY = 0.01;

  private static final double MOST_EMPTY = 0.4;

  private final TranslationTable table;
  private final double[] translations;
  private final Distributions.Counts positions = new Distributions.Counts(TENTHS, TENTHS);
  private final Distributions.Counts distortions = new Distributions.Counts(TENTHS, TENTHS);
  private final Distributions.Counts jumps =
      new Distributions.Counts(Distortions.CONDITIONS, Distortions.OUTCOMES);
  private final Distributions.Counts fertilities;
  private double emptyLinks;
  private double links;

  IbmCounts(TranslationTable table) {
    this.table = table;
    translations = new double[table.cells()];
    fertilities = new Distributions.Counts(table.sourceWords(), FERTILITIES);
  }

  /** Adds what a model with this table expects of a pair: exactly, for models 1 and 2. */
  void add(IbmModel model, Bitext pair) {
    int[][] cells = model.cells(pair);
    float[][] probabilities = model.translations(pair, cells);
    double[][] posteriors = model.posteriors(pair, probabilities);
    int[] likeliest = IbmModel.likeliest(posteriors);
    Distortions pairJumps = new Distortions(pair);
    if (model.number() <= 2) {
      addLinks(pair, cells, posteriors);
      addShape(pair, pairJumps, likeliest, 1);
      return;
    }
    double[][] shares = new double[pair.targets()][pair.sources() + 1];
    new HillClimb(model, pair, probabilities, likeliest)
        .forEachLikely(
            (alignment, share) -> {
              addShape(pair, pairJumps, alignment, share);
              for (int j = 0; j < alignment.length; j++) {
                shares[j][alignment[j]] += share;
              }
            });
    addLinks(pair, cells, shares);
  }

  private void addLinks(Bitext pair, int[][] cells, double[][] shares) {
    for (int j = 0; j < pair.targets(); j++) {
      int targetTenth = tenth(j, pair.targets());
      for (int i = 0; i <= pair.sources(); i++) {
        if (cells[j][i] >= 0) {
          translations[cells[j][i]] += shares[j][i];
        }
        if (i != Bitext.EMPTY) {
          int sourceTenth = tenth(i - 1, pair.sources());
          positions.add(targetTenth, sourceTenth, shares[j][i]);
          distortions.add(sourceTenth, targetTenth, shares[j][i]);
        }
      }
      emptyLinks += shares[j][Bitext.EMPTY];
      links++;
    }
  }

  private void addShape(Bitext pair, Distortions pairJumps, int[] alignment, double share) {
    int[] counts = pair.fertilities(alignment);
    for (int i = 1; i < counts.length; i++) {
      fertilities.add(pair.sourceWord(i), Math.min(counts[i], FERTILITIES - 1), share);
    }
    pairJumps.count(alignment, share, jumps);
  }

  IbmModel estimate(int number) {
    return new IbmModel(
        number,
        links == 0 ? table : table.estimate(translations),
        positions.estimate(),
        (float) Math.max(LEAST_EMPTY, Math.min(emptyLinks / Math.max(links, 1), MOST_EMPTY)),
        fertilities.estimate(),
        distortions.estimate(),
        jumps.estimate());
  }
}
