package org.madinlp.morph.lattice;

import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lexicon.Adjacency;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.sentence.Tag;

/** Finds the best paths through a word's lattice, by beam search. */
final class WordSearch {
  /** The most that the templates left out of the first, cheap estimate are expected to add. */
  private static final float OPTIMISM = 2f;

  private final FeatureWeights weights;
  private final Pruner narrowPruner;
  private final Pruner widePruner;
  private final PathBeam.Width width;

  WordSearch(FeatureWeights weights, Edition edition, PathBeam.Width width) {
    this.narrowPruner = new Pruner(weights, Adjacency.of(edition, false), width);
    this.widePruner = new Pruner(weights, Adjacency.of(edition, true), width);
    this.weights = weights;
    this.width = width;
  }

  /** The best paths of a word's narrow or wide lattice. */
  PathBeam search(String word, LatticeBuilder builder, boolean isWide) {
    WordLattice lattice = builder.build(word, isWide);
    (isWide ? widePruner : narrowPruner).prune(lattice);
    return search(lattice, null);
  }

  /** The best complete paths, among those whose every step the guide allows. */
  PathBeam search(WordLattice lattice, @Nullable BiPredicate<LatticePath, Edge> guide) {
    List<LatticeNode> states = lattice.states;

    lattice.boundary(0).beam.add(LatticePath.START, width);
    PathBeam complete = new PathBeam();
    for (LatticeNode state : states) {
      if (state.beam.size() == 0) {
        continue;
      }
      if (lattice.isEnd(state)) {
        extend(state.beam, Edge.SPACE, complete, lattice, guide);
        continue;
      }
      PathBeam withCopula = new PathBeam();
      if (state.copula != null && state.edges != null) {
        extend(state.beam, state.copula, withCopula, lattice, guide);
      }
      for (Edge edge = state.edges; edge != null; edge = edge.sibling) {
        extend(state.beam, edge, edge.to.beam, lattice, guide);
        extend(withCopula, edge, edge.to.beam, lattice, guide);
      }
    }
    return complete;
  }

  private void extend(
      PathBeam from,
      Edge edge,
      PathBeam to,
      WordLattice lattice,
      @Nullable BiPredicate<LatticePath, Edge> guide) {
    Lexeme lexeme = edge.lexeme;
    float own = Float.NaN;
    for (int rank = 0; rank < from.size(); rank++) {
      LatticePath path = from.get(rank);
      Edge before = path.edge();
      if (!mayFollow(before, edge, lattice.adjacency)
          || (guide != null && !guide.test(path, edge))) {
        continue;
      }
      if (Float.isNaN(own)) {
        own = edge.score + MorphemeFeatures.rule(edge, weights);
      }
      float threshold = to.threshold(width);
      float score =
          path.score() + own + MorphemeFeatures.shapeBigram(before.lexeme, lexeme, weights);
      if (score + 2 * OPTIMISM < threshold) {
        continue;
      }
      score += MorphemeFeatures.bigram(before, lexeme, lattice.text.length(), weights);
      if (score + OPTIMISM < threshold) {
        continue;
      }
      if (path.length() > 0) {
        score += MorphemeFeatures.trigram(path.edgeBefore().lexeme, before.lexeme, lexeme, weights);
      }
      if (score > threshold) {
        to.add(path.then(edge, score), width);
      }
    }
  }

  private static boolean mayFollow(Edge before, Edge edge, Adjacency adjacency) {
    if (edge.tag == Tag.VCP.id() && edge.lexeme.length == 0) {
      return before.mayLoseCopula;
    }
    return TagSets.has(adjacency.successors(before.tag), edge.tag) || before.to.isFixed;
  }
}
