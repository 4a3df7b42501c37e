package org.madinlp.bilingual.alignment;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.bilingual.alignment.TranslationModel.Candidate;

/** Combines the best alignments of the two directions into votes for each link. */
final class Symmetrization {
  /** The least probability of a content word's link to a function word, or of a further word's. */
  private static final float LIKELY = 0.1f;

  /**
   * What one direction makes of a pair.
   *
   * @param translations by target and source position, as in {@link Bitext}
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Direction(float[][] translations, int[] alignment) {
    float probability(int source, int target) {
      return translations[target][source + 1];
    }

    int vote(int source, int target) {
      return alignment[target] == source + 1 ? 1 : 0;
    }
  }

  private final Bitext pair;
  private final Direction toEnglish;
  private final Direction toKorean;
  private final int[][] votes;

  private Symmetrization(Bitext pair, Direction toEnglish, Direction toKorean) {
    this.pair = pair;
    this.toEnglish = toEnglish;
    this.toKorean = toKorean;
    votes = new int[pair.sources()][pair.targets()];
  }

  /** The candidates of a pair whose source is Korean, in Korean order. */
  static List<Candidate> of(Bitext pair, Direction toEnglish, Direction toKorean) {
    Symmetrization links = new Symmetrization(pair, toEnglish, toKorean);
    links.countVotes();
    for (int k = 0; k < pair.sources(); k++) {
      links.grow(k, 1);
      links.grow(k, -1);
    }
    return links.candidates();
  }

  private void countVotes() {
    int anchors = 0;
    List<int[]> guesses = new ArrayList<>();
    for (int k = 0; k < pair.sources(); k++) {
      for (int e = 0; e < pair.targets(); e++) {
        int count = toEnglish.vote(k, e) + toKorean.vote(e, k);
        boolean isContent = pair.source().get(k).isContent();
        boolean isMixed = isContent != pair.target().get(e).isContent();
        if (isKnown(k, e)) {
          votes[k][e] = isMixed && probability(k, e) < LIKELY ? Math.min(count, 1) : count;
          anchors += isContent && votes[k][e] == 2 ? 1 : 0;
        } else if (count == 2 && isContent && !isMixed) {
          guesses.add(new int[] {k, e});
        }
      }
    }
    // Position alone pairs the words that are left over, if enough others hold them in place.
    if (guesses.size() <= anchors) {
      guesses.forEach(guess -> votes[guess[0]][guess[1]] = 2);
    }
  }

  /** Only one direction can give a Korean word two English ones, as 미국 has in "United States". */
  private void grow(int k, int step) {
    for (int e = step > 0 ? 1 : pair.targets() - 2; e >= 0 && e < pair.targets(); e += step) {
      if (votes[k][e - step] == 2
          && toEnglish.vote(k, e) == 1
          && toEnglish.probability(k, e) >= LIKELY
          && pair.target().get(e).isContent()) {
        votes[k][e] = 2;
      }
    }
  }

  private List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    for (int k = 0; k < pair.sources(); k++) {
      for (int e = 0; e < pair.targets(); e++) {
        if (isKnown(k, e) || votes[k][e] > 0) {
          candidates.add(
              new Candidate(
                  pair.source().get(k).token(),
                  pair.target().get(e).token(),
                  votes[k][e],
                  probability(k, e),
                  !isKnown(k, e)));
        }
      }
    }
    return candidates;
  }

  private boolean isKnown(int k, int e) {
    return Math.max(toEnglish.probability(k, e), toKorean.probability(e, k))
        > TranslationTable.FLOOR;
  }

  private double probability(int k, int e) {
    return Math.sqrt((double) toEnglish.probability(k, e) * toKorean.probability(e, k));
  }
}
