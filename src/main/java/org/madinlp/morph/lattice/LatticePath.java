package org.madinlp.morph.lattice;

import org.jspecify.annotations.Nullable;

/** A run of edges from the start of an eojeol, linked backwards. */
public record LatticePath(@Nullable LatticePath previous, Edge edge, int length, float score) {
  public static final LatticePath START = new LatticePath(null, Edge.SPACE, 0, 0);

  LatticePath then(Edge next, float total) {
    return new LatticePath(this, next, length + 1, total);
  }

  Edge edgeBefore() {
    return previous == null ? Edge.SPACE : previous.edge;
  }

  Edge[] edges() {
    Edge[] edges = new Edge[length];
    for (LatticePath path = this; path.previous != null; path = path.previous) {
      edges[path.length - 1] = path.edge;
    }
    return edges;
  }
}
