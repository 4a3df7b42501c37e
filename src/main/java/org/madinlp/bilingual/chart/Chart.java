package org.madinlp.bilingual.chart;

import org.madinlp.bilingual.WordSpan;

/**
 * All derivations of one sentence under one model, as an acyclic hypergraph that is listed on
 * demand. An item is whatever number the chart likes; one without edges is a word.
 */
public interface Chart {
  /** The second child of an edge that has one. */
  long NONE = Long.MIN_VALUE;

  float IMPOSSIBLE = Float.NEGATIVE_INFINITY;

  /** Takes the edges of an item. */
  interface Edges {
    /**
     * Takes one way to build the item, from children in the order of the text.
     *
     * @param score that of the item's best derivation by this edge; may be {@link #IMPOSSIBLE}
     */
    void add(long left, long right, float score);
  }

  long root();

  WordSpan span(long item);

  void edges(long item, Edges edges);
}
