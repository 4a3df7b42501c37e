package org.madinlp.morph.lattice;

import org.madinlp.learn.FeatureVector;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.morph.lexicon.TextStatistics;

/**
 * The feature templates on a word as a whole: whether its lemma is a word at all, whether that is
 * divided as usual, and what is glued to it. A template's number is part of the model format.
 */
public final class LemmaFeatures {
  private static final int FREQUENCY_BAND = 110;
  private static final int FREQUENCY = 111;
  private static final int LISTED_AND_SHAPE = 112;
  private static final int DIVISION_SHARE = 113;
  private static final int LEMMA = 114;
  private static final int DIVISION = 115;
  private static final int GLUED = 116;
  private static final int PIECES_AND_LENGTH = 117;
  private static final int FREQUENCY_IN_ANY_CLASS = 118;

  /** From this level of frequency on, a lemma gets weights of its own. */
  private static final int COMMON = 8;

  private static final long BOUND = TagSets.parse("J E XS VCP S");

  private LemmaFeatures() {}

  public static void list(
      WordCandidate candidate, TextStatistics statistics, FeatureVector features) {
    Lemma lemma = candidate.lemma;
    int level = statistics.frequency(lemma.key());
    int pieces = Math.min(lemma.end() - lemma.first(), 4);
    long listed = (long) lemma.wordClass().id << 1 | (lemma.isListed() ? 1 : 0);
    long kind = listed << 8 | pieces;
    int rarity = Math.min(level - statistics.frequency(lemma.division()), 12) / 2;
    long division = (kind << 1 | (lemma.hasName() ? 1 : 0)) << 8 | Math.min(level / 5, 3);
    features.add(FREQUENCY_BAND, kind << 8 | level / 2);
    features.add(FREQUENCY, lemma.wordClass().id, (level - 12) / 8f);
    features.add(FREQUENCY_IN_ANY_CLASS, 0, (level - 12) / 8f);
    features.add(LISTED_AND_SHAPE, listed << 16 | lemma.shape());
    features.add(DIVISION_SHARE, division << 8 | Math.max(rarity, 0));
    features.add(
        PIECES_AND_LENGTH, kind << 16 | Math.min(lemma.length(), 8) << 8 | Math.min(level, 1));
    if (level >= COMMON) {
      features.add(LEMMA, lemma.key());
      features.add(DIVISION, lemma.division());
    }
    long wordLength = Math.min(candidate.spelling.text().length() / 3, 4);
    for (int i = 0; i < candidate.edges.length; i++) {
      int tag = candidate.edges[i].tag;
      if ((i < lemma.first() || i >= lemma.end()) && !TagSets.has(BOUND, tag)) {
        features.add(GLUED, wordLength << 8 | tag);
        features.makeRoom();
      }
    }
  }

  /** Starts to load the frequencies of a lemma. */
  static int prefetch(Lemma lemma, TextStatistics statistics) {
    return statistics.frequencies().prefetch(lemma.key())
        + statistics.frequencies().prefetch(lemma.division());
  }
}
