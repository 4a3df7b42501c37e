package org.madinlp.morph.lattice;

import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureWeights;
import org.madinlp.morph.lexicon.Lexicons;
import org.madinlp.morph.lexicon.TreebankLexicon;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.sentence.Tag;

/**
 * The treebanks' lexicon and the dictionary as one trie, whose nodes are made when first asked for
 * and hold scored lexemes. Not thread-safe.
 */
public final class ScoredTrie {
  final Lexicons lexicons;
  final FeatureWeights weights;
  private final PrefixScorer scorer;
  private final @Nullable PrefixCache cache;

  /** Training has no cache, since its scores change. */
  public ScoredTrie(
      Lexicons lexicons,
      TreebankLexicon.Counts counts,
      FeatureWeights weights,
      @Nullable PrefixCache cache) {
    this.lexicons = lexicons;
    this.weights = weights;
    this.cache = cache;
    this.scorer = new PrefixScorer(lexicons, counts, weights, cache != null);
  }

  /** The form that is one character longer. */
  Prefix after(Prefix prefix, char next) {
    Prefix listed = listedAfter(prefix, next);
    return listed != null ? listed : new Prefix(prefix, next, Prefix.UNLISTED);
  }

  /** The same, or null if no lexicon has it or anything that begins with it. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Prefix listedAfter(Prefix prefix, char next) {
    if (!prefix.mayGoOn(next)) {
      return null;
    }
    long[] cells = cache == null ? null : cache.get(prefix, next);
    if (cells == null) {
      cells = OutOfLine.call(() -> score(prefix, next));
    }
    return cells == Prefix.UNLISTED ? null : new Prefix(prefix, next, cells);
  }

  @SuppressWarnings("ReferenceEquality")
  private long[] score(Prefix prefix, char next) {
    long[] cells = scorer.score(prefix, next);
    if (cache != null && (cells != Prefix.UNLISTED || prefix.length == 0)) {
      cache.put(prefix, next, cells);
    }
    return cells;
  }

  /** The form as an unknown word, for a tag that it has no score for. */
  Lexeme guess(Prefix prefix, Tag tag) {
    return scorer.lexeme(prefix, tag, prefix.formKey, prefix.dictionaryNode());
  }
}
