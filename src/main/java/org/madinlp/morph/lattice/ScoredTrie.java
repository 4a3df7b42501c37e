package org.madinlp.morph.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureHash;
import org.madinlp.morph.lexicon.CharTrie;
import org.madinlp.morph.lexicon.DictionaryEntry;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.SystemDictionary;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.morph.lexicon.TextStatistics;
import org.madinlp.morph.lexicon.TreebankLexicon;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/**
 * The treebanks' lexicon and the dictionary as one trie, whose nodes are made when first asked for
 * and hold scored lexemes. Not thread-safe.
 */
public final class ScoredTrie {
  private static final long FUNCTIONAL = TagSets.parse("E J");
  private static final long OPEN_ENDINGS = TagSets.parse("EC EF");
  private static final long NOUNS = TagSets.parse("NNG NNP");
  private static final Lexeme[] NO_LEXEMES = {};
  private static final float[] NO_SCORES = {};

  /** A reading that costs this much more than the form's cheapest is the dictionary's noise. */
  private static final int NOISE_EXCESS = 2500;

  private static final int NOISE_COST = 5000;

  /** A form, which may begin longer ones. Once it is cached, only its guesses change. */
  static final class Prefix {
    long id;
    int formKey = MorphemeKeys.EMPTY_FORM;
    int length;
    char first;
    char beforeLast;
    char last;
    int node = CharTrie.NONE;
    SystemDictionary.@Nullable Place place;
    DictionaryEntry listing = DictionaryEntry.NONE;
    int usage;

    /** Its readings in either lexicon, in the order of their tags, and the score of each. */
    Lexeme[] lexemes = NO_LEXEMES;

    float[] scores = NO_SCORES;
    long tags;

    /** The tags under which the treebanks have it. */
    long seenTags;

    /** The readings guessed so far. */
    private volatile Lexeme[] guesses = NO_LEXEMES;

    /** The place of one of its tags among them. */
    int rank(int tag) {
      return Long.bitCount(tags & ((1L << tag) - 1));
    }

    /** Whether some longer word begins with it. */
    boolean isAlive;
  }

  final Prefix empty = new Prefix();
  final TreebankLexicon lexicon;
  final FeatureWeights weights;

  private final TreebankLexicon.Counts counts;
  private final TextStatistics statistics;
  private final SystemDictionary dictionary = new SystemDictionary();

  private final @Nullable PrefixCache cache;

  /** Training has no cache, since its scores change. */
  public ScoredTrie(
      TreebankLexicon lexicon,
      TreebankLexicon.Counts counts,
      TextStatistics statistics,
      FeatureWeights weights,
      @Nullable PrefixCache cache) {
    this.lexicon = lexicon;
    this.counts = counts;
    this.statistics = statistics;
    this.weights = weights;
    this.cache = cache;

    empty.isAlive = true;
    empty.node = CharTrie.ROOT;
    empty.place = dictionary.root();
  }

  /** The form that is one character longer. */
  Prefix after(Prefix prefix, char next) {
    Prefix listed = listedAfter(prefix, next);
    return listed != null ? listed : spell(prefix, next);
  }

  /** The same, or null if no lexicon has it or anything that begins with it. */
  @Nullable Prefix listedAfter(Prefix prefix, char next) {
    if (!prefix.isAlive || cache == null) {
      return prefix.isAlive ? lookUp(prefix, next) : null;
    }
    Prefix found = cache.get(prefix, next);
    if (found == null) {
      found = Objects.requireNonNullElse(lookUp(prefix, next), PrefixCache.DEAD_END);
      cache.put(prefix, next, found);
    }
    return found == PrefixCache.DEAD_END ? null : found;
  }

  /** The form as an unknown word. */
  Lexeme guess(Prefix prefix, Tag tag) {
    Lexeme[] guesses = prefix.guesses;
    for (Lexeme known : guesses) {
      if (known.tag == tag.id()) {
        return known;
      }
    }
    Lexeme guess = lexeme(prefix, tag).scored(weights);
    guesses = Arrays.copyOf(guesses, guesses.length + 1);
    guesses[guesses.length - 1] = guess;
    prefix.guesses = guesses;
    return guess;
  }

  private Prefix spell(Prefix before, char next) {
    Prefix prefix = new Prefix();
    prefix.id = FeatureHash.of(before.id, next);
    prefix.formKey = MorphemeKeys.extend(before.formKey, next);
    prefix.length = before.length + 1;
    prefix.first = before.length == 0 ? next : before.first;
    prefix.beforeLast = before.last;
    prefix.last = next;
    prefix.usage = statistics.usage(prefix.formKey);
    return prefix;
  }

