package org.madinlp.morph.lattice;

import java.util.Arrays;
import java.util.List;
import org.madinlp.learn.FeatureVector;
import org.madinlp.learn.FeatureWeights;
import org.madinlp.morph.lexicon.Adjacency;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.sentence.Tag;

/**
 * Marks the edges of a lattice that are worth the full model. It runs Viterbi both ways with the
 * unigram scores and tag bigrams alone, which costs a fraction of the trigram search. Its scores
 * are integers, whose maximum needs no branch.
 *
 * <p>A rare headword with nothing but its inflection gets a wider margin, since the sentence may
 * yet choose it: 갈다 in 가는 would otherwise always fall to 가다.
 */
final class Pruner {
  /** Three of these can be added up. */
  static final int IMPOSSIBLE = Integer.MIN_VALUE / 4;

  private static final float STEPS_A_UNIT = 4096;
  private static final long INFLECTIONS = TagSets.parse("J E VCP XSV XSA");
  private static final int COPULA = Tag.VCP.id();

  private final int[] transitions = new int[Long.SIZE * Long.SIZE];
  private final int margin;
  private final int handicap;

  /** A pruner that keeps each edge on some path within a margin of the best. */
  Pruner(FeatureWeights weights, Adjacency adjacency, SearchWidth width) {
    this.margin = rounded(width.edgeMargin());
    this.handicap = rounded(width.rivalMargin());
    Arrays.fill(transitions, IMPOSSIBLE);
    FeatureVector features = new FeatureVector(1);
    for (int before = 0; before < Long.SIZE; before++) {
      for (long rest = adjacency.successors(before); rest != 0; rest &= rest - 1) {
        int tag = Long.numberOfTrailingZeros(rest);
        MorphemeFeatures.tagBigram(before, tag, features);
        transitions[before * Long.SIZE + tag] = rounded(features.total(weights));
      }
    }
  }

  /** Unlinks the edges outside the margin. */
  void prune(WordLattice lattice) {
    List<LatticeNode> states = lattice.states;
    for (int i = states.size() - 1; i >= 0; i--) {
      scoreBackwards(states.get(i), lattice);
    }
    int best = IMPOSSIBLE;
    for (Edge edge = lattice.boundary(0).edges; edge != null; edge = edge.sibling) {
      edge.upToHere = transition(TagSets.EDGE, edge.tag);
      best = Math.max(best, edge.upToHere + edge.fromHere);
    }
    int floor = Math.max(best - margin, IMPOSSIBLE / 2);
    for (LatticeNode state : states) {
      keepAbove(floor, state);
    }
  }

  /** The rough score of the best way to the end that takes an edge after another, once pruned. */
  float outlook(Edge before, Edge edge) {
    return ((before.to.isFixed ? 0 : transition(before.tag, edge.tag)) + edge.fromHere)
        / STEPS_A_UNIT;
  }

  private void scoreBackwards(LatticeNode state, WordLattice lattice) {
    int afterCopula = IMPOSSIBLE;
    for (Edge edge = state.edges; edge != null; edge = edge.sibling) {
      LatticeNode to = edge.to;
      int after = lattice.isEnd(to) ? transition(edge.tag, TagSets.EDGE) : IMPOSSIBLE;
      for (Edge next = to.edges; next != null; next = next.sibling) {
        after = Math.max(after, (to.isFixed ? 0 : transition(edge.tag, next.tag)) + next.fromHere);
      }
      if (to.copula != null && edge.mayLoseCopula) {
        after = Math.max(after, transition(edge.tag, COPULA) + to.copula.fromHere);
      }
      edge.fromHere = rounded(edge.score) + after;
      afterCopula = Math.max(afterCopula, fromCopula(edge) + edge.fromHere);
    }
    if (state.copula != null) {
      state.copula.fromHere = rounded(state.copula.score) + afterCopula;
    }
  }

  private void keepAbove(int floor, LatticeNode state) {
    Edge kept = null;
    for (Edge edge = state.edges, sibling; edge != null; edge = sibling) {
      sibling = edge.sibling;
      if (edge.upToHere + edge.fromHere + (edge.isRival ? handicap : 0) > floor) {
        passOn(edge);
        edge.sibling = kept;
        kept = edge;
      }
    }
    state.edges = kept;
  }

  private void passOn(Edge edge) {
    LatticeNode to = edge.to;
    int through = edge.upToHere + rounded(edge.score);
    int copula =
        to.copula != null && edge.mayLoseCopula
            ? transition(edge.tag, COPULA) + rounded(to.copula.score)
            : IMPOSSIBLE;
    int bonus = edge.isRival ? handicap : 0;
    for (Edge next = to.edges; next != null; next = next.sibling) {
      int direct = to.isFixed ? 0 : transition(edge.tag, next.tag);
      int step = Math.max(direct, copula + fromCopula(next));
      int score = through + step + bonus * (int) (INFLECTIONS >>> next.tag & 1);
      next.upToHere = Math.max(next.upToHere, score);
    }
  }

  /** Only an ending follows a copula that is not written. */
  private int fromCopula(Edge next) {
    return TagSets.has(TagSets.ENDINGS, next.tag) ? transition(COPULA, next.tag) : IMPOSSIBLE;
  }

  private int transition(int before, int tag) {
    return transitions[before * Long.SIZE + tag];
  }

  private static int rounded(float score) {
    return (int) (score * STEPS_A_UNIT);
  }
}
