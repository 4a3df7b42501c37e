package org.madinlp.morph.lattice;

import org.jspecify.annotations.Nullable;

/**
 * A run of edges from the start of an eojeol, linked backwards.
 *
 * @param isRival whether its first edge {@link Edge#isRival is one}
 */
public record LatticePath(
    @Nullable LatticePath previous, Edge edge, int length, float score, boolean isRival) {
  public static final LatticePath START = new LatticePath(null, Edge.SPACE, 0, 0, false);

  LatticePath then(Edge next, float total) {
    return new LatticePath(this, next, length + 1, total, isRival || next.isRival);
  }

  Edge edgeBefore() {
    return previous == null ? Edge.SPACE : previous.edge;
  }

  /** The edges of a complete path, less the closing space and so many at the start. */
  Edge[] innerEdges(int skipped) {
    Edge[] edges = new Edge[length - 1 - skipped];
    for (LatticePath path = previous; path != null && path.length > skipped; path = path.previous) {
      edges[path.length - 1 - skipped] = path.edge;
    }
    return edges;
  }
}