  private @Nullable Prefix lookUp(Prefix before, char next) {
    // Only the user's entries hold anything but syllables and the coda that begins an ending.
    if (!Hangul.isSyllable(next) && !(before.length == 0 && Hangul.isCoda(next))) {
      return null;
    }
    int node = lexicon.trie.child(before.node, next);
    SystemDictionary.Place place =
        before.place == null ? null : dictionary.after(before.place, next);
    // KLUE writes a root with 하 as one adjective (깨끗하), which the dictionary does not list.
    int rootCost = next == '하' ? before.listing.cost(Tag.XR) : DictionaryEntry.UNLISTED;
    if (node == CharTrie.NONE && place == null && rootCost == DictionaryEntry.UNLISTED) {
      return null;
    }
    Prefix prefix = spell(before, next);
    prefix.node = node;
    prefix.place = place;
    prefix.listing =
        place == null ? DictionaryEntry.NONE : dictionary.listing(place, prefix.length);
    prefix.isAlive =
        lexicon.trie.hasChildren(node)
            || (place != null && place.goesOn())
            || TagSets.has(prefix.listing.tags, Tag.XR);
    List<Lexeme> lexemes = new ArrayList<>();
    addSeen(prefix, lexemes);
    prefix.seenTags = prefix.tags;
    addListed(prefix, rootCost, lexemes);
    if (!lexemes.isEmpty()) {
      prefix.lexemes = new Lexeme[lexemes.size()];
      prefix.scores = new float[lexemes.size()];
    }
    for (Lexeme lexeme : lexemes) {
      prefix.lexemes[prefix.rank(lexeme.tag)] = lexeme;
      prefix.scores[prefix.rank(lexeme.tag)] = lexeme.score;
    }
    return prefix;
  }

  private void addSeen(Prefix prefix, List<Lexeme> lexemes) {
    CharTrie trie = lexicon.trie;
    for (int entry = trie.firstKey(prefix.node); entry < trie.endKey(prefix.node); entry++) {
      if (counts.primary(entry) + counts.secondary(entry) > 0) {
        Lexeme lexeme = lexeme(prefix, lexicon.tag(entry));
        lexeme.origin = Lexeme.SEEN;
        lexeme.formKey = lexicon.formKey(entry);
        lexeme.key = lexicon.key(entry);
        lexeme.primaryCount = counts.primary(entry);
        lexeme.secondaryCount = counts.secondary(entry);
        lexemes.add(lexeme.scored(weights));
        prefix.tags |= 1L << lexeme.tag;
      }
    }
  }

  private void addListed(Prefix prefix, int rootCost, List<Lexeme> lexemes) {
    DictionaryEntry listing = prefix.listing;
    long listed = listing.tags | (rootCost == DictionaryEntry.UNLISTED ? 0 : TagSets.of(Tag.VA));
    if ((prefix.tags & FUNCTIONAL) != 0) {
      // The dictionary's E and J are probably the very morphemes that the treebanks have.
      listed &= (prefix.tags & OPEN_ENDINGS) != 0 ? ~TagSets.of(Tag.JX) : ~FUNCTIONAL;
    }
    for (long rest = listed & ~prefix.tags; rest != 0; rest &= rest - 1) {
      Tag tag = TagSets.first(rest);
      int cost = Math.min(listing.cost(tag), tag == Tag.VA ? rootCost : DictionaryEntry.UNLISTED);
      boolean isNoise = cost > NOISE_COST && cost > listing.lowestCost + NOISE_EXCESS;
      if (!isNoise || (prefix.length > 1 && TagSets.has(NOUNS, tag))) {
        Lexeme lexeme = lexeme(prefix, tag);
        lexeme.origin = Lexeme.LISTED;
        lexeme.cost = cost;
        lexemes.add(lexeme.scored(weights));
        prefix.tags |= TagSets.of(tag);
      }
    }
  }

  private static Lexeme lexeme(Prefix prefix, Tag tag) {
    Lexeme lexeme = new Lexeme(tag.id());
    lexeme.formKey = prefix.formKey;
    lexeme.key = MorphemeKeys.unseen(tag);
    lexeme.length = prefix.length;
    lexeme.first = prefix.first;
    lexeme.beforeLast = prefix.beforeLast;
    lexeme.last = prefix.last;
    lexeme.listing = prefix.listing;
    lexeme.cost = prefix.listing.cost(tag);
    lexeme.usage = prefix.usage;
    return lexeme;
  }
}
