package org.madinlp.morph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The gradient of a sentence's conditional likelihood over its lattice (Smith and Smith's equation
 * 3). The lattice holds each eojeol's best paths and its right ones. Where no path is right, as
 * with a slip in the treebank, the eojeol is left open and its neighbours still teach.
 */
final class Likelihood implements Lexicon.Counts {
  private static final Beam.Width WIDTH = new Beam.Width(8, 9);

  /** The share of the loss that judges an eojeol out of context, as pruning has to. */
  private static final float LOCAL_SHARE = Float.parseFloat(System.getProperty("local", "0.3"));

  /** Wrong paths must lose by this much (softmax-margin), which generalises better. */
  private static final float MARGIN = Float.parseFloat(System.getProperty("margin", "1.5"));

  private static final float NEGLIGIBLE = 0.005f;

  private final Lexicon lexicon;
  private final TrainingWeights weights;
  private final LatticeBuilder builder;
  private final WordSearch search;

  /** The current sentence's morphemes, which count as unseen: new text has new words too. */
  private final Map<Integer, Integer> heldOut = new HashMap<>();

  private boolean isPrimary;
  private int words;
  private int reachable;

  private record Candidate(Path path, Analysis analysis, boolean isRight) {}

  Likelihood(Lexicon lexicon, TrainingWeights weights) {
    this.lexicon = lexicon;
    this.weights = weights;
    this.builder = new LatticeBuilder(lexicon, this, UserDictionary.EMPTY);
    this.search = new WordSearch(weights, WIDTH);
  }

  @Override
  public int primary(int entry) {
    return lexicon.counts.primary(entry) - (isPrimary ? heldOut(entry) : 0);
  }

  @Override
  public int secondary(int entry) {
    return lexicon.counts.secondary(entry) - (isPrimary ? 0 : heldOut(entry));
  }

  /** The share of the primary treebank's eojeols so far whose right analysis was in the lattice. */
  double coverage() {
    return (double) reachable / Math.max(words, 1);
  }

  void addGradient(List<GoldWord> sentence, int treebank) {
    weights.useTreebank(treebank);
    isPrimary = treebank == 0;
    heldOut.clear();
    sentence.forEach(
        word -> word.morphemes().forEach(part -> heldOut.merge(part.identity(), 1, Integer::sum)));
    List<List<Candidate>> columns = new ArrayList<>();
    List<Candidate> border = List.of(new Candidate(Path.START, Analysis.BORDER, true));
    columns.add(border);
    for (GoldWord word : sentence) {
      List<Candidate> candidates = LongWords.isLong(word.text()) ? List.of() : candidates(word);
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
        potentials[column] = potentials(columns.get(column - 1), rows);
      }
    }
    ForwardBackward expected = new ForwardBackward(potentials, any);
    ForwardBackward observed = new ForwardBackward(potentials, right);
    for (int column = 1; column < columns.size(); column++) {
      List<Candidate> rows = columns.get(column);
      for (int row = 0; row < rows.size(); row++) {
        for (int before = 0; before < columns.get(column - 1).size(); before++) {
          double excess = expected.step(column, before, row) - observed.step(column, before, row);
          if (Math.abs(excess) > NEGLIGIBLE) {
            Analysis left = columns.get(column - 1).get(before).analysis;
            ContextFeatures.score(left, rows.get(row).analysis, weights.gradient((float) excess));
          }
        }
        double excess =
            expected.row(column, row)
                - observed.row(column, row)
                + LOCAL_SHARE * localExcess(rows, row);
        if (Math.abs(excess) > NEGLIGIBLE) {
          int length = sentence.get(column - 1).text().length();
          Path withoutSpace = Objects.requireNonNull(rows.get(row).path.previous());
          WordFeatures.path(withoutSpace, length, weights.gradient((float) excess));
        }
      }
    }
  }

  private List<Candidate> candidates(GoldWord word) {
    WordSearch.Result found = search.search(word.text(), builder);
    List<Candidate> candidates = new ArrayList<>();
    for (int rank = 0; rank < found.paths().size(); rank++) {
      Path path = found.paths().get(rank);
      candidates.add(new Candidate(path, Analysis.of(path, word.text()), word.isRight(path)));
    }
    if (candidates.stream().noneMatch(Candidate::isRight)) {
      Beam right = search.search(builder.build(word.text(), true), word::allows);
      if (right.size() > 0) {
        candidates.add(new Candidate(right.get(0), Analysis.of(right.get(0), word.text()), true));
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

  private double[][] potentials(List<Candidate> left, List<Candidate> right) {
    double[][] potentials = new double[left.size()][right.size()];
    for (int before = 0; before < left.size(); before++) {
      for (int row = 0; row < right.size(); row++) {
        float context =
            ContextFeatures.score(left.get(before).analysis, right.get(row).analysis, weights);
        potentials[before][row] = weight(right, row) * StrictMath.exp(context);
      }
    }
    return potentials;
  }

  /** How much likelier a row is among all rows than among the right ones, out of context. */
  private static double localExcess(List<Candidate> rows, int row) {
    double all = 0;
    double right = 0;
    for (int other = 0; other < rows.size(); other++) {
      double weight = weight(rows, other);
      all += weight;
      right += rows.get(other).isRight ? weight : 0;
    }
    return weight(rows, row) * (1 / all - (rows.get(row).isRight ? 1 / right : 0));
  }

  private static double weight(List<Candidate> rows, int row) {
    Candidate candidate = rows.get(row);
    float relative = candidate.analysis.score - rows.get(0).analysis.score;
    return StrictMath.exp(Math.max(relative, -100) + (candidate.isRight ? 0 : MARGIN));
  }

  private int heldOut(int entry) {
    return heldOut.getOrDefault(lexicon.key(entry), 0);
  }
}
