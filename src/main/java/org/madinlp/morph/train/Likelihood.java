package org.madinlp.morph.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureVector;
import org.madinlp.learn.FeatureWeights;
import org.madinlp.morph.LongWords;
import org.madinlp.morph.NeighbourFeatures;
import org.madinlp.morph.lattice.AnalysisPacker;
import org.madinlp.morph.lattice.CandidateFinder;
import org.madinlp.morph.lattice.LatticeBuilder;
import org.madinlp.morph.lattice.LatticePath;
import org.madinlp.morph.lattice.LemmaFeatures;
import org.madinlp.morph.lattice.MorphemeFeatures;
import org.madinlp.morph.lattice.ScoredTrie;
import org.madinlp.morph.lattice.SearchWidth;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lattice.WordCandidate;
import org.madinlp.morph.lexicon.Lexicons;
import org.madinlp.morph.lexicon.TextStatistics;
import org.madinlp.morph.lexicon.TreebankLexicon;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.user.UserDictionary;

/**
 * The gradient of a sentence's conditional likelihood over its lattice (Smith and Smith's equation
 * 3). The lattice holds each word's best paths and its right ones. Where no path is right, as with
 * a slip in the treebank, the word is left open and its neighbours still teach.
 */
final class Likelihood implements TreebankLexicon.Counts {
  /** The share of the loss that judges a word out of context, as pruning has to. */
  private static final float LOCAL_SHARE = 0.3f;

  /** Wrong paths must lose by this much (softmax-margin), which generalises better. */
  private static final float MARGIN = 1.5f;

  private static final float ROUGH_SHARE = 0.3f;
  private static final float NEGLIGIBLE = 0.005f;

  /** A finder copies the weights of the tag bigrams, which change slowly. */
  private static final int SENTENCES_A_FINDER = 20;

  private final TreebankLexicon lexicon;
  private final TextStatistics statistics;
  private final TrainingWeights weights;
  private final LatticeBuilder builder;
  private final FeatureVector features = new FeatureVector(1);

  /** The current sentence's morphemes, which count as unseen: new text has new words too. */
  private final Map<Integer, Integer> heldOut = new HashMap<>();

  private final Map<Integer, CandidateFinder> finders = new HashMap<>();
  private boolean isPrimary;
  private int sentences;
  private int words;
  private int reachable;

  /** What stands on either side of an example has no word to learn. */
  private record Candidate(@Nullable WordCandidate word, WordAnalysis analysis, boolean isRight) {
    LatticePath path() {
      return word == null ? LatticePath.START : word.path;
    }
  }

  Likelihood(Lexicons lexicons, TrainingWeights weights) {
    this.statistics = lexicons.statistics();
    this.lexicon = lexicons.treebank();
    this.weights = weights;
    this.builder =
        new LatticeBuilder(new ScoredTrie(lexicons, this, weights, null), UserDictionary.EMPTY);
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

  void addGradient(LatticeExample example, boolean isTeachers) {
    List<GoldWord> sentence = example.words();
    int treebank = example.treebank();
    weights.useTreebank(treebank);
    isPrimary = treebank == 0;
    heldOut.clear();
    if (sentences++ % SENTENCES_A_FINDER == 0) {
      finders.clear();
    }
    CandidateFinder finder =
        finders.computeIfAbsent(
            treebank, unused -> new CandidateFinder(builder, SearchWidth.TRAINING));
    // The lexicon has not counted a teacher's words.
    if (!isTeachers) {
      sentence.forEach(
          word -> word.morphemes().forEach(part -> heldOut.merge(part.key(), 1, Integer::sum)));
    }
    List<List<Candidate>> columns = new ArrayList<>();
    columns.add(List.of(new Candidate(null, example.before(), true)));
    for (GoldWord word : sentence) {
      List<Candidate> candidates =
          LongWords.isLong(word.text()) ? List.of() : candidates(word, finder);
      if (candidates.isEmpty()) {
        return;
      }
      columns.add(candidates);
    }
    columns.add(List.of(new Candidate(null, example.after(), true)));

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
                .score(left, gapBefore(column, sentence), rows.get(row).analysis, features);
          }
        }
        double excess =
            expected.row(column, row)
                - observed.row(column, row)
                + LOCAL_SHARE * excess(rows, shares, row);
        WordCandidate word = rows.get(row).word;
        if (word != null && Math.abs(excess) > NEGLIGIBLE) {
          int length = sentence.get(column - 1).text().length();
          MorphemeFeatures.path(word.path, length, features);
          LemmaFeatures.list(word, statistics, features);
          features.total(weights.gradient((float) excess));
        }
      }
    }
  }

  /** Teaches the pruner's features to rank a word's paths alone, so that it keeps the right one. */
  private void addRoughGradient(List<Candidate> rows) {
    float first = roughScore(rows.get(0), weights);
    double[] shares = new double[rows.size()];
    for (int row = 0; row < shares.length; row++) {
      shares[row] = StrictMath.exp(Math.max(-100, roughScore(rows.get(row), weights) - first));
    }
    for (int row = 0; row < shares.length; row++) {
      double excess = ROUGH_SHARE * excess(rows, shares, row);
      if (Math.abs(excess) > NEGLIGIBLE) {
        roughScore(rows.get(row), weights.gradient((float) excess));
      }
    }
  }

  private float roughScore(Candidate candidate, FeatureWeights by) {
    MorphemeFeatures.roughPath(candidate.path(), features);
    return features.total(by);
  }

  private List<Candidate> candidates(GoldWord word, CandidateFinder finder) {
    List<WordCandidate> found = finder.find(word.text(), TypoTable.NONE);
    boolean isReachable = found.stream().anyMatch(word::isRight);
    if (!isReachable && !word.morphemes().isEmpty()) {
      WordCandidate right = finder.find(word.text(), word::allows);
      if (right != null) {
        found.add(right);
        isReachable = true;
      }
    }
    words += isPrimary ? 1 : 0;
    reachable += isPrimary && isReachable ? 1 : 0;
    WordAnalysis[] analyses =
        WordAnalysis.unpack(AnalysisPacker.pack(found, word.text()), word.text());
    List<Candidate> candidates = new ArrayList<>();
    for (int rank = 0; rank < found.size(); rank++) {
      WordCandidate candidate = found.get(rank);
      candidates.add(
          new Candidate(candidate, analyses[rank], !isReachable || word.isRight(candidate)));
    }
    return candidates;
  }

  private static int gapBefore(int column, List<GoldWord> sentence) {
    return column > sentence.size()
        ? sentence.get(0).gapAfter()
        : sentence.get(column - 1).gapBefore();
  }

  private double[][] potentials(List<Candidate> left, int gap, List<Candidate> right) {
    NeighbourFeatures neighbours = new NeighbourFeatures(statistics, weights, 0);
    double[][] potentials = new double[left.size()][right.size()];
    for (int before = 0; before < left.size(); before++) {
      for (int row = 0; row < right.size(); row++) {
        float context =
            neighbours.score(left.get(before).analysis, gap, right.get(row).analysis, features);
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
