package org.madinlp.morph.lattice;

import org.madinlp.learn.FeatureHash;
import org.madinlp.learn.FeatureVector;
import org.madinlp.morph.lexicon.DictionaryEntry;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.FormStatistics;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/**
 * The feature templates inside a word: the twelve of Smith and Smith's Table 3, and others on
 * spelling, sound and the dictionary. A template's number is part of the model format.
 */
public final class MorphemeFeatures {
  private static final int TAG = 1;
  private static final int MORPHEME = 2;
  private static final int ORIGIN_AND_LENGTH = 3;
  private static final int TREEBANK_COUNTS = 4;
  private static final int RULE_AND_TAG = 5;
  private static final int RULE_AND_LAST_SYLLABLE = 6;
  private static final int RULE_AND_MORPHEME = 7;
  private static final int UNLISTED_WITH_RIVAL_COST = 8;
  private static final int COST_BAND = 9;
  private static final int COST = 10;
  private static final int COST_ABOVE_CHEAPEST = 11;
  private static final int COMPOUND_SHAPE = 12;
  private static final int SOLE_SYLLABLE = 13;
  private static final int FIRST_SYLLABLE_AND_LENGTH = 14;
  private static final int LAST_SYLLABLE_AND_LENGTH = 15;
  private static final int LAST_SYLLABLE = 16;
  private static final int SYLLABLE_BEFORE_LAST = 17;
  private static final int LAST_TWO_SYLLABLES = 18;
  private static final int TAG_TAG = 20;
  private static final int MORPHEME_TAG = 21;
  private static final int TAG_MORPHEME = 22;
  private static final int MORPHEME_MORPHEME = 23;
  private static final int SHAPE_SHAPE = 24;
  private static final int TAGS_AND_WORD_LENGTH = 25;
  private static final int SOUND_AND_ALLOMORPH = 26;
  private static final int SYLLABLES_AT_BOUNDARY = 27;
  private static final int VERB_SHARE_BEFORE_HA = 28;
  private static final int TAG_TAG_TAG = 30;
  private static final int TAG_MORPHEME_TAG = 31;
  private static final int MORPHEME_MORPHEME_TAG = 32;
  private static final int TAG_TAG_MORPHEME = 33;
  private static final int TAG_MORPHEME_MORPHEME = 34;
  private static final int MORPHEME_MORPHEME_MORPHEME = 35;

  private static final long OPEN_CLASSES = TagSets.parse("NNG NNP VV VA MAG XR");
  private static final long BOUND = TagSets.parse("J E XS VCP");

  private static final int LONGEST_SPACED = 9;

  private MorphemeFeatures() {}

  /** Lists the features of a morpheme by itself. */
  static void unigram(Lexeme lexeme, FeatureVector features) {
    long tag = lexeme.tag;
    features.add(TAG, tag);
    features.add(MORPHEME, lexeme.key);
    if (lexeme.origin == Lexeme.SYMBOL) {
      return;
    }
    long source = tag << 8 | lexeme.origin;
    long kind = source << 8 | Math.min(lexeme.primary, 2);
    features.add(ORIGIN_AND_LENGTH, source << 8 | Math.min(lexeme.length, 7));
    features.add(TREEBANK_COUNTS, tag << 16 | lexeme.primary << 8 | lexeme.secondary);
    dictionary(lexeme, kind, features);
    boolean isOpen = TagSets.has(OPEN_CLASSES, lexeme.tag);
    if (isOpen) {
      spelling(lexeme, features);
    }
    if (lexeme.edition != Edition.FIRST) {
      FrequencyFeatures.frequency(lexeme, kind, features);
    } else if (isOpen) {
      FrequencyFeatures.usage(lexeme, kind, features);
    }
  }

  static void tagBigram(int before, int tag, FeatureVector features) {
    features.add(TAG_TAG, before << 8 | tag);
  }

