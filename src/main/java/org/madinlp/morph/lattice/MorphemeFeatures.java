package org.madinlp.morph.lattice;

import org.madinlp.learn.FeatureHash;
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

  /** Scores a morpheme by itself. */
  static float unigram(Lexeme lexeme, FeatureWeights weights) {
    long tag = lexeme.tag;
    float score = weights.of(TAG, tag) + weights.of(MORPHEME, lexeme.key);
    if (lexeme.origin == Lexeme.SYMBOL) {
      return score;
    }
    int primary = magnitude(lexeme.primaryCount);
    long source = tag << 8 | lexeme.origin;
    long kind = source << 8 | Math.min(primary, 2);
    score +=
        weights.of(ORIGIN_AND_LENGTH, source << 8 | Math.min(lexeme.length, 7))
            + weights.of(
                TREEBANK_COUNTS, tag << 16 | primary << 8 | magnitude(lexeme.secondaryCount))
            + dictionary(lexeme, kind, weights);
    boolean isOpen = TagSets.has(OPEN_CLASSES, lexeme.tag);
    score += isOpen ? spelling(lexeme, weights) : 0;
    if (lexeme.edition != Edition.FIRST) {
      return score + FrequencyFeatures.frequency(lexeme, kind, weights);
    }
    return isOpen ? score + FrequencyFeatures.usage(lexeme, kind, weights) : score;
  }

  /** Scores the conjugation rule by which a morpheme ends. */
  static float rule(Edge edge, FeatureWeights weights) {
    int rule = edge.to.rule;
    return rule == 0
        ? 0
        : weights.of(RULE_AND_TAG, pair(rule, edge.tag << 8 | edge.lexeme.origin))
            + weights.of(RULE_AND_LAST_SYLLABLE, pair(rule, edge.lexeme.last))
            + weights.of(RULE_AND_MORPHEME, pair(rule, edge.lexeme.key));
  }

  static float tagBigram(int before, int tag, FeatureWeights weights) {
    return weights.of(TAG_TAG, before << 8 | tag);
  }

  /** Scores the tags and lengths of two neighbours: cheap, and enough to rule many pairs out. */
  static float shapeBigram(Lexeme before, Lexeme lexeme, FeatureWeights weights) {
    long tags = (long) before.tag << 8 | lexeme.tag;
    return tagBigram(before.tag, lexeme.tag, weights)
        + weights.of(SHAPE_SHAPE, tags << 16 | shape(before) << 8 | shape(lexeme));
  }

  /** Scores all else about two neighbours, in a word of the given length. */
  static float bigram(Edge edgeBefore, Lexeme lexeme, int wordLength, FeatureWeights weights) {
    Lexeme before = edgeBefore.lexeme;
    if (before.tag == TagSets.EDGE) {
      return weights.of(TAG_MORPHEME, pair(before.tag, lexeme.key));
    }
    float score = weights.of(MORPHEME_TAG, pair(before.key, lexeme.tag));
    if (lexeme.tag == TagSets.EDGE) {
      return score;
    }
    score +=
        weights.of(TAG_MORPHEME, pair(before.tag, lexeme.key))
            + weights.of(MORPHEME_MORPHEME, pair(before.key, lexeme.key));
    long tags = (long) before.tag << 8 | lexeme.tag;
    if (!TagSets.has(BOUND, lexeme.tag)) {
      return score
          + weights.of(TAGS_AND_WORD_LENGTH, tags << 8 | Math.min(wordLength, 16) / 2)
          + (wordLength > LONGEST_SPACED ? unspaced(before, lexeme, weights) : 0);
    }
    if (lexeme.first == '하') {
      score +=
          weights.of(VERB_SHARE_BEFORE_HA, lexeme.tag << 8 | FormStatistics.asVerb(before.usage));
    }
    return score
        + weights.of(SOUND_AND_ALLOMORPH, pair(sound(edgeBefore), lexeme.first << 8 | lexeme.tag))
        + weights.of(SYLLABLES_AT_BOUNDARY, pair(before.last << 16 | lexeme.first, (int) tags));
  }

  /** Scores three morphemes in a row. */
  static float trigram(Lexeme first, Lexeme second, Lexeme third, FeatureWeights weights) {
    int tags = first.tag << 8 | second.tag;
    long lexical = pair(first.key, second.key);
    float score =
        weights.of(TAG_TAG_TAG, tags << 8 | third.tag)
            + weights.of(TAG_MORPHEME_TAG, pair(first.tag << 8 | third.tag, second.key));
    // The space is its own one morpheme, so next to it a tag says all that a form would.
    if (first.tag != TagSets.EDGE) {
      score += weights.of(MORPHEME_MORPHEME_TAG, FeatureHash.of(lexical, third.tag));
    }
    if (third.tag != TagSets.EDGE) {
      score +=
          weights.of(TAG_TAG_MORPHEME, pair(tags, third.key))
              + weights.of(
                  TAG_MORPHEME_MORPHEME, FeatureHash.of(pair(second.key, third.key), first.tag))
              + (first.tag == TagSets.EDGE
                  ? 0
                  : weights.of(MORPHEME_MORPHEME_MORPHEME, FeatureHash.of(lexical, third.key)));
    }
    return score;
  }

  /** Scores a complete path, as {@link WordSearch} does step by step. */
  public static float path(LatticePath path, int wordLength, FeatureWeights weights) {
    float score = 0;
    LatticePath step = path;
    for (LatticePath before = step.previous();
        before != null;
        step = before, before = step.previous()) {
      Lexeme lexeme = step.edge().lexeme;
      Lexeme second = before.edge().lexeme;
      score +=
          (lexeme.tag == TagSets.EDGE ? 0 : unigram(lexeme, weights))
              + rule(step.edge(), weights)
              + shapeBigram(second, lexeme, weights)
              + bigram(before.edge(), lexeme, wordLength, weights)
              + (before.length() == 0
                  ? 0
                  : trigram(before.edgeBefore().lexeme, second, lexeme, weights));
    }
    return score;
  }

  /** Scores a complete path as the {@link Pruner} does. */
  public static float roughPath(LatticePath path, FeatureWeights weights) {
    float score = 0;
    LatticePath step = path;
    for (LatticePath before = step.previous();
        before != null;
        step = before, before = step.previous()) {
      Lexeme lexeme = step.edge().lexeme;
      score +=
          (lexeme.tag == TagSets.EDGE ? 0 : unigram(lexeme, weights))
              + tagBigram(before.edge().tag, lexeme.tag, weights);
    }
    return score;
  }

  public static long pair(int left, int right) {
    return (long) left << 32 | (right & 0xffffffffL);
  }

  /** Where a space was probably lost, what is known of the ends of words applies again. */
  private static float unspaced(Lexeme before, Lexeme lexeme, FeatureWeights weights) {
    return weights.scaled(MORPHEME_TAG, pair(before.key, TagSets.EDGE), 0.5f)
        + weights.scaled(TAG_MORPHEME, pair(TagSets.EDGE, lexeme.key), 0.5f);
  }

  private static float dictionary(Lexeme lexeme, long kind, FeatureWeights weights) {
    DictionaryEntry entry = lexeme.entry;
    long length = Math.min(lexeme.length, 4);
    if (lexeme.cost == DictionaryEntry.UNLISTED) {
      long rival = entry.cost(lexeme.tag == Tag.NNG.id() ? Tag.NNP : Tag.NNG) / 1500;
      return weights.of(UNLISTED_WITH_RIVAL_COST, kind << 16 | length << 8 | rival);
    }
    float excess = Math.min(lexeme.cost - entry.lowestCost(), 6000) / 3000f;
    float score =
        weights.of(COST_BAND, (long) lexeme.tag << 24 | length << 16 | (lexeme.cost / 750 & 0xff))
            + weights.scaled(COST, kind, (lexeme.cost - 4000) / 2000f)
            + weights.scaled(COST_ABOVE_CHEAPEST, kind, Math.max(excess, 0));
    return entry.parts() == 0
        ? score
        : score + weights.of(COMPOUND_SHAPE, kind << 24 | length << 16 | entry.parts());
  }

  private static float spelling(Lexeme lexeme, FeatureWeights weights) {
    if (lexeme.length < 2) {
      return lexeme.origin == Lexeme.SEEN
          ? 0
          : weights.of(SOLE_SYLLABLE, pair(lexeme.tag, lexeme.formKey));
    }
    int tag = lexeme.tag;
    int kind = tag << 8 | (lexeme.origin == Lexeme.UNKNOWN ? 8 : 0) | Math.min(lexeme.length, 4);
    return weights.of(FIRST_SYLLABLE_AND_LENGTH, pair(kind, lexeme.first))
        + weights.of(LAST_SYLLABLE_AND_LENGTH, pair(kind, lexeme.last))
        + weights.of(LAST_SYLLABLE, pair(tag, lexeme.last))
        + weights.of(SYLLABLE_BEFORE_LAST, pair(tag, lexeme.beforeLast))
        + (lexeme.length < 3
            ? 0
            : weights.of(LAST_TWO_SYLLABLES, pair(tag, lexeme.beforeLast << 16 | lexeme.last)));
  }

  private static int shape(Lexeme lexeme) {
    return lexeme.origin << 4 | Math.min(lexeme.length, 4);
  }

  /** What chooses between the shapes of a particle or an ending: the coda, and vowel harmony. */
  private static int sound(Edge edge) {
    char last = edge.lexeme.last;
    if (!Hangul.isSyllable(last) || edge.lexeme.length == 0) {
      return edge.lexeme.length == 0 ? 0 : 1;
    }
    int closure = Hangul.coda(last) == Hangul.NO_CODA ? 2 : Hangul.coda(last) == 'ㄹ' ? 3 : 4;
    if (!TagSets.has(TagSets.PREDICATES, edge.tag)) {
      return closure;
    }
    char vowel = Hangul.vowel(last);
    int harmony = last == '하' ? 1 : vowel == 'ㅏ' || vowel == 'ㅗ' ? 2 : 3;
    return (edge.to.rule == 0 ? 0 : 64) | harmony << 3 | closure;
  }

  /** 0 for 0, and then one more for each doubling. */
  private static int magnitude(int count) {
    return Math.min(Integer.SIZE - Integer.numberOfLeadingZeros(count), 7);
  }
}
