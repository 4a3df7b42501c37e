package org.madinlp.morph;

import org.madinlp.learn.FeatureHash;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/**
 * The feature templates inside a word: the twelve of Smith and Smith's Table 3, and others on
 * spelling, sound, the dictionary and raw text. A template's number is part of the model format.
 */
final class WordFeatures {
  private static final long OPEN_CLASSES = Tags.parse("NNG NNP VV VA MAG XR");
  private static final long BOUND = Tags.parse("J E XS VCP");

  private static final int LONGEST_SPACED = 9;

  private WordFeatures() {}

  /** Scores a morpheme by itself. */
  static float unigram(Lexeme lexeme, Weights weights) {
    long tag = lexeme.tag;
    float score = weights.of(1, tag) + weights.of(2, lexeme.key);
    if (lexeme.origin == Lexeme.SYMBOL) {
      return score;
    }
    int primary = magnitude(lexeme.primaryCount);
    long source = tag << 8 | lexeme.origin;
    long kind = source << 8 | Math.min(primary, 2);
    score +=
        weights.of(3, source << 8 | Math.min(lexeme.length, 7))
            + weights.of(4, tag << 16 | primary << 8 | magnitude(lexeme.secondaryCount))
            + dictionary(lexeme, kind, weights);
    return Tags.has(OPEN_CLASSES, lexeme.tag)
        ? score + spelling(lexeme, weights) + usage(lexeme, kind, weights)
        : score;
  }

  /** Scores the conjugation rule by which a morpheme ends. */
  static float rule(Edge edge, Weights weights) {
    int rule = edge.to.rule;
    return rule == 0
        ? 0
        : weights.of(5, pair(rule, edge.tag << 8 | edge.lexeme.origin))
            + weights.of(6, pair(rule, edge.lexeme.last))
            + weights.of(7, pair(rule, edge.lexeme.key));
  }

  static float tagBigram(int before, int tag, Weights weights) {
    return weights.of(20, before << 8 | tag);
  }

  /** Scores the tags and lengths of two neighbours: cheap, and enough to rule many pairs out. */
  static float shapeBigram(Lexeme before, Lexeme lexeme, Weights weights) {
    long tags = (long) before.tag << 8 | lexeme.tag;
    return tagBigram(before.tag, lexeme.tag, weights)
        + weights.of(24, tags << 16 | shape(before) << 8 | shape(lexeme));
  }

  /** Scores all else about two neighbours, in a word of the given length. */
  static float bigram(Edge edgeBefore, Lexeme lexeme, int wordLength, Weights weights) {
    Lexeme before = edgeBefore.lexeme;
    if (before.tag == Tags.EDGE) {
      return weights.of(22, pair(before.tag, lexeme.key));
    }
    float score = weights.of(21, pair(before.key, lexeme.tag));
    if (lexeme.tag == Tags.EDGE) {
      return score;
    }
    score +=
        weights.of(22, pair(before.tag, lexeme.key)) + weights.of(23, pair(before.key, lexeme.key));
    long tags = (long) before.tag << 8 | lexeme.tag;
    if (!Tags.has(BOUND, lexeme.tag)) {
      return score
          + weights.of(25, tags << 8 | Math.min(wordLength, 16) / 2)
          + (wordLength > LONGEST_SPACED ? unspaced(before, lexeme, weights) : 0);
    }
    if (lexeme.first == '하') {
      score += weights.of(28, lexeme.tag << 8 | Usage.asVerb(before.usage));
    }
    return score
        + weights.of(26, pair(sound(edgeBefore), lexeme.first << 8 | lexeme.tag))
        + weights.of(27, pair(before.last << 16 | lexeme.first, (int) tags));
  }

  /** Scores three morphemes in a row. */
  static float trigram(Lexeme first, Lexeme second, Lexeme third, Weights weights) {
    int tags = first.tag << 8 | second.tag;
    long lexical = pair(first.key, second.key);
    float score =
        weights.of(30, tags << 8 | third.tag)
            + weights.of(31, pair(first.tag << 8 | third.tag, second.key));
    // The space is its own one morpheme, so next to it a tag says all that a form would.
    if (first.tag != Tags.EDGE) {
      score += weights.of(32, FeatureHash.of(lexical, third.tag));
    }
    if (third.tag != Tags.EDGE) {
      score +=
          weights.of(33, pair(tags, third.key))
              + weights.of(34, FeatureHash.of(pair(second.key, third.key), first.tag))
              + (first.tag == Tags.EDGE ? 0 : weights.of(35, FeatureHash.of(lexical, third.key)));
    }
    return score;
  }

