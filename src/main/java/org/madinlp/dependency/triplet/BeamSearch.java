package org.madinlp.dependency.triplet;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Seeks the likeliest tree without crossing arcs (equation 3). It goes from right to left, so the
 * heads that a word can reach are the next word and that word's ancestors.
 */
final class BeamSearch {
  /** A word's arc, on top of the arcs of all later words. */
  private static final class Arc {
    final int word;
    final double score;
    final @Nullable Arc head;
    final @Nullable Arc next;

    Arc(int word, double score, @Nullable Arc head, @Nullable Arc next) {
      this.word = word;
      this.score = score;
      this.head = head;
      this.next = next;
    }
  }

  private BeamSearch() {}

  /**
   * Heads counted from 1, and 0 for the last word. Among equals the nearer head wins.
   *
   * @param scores the logarithm of the probability of each word's arc to each later word
   */
  static int[] bestHeads(float[][] scores, int width) {
    List<Arc> beam = List.of(new Arc(scores.length - 1, 0, null, null));
    for (int word = scores.length - 2; word >= 0; word--) {
      List<Arc> extended = new ArrayList<>(width + 1);
      for (Arc next : beam) {
        for (Arc head = next; head != null; head = head.head) {
          keep(new Arc(word, next.score + scores[word][head.word], head, next), extended, width);
        }
      }
      beam = extended;
    }
    int[] heads = new int[scores.length];
    for (Arc arc = beam.get(0); arc != null && arc.head != null; arc = arc.next) {
      heads[arc.word] = arc.head.word + 1;
    }
    return heads;
  }

  private static void keep(Arc arc, List<Arc> beam, int width) {
    int rank = beam.size();
    while (rank > 0 && beam.get(rank - 1).score < arc.score) {
      rank--;
    }
    beam.add(rank, arc);
    if (beam.size() > width) {
      beam.remove(width);
    }
  }
}
