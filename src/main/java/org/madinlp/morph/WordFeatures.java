package org.madinlp.morph;

import org.madinlp.learn.FeatureHash;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/**
 * The feature templates inside an eojeol: the twelve of Smith and Smith's Table 3, and others on
 * spelling, sound and the dictionaries. A template's number is part of the model format.
 */
final class WordFeatures {
  private static final long OPEN_CLASSES = Tags.parse("NNG NNP VV VA MAG XR");
  private static final long BOUND = Tags.parse("J E XS VCP") | 1L << Tags.EDGE;

  private WordFeatures() {}

  /** Scores a morpheme by itself. */
  static float unigram(Edge edge, Weights weights) {
    long tag = edge.tag;
    if (edge.origin == Edge.SYMBOL) {
      return weights.of(1, tag) + weights.of(2, edge.key);
    }
    int length = Math.min(edge.length, 7);
    int primary = magnitude(edge.primaryCount);
    long source = tag << 8 | edge.origin;
    float score =
        weights.of(1, tag)
            + weights.of(2, edge.key)
            + weights.of(3, source << 8 | length)
            + weights.of(4, tag << 16 | primary << 8 | magnitude(edge.secondaryCount));
    if (edge.to.rule != 0) {
      score +=
          weights.of(5, pair(edge.to.rule, (int) source))
              + weights.of(6, pair(edge.to.rule, edge.last))
              + weights.of(7, pair(edge.to.rule, edge.key));
    }
    score += dictionary(edge, source << 8 | Math.min(primary, 2), weights);
    return Tags.has(OPEN_CLASSES, edge.tag) ? score + spelling(edge, weights) : score;
  }

  /** Scores the tags of two neighbours: cheap, and enough to rule most pairs out. */
  static float tagBigram(Edge before, Edge edge, Weights weights) {
    return weights.of(20, before.tag << 8 | edge.tag);
  }

  /** Scores all else about two neighbours, in an eojeol of the given length. */
  static float bigram(Edge before, Edge edge, int wordLength, Weights weights) {
    float score =
        weights.of(21, pair(before.key, edge.tag))
            + weights.of(22, pair(before.tag, edge.key))
            + weights.of(23, pair(before.key, edge.key));
    long tags = (long) before.tag << 8 | edge.tag;
    long shapes = tags << 16 | shape(before) << 8 | shape(edge);
    score += weights.of(24, shapes);
    if (edge.tag == Tags.EDGE || before.tag == Tags.EDGE) {
      return score;
    }
    if (!Tags.has(BOUND, edge.tag)) {
      return score + weights.of(25, tags << 8 | Math.min(wordLength, 12) / 2);
    }
    long sound = (long) sound(before) << 32 | edge.first << 8 | edge.tag;
    return score
        + weights.of(26, sound)
        + weights.of(27, (long) before.last << 32 | edge.first << 16 | tags);
  }

  /** Scores three morphemes in a row. */
  static float trigram(Edge first, Edge second, Edge edge, Weights weights) {
    long tags = (long) first.tag << 8 | second.tag;
    long lexical = FeatureHash.of(31, pair(first.key, second.key));
    long mixed = FeatureHash.of(32, pair(first.tag, second.key));
    return weights.of(30, tags << 8 | edge.tag)
        + weights.of(33, tags << 32 | (edge.key & 0xffffffffL))
        + weights.of(lexical, edge.tag)
        + weights.of(lexical, edge.key)
        + weights.of(mixed, edge.tag)
        + weights.of(mixed, edge.key);
  }

  /** Scores a whole eojeol, as {@link WordSearch} does step by step. */
  static float path(Path path, int wordLength, Weights weights) {
    float score = 0;
    Path step = path.then(Edge.SPACE, 0);
    for (Path before = step.previous(); before != null; step = before, before = step.previous()) {
      score +=
          (step.edge().tag == Tags.EDGE ? 0 : unigram(step.edge(), weights))
              + tagBigram(before.edge(), step.edge(), weights)
              + bigram(before.edge(), step.edge(), wordLength, weights)
              + (before.length() == 0
                  ? 0
                  : trigram(before.edgeBefore(), before.edge(), step.edge(), weights));
    }
    return score;
  }

  static long pair(int left, int right) {
    return (long) left << 32 | (right & 0xffffffffL);
  }

  private static float dictionary(Edge edge, long kind, Weights weights) {
    Listing listing = edge.listing;
    long length = Math.min(edge.length, 4);
    if (edge.cost == Listing.UNLISTED) {
      long rival = listing.cost(edge.tag == Tag.NNG.id() ? Tag.NNP : Tag.NNG) / 1500;
      return weights.of(8, kind << 16 | length << 8 | rival);
    }
    float excess = Math.min(edge.cost - listing.lowestCost, 6000) / 3000f;
    float score =
        weights.of(9, (long) edge.tag << 24 | length << 16 | (edge.cost / 750 & 0xff))
            + weights.scaled(10, kind, (edge.cost - 4000) / 2000f)
            + weights.scaled(11, kind, Math.max(excess, 0));
    return listing.parts == 0
        ? score
        : score + weights.of(12, kind << 24 | length << 16 | listing.parts);
  }

  private static float spelling(Edge edge, Weights weights) {
    if (edge.length < 2) {
      return edge.origin == Edge.SEEN ? 0 : weights.of(13, edge.identity);
    }
    long kind =
        (long) edge.tag << 8 | (edge.origin == Edge.UNKNOWN ? 8 : 0) | Math.min(edge.length, 4);
    long tag = edge.tag;
    return weights.of(14, kind << 16 | edge.first)
        + weights.of(15, kind << 16 | edge.last)
        + weights.of(16, tag << 16 | edge.last)
        + weights.of(17, tag << 16 | edge.beforeLast)
        + (edge.length < 3
            ? 0
            : weights.of(18, tag << 32 | (long) edge.beforeLast << 16 | edge.last));
  }

  private static int shape(Edge edge) {
    return edge.origin << 4 | Math.min(edge.length, 4);
  }

  /** What chooses between the shapes of a particle or an ending: the coda, and vowel harmony. */
  private static int sound(Edge edge) {
    if (!Hangul.isSyllable(edge.last) || edge.length == 0) {
      return edge.length == 0 ? 0 : 1;
    }
    char coda = Hangul.coda(edge.last);
    int closure = coda == Hangul.NO_CODA ? 2 : coda == 'ㄹ' ? 3 : 4;
    if (!Tags.has(Tags.PREDICATES, edge.tag)) {
      return closure;
    }
    char vowel = Hangul.vowel(edge.last);
    int harmony = edge.last == '하' ? 1 : vowel == 'ㅏ' || vowel == 'ㅗ' ? 2 : 3;
    return (edge.to.rule == 0 ? 0 : 64) | harmony << 3 | closure;
  }

  /** 0 for 0, and then one more for each doubling. */
  static int magnitude(int count) {
    return Math.min(Integer.SIZE - Integer.numberOfLeadingZeros(count), 7);
  }
}
