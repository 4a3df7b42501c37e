package org.madinlp.morph;

/** The few best paths to one state, the best first. */
final class Beam {
  /**
   * How much of the lattice is searched.
   *
   * @param paths the most paths kept at a state
   * @param margin how far a kept path may score below the best
   * @param edgeMargin the same for the {@link Pruner}'s rougher scores
   */
  record Width(int paths, float margin, float edgeMargin) {}

  private static final Path[] EMPTY = {};

  private Path[] paths = EMPTY;
  private int size;

  int size() {
    return size;
  }

  Path get(int rank) {
    return paths[rank];
  }

  /** The score that a path must beat to be kept. */
  float threshold(Width width) {
    if (size == 0) {
      return Float.NEGATIVE_INFINITY;
    }
    return size == width.paths ? paths[size - 1].score() : paths[0].score() - width.margin;
  }

  /** Adds a path that beats the threshold. */
  void add(Path path, Width width) {
    if (paths.length == 0) {
      paths = new Path[width.paths];
    }
    int rank = size < width.paths ? size++ : size - 1;
    for (; rank > 0 && paths[rank - 1].score() < path.score(); rank--) {
      paths[rank] = paths[rank - 1];
    }
    paths[rank] = path;
    while (paths[size - 1].score() < paths[0].score() - width.margin) {
      size--;
    }
  }
}
