package org.madinlp.constituency.latent;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.madinlp.constituency.pcfg.Alphabet;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.pcfg.Production;
import org.madinlp.constituency.pcfg.Production.Shape;

/** The expected uses of each refined rule in a treebank, laid out as a {@link Refinement} is. */
final class ExpectedCounts {
  /** How far a state's probabilities move towards the mean of its symbol's states. */
  private static final double RULE_SMOOTHING = 0.05;

  private static final double WORD_SMOOTHING = 0.1;

  /** A form's states are drawn towards those of unknown forms as if by so many uses. */
  private static final double WORD_PRIOR = 1;

  /** The uses of an unknown form by a tag that had no rare one. */
  private static final double UNSEEN_USE = 0.1;

  /** A row that is used less than this dies, which makes training and parsing sparse. */
  private static final double LEAST_USE = 1e-5;

  /** How much the two halves of a split state differ at first. */
  private static final double NOISE = 0.2;

  private final Pcfg base;
  private final int[] states;
  private final double[][] uses;

  /** A training tree, and how many times it counts. */
  record WeightedForest(PackedForest forest, double weight) {}

  private ExpectedCounts(Pcfg base, int[] states, double[][] uses) {
    this.base = base;
    this.states = states;
    this.uses = uses;
  }

  /** No uses yet, of a grammar with so many states for each symbol. */
  private ExpectedCounts(Pcfg base, int[] states) {
    this(base, states, new double[base.size()][]);
    Arrays.setAll(
        uses,
        id -> {
          Production rule = base.rule(id);
          return new double
              [states(rule.parent()) * states(Refinement.leftSymbol(rule)) * states(rule.right())];
        });
  }

  /** The expectation step. */
  static ExpectedCounts expected(Refinement grammar, List<WeightedForest> trees) {
    int[] states =
        IntStream.range(0, grammar.base().alphabet().size()).map(grammar::states).toArray();
    ExpectedCounts counts = new ExpectedCounts(grammar.base(), states);
    for (WeightedForest tree : trees) {
      InsideOutside.addUses(tree.forest(), grammar, tree.weight(), counts.uses);
    }
    for (int id = 0; id < counts.uses.length; id++) {
      float[] weights = grammar.weights(id);
      for (int at = 0; at < weights.length; at++) {
        counts.uses[id][at] *= weights[at];
      }
    }
    return counts;
  }

  int states(int symbol) {
    return symbol < 0 ? 1 : states[symbol];
  }

  /** How often each state of each symbol is used. The root comes first, so symbol s is at s + 1. */
  double[][] totals() {
    double[][] totals = new double[states.length + 1][];
    Arrays.setAll(totals, i -> new double[states(i - 1)]);
    for (int id = 0; id < uses.length; id++) {
      double[] total = totals[base.rule(id).parent() + 1];
      for (int start = 0; start < uses[id].length; start += total.length) {
        for (int a = 0; a < total.length; a++) {
          total[a] += uses[id][start + a];
        }
      }
    }
    return totals;
  }

  /** The maximisation step, with a share of the full smoothing, which must be above 0. */
  Refinement estimate(double strength) {
    ExpectedCounts smoothed = withWordPrior(strength * WORD_PRIOR);
    double[][] totals = smoothed.totals();
    float[][] weights = new float[uses.length][];
    for (int id = 0; id < uses.length; id++) {
      Production rule = base.rule(id);
      double smoothing = rule.shape() == Shape.LEXICAL ? WORD_SMOOTHING : RULE_SMOOTHING;
      weights[id] = estimate(smoothed.uses[id], totals[rule.parent() + 1], strength * smoothing);
    }
    return new Refinement(base, states, weights);
  }

