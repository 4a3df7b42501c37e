package org.madinlp.bilingual.chart;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.bilingual.WordSpan;

/**
 * The part of a {@link Chart} that a search considers. Nodes are numbered with children before
 * parents, and edges in the order of their parents. An edge has a loss: how far its best derivation
 * falls short of its parent's best. A node's first edge has none. Immutable.
 */
public final class Forest {
  /** The second child of an edge that has one. */
  public static final int NONE = -1;

  final long[] items;
  public final WordSpan[] spans;

  /** Where each node's edges start, and at last their number. */
  public final int[] firstEdge;

  public final int[] parent;
  public final int[] left;
  public final int[] right;
  public final float[] loss;

  Forest(int nodes, int edges) {
    items = new long[nodes];
    spans = new WordSpan[nodes];
    firstEdge = new int[nodes + 1];
    parent = new int[edges];
    left = new int[edges];
    right = new int[edges];
    loss = new float[edges];
  }

  public int nodes() {
    return items.length;
  }

  public int edges() {
    return loss.length;
  }

  public int root() {
    return nodes() - 1;
  }

  public boolean isWord(int node) {
    return firstEdge[node] == firstEdge[node + 1];
  }

  /** The best derivation under the chart's own model. */
  public Derivation best() {
    return derivation(firstEdge);
  }

  /** The derivation that takes the chosen edge at each node. */
  public Derivation derivation(int[] choices) {
    return derivation(root(), choices);
  }

  private Derivation derivation(int node, int[] choices) {
    List<Derivation> children = new ArrayList<>(2);
    if (!isWord(node)) {
      children.add(derivation(left[choices[node]], choices));
      if (right[choices[node]] != NONE) {
        children.add(derivation(right[choices[node]], choices));
      }
    }
    return new Derivation(items[node], spans[node], children);
  }
}
