package org.madinlp.morph;

import static org.madinlp.morph.WordFeatures.pair;

import org.madinlp.learn.FeatureHash;

/**
 * The feature templates between two words: the bigrams and trigrams that span the gap, the marks in
 * it, and the two head morphemes. A template's number is part of the model format.
 *
 * @param trust the weight of collocations beyond their learned one
 */
record ContextFeatures(TextStatistics statistics, Weights weights, float trust) {
  /**
   * By Bayes' rule a unit of mutual information is worth a unit of score. The treebanks hold too
   * few homographs to teach more than half of that, so analysis adds the rest.
   */
  static final float TRUST_IN_ANALYSIS = 0.75f;

  float score(Analysis left, int gap, Analysis right) {
    int kind = gap == Word.SPACE ? 0 : right.isAttached() ? 1 : 2;
    long tags = (long) kind << 16 | left.lastTag() << 8 | right.firstTag();
    long keys = pair(left.lastKey(), right.firstKey());
    long tagThenKey = pair(kind << 8 | left.lastTag(), right.firstKey());
    long keyThenTag = pair(left.lastKey(), kind << 8 | right.firstTag());
    float score =
        weights.of(40, keys)
            + weights.of(41, tagThenKey)
            + weights.of(42, keyThenTag)
            + weights.of(43, tags)
            + weights.of(44, tags << 8 | left.beforeLastTag())
            + weights.of(45, tags << 8 | right.secondTag())
            + weights.of(46, FeatureHash.of(keys, right.secondKey()))
            + weights.of(47, FeatureHash.of(keys, left.beforeLastKey()))
            + weights.of(48, FeatureHash.of(tagThenKey, right.secondKey()))
            + weights.of(49, FeatureHash.of(keyThenTag, left.beforeLastKey()))
            + weights.of(50, pair(left.lastKey(), right.pattern()))
            + weights.of(51, pair(left.pattern(), right.pattern()))
            + weights.of(52, pair(left.pattern(), right.firstKey()))
            + weights.of(53, pair(left.headKey(), right.headKey()))
            + weights.of(54, pair(left.headKey(), right.firstTag()))
            + weights.of(55, pair(left.headTag(), right.firstKey()))
            + weights.of(56, pair(left.lastKey(), right.lastKey()))
            + weights.of(57, pair(left.headTag() << 8 | right.headTag(), left.lastKey()));
    return score + (gap == Word.SPACE ? attraction(left, right) : marks(left, gap, right));
  }

  /** The key of a word and the stem after it, as in 길을 걷-. */
  static long beforeStem(Analysis left, Analysis right) {
    return FeatureHash.of(1, left.phrase(), right.headForm());
  }

  /** The key of a stem and the noun that it modifies, as in 날- 새. */
  static long afterStem(Analysis left, Analysis right) {
    return FeatureHash.of(2, left.headForm(), right.headForm());
  }

  private float attraction(Analysis left, Analysis right) {
    float before = right.hasStem() ? statistics.attraction(beforeStem(left, right)) : 0;
    float after = left.isModifyingStem() ? statistics.attraction(afterStem(left, right)) : 0;
    return before + after == 0
        ? 0
        : weights.scaled(60, 0, before / 2)
            + weights.scaled(61, 0, after / 2)
            + trust * (before + after / 2);
  }

  private float marks(Analysis left, int gap, Analysis right) {
    return weights.of(62, pair(gap, left.lastTag() << 8 | right.firstTag()))
        + weights.of(63, pair(gap, left.lastTag()))
        + weights.of(64, pair(gap, left.lastKey()))
        + weights.of(65, pair(gap, left.pattern()))
        + weights.of(66, pair(gap, right.firstTag()))
        + weights.of(67, pair(gap, right.firstKey()))
        + weights.of(68, pair(gap, right.pattern()));
  }
}
