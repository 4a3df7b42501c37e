package org.madinlp.dependency.triplet;

import org.madinlp.learn.AdaGrad;

/**
 * One decision of a maximum-entropy model: which head a word takes, or whether it takes one given
 * head. It holds the places of its features in a table of weights.
 */
final class HeadChoice {
  /** Features are hashed to this many bits. */
  static final int BITS = 18;

  /** The length of a table. The last context feature needs room for three outcomes. */
  static final int WEIGHTS = (1 << BITS) + 2;

  /** The outcome in which the word takes none of the heads. */
  static final int NO_HEAD = -1;

  private final int word;
  private final int[] heads;
  private final int[] context;
  private final int[][] own;

  /**
   * A choice among outcomes, each of which is a head for the word or {@link #NO_HEAD}.
   *
   * @param context features that have a weight for each outcome, side by side
   * @param own for each outcome, features that count for it alone
   */
  HeadChoice(int word, int[] heads, int[] context, int[][] own) {
    this.word = word;
    this.heads = heads;
    this.context = context;
    this.own = own;
  }

  int word() {
    return word;
  }

  int size() {
    return heads.length;
  }

  int head(int outcome) {
    return heads[outcome];
  }

  /** The outcome that is right if the word has this head; negative if none is. */
  int outcomeOf(int head) {
    for (int outcome = 0; outcome < heads.length; outcome++) {
      if (heads[outcome] == head || heads[outcome] == NO_HEAD) {
        return outcome;
      }
    }
    return -1;
  }

  /** Adds each outcome's score under the table that starts at an offset. */
  void addScores(float[] weights, int offset, float[] scores) {
    for (int outcome = 0; outcome < heads.length; outcome++) {
      float score = 0;
      for (int slot : context) {
        score += weights[offset + slot + outcome];
      }
      for (int slot : own[outcome]) {
        score += weights[offset + slot];
      }
      scores[outcome] += score;
    }
  }

  /** Adds the gradient of that table, given the gradient of the scores. */
  void addGradient(float[] slopes, int offset, AdaGrad optimiser) {
    for (int outcome = 0; outcome < heads.length; outcome++) {
      for (int slot : context) {
        optimiser.add(offset + slot + outcome, slopes[outcome]);
      }
      for (int slot : own[outcome]) {
        optimiser.add(offset + slot, slopes[outcome]);
      }
    }
  }
}
