package org.madinlp.morph;

import static org.madinlp.morph.WordFeatures.pair;

import org.madinlp.learn.FeatureHash;

/** The feature templates across a space: the bigrams and trigrams that span it, and head words. */
final class ContextFeatures {
  private ContextFeatures() {}

  static float score(Analysis left, Analysis right, Weights weights) {
    long tags = (long) left.lastTag << 8 | right.firstTag;
    long keys = FeatureHash.of(40, pair(left.lastKey, right.firstKey));
    long tagThenKey = FeatureHash.of(41, pair(left.lastTag, right.firstKey));
    long keyThenTag = FeatureHash.of(42, pair(left.lastKey, right.firstTag));
    return weights.of(43, pair(left.mark, (int) tags))
        + weights.of(keys, 1L << 40)
        + weights.of(tagThenKey, 1L << 40)
        + weights.of(keyThenTag, 1L << 40)
        + weights.of(44, tags << 8 | left.beforeLastTag)
        + weights.of(45, tags << 8 | right.secondTag)
        + weights.of(keys, right.secondKey)
        + weights.of(keys, pair(1, left.beforeLastKey))
        + weights.of(tagThenKey, right.secondKey)
        + weights.of(keyThenTag, left.beforeLastKey)
        + weights.of(46, pair(left.lastKey, right.pattern))
        + weights.of(47, pair(left.pattern, right.pattern))
        + weights.of(48, pair(left.pattern, right.firstKey))
        + weights.of(49, pair(left.headKey, right.headKey))
        + weights.of(50, pair(left.headKey, right.firstTag))
        + weights.of(51, pair(left.headTag, right.firstKey))
        + weights.of(52, pair(left.lastKey, right.lastKey))
        + weights.of(53, pair(left.headTag << 8 | right.headTag, left.lastKey));
  }
}
