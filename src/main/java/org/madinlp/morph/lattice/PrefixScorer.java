package org.madinlp.morph.lattice;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.learn.FeatureVector;
import org.madinlp.learn.FeatureWeights;
import org.madinlp.learn.Trie;
import org.madinlp.morph.lexicon.CharTrie;
import org.madinlp.morph.lexicon.DictionaryEntry;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.Lexicons;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.SystemDictionary;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.morph.lexicon.TreebankLexicon;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/** Looks a form up in both lexicons, and scores its readings. Not thread-safe. */
final class PrefixScorer {
  private static final long FUNCTIONAL = TagSets.parse("E J");
  private static final long OPEN_ENDINGS = TagSets.parse("EC EF");
  private static final long PARTICLES = TagSets.parse("J");
  private static final long STEMS = TagSets.parse("VV VA");

  /** From this level of frequency on, a morpheme that no treebank has gets weights of its own. */
  private static final int COMMON = 10;

  private final Lexicons lexicons;
  private final TreebankLexicon lexicon;
  private final TreebankLexicon.Counts counts;
  private final FeatureWeights weights;
  private final boolean isFirstEdition;
  private final boolean listsChildren;
  private final SystemDictionary dictionary = SystemDictionary.shipped();
  private final FeatureVector features = new FeatureVector(Long.SIZE);

  /** A scorer that may list what follows a form, which pays only if the form is cached. */
  PrefixScorer(
      Lexicons lexicons,
      TreebankLexicon.Counts counts,
      FeatureWeights weights,
      boolean listsChildren) {
    this.lexicons = lexicons;
    this.lexicon = lexicons.treebank();
    this.counts = counts;
    this.weights = weights;
    this.isFirstEdition = lexicons.edition() == Edition.FIRST;
    this.listsChildren = listsChildren;
  }

  /** The array of the form that is one character longer, or {@link Prefix#UNLISTED}. */
  long[] score(Prefix before, char next) {
    // Only the user's entries hold anything but syllables and the coda that begins an ending.
    if (!Hangul.isSyllable(next) && !(before.length == 0 && Hangul.isCoda(next))) {
      return Prefix.UNLISTED;
    }
    int node = lexicon.trie.child(before.treebankNode(), next);
    int dictionaryNode = dictionary.trie.child(before.dictionaryNode(), next);
    // KLUE writes a root with 하 as one adjective (깨끗하), which the dictionary does not list.
    int rootCost = next == '하' ? rootCost(before.dictionaryNode()) : DictionaryEntry.UNLISTED;
    if (node == CharTrie.NONE
        && dictionaryNode == Trie.NONE
        && rootCost == DictionaryEntry.UNLISTED) {
      return Prefix.UNLISTED;
    }
    Prefix prefix = new Prefix(before, next, Prefix.UNLISTED);
    List<Lexeme> lexemes = new ArrayList<>();
    long tags = addSeen(prefix, node, dictionaryNode, lexemes);
    tags |= addListed(prefix, dictionaryNode, tags, rootCost, lexemes);
    for (long rest = Prefix.ALWAYS_SCORED & ~tags; rest != 0; rest &= rest - 1) {
      lexemes.add(lexeme(prefix, TagSets.first(rest), prefix.formKey, dictionaryNode));
    }
    for (Lexeme lexeme : lexemes) {
      MorphemeFeatures.unigram(lexeme, features);
      features.endItem();
    }
    features.weigh(weights);
    return prefix.pack(
        node, lexemes, features, listsChildren ? children(node, dictionaryNode) : null);
  }

  /** A form as an unknown word, with what the dictionary and text show of it all the same. */
  Lexeme lexeme(Prefix prefix, Tag tag, int formKey, int dictionaryNode) {
    Lexeme lexeme = prefix.bareLexeme(tag.id(), lexicons.edition());
    lexeme.formKey = formKey;
    lexeme.key = MorphemeKeys.unseen(tag);
    lexeme.dictionaryNode = dictionaryNode;
    lexeme.cost = lexeme.entry().cost(tag);
    if (isFirstEdition) {
      lexeme.usage = lexicons.statistics().usage(prefix.formKey);
    } else {
      int key = MorphemeKeys.morpheme(formKey, tag);
      lexeme.frequency = lexicons.statistics().frequency(key);
      lexeme.key = lexeme.frequency >= COMMON ? key : lexeme.key;
    }
    return lexeme;
  }

