package org.madinlp.constituency.tsg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.madinlp.learn.FeatureHash;

/**
 * Gibbs sampling of derivations (Post and Gildea 2009). Each symbol's fragments are drawn from a
 * Dirichlet process; a step decides for one node whether to cut there, given all other cuts.
 */
final class Sampler {
  /** The concentration of the Dirichlet process: higher favours fragments that are new. */
  private static final double ALPHA = 100;

  /** The geometric distribution over a fragment's number of rules stops with this probability. */
  private static final double STOP = 0.5;

  private static final double LOG_GO_ON = StrictMath.log(1 - STOP);

  /** A fragment by a hash of its shape, which is quicker to count than the fragment itself. */
  private record Fragment(int symbol, long hash, double score) {}

  private final List<DerivationNode> trees;
  private final SplittableRandom random;
  private final Map<Long, Integer> counts = new HashMap<>();
  private final int[] totals;

  /** Starts from the cuts that the trees have. */
  Sampler(List<DerivationNode> trees, int symbols, BaseMeasure measure, long seed) {
    this.trees = trees;
    this.random = new SplittableRandom(seed);
    totals = new int[symbols];
    measure.score(trees);
    for (DerivationNode tree : trees) {
      tree.forEach(
          node -> {
            if (node.isCut) {
              count(fragment(node), 1);
            }
          });
    }
  }

  /** Samples every node of every tree once. */
  void sweep() {
    trees.forEach(tree -> sampleBelow(tree, tree));
  }

  private void sampleBelow(DerivationNode parent, DerivationNode top) {
    for (DerivationNode child : parent.children) {
      sample(child, top);
      sampleBelow(child, child.isCut ? child : top);
    }
  }

  private void sample(DerivationNode node, DerivationNode top) {
    boolean wasCut = node.isCut;
    node.isCut = false;
    Fragment whole = fragment(top);
    node.isCut = true;
    Fragment upper = fragment(top);
    Fragment lower = fragment(node);
    List<Fragment> apart = List.of(upper, lower);
    (wasCut ? apart : List.of(whole)).forEach(fragment -> count(fragment, -1));
    double joined = probability(whole, 0, 0);
    double cut =
        probability(upper, 0, 0)
            * probability(
                lower, upper.hash == lower.hash ? 1 : 0, upper.symbol == lower.symbol ? 1 : 0);
    node.isCut = random.nextDouble() * (joined + cut) >= joined;
    (node.isCut ? apart : List.of(whole)).forEach(fragment -> count(fragment, 1));
  }

  /** The chance of drawing a fragment next, after some more draws of it and of its symbol. */
  private double probability(Fragment fragment, int moreAlike, int moreOfSymbol) {
    double base = STOP * StrictMath.exp(fragment.score);
    return (counts.getOrDefault(fragment.hash, 0) + moreAlike + ALPHA * base)
        / (totals[fragment.symbol] + moreOfSymbol + ALPHA);
  }

  private void count(Fragment fragment, int change) {
    counts.merge(fragment.hash, change, (a, b) -> a + b == 0 ? null : a + b);
    totals[fragment.symbol] += change;
  }

  private static Fragment fragment(DerivationNode top) {
    long hash = FeatureHash.of(1, top.tree.symbol(), top.tree.terminal());
    double score = top.ruleScore;
    for (DerivationNode child : top.children) {
      if (child.isCut) {
        hash = FeatureHash.of(hash, child.tree.symbol());
      } else {
        Fragment below = fragment(child);
        hash = FeatureHash.of(hash, below.hash);
        score += below.score + LOG_GO_ON;
      }
    }
    return new Fragment(top.tree.symbol(), hash, score);
  }
}
