package org.madinlp.morph.lexicon;

import java.util.Arrays;
import java.util.List;

/**
 * An immutable trie over a sorted list of keys, laid out breadth first in flat arrays. A node knows
 * the range of the list that equals its prefix, so a key may repeat.
 */
public final class CharTrie {
  public static final int ROOT = 0;
  public static final int NONE = -1;

  private final char[] labels;
  private final int[] firstChild;
  private final int[] firstKey;
  private final int[] endKey;

  /** The root has thousands of children and is asked most, so it gets a table. */
  private final int[] rootChildren;

  CharTrie(List<String> sortedKeys) {
    int size = countNodes(sortedKeys);
    labels = new char[size];
    firstChild = new int[size + 1];
    firstKey = new int[size];
    endKey = new int[size];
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
      int subtreeEnd = endKey[node];
      int key = firstKey[node];
      while (key < subtreeEnd && sortedKeys.get(key).length() == depth) {
        key++;
      }
      endKey[node] = key;
      for (; key < subtreeEnd; key++) {
        char label = sortedKeys.get(key).charAt(depth);
        if (next == firstChild[node] || labels[next - 1] != label) {
          labels[next] = label;
          firstKey[next++] = key;
        }
        endKey[next - 1] = key + 1;
      }
    }
    firstChild[size] = size;
    rootChildren = new int[size == 1 ? 0 : labels[firstChild[1] - 1] + 1];
    Arrays.fill(rootChildren, NONE);
    for (int child = 1; child < firstChild[1]; child++) {
      rootChildren[labels[child]] = child;
    }
  }

  /** The node after a character, or {@link #NONE}, which is also what follows {@code NONE}. */
  public int child(int node, char label) {
    if (node <= ROOT) {
      return node == ROOT && label < rootChildren.length ? rootChildren[label] : NONE;
    }
    return Math.max(
        NONE, Arrays.binarySearch(labels, firstChild[node], firstChild[node + 1], label));
  }

  public boolean hasChildren(int node) {
    return node != NONE && firstChild[node] < firstChild[node + 1];
  }

  /** The index of the first key that ends at a node. */
  public int firstKey(int node) {
    return node == NONE ? 0 : firstKey[node];
  }

  /** One past the last key that ends at a node. */
  public int endKey(int node) {
    return node == NONE ? 0 : endKey[node];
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