  /** Lists all but the unigram features of a path's next edge, in a word of the given length. */
  static void step(LatticePath path, Edge edge, int wordLength, FeatureVector features) {
    Lexeme lexeme = edge.lexeme();
    Lexeme before = path.edge().lexeme();
    int rule = edge.to.rule;
    if (rule != 0) {
      features.add(RULE_AND_TAG, pair(rule, lexeme.tag << 8 | lexeme.origin));
      features.add(RULE_AND_LAST_SYLLABLE, pair(rule, lexeme.last));
      features.add(RULE_AND_MORPHEME, pair(rule, lexeme.key));
    }
    long tags = (long) before.tag << 8 | lexeme.tag;
    tagBigram(before.tag, lexeme.tag, features);
    features.add(SHAPE_SHAPE, tags << 16 | shape(before) << 8 | shape(lexeme));
    if (path.length() == 0) {
      features.add(TAG_MORPHEME, pair(before.tag, lexeme.key));
      return;
    }
    features.add(MORPHEME_TAG, pair(before.key, lexeme.tag));
    if (lexeme.tag != TagSets.EDGE) {
      bigram(path.edge(), lexeme, wordLength, features);
    }
    trigram(path.edgeBefore().lexeme(), before, lexeme, features);
  }

  /** Lists the features of a complete path, as {@link WordSearch} does step by step. */
  public static void path(LatticePath path, int wordLength, FeatureVector features) {
    for (LatticePath end = path, before; (before = end.previous()) != null; end = before) {
      unigramOfStep(end, features);
      step(before, end.edge(), wordLength, features);
      features.makeRoom();
    }
  }

  /** Lists those that the {@link Pruner} goes by. */
  public static void roughPath(LatticePath path, FeatureVector features) {
    for (LatticePath end = path, before; (before = end.previous()) != null; end = before) {
      tagBigram(before.edge().tag, end.edge().tag, features);
      unigramOfStep(end, features);
    }
  }

  public static long pair(int left, int right) {
    return (long) left << 32 | (right & 0xffffffffL);
  }

  private static void unigramOfStep(LatticePath path, FeatureVector features) {
    if (path.edge().tag != TagSets.EDGE) {
      unigram(path.edge().lexeme(), features);
    }
    features.makeRoom();
  }

  /** Two neighbours, neither of which is the space. */
  private static void bigram(
      Edge edgeBefore, Lexeme lexeme, int wordLength, FeatureVector features) {
    Lexeme before = edgeBefore.lexeme();
    features.add(TAG_MORPHEME, pair(before.tag, lexeme.key));
    features.add(MORPHEME_MORPHEME, pair(before.key, lexeme.key));
    long tags = (long) before.tag << 8 | lexeme.tag;
    if (!TagSets.has(BOUND, lexeme.tag)) {
      features.add(TAGS_AND_WORD_LENGTH, tags << 8 | Math.min(wordLength, 16) / 2);
      if (wordLength > LONGEST_SPACED) {
        // Where a space was probably lost, what is known of the ends of words applies again.
        features.add(MORPHEME_TAG, pair(before.key, TagSets.EDGE), 0.5f);
        features.add(TAG_MORPHEME, pair(TagSets.EDGE, lexeme.key), 0.5f);
      }
      return;
    }
    if (lexeme.first == '하') {
      features.add(VERB_SHARE_BEFORE_HA, lexeme.tag << 8 | FormStatistics.asVerb(before.usage));
    }
    features.add(SOUND_AND_ALLOMORPH, pair(sound(edgeBefore), lexeme.first << 8 | lexeme.tag));
    features.add(SYLLABLES_AT_BOUNDARY, pair(before.last << 16 | lexeme.first, (int) tags));
  }

