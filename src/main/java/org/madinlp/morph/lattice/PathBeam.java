package org.madinlp.morph.lattice;

/** The few best paths to one state, the best first. */
final class PathBeam {
  private static final LatticePath[] EMPTY = {};

  private LatticePath[] paths = EMPTY;
  private int size;

  int size() {
    return size;
  }

  LatticePath get(int rank) {
    return paths[rank];
  }

  /** The score that a path must beat to be kept. */
  float threshold(SearchWidth width) {
    if (size == 0) {
      return Float.NEGATIVE_INFINITY;
    }
    return size == width.paths() ? paths[size - 1].score() : paths[0].score() - width.pathMargin();
  }

  /** Adds a path that beats the threshold. */
  void add(LatticePath path, SearchWidth width) {
    if (paths.length == 0) {
      paths = new LatticePath[width.paths()];
    }
    int rank = size < width.paths() ? size++ : size - 1;
    for (; rank > 0 && paths[rank - 1].score() < path.score(); rank--) {
      paths[rank] = paths[rank - 1];
    }
    paths[rank] = path;
    while (paths[size - 1].score() < paths[0].score() - width.pathMargin()) {
      size--;
    }
  }
}
