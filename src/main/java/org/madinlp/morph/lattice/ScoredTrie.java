package org.madinlp.morph.lattice;

import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureHash;
import org.madinlp.learn.FeatureWeights;
import org.madinlp.morph.lexicon.Lexicons;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.TreebankLexicon;
import org.madinlp.sentence.Tag;

/**
 * The treebanks' lexicon and the dictionary as one trie, whose nodes are made when first asked for
 * and hold scored lexemes. Not thread-safe.
 */
public final class ScoredTrie {
  /** Few listed forms are longer, and so worth loading in advance. */
  private static final int LONGEST_PREFETCHED = 4;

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
      cells = scorer.score(prefix, next);
      if (cache != null && (cells != Prefix.UNLISTED || prefix.length == 0)) {
        cache.put(prefix, next, cells);
      }
    }
    return cells == Prefix.UNLISTED ? null : new Prefix(prefix, next, cells);
  }

  /** The form as an unknown word, for a tag that it has no score for. */
  Lexeme guess(Prefix prefix, Tag tag) {
    return scorer.lexeme(prefix, tag, prefix.formKey, prefix.dictionaryNode());
  }

  /** Starts to load where the forms that a word spells lie, and how common its first ones are. */
  int prefetchPlaces(String word) {
    int sum = 0;
    int form = MorphemeKeys.EMPTY_FORM;
    for (int begin = 0; cache != null && begin < word.length(); begin++) {
      int end = Math.min(word.length(), begin + LONGEST_PREFETCHED);
      long id = FeatureHash.of(Prefix.EMPTY.id, word.charAt(begin));
      for (int at = begin + 1; at < end; at++) {
        id = FeatureHash.of(id, word.charAt(at));
        sum += cache.prefetchPlace(id);
      }
      form = MorphemeKeys.extend(form, word.charAt(begin));
      if (begin >= 2 && begin < LatticeBuilder.LONGEST_UNKNOWN) {
        sum += lexicons.statistics().frequencies().prefetch(MorphemeKeys.morpheme(form, Tag.NNG));
        sum += lexicons.statistics().frequencies().prefetch(MorphemeKeys.morpheme(form, Tag.NNP));
      }
      sum += cache.prefetch(word.charAt(begin), word.charAt(Math.min(begin + 1, end - 1)));
    }
    return sum;
  }

  /** Starts to load those forms themselves, and the letters that conjugation rules restore. */
  int prefetchForms(WordLattice lattice) {
    String word = lattice.text;
    int sum = 0;
    for (int begin = 0; cache != null && begin < word.length(); begin++) {
      int end = Math.min(word.length(), begin + LONGEST_PREFETCHED);
      for (LatticeNode node = lattice.junctures(begin); node != null; node = node.sibling) {
        sum += cache.prefetch(node.tail, node.secondTail);
        sum += cache.prefetch(node.head, word.charAt(Math.min(node.position, word.length() - 1)));
        sum += begin == 0 ? 0 : cache.prefetch(word.charAt(begin - 1), node.tail);
      }
      long id = FeatureHash.of(Prefix.EMPTY.id, word.charAt(begin));
      for (int at = begin + 1; at < end; at++) {
        id = FeatureHash.of(id, word.charAt(at));
        sum += cache.prefetchForm(id);
      }
    }
    return sum;
  }
}
