package org.madinlp.morph;

import static org.madinlp.morph.lattice.MorphemeFeatures.pair;

import org.madinlp.learn.FeatureHash;
import org.madinlp.morph.lattice.FeatureWeights;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.TextStatistics;

/**
 * The feature templates between two words: the bigrams and trigrams that span the gap, the marks in
 * it, and the two head morphemes. A template's number is part of the model format.
 *
 * @param trust the weight of collocations beyond their learned one
 */
public record NeighbourFeatures(TextStatistics statistics, FeatureWeights weights, float trust) {
  private static final int MORPHEME_MORPHEME = 40;
  private static final int TAG_MORPHEME = 41;
  private static final int MORPHEME_TAG = 42;
  private static final int TAG_TAG = 43;
  private static final int TAGS_AND_TAG_BEFORE = 44;
  private static final int TAGS_AND_TAG_AFTER = 45;
  private static final int MORPHEMES_AND_MORPHEME_AFTER = 46;
  private static final int MORPHEMES_AND_MORPHEME_BEFORE = 47;
  private static final int TAG_MORPHEME_MORPHEME = 48;
  private static final int MORPHEME_MORPHEME_TAG = 49;
  private static final int MORPHEME_AND_NEXT_PATTERN = 50;
  private static final int PATTERN_AND_NEXT_PATTERN = 51;
  private static final int PATTERN_AND_NEXT_MORPHEME = 52;
  private static final int HEAD_AND_NEXT_HEAD = 53;
  private static final int HEAD_AND_NEXT_TAG = 54;
  private static final int HEAD_TAG_AND_NEXT_MORPHEME = 55;
  private static final int CLOSING_AND_NEXT_CLOSING = 56;
  private static final int HEAD_TAGS_AND_CLOSING = 57;
  private static final int COLLOCATION_BEFORE_STEM = 60;
  private static final int COLLOCATION_AFTER_STEM = 61;
  private static final int MARKS_AND_TAGS = 62;
  private static final int MARKS_AND_TAG = 63;
  private static final int MARKS_AND_MORPHEME = 64;
  private static final int MARKS_AND_PATTERN = 65;
  private static final int MARKS_AND_NEXT_TAG = 66;
  private static final int MARKS_AND_NEXT_MORPHEME = 67;
  private static final int MARKS_AND_NEXT_PATTERN = 68;

  /**
   * By Bayes' rule a unit of mutual information is worth a unit of score. The treebanks hold too
   * few homographs to teach more than half of that, so analysis adds the rest.
   */
  static final float TRUST_IN_ANALYSIS = 0.75f;

  public float score(WordAnalysis left, int gap, WordAnalysis right) {
    int kind = gap == NormalizedToken.SPACE ? 0 : right.isAttached() ? 1 : 2;
    long tags = (long) kind << 16 | left.lastTag() << 8 | right.firstTag();
    long keys = pair(left.lastKey(), right.firstKey());
    long tagThenKey = pair(kind << 8 | left.lastTag(), right.firstKey());
    long keyThenTag = pair(left.lastKey(), kind << 8 | right.firstTag());
    float score =
        weights.of(MORPHEME_MORPHEME, keys)
            + weights.of(TAG_MORPHEME, tagThenKey)
            + weights.of(MORPHEME_TAG, keyThenTag)
            + weights.of(TAG_TAG, tags)
            + weights.of(TAGS_AND_TAG_BEFORE, tags << 8 | left.beforeLastTag())
            + weights.of(TAGS_AND_TAG_AFTER, tags << 8 | right.secondTag())
            + weights.of(MORPHEMES_AND_MORPHEME_AFTER, FeatureHash.of(keys, right.secondKey()))
            + weights.of(MORPHEMES_AND_MORPHEME_BEFORE, FeatureHash.of(keys, left.beforeLastKey()))
            + weights.of(TAG_MORPHEME_MORPHEME, FeatureHash.of(tagThenKey, right.secondKey()))
            + weights.of(MORPHEME_MORPHEME_TAG, FeatureHash.of(keyThenTag, left.beforeLastKey()))
            + weights.of(MORPHEME_AND_NEXT_PATTERN, pair(left.lastKey(), right.pattern()))
            + weights.of(PATTERN_AND_NEXT_PATTERN, pair(left.pattern(), right.pattern()))
            + weights.of(PATTERN_AND_NEXT_MORPHEME, pair(left.pattern(), right.firstKey()))
            + weights.of(HEAD_AND_NEXT_HEAD, pair(left.headKey(), right.headKey()))
            + weights.of(HEAD_AND_NEXT_TAG, pair(left.headKey(), right.firstTag()))
            + weights.of(HEAD_TAG_AND_NEXT_MORPHEME, pair(left.headTag(), right.firstKey()))
            + weights.of(CLOSING_AND_NEXT_CLOSING, pair(left.lastKey(), right.lastKey()))
            + weights.of(
                HEAD_TAGS_AND_CLOSING, pair(left.headTag() << 8 | right.headTag(), left.lastKey()));
    return score
        + (gap == NormalizedToken.SPACE ? attraction(left, right) : marks(left, gap, right));
  }

  /** The key of a word and the stem after it, as in 길을 걷-. */
  private static long beforeStem(WordAnalysis left, WordAnalysis right) {
    return FeatureHash.of(1, left.phrase(), right.headForm());
  }

  /** The key of a stem and the noun that it modifies, as in 날- 새. */
  private static long afterStem(WordAnalysis left, WordAnalysis right) {
    return FeatureHash.of(2, left.headForm(), right.headForm());
  }

  private float attraction(WordAnalysis left, WordAnalysis right) {
    float before = right.hasStem() ? statistics.attraction(beforeStem(left, right)) : 0;
    float after = left.isModifyingStem() ? statistics.attraction(afterStem(left, right)) : 0;
    return before + after == 0
        ? 0
        : weights.scaled(COLLOCATION_BEFORE_STEM, 0, before / 2)
            + weights.scaled(COLLOCATION_AFTER_STEM, 0, after / 2)
            + trust * (before + after / 2);
  }

  private float marks(WordAnalysis left, int gap, WordAnalysis right) {
    return weights.of(MARKS_AND_TAGS, pair(gap, left.lastTag() << 8 | right.firstTag()))
        + weights.of(MARKS_AND_TAG, pair(gap, left.lastTag()))
        + weights.of(MARKS_AND_MORPHEME, pair(gap, left.lastKey()))
        + weights.of(MARKS_AND_PATTERN, pair(gap, left.pattern()))
        + weights.of(MARKS_AND_NEXT_TAG, pair(gap, right.firstTag()))
        + weights.of(MARKS_AND_NEXT_MORPHEME, pair(gap, right.firstKey()))
        + weights.of(MARKS_AND_NEXT_PATTERN, pair(gap, right.pattern()));
  }
}
