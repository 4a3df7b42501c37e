package org.madinlp.morph;

import org.jspecify.annotations.Nullable;

/** A run of edges from the start of an eojeol, linked backwards. */
record Path(@Nullable Path previous, Edge edge, int length, float score) {
  static final Path START = new Path(null, Edge.SPACE, 0, 0);

  Path then(Edge next, float total) {
    return new Path(this, next, length + 1, total);
  }

  Edge edgeBefore() {
    return previous == null ? Edge.SPACE : previous.edge;
  }

  Edge[] edges() {
    Edge[] edges = new Edge[length];
    for (Path path = this; path.previous != null; path = path.previous) {
      edges[path.length - 1] = path.edge;
    }
    return edges;
  }
}
