package org.madinlp.constituency.pcfg;

import org.madinlp.constituency.NullElements;

/**
 * How trees are turned into rules.
 *
 * @param keepsFunctions whether NP_SBJ is a symbol of its own, or just NP
 * @param annotatesParents whether a phrase's symbol also names its parent's (Johnson 1998)
 * @param markov how many of its children a part of a long rule remembers
 * @param minCount how often a form must occur not to count as unknown
 * @param choosesTags whether the parser tags the forms itself, rather than trust the given tags
 */
public record GrammarOptions(
    boolean keepsFunctions,
    boolean annotatesParents,
    int markov,
    int minCount,
    boolean choosesTags,
    NullElements nulls) {
  /** The Markov order that keeps every rule whole, as in a plain treebank grammar. */
  public static final int WHOLE_RULES = Integer.MAX_VALUE;

  /** The treebank grammar, with function tags. */
  public static final GrammarOptions DEFAULT =
      new GrammarOptions(true, false, WHOLE_RULES, 2, false, NullElements.STRIP);
}
