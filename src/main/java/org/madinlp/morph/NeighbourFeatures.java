package org.madinlp.morph;

import static org.madinlp.morph.lattice.MorphemeFeatures.pair;

import org.madinlp.learn.FeatureHash;
import org.madinlp.learn.FeatureVector;
import org.madinlp.learn.FeatureWeights;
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

  /** The score of two neighbours. The vector is empty before and after. */
  public float score(WordAnalysis left, int gap, WordAnalysis right, FeatureVector features) {
    return list(left, gap, right, features) + features.total(weights);
  }

  /** Lists the features of two neighbours, and returns the part of their score that has none. */
  float list(WordAnalysis left, int gap, WordAnalysis right, FeatureVector features) {
    int kind = gap == NormalizedToken.SPACE ? 0 : right.isAttached() ? 1 : 2;
    long tags = (long) kind << 16 | left.lastTag() << 8 | right.firstTag();
    long keys = pair(left.lastKey(), right.firstKey());
    long tagThenKey = pair(kind << 8 | left.lastTag(), right.firstKey());
    long keyThenTag = pair(left.lastKey(), kind << 8 | right.firstTag());
    features.add(MORPHEME_MORPHEME, keys);
    features.add(TAG_MORPHEME, tagThenKey);
    features.add(MORPHEME_TAG, keyThenTag);
    features.add(TAG_TAG, tags);
    features.add(TAGS_AND_TAG_BEFORE, tags << 8 | left.beforeLastTag());
    features.add(TAGS_AND_TAG_AFTER, tags << 8 | right.secondTag());
    features.add(MORPHEMES_AND_MORPHEME_AFTER, FeatureHash.of(keys, right.secondKey()));
    features.add(MORPHEMES_AND_MORPHEME_BEFORE, FeatureHash.of(keys, left.beforeLastKey()));
    features.add(TAG_MORPHEME_MORPHEME, FeatureHash.of(tagThenKey, right.secondKey()));
    features.add(MORPHEME_MORPHEME_TAG, FeatureHash.of(keyThenTag, left.beforeLastKey()));
    features.add(MORPHEME_AND_NEXT_PATTERN, pair(left.lastKey(), right.pattern()));
    features.add(PATTERN_AND_NEXT_PATTERN, pair(left.pattern(), right.pattern()));
    features.add(PATTERN_AND_NEXT_MORPHEME, pair(left.pattern(), right.firstKey()));
    features.add(HEAD_AND_NEXT_HEAD, pair(left.headKey(), right.headKey()));
    features.add(HEAD_AND_NEXT_TAG, pair(left.headKey(), right.firstTag()));
    features.add(HEAD_TAG_AND_NEXT_MORPHEME, pair(left.headTag(), right.firstKey()));
    features.add(CLOSING_AND_NEXT_CLOSING, pair(left.lastKey(), right.lastKey()));
    features.add(
        HEAD_TAGS_AND_CLOSING, pair(left.headTag() << 8 | right.headTag(), left.lastKey()));
    if (gap != NormalizedToken.SPACE) {
      marks(left, gap, right, features);
      return 0;
    }
    return statistics.hasCollocations() ? attraction(left, right, features) : 0;
  }

  /** The key of a word and the stem after it, as in 길을 걷-. */
  private static long beforeStem(WordAnalysis left, WordAnalysis right) {
    return FeatureHash.of(1, left.phrase(), right.headForm());
  }

  /** The key of a stem and the noun that it modifies, as in 날- 새. */
  private static long afterStem(WordAnalysis left, WordAnalysis right) {
    return FeatureHash.of(2, left.headForm(), right.headForm());
  }

  private float attraction(WordAnalysis left, WordAnalysis right, FeatureVector features) {
    float before = right.hasStem() ? statistics.attraction(beforeStem(left, right)) : 0;
    float after = left.isModifyingStem() ? statistics.attraction(afterStem(left, right)) : 0;
    features.add(COLLOCATION_BEFORE_STEM, 0, before / 2);
    features.add(COLLOCATION_AFTER_STEM, 0, after / 2);
    return trust * (before + after / 2);
  }

  private static void marks(
      WordAnalysis left, int gap, WordAnalysis right, FeatureVector features) {
    features.add(MARKS_AND_TAGS, pair(gap, left.lastTag() << 8 | right.firstTag()));
    features.add(MARKS_AND_TAG, pair(gap, left.lastTag()));
    features.add(MARKS_AND_MORPHEME, pair(gap, left.lastKey()));
    features.add(MARKS_AND_PATTERN, pair(gap, left.pattern()));
    features.add(MARKS_AND_NEXT_TAG, pair(gap, right.firstTag()));
    features.add(MARKS_AND_NEXT_MORPHEME, pair(gap, right.firstKey()));
    features.add(MARKS_AND_NEXT_PATTERN, pair(gap, right.pattern()));
  }
}
