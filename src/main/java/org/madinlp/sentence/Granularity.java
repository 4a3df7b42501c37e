package org.madinlp.sentence;

/** How far morphemes are merged (Park et al. 2013, section 4). Each level includes the earlier. */
public enum Granularity {
  /** The analyser's own morphemes. */
  NONE,
  /** Marks inside numbers are told from punctuation, and repeated marks are one. */
  PUNC,
  /** Affixes, roots, symbols and foreign letters join their neighbours. */
  MERG,
  /** Neighbouring content morphemes are one. */
  CONT,
  /** Neighbouring functional morphemes are one. */
  FUNC
}
