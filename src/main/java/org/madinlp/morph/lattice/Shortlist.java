package org.madinlp.morph.lattice;

import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the candidates of a word that its sentence gets to see. Variants of one lemma must not
 * crowd out its rivals, and a rare headword stays longer than a chance string of morphemes does.
 */
public final class Shortlist {
  /** The steps to which a unit of score is rounded, so that a table can hold it exactly. */
  public static final float STEPS_A_UNIT = 1024;

  private static final int MOST = 8;
  private static final int MOST_OF_A_LEMMA = 3;
  private static final float VARIANT_MARGIN = 5;
  private static final float LEMMA_MARGIN = 6;
  private static final float NOUN_MARGIN = 8;
  private static final float HEADWORD_MARGIN = 10;

  private Shortlist() {}

  /** Some of the candidates, which come best first. Their scores become distances from the best. */
  public static List<WordCandidate> of(List<WordCandidate> candidates) {
    List<WordCandidate> kept = new ArrayList<>();
    for (WordCandidate candidate : candidates) {
      int variants = 0;
      float floor = candidates.get(0).score - margin(candidate.lemma);
      for (WordCandidate other : kept) {
        if (other.lemma.key() == candidate.lemma.key()) {
          variants++;
          floor = Math.max(floor, other.score - VARIANT_MARGIN);
        }
      }
      if (kept.size() < MOST && variants < MOST_OF_A_LEMMA && candidate.score >= floor) {
        kept.add(candidate);
      }
    }
    for (int rank = kept.size() - 1; rank >= 0; rank--) {
      float distance = kept.get(rank).score - kept.get(0).score;
      kept.get(rank).score = Math.round(distance * STEPS_A_UNIT) / STEPS_A_UNIT;
    }
    return kept;
  }

  private static float margin(Lemma lemma) {
    if (!lemma.isListed()) {
      return LEMMA_MARGIN;
    }
    return lemma.wordClass() == Lemma.WordClass.NOUN ? NOUN_MARGIN : HEADWORD_MARGIN;
  }
}
