package org.madinlp.dependency;

import java.util.Arrays;

/** Exact decoding of trees of any shape, by the algorithm of Chu, Liu and Edmonds. */
public final class SpanningTree {
  /** Every arc from the root costs this much, so that the best tree has just one. */
  private static final double ROOT_COST = 1e7;

  private SpanningTree() {}

  /**
   * The heads, counted from 1 and with 0 for the root, of the tree with the highest sum of scores.
   *
   * @param scores finite {@code scores[dependent][head]}, from 0; the diagonal scores being the
   *     root
   */
  public static int[] bestHeads(float[][] scores) {
    int size = scores.length;
    double[][] graph = new double[size + 1][];
    graph[0] = new double[size + 1];
    for (int word = 1; word <= size; word++) {
      graph[word] = new double[size + 1];
      for (int head = 1; head <= size; head++) {
        graph[word][head] = scores[word - 1][head - 1];
      }
      graph[word][0] = graph[word][word];
    }
    int[] heads = solve(graph);
    // Only now, since under this cost the search contracts the whole graph, cycle by cycle.
    if (roots(heads) > 1) {
      for (double[] row : graph) {
        row[0] -= ROOT_COST;
      }
      heads = solve(graph);
    }
    return Arrays.copyOfRange(heads, 1, size + 1);
  }

  private static int roots(int[] heads) {
    int roots = 0;
    for (int node = 1; node < heads.length; node++) {
      roots += heads[node] == 0 ? 1 : 0;
    }
    return roots;
  }

  /** Node 0 is the root. */
  private static int[] solve(double[][] graph) {
    int[] heads = favourites(graph);
    int start = nodeOnCycle(heads);
    if (start == 0) {
      return heads;
    }
    int[] merged = merge(heads, start);
    int size = Arrays.stream(merged).max().orElseThrow() + 1;
    double[][] smaller = new double[size][];
    int[][] arcs = new int[size][];
    for (int node = 0; node < size; node++) {
      smaller[node] = new double[size];
      arcs[node] = new int[size];
      Arrays.fill(smaller[node], Double.NEGATIVE_INFINITY);
    }
    for (int node = 1; node < graph.length; node++) {
      for (int head = 0; head < graph.length; head++) {
        double gain = graph[node][head] - graph[node][heads[node]];
        if (merged[node] != merged[head] && gain > smaller[merged[node]][merged[head]]) {
          smaller[merged[node]][merged[head]] = gain;
          arcs[merged[node]][merged[head]] = node * graph.length + head;
        }
      }
    }
    int[] smallerHeads = solve(smaller);
    for (int node = 1; node < size; node++) {
      int arc = arcs[node][smallerHeads[node]];
      heads[arc / graph.length] = arc % graph.length;
    }
    return heads;
  }

  private static int[] favourites(double[][] graph) {
    int[] heads = new int[graph.length];
    for (int node = 1; node < graph.length; node++) {
      for (int head = 1; head < graph.length; head++) {
        if (head != node && graph[node][head] > graph[node][heads[node]]) {
          heads[node] = head;
        }
      }
    }
    return heads;
  }

  /** A node on a cycle, or 0 if there is none. */
  private static int nodeOnCycle(int[] heads) {
    int[] firstReachedFrom = new int[heads.length];
    for (int start = 1; start < heads.length; start++) {
      int node = start;
      for (; node != 0 && firstReachedFrom[node] == 0; node = heads[node]) {
        firstReachedFrom[node] = start;
      }
      if (firstReachedFrom[node] == start) {
        return node;
      }
    }
    return 0;
  }

  /** Each node's number in the graph where the cycle through the start is node 1. */
  private static int[] merge(int[] heads, int start) {
    int[] merged = new int[heads.length];
    for (int node = start; merged[node] == 0; node = heads[node]) {
      merged[node] = 1;
    }
    int next = 2;
    for (int node = 1; node < heads.length; node++) {
      if (merged[node] == 0) {
        merged[node] = next++;
      }
    }
    return merged;
  }
}
