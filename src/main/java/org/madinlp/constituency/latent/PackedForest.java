package org.madinlp.constituency.latent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.madinlp.constituency.pcfg.SymbolTree;

/**
 * Trees of the unsplit grammar with their common parts shared: what pruning leaves of a chart, or
 * one training tree. Immutable.
 */
final class PackedForest {
  /** The node that stands for a child that a rule does not have. */
  static final int NOTHING = 0;

  /** The node above every tree. */
  static final int ROOT = 1;

  /**
   * One use of a rule.
   *
   * @param scale a factor that keeps scores near 1; its product is the same for every whole tree
   */
  record Edge(int rule, int parent, int left, int right, double scale) {}

  private final int[] symbols;
  private final List<Edge> edges;

  private PackedForest(int[] symbols, List<Edge> edges) {
    this.symbols = symbols;
    this.edges = edges;
  }

  /** The number of nodes. */
  int size() {
    return symbols.length;
  }

  int symbol(int node) {
    return symbols[node];
  }

  /** The edges, each after all edges into its children. */
  List<Edge> edges() {
    return edges;
  }

  /** Where the states of each node start in one array, and last its length. */
  int[] offsets(Refinement grammar) {
    int[] offsets = new int[symbols.length + 1];
    for (int node = 0; node < symbols.length; node++) {
      offsets[node + 1] = offsets[node] + grammar.states(symbols[node]);
    }
    return offsets;
  }

  /** The forest with the edges of some numbers, less those that then lead nowhere. */
  PackedForest keeping(IntPredicate isKept) {
    int[] renumbered = new int[symbols.length];
    renumbered[ROOT] = ROOT;
    Builder kept = new Builder();
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      int left = renumbered[edge.left];
      int right = renumbered[edge.right];
      if ((left == NOTHING) == (edge.left == NOTHING)
          && (right == NOTHING) == (edge.right == NOTHING)
          && isKept.test(i)) {
        if (renumbered[edge.parent] == NOTHING) {
          renumbered[edge.parent] = kept.addNode(symbols[edge.parent]);
        }
        kept.edges.add(new Edge(edge.rule, renumbered[edge.parent], left, right, edge.scale));
      }
    }
    return kept.build();
  }

  /** Gathers nodes and edges. */
  static final class Builder {
    final List<Edge> edges = new ArrayList<>();
    private final List<Integer> symbols =
        new ArrayList<>(List.of(SymbolTree.NONE, SymbolTree.NONE));

    int addNode(int symbol) {
      symbols.add(symbol);
      return symbols.size() - 1;
    }

    PackedForest build() {
      return new PackedForest(symbols.stream().mapToInt(Integer::intValue).toArray(), edges);
    }
  }
}