  private static void trigram(Lexeme first, Lexeme second, Lexeme third, FeatureVector features) {
    int tags = first.tag << 8 | second.tag;
    long lexical = pair(first.key, second.key);
    features.add(TAG_TAG_TAG, tags << 8 | third.tag);
    features.add(TAG_MORPHEME_TAG, pair(first.tag << 8 | third.tag, second.key));
    // The space is its own one morpheme, so next to it a tag says all that a form would.
    if (first.tag != TagSets.EDGE) {
      features.add(MORPHEME_MORPHEME_TAG, FeatureHash.of(lexical, third.tag));
    }
    if (third.tag != TagSets.EDGE) {
      features.add(TAG_TAG_MORPHEME, pair(tags, third.key));
      features.add(TAG_MORPHEME_MORPHEME, FeatureHash.of(pair(second.key, third.key), first.tag));
      if (first.tag != TagSets.EDGE) {
        features.add(MORPHEME_MORPHEME_MORPHEME, FeatureHash.of(lexical, third.key));
      }
    }
  }

  private static void dictionary(Lexeme lexeme, long kind, FeatureVector features) {
    DictionaryEntry entry = lexeme.entry();
    long length = Math.min(lexeme.length, 4);
    if (lexeme.cost == DictionaryEntry.UNLISTED) {
      long rival = entry.cost(lexeme.tag == Tag.NNG.id() ? Tag.NNP : Tag.NNG) / 1500;
      features.add(UNLISTED_WITH_RIVAL_COST, kind << 16 | length << 8 | rival);
      return;
    }
    float excess = Math.min(lexeme.cost - entry.lowestCost(), 6000) / 3000f;
    features.add(COST_BAND, (long) lexeme.tag << 24 | length << 16 | (lexeme.cost / 750 & 0xff));
    features.add(COST, kind, (lexeme.cost - 4000) / 2000f);
    features.add(COST_ABOVE_CHEAPEST, kind, Math.max(excess, 0));
    if (entry.parts() != 0) {
      features.add(COMPOUND_SHAPE, kind << 24 | length << 16 | entry.parts());
    }
  }

  private static void spelling(Lexeme lexeme, FeatureVector features) {
    int tag = lexeme.tag;
    if (lexeme.length < 2) {
      if (lexeme.origin != Lexeme.SEEN) {
        features.add(SOLE_SYLLABLE, pair(tag, lexeme.formKey));
      }
      return;
    }
    int kind = tag << 8 | (lexeme.origin == Lexeme.UNKNOWN ? 8 : 0) | Math.min(lexeme.length, 4);
    features.add(FIRST_SYLLABLE_AND_LENGTH, pair(kind, lexeme.first));
    features.add(LAST_SYLLABLE_AND_LENGTH, pair(kind, lexeme.last));
    features.add(LAST_SYLLABLE, pair(tag, lexeme.last));
    features.add(SYLLABLE_BEFORE_LAST, pair(tag, lexeme.beforeLast));
    if (lexeme.length >= 3) {
      features.add(LAST_TWO_SYLLABLES, pair(tag, lexeme.beforeLast << 16 | lexeme.last));
    }
  }

  private static int shape(Lexeme lexeme) {
    return lexeme.origin << 4 | Math.min(lexeme.length, 4);
  }

  /** What chooses between the shapes of a particle or an ending: the coda, and vowel harmony. */
  private static int sound(Edge edge) {
    char last = edge.lexeme().last;
    if (!Hangul.isSyllable(last) || edge.lexeme().length == 0) {
      return edge.lexeme().length == 0 ? 0 : 1;
    }
    int closure = Hangul.coda(last) == Hangul.NO_CODA ? 2 : Hangul.coda(last) == 'ㄹ' ? 3 : 4;
    if (!TagSets.has(TagSets.PREDICATES, edge.tag)) {
      return closure;
    }
    char vowel = Hangul.vowel(last);
    int harmony = last == '하' ? 1 : vowel == 'ㅏ' || vowel == 'ㅗ' ? 2 : 3;
    return (edge.to.rule == 0 ? 0 : 64) | harmony << 3 | closure;
  }
}
