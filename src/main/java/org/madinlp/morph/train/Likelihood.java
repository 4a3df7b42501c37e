package org.madinlp.morph.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.madinlp.morph.LongWords;
import org.madinlp.morph.NeighbourFeatures;
import org.madinlp.morph.lattice.AnalysisPacker;
import org.madinlp.morph.lattice.LatticeBuilder;
import org.madinlp.morph.lattice.LatticePath;
import org.madinlp.morph.lattice.MorphemeFeatures;
import org.madinlp.morph.lattice.PathBeam;
import org.madinlp.morph.lattice.ScoredTrie;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lattice.WordSearch;
import org.madinlp.morph.lexicon.TextStatistics;
import org.madinlp.morph.lexicon.TreebankLexicon;
import org.madinlp.morph.lexicon.UserDictionary;

/**
 * The gradient of a sentence's conditional likelihood over its lattice (Smith and Smith's equation
 * 3). The lattice holds each word's best paths and its right ones. Where no path is right, as with
 * a slip in the treebank, the word is left open and its neighbours still teach.
 */
final class Likelihood implements TreebankLexicon.Counts {
  private static final PathBeam.Width WIDTH = new PathBeam.Width(8, 9, 10);

  /** The share of the loss that judges a word out of context, as pruning has to. */
  private static final float LOCAL_SHARE = 0.3f;

  /** Wrong paths must lose by this much (softmax-margin), which generalises better. */
  private static final float MARGIN = 1.5f;

  private static final float ROUGH_SHARE = 0.3f;
  private static final float NEGLIGIBLE = 0.005f;

  private final TreebankLexicon lexicon;
  private final TextStatistics statistics;
  private final TrainingWeights weights;
  private final LatticeBuilder builder;

  /** The current sentence's morphemes, which count as unseen: new text has new words too. */
  private final Map<Integer, Integer> heldOut = new HashMap<>();

  private boolean isPrimary;
  private int words;
  private int reachable;

  private record Candidate(LatticePath path, WordAnalysis analysis, boolean isRight) {}

  Likelihood(TreebankLexicon lexicon, TextStatistics statistics, TrainingWeights weights) {
    this.statistics = statistics;
    this.lexicon = lexicon;
    this.weights = weights;
    this.builder =
        new LatticeBuilder(
            new ScoredTrie(lexicon, this, statistics, weights, null), UserDictionary.EMPTY);
  }

  @Override
  public int primary(int entry) {
    return lexicon.counts.primary(entry) - (isPrimary ? heldOut(entry) : 0);
  }

  @Override
  public int secondary(int entry) {
    return lexicon.counts.secondary(entry) - (isPrimary ? 0 : heldOut(entry));
  }

  /** The share of the primary treebank's words so far whose right analysis was in the lattice. */
  double coverage() {
    return (double) reachable / Math.max(words, 1);
  }

  void addGradient(List<GoldWord> sentence, int treebank) {
    weights.useTreebank(treebank);
    isPrimary = treebank == 0;
    heldOut.clear();
    WordSearch search = new WordSearch(weights, WIDTH);
    sentence.forEach(
        word -> word.morphemes().forEach(part -> heldOut.merge(part.key(), 1, Integer::sum)));
    List<List<Candidate>> columns = new ArrayList<>();
    List<Candidate> border = List.of(new Candidate(LatticePath.START, WordAnalysis.BORDER, true));
    columns.add(border);
    for (GoldWord word : sentence) {
      List<Candidate> candidates =
          LongWords.isLong(word.text()) ? List.of() : candidates(word, search);
      if (candidates.isEmpty()) {
        return;
      }
      columns.add(candidates);
    }
    columns.add(border);

    double[][][] potentials = new double[columns.size()][][];
    boolean[][] any = new boolean[columns.size()][];
    boolean[][] right = new boolean[columns.size()][];
    for (int column = 0; column < columns.size(); column++) {
      List<Candidate> rows = columns.get(column);
      any[column] = new boolean[rows.size()];
      right[column] = new boolean[rows.size()];
      Arrays.fill(any[column], true);
      for (int row = 0; row < rows.size(); row++) {
        right[column][row] = rows.get(row).isRight;
      }
      if (column > 0) {
        potentials[column] = potentials(columns.get(column - 1), gapBefore(column, sentence), rows);
      }
    }
    ForwardBackward expected = new ForwardBackward(potentials, any);
    ForwardBackward observed = new ForwardBackward(potentials, right);
    for (int column = 1; column < columns.size(); column++) {
      List<Candidate> rows = columns.get(column);
      if (rows.size() > 1) {
        addRoughGradient(rows);
      }
      double[] shares = new double[rows.size()];
      Arrays.setAll(shares, row -> weight(rows, row));
      for (int row = 0; row < rows.size(); row++) {
        for (int before = 0; before < columns.get(column - 1).size(); before++) {
          double excess = expected.step(column, before, row) - observed.step(column, before, row);
          if (Math.abs(excess) > NEGLIGIBLE) {
            WordAnalysis left = columns.get(column - 1).get(before).analysis;
            new NeighbourFeatures(statistics, weights.gradient((float) excess), 0)
                .score(left, gapBefore(column, sentence), rows.get(row).analysis);
          }
        }
        double excess =
            expected.row(column, row)
                - observed.row(column, row)
                + LOCAL_SHARE * excess(rows, shares, row);
        if (Math.abs(excess) > NEGLIGIBLE) {
          int length = sentence.get(column - 1).text().length();
          MorphemeFeatures.path(rows.get(row).path, length, weights.gradient((float) excess));
        }
      }
    }
  }

