package org.madinlp.morph.lattice;

import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lexicon.FormStatistics;
import org.madinlp.morph.lexicon.Grammar;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.sentence.Tag;

/** Finds the best paths through a word's lattice, by beam search. */
public final class WordSearch {
  /** The most that the templates left out of the first, cheap estimate are expected to add. */
  private static final float OPTIMISM = 2f;

  private static final long OPEN_CLASSES = TagSets.parse("NNG NNP");

  private final FeatureWeights weights;
  private final Pruner pruner;
  private final PathBeam.Width width;

  public WordSearch(FeatureWeights weights, PathBeam.Width width) {
    this.pruner = new Pruner(weights, width.edgeMargin());
    this.weights = weights;
    this.width = width;
  }

  /** The best paths of the narrow lattice, or of the wide one if those are in doubt. */
  public PathBeam search(String word, LatticeBuilder builder) {
    PathBeam paths = searchPruned(builder.build(word, false));
    boolean isSettled = paths.size() > 0 && !isDoubtful(paths.get(0));
    return isSettled ? paths : searchPruned(builder.build(word, true));
  }

  private PathBeam searchPruned(WordLattice lattice) {
    pruner.prune(lattice);
    return search(lattice, null);
  }

  /** The best complete paths, among those whose every step the guide allows. */
  public PathBeam search(WordLattice lattice, @Nullable BiPredicate<LatticePath, Edge> guide) {
    List<LatticeNode> states = lattice.states;

    lattice.boundary(0).beam.add(LatticePath.START, width);
    PathBeam complete = new PathBeam();
    int wordLength = lattice.text.length();
    for (LatticeNode state : states) {
      if (state.beam.size() == 0) {
        continue;
      }
      if (lattice.isEnd(state)) {
        extend(state.beam, Edge.SPACE, complete, wordLength, guide);
        continue;
      }
      PathBeam withCopula = new PathBeam();
      if (state.copula != null && state.edges != null) {
        extend(state.beam, state.copula, withCopula, wordLength, guide);
      }
      for (Edge edge = state.edges; edge != null; edge = edge.sibling) {
        extend(state.beam, edge, edge.to.beam, wordLength, guide);
        extend(withCopula, edge, edge.to.beam, wordLength, guide);
      }
    }
    return complete;
  }

  private void extend(
      PathBeam from,
      Edge edge,
      PathBeam to,
      int wordLength,
      @Nullable BiPredicate<LatticePath, Edge> guide) {
    Lexeme lexeme = edge.lexeme;
    float own = Float.NaN;
    for (int rank = 0; rank < from.size(); rank++) {
      LatticePath path = from.get(rank);
      Edge before = path.edge();
      if (!mayFollow(before, edge) || (guide != null && !guide.test(path, edge))) {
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
      score += MorphemeFeatures.bigram(before, lexeme, wordLength, weights);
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

  private static boolean mayFollow(Edge before, Edge edge) {
    if (edge.tag == Tag.VCP.id() && edge.lexeme.length == 0) {
      return before.mayLoseCopula;
    }
    return TagSets.has(Grammar.successors(before.tag), edge.tag) || before.to.isFixed;
  }

  /**
   * Whether the path has a noun that nothing confirms, or pieces a word together from syllables.
   */
  private static boolean isDoubtful(LatticePath path) {
    int syllables = 0;
    int after = TagSets.EDGE;
    for (LatticePath step = path.previous();
        step != null && step.length() > 0;
        step = step.previous()) {
      Lexeme lexeme = step.edge().lexeme;
      boolean hasCase = after >= Tag.JKS.id() && after <= Tag.JKB.id();
      if (lexeme.origin == Lexeme.UNKNOWN
          && FormStatistics.withParticle(lexeme.usage) < 2
          && !hasCase) {
        return true;
      }
      syllables += lexeme.length == 1 && TagSets.has(OPEN_CLASSES, lexeme.tag) ? 1 : 0;
      after = lexeme.tag;
    }
    return syllables > 1;
  }
}
