package org.madinlp.morph;

import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Tag;

/** Finds the best paths through an eojeol's lattice, by beam search. */
final class WordSearch {
  /** The most that the templates left out of the first, cheap estimate are expected to add. */
  private static final float OPTIMISM = 4;

  private static final long OPEN_CLASSES = Tags.parse("NNG NNP");

  private final Weights weights;
  private final Beam.Width width;

  WordSearch(Weights weights, Beam.Width width) {
    this.weights = weights;
    this.width = width;
  }

  /** A lattice with its best paths. */
  record Result(Lattice lattice, Beam paths) {}

  /**
   * Searches with unknown nouns alone, and again with unknown stems if a noun had to be guessed.
   */
  Result search(String word, LatticeBuilder builder) {
    Lattice lattice = builder.build(word, false);
    Beam paths = search(lattice, null);
    if (paths.size() > 0 && !needsOtherGuesses(paths.get(0))) {
      return new Result(lattice, paths);
    }
    lattice = builder.build(word, true);
    return new Result(lattice, search(lattice, null));
  }

  /** The best complete paths, among those whose every step the guide allows. */
  Beam search(Lattice lattice, @Nullable BiPredicate<Path, Edge> guide) {
    List<State> states = lattice.states;
    states.forEach(state -> state.beam.clear());
    lattice.boundary(0).beam.add(Path.START, width);
    Beam complete = new Beam();
    int wordLength = lattice.text.length();
    for (State state : states) {
      if (state.beam.size() == 0) {
        continue;
      }
      if (lattice.isEnd(state)) {
        extend(state.beam, Edge.SPACE, complete, wordLength, guide);
        continue;
      }
      Beam withCopula = new Beam();
      if (state.copula != null && (state.leaving & Tags.ENDINGS) != 0) {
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
      Beam from, Edge edge, Beam to, int wordLength, @Nullable BiPredicate<Path, Edge> guide) {
    float own = edge.tag == Tags.EDGE ? 0 : Float.NaN;
    for (int rank = 0; rank < from.size(); rank++) {
      Path path = from.get(rank);
      Edge before = path.edge();
      if (!mayFollow(before, edge) || (guide != null && !guide.test(path, edge))) {
        continue;
      }
      if (Float.isNaN(own)) {
        own = WordFeatures.unigram(edge, weights) + edge.bonus;
      }
      float threshold = to.threshold(width);
      float score = path.score() + own + WordFeatures.tagBigram(before, edge, weights);
      if (score + 2 * OPTIMISM < threshold) {
        continue;
      }
      score += WordFeatures.bigram(before, edge, wordLength, weights);
      if (score + OPTIMISM < threshold) {
        continue;
      }
      if (path.length() > 0) {
        score += WordFeatures.trigram(path.edgeBefore(), before, edge, weights);
      }
      if (score > threshold) {
        to.add(path.then(edge, score), width);
      }
    }
  }

  private static boolean mayFollow(Edge before, Edge edge) {
    if (edge.tag == Tag.VCP.id() && edge.length == 0) {
      return Lattice.mayLoseCopula(before);
    }
    return Tags.has(Grammar.successors(before.tag), edge.tag) || before.to.isFixed;
  }

  /** Whether the path has an unknown noun that no case particle confirms. */
  private static boolean needsOtherGuesses(Path path) {
    Edge after = Edge.SPACE;
    for (Path step = path; step != null && step.length() > 0; step = step.previous()) {
      Edge edge = step.edge();
      boolean isConfirmed = after.tag >= Tag.JKS.id() && after.tag <= Tag.JKB.id();
      if (edge.origin == Edge.UNKNOWN && Tags.has(OPEN_CLASSES, edge.tag) && !isConfirmed) {
        return true;
      }
      after = edge;
    }
    return false;
  }
}
