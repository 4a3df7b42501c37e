package org.madinlp.bilingual.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Grows a {@link Forest} down from the root of a chart, starting with the best derivation. Edges
 * join in order of their <em>regret</em>: how far the best whole derivation through them falls
 * short of the best of all. That is pruning by max-marginals, with no outside pass, and it never
 * visits the items that it prunes.
 */
public final class ForestBuilder {
  private static final class Node {
    final long item;
    final List<Edge> edges = new ArrayList<>(2);

    Node(long item) {
      this.item = item;
    }
  }

  private record Edge(Node left, @Nullable Node right, float loss) {}

  private record Candidate(Node parent, long left, long right, float loss, float regret) {}

  private record Listed(long left, long right, float score) {}

  private final Chart chart;
  private final Map<Long, Node> nodes = new HashMap<>();
  private final PriorityQueue<Candidate> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(Candidate::regret));
  private final Node root;
  private float slack;
  private int edges;

  /** A builder of the best derivation alone. */
  public ForestBuilder(Chart chart) {
    this(chart, -1);
  }

  /** A builder that can grow to all edges of no more regret than the slack. */
  public ForestBuilder(Chart chart, float slack) {
    this.chart = chart;
    this.slack = slack;
    root = reach(chart.root(), 0);
  }

  /** Gives up the edges that have not joined and have more regret than this. */
  public void narrow(float newSlack) {
    slack = Math.min(slack, newSlack);
  }

  /** Adds edges until there are about so many, or no more within the slack. */
  public ForestBuilder grow(int budget) {
    while (edges < budget && !isComplete()) {
      add(waiting.remove());
    }
    return this;
  }

  /** Whether every edge within the slack has joined. */
  public boolean isComplete() {
    return waiting.isEmpty() || waiting.element().regret() > slack;
  }

  public int edges() {
    return edges;
  }

  private void add(Candidate edge) {
    Node left = reach(edge.left(), edge.regret());
    Node right = edge.right() == Chart.NONE ? null : reach(edge.right(), edge.regret());
    edge.parent().edges.add(new Edge(left, right, edge.loss()));
    edges++;
  }

  /** A new node takes its best edge at once, so that it has a derivation wherever growth stops. */
  private Node reach(long item, float regret) {
    Node known = nodes.get(item);
    if (known != null) {
      return known;
    }
    Node node = new Node(item);
    nodes.put(item, node);
    List<Listed> ways = new ArrayList<>();
    chart.edges(
        item,
        (left, right, score) -> {
          if (score > Chart.IMPOSSIBLE) {
            ways.add(new Listed(left, right, score));
          }
        });
    if (ways.isEmpty()) {
      return node;
    }
    int best = 0;
    for (int i = 1; i < ways.size(); i++) {
      best = ways.get(i).score() > ways.get(best).score() ? i : best;
    }
    for (int i = 0; i < ways.size(); i++) {
      Listed way = ways.get(i);
      float loss = ways.get(best).score() - way.score();
      if (i != best && regret + loss <= slack) {
        waiting.add(new Candidate(node, way.left(), way.right(), loss, regret + loss));
      }
    }
    add(new Candidate(node, ways.get(best).left(), ways.get(best).right(), 0, regret));
    return node;
  }

  /** The forest as it stands. */
  public Forest forest() {
    Forest forest = new Forest(nodes.size(), edges);
    number(root, forest, new HashMap<>());
    return forest;
  }

  private int number(Node node, Forest forest, Map<Node, Integer> numbers) {
    Integer known = numbers.get(node);
    if (known != null) {
      return known;
    }
    int[] children = new int[2 * node.edges.size()];
    for (int i = 0; i < node.edges.size(); i++) {
      Edge edge = node.edges.get(i);
      children[2 * i] = number(edge.left(), forest, numbers);
      children[2 * i + 1] =
          edge.right() == null ? Forest.NONE : number(edge.right(), forest, numbers);
    }
    int number = numbers.size();
    numbers.put(node, number);
    forest.items[number] = node.item;
    forest.spans[number] = chart.span(node.item);
    int first = forest.firstEdge[number];
    for (int i = 0; i < node.edges.size(); i++) {
      forest.parent[first + i] = number;
      forest.left[first + i] = children[2 * i];
      forest.right[first + i] = children[2 * i + 1];
      forest.loss[first + i] = node.edges.get(i).loss();
    }
    forest.firstEdge[number + 1] = first + node.edges.size();
    return number;
  }
}
