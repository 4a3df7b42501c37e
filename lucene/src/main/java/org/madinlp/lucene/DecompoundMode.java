package org.madinlp.lucene;

/** Which terms a word of several morphemes gives. The names are those of Nori's modes. */
public enum DecompoundMode {
  /** The whole word alone: 공부하다. */
  NONE,
  /** Its parts alone: 공부 and 하다. */
  DISCARD,
  /** The whole word and its parts, as two paths of a graph. */
  MIXED
}
