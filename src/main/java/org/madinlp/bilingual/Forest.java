package org.madinlp.bilingual;

import java.util.ArrayList;
import java.util.List;

/**
 * The part of a {@link Chart} that a search considers. Nodes are numbered with children before
 * parents, and edges in the order of their parents. An edge has a loss: how far its best derivation
 * falls short of its parent's best. A node's first edge has none. Immutable.
 */
final class Forest {
  /** The second child of an edge that has one. */
  static final int NONE = -1;

  final long[] items;
  final Span[] spans;

  /** Where each node's edges start, and at last their number. */
  final int[] firstEdge;

  final int[] parent;
  final int[] left;
  final int[] right;
  final float[] loss;

  Forest(int nodes, int edges) {
    items = new long[nodes];
    spans = new Span[nodes];
    firstEdge = new int[nodes + 1];
    parent = new int[edges];
    left = new int[edges];
    right = new int[edges];
    loss = new float[edges];
  }

  int nodes() {
    return items.length;
  }

  int edges() {
    return loss.length;
  }

  int root() {
    return nodes() - 1;
  }

  boolean isWord(int node) {
    return firstEdge[node] == firstEdge[node + 1];
  }

  /** The best derivation under the chart's own model. */
  Derivation best() {
    return derivation(firstEdge);
  }

  /** The derivation that takes the chosen edge at each node. */
  Derivation derivation(int[] choices) {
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
