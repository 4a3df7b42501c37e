package org.madinlp.morph.lattice;

import java.util.Arrays;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureVector;
import org.madinlp.learn.FeatureWeights;
import org.madinlp.morph.lexicon.Adjacency;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.sentence.Tag;

/**
 * Finds the best paths through a word's lattice, by beam search. All steps out of a state are
 * weighed together. Not thread-safe.
 */
final class WordSearch {
  private final FeatureWeights weights;
  private final PathBeam.Width width;
  private final FeatureVector features = new FeatureVector(Long.SIZE);

  /** The steps whose features have been listed: each goes from a path along an edge. */
  private LatticePath[] paths = new LatticePath[Long.SIZE];

  private Edge[] edges = new Edge[paths.length];

  WordSearch(FeatureWeights weights, PathBeam.Width width) {
    this.weights = weights;
    this.width = width;
  }

  /** The best complete paths, among those whose every step the guide allows. */
  PathBeam search(WordLattice lattice, @Nullable BiPredicate<LatticePath, Edge> guide) {
    lattice.boundary(0).beam().add(LatticePath.START, width);
    PathBeam complete = new PathBeam();
    for (LatticeNode state : lattice.states) {
      if (!state.isReached()) {
        continue;
      }
      if (lattice.isEnd(state)) {
        list(state.beam(), Edge.SPACE, lattice, guide);
        advance(complete);
        continue;
      }
      PathBeam withCopula = null;
      if (state.copula != null && mayFollowCopula(state, lattice.adjacency)) {
        withCopula = new PathBeam();
        list(state.beam(), state.copula, lattice, guide);
        advance(withCopula);
      }
      for (Edge edge = state.edges; edge != null; edge = edge.sibling) {
        list(state.beam(), edge, lattice, guide);
        if (withCopula != null) {
          list(withCopula, edge, lattice, guide);
        }
      }
      advance(null);
    }
    return complete;
  }

  private void list(
      PathBeam from,
      Edge edge,
      WordLattice lattice,
      @Nullable BiPredicate<LatticePath, Edge> guide) {
    for (int rank = 0; rank < from.size(); rank++) {
      LatticePath path = from.get(rank);
      if (mayFollow(path.edge(), edge, lattice.adjacency)
          && (guide == null || guide.test(path, edge))) {
        int step = features.items();
        if (step == paths.length) {
          paths = Arrays.copyOf(paths, 2 * step);
          edges = Arrays.copyOf(edges, 2 * step);
        }
        paths[step] = path;
        edges[step] = edge;
        MorphemeFeatures.step(path, edge, lattice.text.length(), features);
        features.endItem();
      }
    }
  }

  /** Takes the listed steps, into a given beam or else into those at which their edges end. */
  private void advance(@Nullable PathBeam given) {
    int steps = features.items();
    features.weigh(weights);
    for (int step = 0; step < steps; step++) {
      Edge edge = edges[step];
      PathBeam to = given == null ? edge.to.beam() : given;
      float score = paths[step].score() + edge.score + features.score(step);
      if (score > to.threshold(width)) {
        to.add(paths[step].then(edge, score), width);
      }
    }
  }

  private static boolean mayFollowCopula(LatticeNode state, Adjacency adjacency) {
    long tags = 0;
    for (Edge edge = state.edges; edge != null; edge = edge.sibling) {
      tags |= 1L << edge.tag;
    }
    return (tags & adjacency.successors(Tag.VCP.id())) != 0 || (state.isFixed && tags != 0);
  }

  private static boolean mayFollow(Edge before, Edge edge, Adjacency adjacency) {
    if (edge.isLostCopula()) {
      return before.mayLoseCopula;
    }
    return TagSets.has(adjacency.successors(before.tag), edge.tag) || before.to.isFixed;
  }
}
