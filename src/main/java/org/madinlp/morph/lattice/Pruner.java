package org.madinlp.morph.lattice;

import java.util.List;
import org.madinlp.morph.lexicon.Adjacency;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.sentence.Tag;

/**
 * Marks the edges of a lattice that are worth the full model. It runs Viterbi both ways with the
 * unigram scores and tag bigrams alone, which costs a fraction of the trigram search.
 *
 * <p>A rare headword with nothing but its inflection gets a wider margin, since the sentence may
 * yet choose it: 갈다 in 가는 would otherwise always fall to 가다.
 */
final class Pruner {
  private static final float IMPOSSIBLE = Float.NEGATIVE_INFINITY;
  private static final long INFLECTIONS = TagSets.parse("J E VCP XSV XSA");
  private static final int COPULA = Tag.VCP.id();

  private final float[] transitions = new float[Long.SIZE * Long.SIZE];
  private final float margin;
  private final float handicap;

  /** A pruner that keeps each edge on some path within a margin of the best. */
  Pruner(FeatureWeights weights, Adjacency adjacency, PathBeam.Width width) {
    this.margin = width.edgeMargin();
    this.handicap = width.margin() - width.edgeMargin();
    for (int before = 0; before < Long.SIZE; before++) {
      for (int tag = 0; tag < Long.SIZE; tag++) {
        boolean isAllowed = TagSets.has(adjacency.successors(before), tag);
        transitions[before * Long.SIZE + tag] =
            isAllowed ? MorphemeFeatures.tagBigram(before, tag, weights) : IMPOSSIBLE;
      }
    }
  }

  /** Unlinks the edges outside the margin. */
  void prune(WordLattice lattice) {
    List<LatticeNode> states = lattice.states;
    for (int i = states.size() - 1; i >= 0; i--) {
      for (Edge edge = states.get(i).edges; edge != null; edge = edge.sibling) {
        float after = lattice.isEnd(edge.to) ? transition(edge.tag, TagSets.EDGE) : IMPOSSIBLE;
        for (Edge next = edge.to.edges; next != null; next = next.sibling) {
          float score = step(edge, next) + next.fromHere;
          after = score > after ? score : after;
        }
        edge.fromHere = edge.score + after;
      }
    }
    float best = IMPOSSIBLE;
    for (Edge edge = lattice.boundary(0).edges; edge != null; edge = edge.sibling) {
      edge.upToHere = transition(TagSets.EDGE, edge.tag);
      best = Math.max(best, edge.upToHere + edge.fromHere);
    }
    for (LatticeNode state : states) {
      Edge kept = null;
      for (Edge edge = state.edges, sibling; edge != null; edge = sibling) {
        sibling = edge.sibling;
        boolean isClose = edge.upToHere + edge.fromHere > best - margin;
        if (isClose || (edge.isRival && edge.upToHere + edge.fromHere + handicap > best - margin)) {
          passOn(edge);
          edge.sibling = kept;
          kept = edge;
        }
      }
      state.edges = kept;
    }
  }

  private void passOn(Edge edge) {
    float through = edge.upToHere + edge.score;
    for (Edge next = edge.to.edges; next != null; next = next.sibling) {
      boolean isInflected = edge.isRival && TagSets.has(INFLECTIONS, next.tag);
      float score = through + step(edge, next) + (isInflected ? handicap : 0);
      next.upToHere = score > next.upToHere ? score : next.upToHere;
    }
  }

  private float step(Edge edge, Edge next) {
    float direct = edge.to.isFixed ? 0 : transition(edge.tag, next.tag);
    Edge copula = edge.to.copula;
    if (copula == null || !edge.mayLoseCopula || !TagSets.has(TagSets.ENDINGS, next.tag)) {
      return direct;
    }
    return Math.max(
        direct, transition(edge.tag, COPULA) + copula.score + transition(COPULA, next.tag));
  }

  private float transition(int before, int tag) {
    return transitions[before * Long.SIZE + tag];
  }
}