  private char[] children(int node, int dictionaryNode) {
    String ending = rootCost(dictionaryNode) == DictionaryEntry.UNLISTED ? "" : "하";
    return (lexicon.trie.labelsAfter(node) + dictionary.trie.labelsAfter(dictionaryNode) + ending)
        .toCharArray();
  }

  private int rootCost(int dictionaryNode) {
    return dictionary.entry(dictionaryNode).cost(Tag.XR);
  }

  /** Adds the treebanks' readings, and returns their tags. */
  private long addSeen(Prefix prefix, int node, int dictionaryNode, List<Lexeme> lexemes) {
    long barred = barredTags(dictionary.entry(dictionaryNode));
    long tags = 0;
    for (int entry = lexicon.trie.firstKey(node); entry < lexicon.trie.endKey(node); entry++) {
      Tag tag = lexicon.tag(entry);
      if (counts.primary(entry) + counts.secondary(entry) > 0 && !TagSets.has(barred | tags, tag)) {
        Lexeme lexeme = lexeme(prefix, tag, lexicon.formKey(entry), dictionaryNode);
        lexeme.origin = Lexeme.SEEN;
        lexeme.key = lexicon.key(entry);
        lexeme.setCounts(counts.primary(entry), counts.secondary(entry));
        lexemes.add(lexeme);
        tags |= TagSets.of(tag);
      }
    }
    return tags;
  }

  /** Adds the dictionary's other readings, and returns their tags. */
  private long addListed(
      Prefix prefix, int dictionaryNode, long seen, int rootCost, List<Lexeme> lexemes) {
    DictionaryEntry entry = dictionary.entry(dictionaryNode);
    long listed = isFirstEdition ? firstEditionTags(entry, seen) : entry.tags();
    listed |= rootCost == DictionaryEntry.UNLISTED ? 0 : TagSets.of(Tag.VA);
    long tags = 0;
    for (long rest = listed & ~seen & ~barredTags(entry); rest != 0; rest &= rest - 1) {
      Tag tag = TagSets.first(rest);
      boolean hasShapes = tag.isEnding() && !isFirstEdition;
      int formKey = hasShapes ? MorphemeKeys.basicForm(prefix.form(), tag) : prefix.formKey;
      Lexeme lexeme = lexeme(prefix, tag, formKey, dictionaryNode);
      lexeme.origin = Lexeme.LISTED;
      lexeme.cost = tag == Tag.VA ? Math.min(lexeme.cost, rootCost) : lexeme.cost;
      boolean isUnwanted =
          isFirstEdition
              ? entry.isNoise(tag, lexeme.cost, prefix.length)
              : isSeenAsOtherKind(seen, tag) && lexeme.frequency < COMMON;
      if (!isUnwanted) {
        lexemes.add(lexeme);
        tags |= TagSets.of(tag);
      }
    }
    return tags;
  }

  private static long firstEditionTags(DictionaryEntry entry, long seen) {
    long listed = entry.costedTags();
    if ((seen & FUNCTIONAL) == 0) {
      return listed;
    }
    // mecab-ko-dic's E and J are probably the very morphemes that the treebanks have.
    return listed & ((seen & OPEN_ENDINGS) != 0 ? ~TagSets.of(Tag.JX) : ~FUNCTIONAL);
  }

  /** Whether the treebanks have a particle as another kind of particle, or an ending likewise. */
  private static boolean isSeenAsOtherKind(long seen, Tag tag) {
    long kinds = tag.isParticle() ? PARTICLES : tag.isEnding() ? TagSets.ENDINGS : 0;
    boolean isTwin = TagSets.has(OPEN_ENDINGS, tag) && (seen & OPEN_ENDINGS) != 0;
    return (seen & kinds) != 0 && !isTwin;
  }

  /** A stem is a verb or an adjective as the national dictionary lists it. */
  private long barredTags(DictionaryEntry entry) {
    long listed = entry.headwordTags() & STEMS;
    return listed == 0 || isFirstEdition ? 0 : STEMS & ~listed;
  }
}
