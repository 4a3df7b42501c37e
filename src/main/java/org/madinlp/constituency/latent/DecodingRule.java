package org.madinlp.constituency.latent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.madinlp.constituency.latent.PackedForest.Edge;
import org.madinlp.constituency.pcfg.SymbolTree;

/** How one tree is chosen, given that a tree has many derivations (Chung et al. 2010, note 3). */
public enum DecodingRule {
  /** The tree of the most probable derivation, by the first grammar. */
  VITERBI,
  /**
   * Sums over states for the posterior of each rule at each place, and maximises the product of
   * those (Petrov and Klein 2007), over all grammars if there are several (Petrov 2010).
   */
  MAX_SUM;

  Optional<SymbolTree> decode(PackedForest forest, List<Refinement> grammars) {
    return this == VITERBI ? viterbi(forest, grammars.get(0)) : maxSum(forest, grammars);
  }

  private static Optional<SymbolTree> maxSum(PackedForest forest, List<Refinement> grammars) {
    List<InsideOutside> sums = grammars.stream().map(g -> InsideOutside.of(forest, g)).toList();
    Best best = new Best(forest, forest.size(), Double.NEGATIVE_INFINITY);
    best.scores[PackedForest.NOTHING] = 0;
    for (int i = 0; i < forest.edges().size(); i++) {
      Edge edge = forest.edges().get(i);
      double product = 1;
      for (InsideOutside sum : sums) {
        product *= sum.posterior(i);
      }
      // The floor keeps a tree within reach when the grammars have none in common.
      double score = Math.log(Math.max(product, Double.MIN_NORMAL));
      score += best.scores[edge.left()] + best.scores[edge.right()];
      best.offer(edge.parent(), score, i, edge.left(), edge.right());
    }
    return best.tree();
  }

  private static Optional<SymbolTree> viterbi(PackedForest forest, Refinement grammar) {
    int[] offsets = forest.offsets(grammar);
    Best best = new Best(forest, offsets[forest.size()], 0);
    best.scores[PackedForest.NOTHING] = 1;
    for (int i = 0; i < forest.edges().size(); i++) {
      Edge edge = forest.edges().get(i);
      float[] weights = grammar.weights(edge.rule());
      int parents = grammar.states(forest.symbol(edge.parent()));
      int rights = grammar.states(forest.symbol(edge.right()));
      for (int row : grammar.liveRows(edge.rule())) {
        int left = offsets[edge.left()] + (row >>> 16);
        int right = offsets[edge.right()] + (row & 0xffff);
        double below = best.scores[left] * best.scores[right] * edge.scale();
        int start = ((row >>> 16) * rights + (row & 0xffff)) * parents;
        for (int a = 0; a < parents; a++) {
          best.offer(offsets[edge.parent()] + a, below * weights[start + a], i, left, right);
        }
      }
    }
    return best.tree();
  }

  /** The best way to each slot, which is a node or a state of one. The first two nodes are both. */
  private static final class Best {
    private final PackedForest forest;
    private final double impossible;
    private final double[] scores;
    private final int[] edges;
    private final int[] lefts;
    private final int[] rights;

    Best(PackedForest forest, int slots, double impossible) {
      this.forest = forest;
      this.impossible = impossible;
      scores = new double[slots];
      Arrays.fill(scores, impossible);
      edges = new int[slots];
      lefts = new int[slots];
      rights = new int[slots];
    }

    void offer(int slot, double score, int edge, int left, int right) {
      if (score > scores[slot]) {
        scores[slot] = score;
        edges[slot] = edge;
        lefts[slot] = left;
        rights[slot] = right;
      }
    }

    Optional<SymbolTree> tree() {
      return scores[PackedForest.ROOT] > impossible
          ? Optional.of(tree(lefts[PackedForest.ROOT]))
          : Optional.empty();
    }

    private SymbolTree tree(int slot) {
      List<SymbolTree> children = new ArrayList<>(2);
      for (int child : new int[] {lefts[slot], rights[slot]}) {
        if (child != PackedForest.NOTHING) {
          children.add(tree(child));
        }
      }
      return SymbolTree.of(forest.symbol(forest.edges().get(edges[slot]).parent()), children);
    }
  }
}
