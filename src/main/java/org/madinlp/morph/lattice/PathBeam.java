package org.madinlp.morph.lattice;

/** The few best paths to one state, the best first. */
public final class PathBeam {
  /**
   * How much of the lattice is searched.
   *
   * @param paths the most paths kept at a state
   * @param margin how far a kept path may score below the best
   * @param edgeMargin the same for the {@link Pruner}'s rougher scores
   */
  public record Width(int paths, float margin, float edgeMargin) {}

  private static final LatticePath[] EMPTY = {};

  private LatticePath[] paths = EMPTY;
  private int size;

  public int size() {
    return size;
  }

  public LatticePath get(int rank) {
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
  void add(LatticePath path, Width width) {
    if (paths.length == 0) {
      paths = new LatticePath[width.paths];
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