  /** Scores a complete path, as {@link WordSearch} does step by step. */
  static float path(Path path, int wordLength, Weights weights) {
    float score = 0;
    Path step = path;
    for (Path before = step.previous(); before != null; step = before, before = step.previous()) {
      Lexeme lexeme = step.edge().lexeme;
      Lexeme second = before.edge().lexeme;
      score +=
          (lexeme.tag == Tags.EDGE ? 0 : unigram(lexeme, weights))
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
  static float roughPath(Path path, Weights weights) {
    float score = 0;
    Path step = path;
    for (Path before = step.previous(); before != null; step = before, before = step.previous()) {
      Lexeme lexeme = step.edge().lexeme;
      score +=
          (lexeme.tag == Tags.EDGE ? 0 : unigram(lexeme, weights))
              + tagBigram(before.edge().tag, lexeme.tag, weights);
    }
    return score;
  }

  static long pair(int left, int right) {
    return (long) left << 32 | (right & 0xffffffffL);
  }

  /** Where a space was probably lost, what is known of the ends of words applies again. */
  private static float unspaced(Lexeme before, Lexeme lexeme, Weights weights) {
    return weights.scaled(21, pair(before.key, Tags.EDGE), 0.5f)
        + weights.scaled(22, pair(Tags.EDGE, lexeme.key), 0.5f);
  }

  private static float dictionary(Lexeme lexeme, long kind, Weights weights) {
    Listing listing = lexeme.listing;
    long length = Math.min(lexeme.length, 4);
    if (lexeme.cost == Listing.UNLISTED) {
      long rival = listing.cost(lexeme.tag == Tag.NNG.id() ? Tag.NNP : Tag.NNG) / 1500;
      return weights.of(8, kind << 16 | length << 8 | rival);
    }
    float excess = Math.min(lexeme.cost - listing.lowestCost, 6000) / 3000f;
    float score =
        weights.of(9, (long) lexeme.tag << 24 | length << 16 | (lexeme.cost / 750 & 0xff))
            + weights.scaled(10, kind, (lexeme.cost - 4000) / 2000f)
            + weights.scaled(11, kind, Math.max(excess, 0));
    return listing.parts == 0
        ? score
        : score + weights.of(12, kind << 24 | length << 16 | listing.parts);
  }

  private static float spelling(Lexeme lexeme, Weights weights) {
    if (lexeme.length < 2) {
      return lexeme.origin == Lexeme.SEEN ? 0 : weights.of(13, pair(lexeme.tag, lexeme.formKey));
    }
    int tag = lexeme.tag;
    int kind = tag << 8 | (lexeme.origin == Lexeme.UNKNOWN ? 8 : 0) | Math.min(lexeme.length, 4);
    return weights.of(14, pair(kind, lexeme.first))
        + weights.of(15, pair(kind, lexeme.last))
        + weights.of(16, pair(tag, lexeme.last))
        + weights.of(17, pair(tag, lexeme.beforeLast))
        + (lexeme.length < 3
            ? 0
            : weights.of(18, pair(tag, lexeme.beforeLast << 16 | lexeme.last)));
  }

  private static float usage(Lexeme lexeme, long kind, Weights weights) {
    int usage = lexeme.usage;
    int length = Math.min(lexeme.length, 5);
    if (Tags.has(Tags.PREDICATES, lexeme.tag)) {
      return weights.of(70, kind << 16 | Math.min(length, 3) << 8 | Usage.asStem(usage))
          + weights.of(71, lexeme.tag << 8 | Usage.asVerb(usage));
    }
    int name = Usage.asName(usage);
    return weights.of(72, kind << 16 | length << 8 | Usage.asNoun(usage))
        + weights.scaled(73, lexeme.tag << 8 | length, Usage.asNoun(usage) / 4f)
        + weights.of(74, kind << 8 | Usage.withParticle(usage))
        + weights.of(75, kind << 8 | name)
        + weights.scaled(76, lexeme.tag << 8 | length, name == 0 ? 0 : (name - 4) / 3f);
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
    if (!Tags.has(Tags.PREDICATES, edge.tag)) {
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
