package org.madinlp.bilingual;

/** Which links of the two directions' word alignments the parser may choose from. */
public enum LinkSet {
  /** Those that both directions find: fewer, and more often right. */
  INTERSECTION,
  /** Those that either finds. The parser keeps at most one for an English word. */
  UNION
}
