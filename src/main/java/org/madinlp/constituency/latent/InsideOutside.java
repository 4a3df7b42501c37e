package org.madinlp.constituency.latent;

import org.jspecify.annotations.Nullable;
import org.madinlp.constituency.latent.PackedForest.Edge;

/** The inside and outside scores of every state in a forest. Training and parsing both use it. */
final class InsideOutside {
  /** A row with less than this posterior adds nothing worth the time. */
  private static final double NEGLIGIBLE = 1e-9;

  private final PackedForest forest;
  private final Refinement grammar;
  private final int[] offsets;
  private final double[] inside;
  private final double[] outside;
  private final double[] posteriors;

  static InsideOutside of(PackedForest forest, Refinement grammar) {
    return new InsideOutside(forest, grammar).run(1, null);
  }

  /**
   * Adds the expected uses of the rules, times a weight. They are laid out as the grammar's
   * weights, and have yet to be multiplied by those.
   */
  static void addUses(PackedForest forest, Refinement grammar, double weight, double[][] uses) {
    new InsideOutside(forest, grammar).run(weight, uses);
  }

  private InsideOutside(PackedForest forest, Refinement grammar) {
    this.forest = forest;
    this.grammar = grammar;
    offsets = forest.offsets(grammar);
    inside = new double[offsets[forest.size()]];
    outside = new double[inside.length];
    posteriors = new double[forest.edges().size()];
  }

  private InsideOutside run(double weight, double @Nullable [][] uses) {
    inside[offsets[PackedForest.NOTHING]] = 1;
    forest.edges().forEach(this::passUp);
    if (hasTree()) {
      outside[offsets[PackedForest.ROOT]] = weight / total();
      for (int i = posteriors.length - 1; i >= 0; i--) {
        Edge edge = forest.edges().get(i);
        posteriors[i] = passDown(edge, uses == null ? null : uses[edge.rule()]);
      }
    }
    return this;
  }

  /** The sum over all trees, times the forest's scale. */
  double total() {
    return inside[offsets[PackedForest.ROOT]];
  }

  boolean hasTree() {
    return total() >= Double.MIN_NORMAL && Double.isFinite(total());
  }

  /** The probability that the tree has an edge. */
  double posterior(int edge) {
    return posteriors[edge];
  }

  double inside(int node, int state) {
    return inside[offsets[node] + state];
  }

  /** Scaled so that its product with the inside score is the posterior of the state. */
  double outside(int node, int state) {
    return outside[offsets[node] + state];
  }

  private void passUp(Edge edge) {
    float[] weights = grammar.weights(edge.rule());
    int parent = offsets[edge.parent()];
    int parents = offsets[edge.parent() + 1] - parent;
    int left = offsets[edge.left()];
    int right = offsets[edge.right()];
    int rights = offsets[edge.right() + 1] - right;
    for (int row : grammar.liveRows(edge.rule())) {
      int b = row >>> 16;
      int c = row & 0xffff;
      double below = inside[left + b] * inside[right + c] * edge.scale();
      int start = (b * rights + c) * parents;
      for (int a = 0; a < parents; a++) {
        inside[parent + a] += below * weights[start + a];
      }
    }
  }

  private double passDown(Edge edge, double @Nullable [] uses) {
    float[] weights = grammar.weights(edge.rule());
    int parent = offsets[edge.parent()];
    int parents = offsets[edge.parent() + 1] - parent;
    int left = offsets[edge.left()];
    int right = offsets[edge.right()];
    int rights = offsets[edge.right() + 1] - right;
    double posterior = 0;
    for (int row : grammar.liveRows(edge.rule())) {
      int b = row >>> 16;
      int c = row & 0xffff;
      int start = (b * rights + c) * parents;
      double above = 0;
      for (int a = 0; a < parents; a++) {
        above += outside[parent + a] * weights[start + a];
      }
      above *= edge.scale();
      outside[left + b] += above * inside[right + c];
      outside[right + c] += above * inside[left + b];
      double below = inside[left + b] * inside[right + c];
      posterior += above * below;
      if (uses != null && above * below > NEGLIGIBLE) {
        below *= edge.scale();
        for (int a = 0; a < parents; a++) {
          uses[start + a] += below * outside[parent + a];
        }
      }
    }
    return posterior;
  }
}
