package org.madinlp.morph.lattice;

/**
 * How much of a word's lattice is searched. A margin is a distance from the best score.
 *
 * @param paths the most paths kept at a state
 * @param pathMargin for a path among those to its state
 * @param edgeMargin for the best path through an edge, by the {@link Pruner}'s rougher scores
 * @param stepMargin for a path and its next edge among those out of one state, by the path's own
 *     score and the pruner's for the rest
 * @param rivalMargin what the last two grow by for a headword that the sentence may yet choose
 * @param leastScore only the wide lattice has a reading that no treebank has and that scores less
 */
public record SearchWidth(
    int paths,
    float pathMargin,
    float edgeMargin,
    float stepMargin,
    float rivalMargin,
    float leastScore) {
  private static final float NO_LIMIT = Float.POSITIVE_INFINITY;

  /** A search of twice the work changes about one word in 5,000, and no more for the better. */
  public static final SearchWidth ANALYSIS = new SearchWidth(6, 7.5f, 4, 4.5f, 2, -3.3f);

  /** For a model of format 1, which keeps the analyses that its release gave. */
  public static final SearchWidth FIRST_EDITION = new SearchWidth(4, 6, 4, NO_LIMIT, 0, -NO_LIMIT);

  /** Training must see the wrong paths too, and the right one while that still scores badly. */
  public static final SearchWidth TRAINING = new SearchWidth(8, 10, 10, NO_LIMIT, 0, -NO_LIMIT);
}
