package org.madinlp.constituency.latent;

import static org.madinlp.constituency.latent.PackedForest.NOTHING;

import java.util.Collections;
import java.util.stream.IntStream;
import org.madinlp.constituency.latent.PackedForest.Edge;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.pcfg.SpanConstraints;

/** Inside-outside over all spans with the unsplit grammar, to find the edges worth refining. */
final class CoarseChart {
  /** The score of a leaf's best tag: about what a leaf costs in rules, so that none underflows. */
  private static final double LEAF_SCORE = 16;

  private static final Cell EMPTY = new Cell(0);

  private static final class Cell {
    final double[] inside;
    final double[] outside;
    final int[] nodes;
    int[] symbols = {};

    Cell(int size) {
      inside = new double[size];
      outside = new double[size];
      nodes = new int[size];
    }
  }

  /** The grammar's rules in flat arrays, made once for all sentences. */
  static final class Rules {
    private final Pcfg grammar;
    private final int[] parents;
    private final int[] rights;
    private final double[] probabilities;

    Rules(Pcfg grammar) {
      this.grammar = grammar;
      parents = IntStream.range(0, grammar.size()).map(id -> grammar.rule(id).parent()).toArray();
      rights = IntStream.range(0, grammar.size()).map(id -> grammar.rule(id).right()).toArray();
      probabilities =
          IntStream.range(0, grammar.size())
              .mapToDouble(id -> StrictMath.exp(grammar.logProbability(id)))
              .toArray();
    }
  }

  private final Rules rules;
  private final Pcfg grammar;
  private final SpanConstraints spans;
  private final double threshold;
  private final Cell[][] cells;
  private final double[][] tagScores;
  private final PackedForest.Builder forest = new PackedForest.Builder();

  private CoarseChart(Rules rules, SpanConstraints spans, double threshold) {
    this.rules = rules;
    this.grammar = rules.grammar;
    this.spans = spans;
    this.threshold = threshold;
    cells = new Cell[spans.size()][spans.size() + 1];
    tagScores = new double[spans.size()][grammar.alphabet().size()];
  }

  /** The edges whose posterior is above a threshold; none if the grammar has no tree. */
  static PackedForest prune(Rules rules, SpanConstraints spans, double threshold) {
    CoarseChart chart = new CoarseChart(rules, spans, threshold);
    for (int begin = spans.size() - 1; begin >= 0; begin--) {
      for (int end = begin + 1; end <= spans.size(); end++) {
        chart.cells[begin][end] = spans.allows(begin, end) ? chart.fill(begin, end) : EMPTY;
      }
    }
    chart.start();
    for (int begin = 0; begin < spans.size(); begin++) {
      for (int end = spans.size(); end > begin + 1; end--) {
        chart.passDown(begin, end);
      }
      chart.passDownToLeaf(begin);
    }
    Collections.reverse(chart.forest.edges);
    return chart.forest.build();
  }

  private Cell fill(int begin, int end) {
    Cell cell = new Cell(grammar.alphabet().size());
    if (end == begin + 1) {
      fillLeaf(begin, cell);
    }
    for (int split = begin + 1; split < end; split++) {
      Cell left = cells[begin][split];
      Cell right = cells[split][end];
      for (int i = 0; i < left.symbols.length && right.symbols.length > 0; i++) {
        double score = left.inside[left.symbols[i]];
        for (int id : grammar.rulesWithLeft(left.symbols[i])) {
          cell.inside[rules.parents[id]] +=
              rules.probabilities[id] * score * right.inside[rules.rights[id]];
        }
      }
    }
    for (int symbol = 0; symbol < cell.inside.length; symbol++) {
      if (cell.inside[symbol] > 0
          && !spans.allows(begin, end, grammar.alphabet().symbol(symbol).kind())) {
        cell.inside[symbol] = 0;
      }
    }
    cell.symbols = IntStream.range(0, cell.inside.length).filter(s -> cell.inside[s] > 0).toArray();
    return cell;
  }

  private void fillLeaf(int position, Cell cell) {
    int[] lexical = grammar.lexicalRules(spans.leaves().get(position));
    double best = 0;
    for (int id : lexical) {
      best = Math.max(best, rules.probabilities[id]);
    }
    for (int id : lexical) {
      int tag = rules.parents[id];
      tagScores[position][tag] = LEAF_SCORE * rules.probabilities[id] / best;
      cell.inside[tag] = tagScores[position][tag];
      for (int unary : grammar.rulesOver(tag)) {
        cell.inside[rules.parents[unary]] += rules.probabilities[unary] * tagScores[position][tag];
      }
    }
  }

  private void start() {
    Cell top = cells[0][spans.size()];
    double total = 0;
    for (int symbol : top.symbols) {
      for (int id : grammar.rootRules(symbol)) {
        total += rules.probabilities[id] * top.inside[symbol];
      }
    }
    for (int symbol : top.symbols) {
      for (int id : grammar.rootRules(symbol)) {
        top.outside[symbol] = rules.probabilities[id] / total;
        double scale = top.inside[symbol] / total;
        forest.edges.add(new Edge(id, PackedForest.ROOT, node(top, symbol), NOTHING, scale));
      }
    }
  }

  /** An edge's scale makes each node's inside score 1 under the unsplit grammar. */
  private void passDown(int begin, int end) {
    Cell cell = cells[begin][end];
    for (int split = begin + 1; split < end && cell.symbols.length > 0; split++) {
      Cell left = cells[begin][split];
      Cell right = cells[split][end];
      for (int i = 0; i < left.symbols.length && right.symbols.length > 0; i++) {
        int b = left.symbols[i];
        for (int id : grammar.rulesWithLeft(b)) {
          int a = rules.parents[id];
          int c = rules.rights[id];
          double above = cell.outside[a] * rules.probabilities[id];
          double below = left.inside[b] * right.inside[c];
          if (above * below > threshold) {
            left.outside[b] += above * right.inside[c];
            right.outside[c] += above * left.inside[b];
            forest.edges.add(
                new Edge(id, node(cell, a), node(left, b), node(right, c), below / cell.inside[a]));
          }
        }
      }
    }
  }

  private void passDownToLeaf(int position) {
    Cell cell = cells[position][position + 1];
    for (int id : grammar.lexicalRules(spans.leaves().get(position))) {
      int tag = rules.parents[id];
      double below = tagScores[position][tag];
      for (int unary : grammar.rulesOver(tag)) {
        int a = rules.parents[unary];
        if (cell.outside[a] * rules.probabilities[unary] * below > threshold) {
          forest.edges.add(
              new Edge(unary, node(cell, a), node(cell, tag), NOTHING, below / cell.inside[a]));
        }
      }
    }
    for (int id : grammar.lexicalRules(spans.leaves().get(position))) {
      int tag = cell.nodes[rules.parents[id]];
      if (tag != NOTHING) {
        forest.edges.add(new Edge(id, tag, NOTHING, NOTHING, 1 / rules.probabilities[id]));
      }
    }
  }

  private int node(Cell cell, int symbol) {
    if (cell.nodes[symbol] == NOTHING) {
      cell.nodes[symbol] = forest.addNode(symbol);
    }
    return cell.nodes[symbol];
  }
}
