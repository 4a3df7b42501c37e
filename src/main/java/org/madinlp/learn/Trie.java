package org.madinlp.learn;

import java.util.Arrays;
import java.util.List;

/**
 * An immutable trie of characters, laid out breadth first in two flat arrays. Its nodes are
 * numbered from 0, so whatever a key stands for lies in an array beside it.
 */
public final class Trie {
  public static final int ROOT = 0;
  public static final int NONE = -1;

  private final char[] labels;
  private final int[] firstChild;

  /** The root has thousands of children and is asked most, so it gets a table. */
  private final int[] rootChildren;

  private Trie(char[] labels, int[] firstChild) {
    this.labels = labels;
    this.firstChild = firstChild;
    rootChildren = new int[labels.length == 1 ? 0 : labels[firstChild[1] - 1] + 1];
    Arrays.fill(rootChildren, NONE);
    for (int child = 1; child < firstChild[1]; child++) {
      rootChildren[labels[child]] = child;
    }
  }

  /** The trie of some keys, which may repeat. */
  public static Trie of(List<String> sortedKeys) {
    int size = countNodes(sortedKeys);
    char[] labels = new char[size];
    int[] firstChild = new int[size + 1];
    int[] firstKey = new int[size];
    int[] endKey = new int[size];
    endKey[ROOT] = sortedKeys.size();
    int next = 1;
    int depth = 0;
    int levelEnd = 1;
    for (int node = 0; node < size; node++) {
      if (node == levelEnd) {
        depth++;
        levelEnd = next;
      }
      firstChild[node] = next;
      for (int key = firstKey[node]; key < endKey[node]; key++) {
        if (sortedKeys.get(key).length() > depth) {
          char label = sortedKeys.get(key).charAt(depth);
          if (next == firstChild[node] || labels[next - 1] != label) {
            labels[next] = label;
            firstKey[next++] = key;
          }
          endKey[next - 1] = key + 1;
        }
      }
    }
    firstChild[size] = size;
    return new Trie(labels, firstChild);
  }

  /** The number of nodes. */
  public int size() {
    return labels.length;
  }

  /** The node after a character, or {@link #NONE}, which is also what follows {@code NONE}. */
  public int child(int node, char label) {
    if (node <= ROOT) {
      return node == ROOT && label < rootChildren.length ? rootChildren[label] : NONE;
    }
    int child = firstChild[node];
    int count = firstChild[node + 1] - child;
    if (count == 0) {
      return NONE;
    }
    // A binary search without a branch, which would go wrong every second time.
    while (count > 1) {
      int half = count >>> 1;
      child += half & ((labels[child + half] - label - 1) >> (Integer.SIZE - 1));
      count -= half;
    }
    return labels[child] == label ? child : NONE;
  }

  /** The characters that may follow a node. */
  public String labelsAfter(int node) {
    return node == NONE
        ? ""
        : new String(labels, firstChild[node], firstChild[node + 1] - firstChild[node]);
  }

  /** The node of a key or of the beginning of one, or {@link #NONE}. */
  public int find(String key) {
    return find(key, 0, key.length());
  }

  /** The same for a part of a text. */
  public int find(String text, int begin, int end) {
    int node = ROOT;
    for (int i = begin; i < end && node != NONE; i++) {
      node = child(node, text.charAt(i));
    }
    return node;
  }

  public void write(ModelWriter out) {
    char[] childCounts = new char[size()];
    for (int node = 0; node < childCounts.length; node++) {
      childCounts[node] = (char) (firstChild[node + 1] - firstChild[node]);
    }
    out.writeChars(labels);
    out.writeChars(childCounts);
  }

  public static Trie read(ModelReader in) {
    char[] labels = in.readChars();
    char[] childCounts = in.readChars();
    int[] firstChild = new int[labels.length + 1];
    firstChild[ROOT] = 1;
    for (int node = 0; node < labels.length; node++) {
      firstChild[node + 1] = firstChild[node] + childCounts[node];
    }
    in.require(firstChild[labels.length] == labels.length, "a trie is no tree");
    return new Trie(labels, firstChild);
  }

  private static int countNodes(List<String> sortedKeys) {
    int nodes = 1;
    String previous = "";
    for (String key : sortedKeys) {
      int shared = 0;
      int most = Math.min(key.length(), previous.length());
      while (shared < most && key.charAt(shared) == previous.charAt(shared)) {
        shared++;
      }
      nodes += key.length() - shared;
      previous = key;
    }
    return nodes;
  }
}