  /** Teaches the pruner's features to rank a word's paths alone, so that it keeps the right one. */
  private void addRoughGradient(List<Candidate> rows) {
    float first = MorphemeFeatures.roughPath(rows.get(0).path, weights);
    double[] shares = new double[rows.size()];
    for (int row = 0; row < shares.length; row++) {
      shares[row] =
          StrictMath.exp(
              Math.max(-100, MorphemeFeatures.roughPath(rows.get(row).path, weights) - first));
    }
    for (int row = 0; row < shares.length; row++) {
      double excess = ROUGH_SHARE * excess(rows, shares, row);
      if (Math.abs(excess) > NEGLIGIBLE) {
        MorphemeFeatures.roughPath(rows.get(row).path, weights.gradient((float) excess));
      }
    }
  }

  private List<Candidate> candidates(GoldWord word, WordSearch search) {
    PathBeam found = search.search(word.text(), builder);
    List<Candidate> candidates = new ArrayList<>();
    for (int rank = 0; rank < found.size(); rank++) {
      LatticePath path = found.get(rank);
      candidates.add(
          new Candidate(path, AnalysisPacker.single(path, word.text()), word.isRight(path)));
    }
    if (candidates.stream().noneMatch(Candidate::isRight)) {
      PathBeam right = search.search(builder.build(word.text(), true), word::allows);
      if (right.size() > 0) {
        candidates.add(
            new Candidate(right.get(0), AnalysisPacker.single(right.get(0), word.text()), true));
      }
    }
    boolean isReachable = candidates.stream().anyMatch(Candidate::isRight);
    words += isPrimary ? 1 : 0;
    reachable += isPrimary && isReachable ? 1 : 0;
    if (!isReachable) {
      candidates.replaceAll(candidate -> new Candidate(candidate.path, candidate.analysis, true));
    }
    return candidates;
  }

  private static int gapBefore(int column, List<GoldWord> sentence) {
    return column > sentence.size()
        ? sentence.get(0).gapAfter()
        : sentence.get(column - 1).gapBefore();
  }

  private double[][] potentials(List<Candidate> left, int gap, List<Candidate> right) {
    NeighbourFeatures features = new NeighbourFeatures(statistics, weights, 0);
    double[][] potentials = new double[left.size()][right.size()];
    for (int before = 0; before < left.size(); before++) {
      for (int row = 0; row < right.size(); row++) {
        float context = features.score(left.get(before).analysis, gap, right.get(row).analysis);
        potentials[before][row] = weight(right, row) * StrictMath.exp(context);
      }
    }
    return potentials;
  }

  /** How much likelier a row is among all rows than among the right ones. */
  private static double excess(List<Candidate> rows, double[] shares, int row) {
    double all = 0;
    double right = 0;
    for (int other = 0; other < shares.length; other++) {
      all += shares[other];
      right += rows.get(other).isRight ? shares[other] : 0;
    }
    return shares[row] * (1 / all - (rows.get(row).isRight ? 1 / right : 0));
  }

  private static double weight(List<Candidate> rows, int row) {
    Candidate candidate = rows.get(row);
    float relative = candidate.analysis.score() - rows.get(0).analysis.score();
    return StrictMath.exp(Math.max(relative, -100) + (candidate.isRight ? 0 : MARGIN));
  }

  private int heldOut(int entry) {
    return heldOut.getOrDefault(lexicon.key(entry), 0);
  }
}
