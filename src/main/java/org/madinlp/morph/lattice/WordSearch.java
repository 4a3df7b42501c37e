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
  private final SearchWidth width;
  private final Pruner pruner;
  private final FeatureVector features = new FeatureVector(Long.SIZE);

  /** The steps out of one state. Each goes from a path along an edge. */
  private LatticePath[] paths = new LatticePath[Long.SIZE];

  private Edge[] edges = new Edge[paths.length];

  /** For each step, an estimate of the best complete path that takes it. */
  private float[] outlooks = new float[paths.length];

  private int steps;
  private float bestOutlook;

  /** A search of lattices whose tags meet as an adjacency has it. */
  WordSearch(FeatureWeights weights, Adjacency adjacency, SearchWidth width) {
    this.weights = weights;
    this.width = width;
    this.pruner = new Pruner(weights, adjacency, width);
  }

  /** The best complete paths. With a guide nothing is pruned but the steps that it forbids. */
  PathBeam search(WordLattice lattice, @Nullable BiPredicate<LatticePath, Edge> guide) {
    if (guide == null) {
      pruner.prune(lattice);
    }
    lattice.boundary(0).beam().add(LatticePath.START, width);
    PathBeam complete = new PathBeam();
    for (LatticeNode state : lattice.states) {
      if (state.isReached()) {
        bestOutlook = Float.NEGATIVE_INFINITY;
        boolean isEnd = lattice.isEnd(state);
        if (isEnd) {
          propose(state.beam(), Edge.SPACE, lattice.adjacency);
        } else {
          proposeFrom(state, lattice, guide);
        }
        // The pruner has seen to the first steps, and the last have nothing ahead.
        boolean looksAhead = guide == null && !isEnd && state != lattice.boundary(0);
        advance(0, looksAhead, isEnd ? complete : null, lattice, guide);
      }
    }
    return complete;
  }

  private void proposeFrom(
      LatticeNode state, WordLattice lattice, @Nullable BiPredicate<LatticePath, Edge> guide) {
    long tags = 0;
    for (Edge edge = state.edges; edge != null; edge = edge.sibling) {
      propose(state.beam(), edge, lattice.adjacency);
      tags |= state.isFixed ? -1 : 1L << edge.tag;
    }
    if (state.copula != null && (tags & lattice.adjacency.successors(Tag.VCP.id())) != 0) {
      PathBeam withCopula = new PathBeam();
      int first = steps;
      propose(state.beam(), state.copula, lattice.adjacency);
      advance(first, guide == null, withCopula, lattice, guide);
      for (Edge edge = state.edges; edge != null; edge = edge.sibling) {
        propose(withCopula, edge, lattice.adjacency);
      }
    }
  }

  private void propose(PathBeam from, Edge edge, Adjacency adjacency) {
    if (steps + from.size() > paths.length) {
      paths = Arrays.copyOf(paths, 2 * (steps + from.size()));
      edges = Arrays.copyOf(edges, paths.length);
      outlooks = Arrays.copyOf(outlooks, paths.length);
    }
    for (int rank = 0; rank < from.size(); rank++) {
      LatticePath path = from.get(rank);
      if (mayFollow(path.edge(), edge, adjacency)) {
        float outlook = path.score() + pruner.outlook(path.edge(), edge);
        bestOutlook = outlook > bestOutlook ? outlook : bestOutlook;
        paths[steps] = path;
        edges[steps] = edge;
        outlooks[steps++] = path.isRival() ? outlook + width.rivalMargin() : outlook;
      }
    }
  }

  /**
   * Takes the proposed steps from one on, and forgets them.
   *
   * @param given the beam to which they lead, if not those at which their edges end
   */
  private void advance(
      int first,
      boolean looksAhead,
      @Nullable PathBeam given,
      WordLattice lattice,
      @Nullable BiPredicate<LatticePath, Edge> guide) {
    float floor = looksAhead ? bestOutlook - width.stepMargin() : Float.NEGATIVE_INFINITY;
    int end = first;
    for (int step = first; step < steps; step++) {
      LatticePath path = paths[step];
      Edge edge = edges[step];
      if (outlooks[step] > floor && (guide == null || guide.test(path, edge))) {
        paths[end] = path;
        edges[end++] = edge;
        MorphemeFeatures.step(path, edge, lattice.text.length(), features);
        features.endItem();
      }
    }
    features.weigh(weights);
    for (int step = first; step < end; step++) {
      Edge edge = edges[step];
      PathBeam to = given == null ? edge.to.beam() : given;
      float score = paths[step].score() + edge.score + features.score(step - first);
      if (score > to.threshold(width)) {
        to.add(paths[step].then(edge, score), width);
      }
    }
    steps = first;
  }

  private static boolean mayFollow(Edge before, Edge edge, Adjacency adjacency) {
    if (edge.isLostCopula()) {
      return before.mayLoseCopula;
    }
    return TagSets.has(adjacency.successors(before.tag), edge.tag) || before.to.isFixed;
  }
}