  private static float[] estimate(double[] uses, double[] totals, double smoothing) {
    float[] weights = new float[uses.length];
    double[] row = new double[totals.length];
    for (int start = 0; start < uses.length; start += row.length) {
      double used = 0;
      double mean = 0;
      for (int a = 0; a < row.length; a++) {
        used += uses[start + a];
        row[a] = uses[start + a] / Math.max(totals[a], Double.MIN_NORMAL);
        mean += row[a] / row.length;
      }
      for (int a = 0; a < row.length && used >= LEAST_USE; a++) {
        weights[start + a] = (float) ((1 - smoothing) * row[a] + smoothing * mean);
      }
    }
    return weights;
  }

  private ExpectedCounts withWordPrior(double pull) {
    double[][] priors = totals();
    for (double[] prior : priors) {
      normalize(prior);
    }
    for (int id = 0; id < uses.length; id++) {
      Production rule = base.rule(id);
      if (rule.shape() == Shape.LEXICAL && rule.left() == Alphabet.UNKNOWN) {
        double[] prior = priors[rule.parent() + 1];
        double[] unknown = uses[id];
        Arrays.setAll(prior, a -> prior[a] + unknown[a]);
        normalize(prior);
      }
    }
    double[][] smoothed = uses.clone();
    for (int id = 0; id < uses.length; id++) {
      if (base.rule(id).shape() == Shape.LEXICAL) {
        double[] prior = priors[base.rule(id).parent() + 1];
        double[] own = uses[id];
        double total = Math.max(Arrays.stream(own).sum(), UNSEEN_USE);
        smoothed[id] = new double[own.length];
        Arrays.setAll(smoothed[id], a -> (own[a] + pull * prior[a]) * total / (total + pull));
      }
    }
    return new ExpectedCounts(base, states, smoothed);
  }

  private static void normalize(double[] values) {
    double sum = Math.max(Arrays.stream(values).sum(), Double.MIN_NORMAL);
    Arrays.setAll(values, i -> values[i] / sum);
  }

  /** The counts with each state split in two, which share its uses almost evenly. */
  ExpectedCounts split(SplittableRandom random) {
    ExpectedCounts split =
        new ExpectedCounts(base, Arrays.stream(states).map(count -> 2 * count).toArray());
    split.pair(
        this,
        (symbol, state) -> state / 2,
        (rule, fine, coarse) -> {
          double share = (double) uses[rule].length / split.uses[rule].length;
          split.uses[rule][fine] =
              uses[rule][coarse] * share * (1 + NOISE * (random.nextDouble() - 0.5));
        });
    return split;
  }

  /** The counts with states merged: state x of symbol s becomes {@code targets[s][x]}. */
  ExpectedCounts merge(int[][] targets) {
    ExpectedCounts merged =
        new ExpectedCounts(
            base, Arrays.stream(targets).mapToInt(t -> t[t.length - 1] + 1).toArray());
    pair(
        merged,
        (symbol, state) -> targets[symbol][state],
        (rule, fine, coarse) -> merged.uses[rule][coarse] += uses[rule][fine]);
    return merged;
  }

  private interface Pairing {
    void accept(int rule, int fine, int coarse);
  }

  /** Visits each place of these counts with the place that it projects to in coarser ones. */
  private void pair(ExpectedCounts coarser, IntBinaryOperator projection, Pairing pairing) {
    for (int id = 0; id < uses.length; id++) {
      Production rule = base.rule(id);
      int[] parents = project(rule.parent(), projection);
      int[] rights = project(rule.right(), projection);
      int fine = 0;
      for (int b : project(Refinement.leftSymbol(rule), projection)) {
        for (int c : rights) {
          int start = (b * coarser.states(rule.right()) + c) * coarser.states(rule.parent());
          for (int a : parents) {
            pairing.accept(id, fine++, start + a);
          }
        }
      }
    }
  }

  private int[] project(int symbol, IntBinaryOperator projection) {
    return symbol < 0
        ? new int[1]
        : IntStream.range(0, states[symbol]).map(x -> projection.applyAsInt(symbol, x)).toArray();
  }
}
